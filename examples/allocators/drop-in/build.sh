#!/bin/sh
# Packs FewestSlots.java as a bundle, and drops it in. Usage: build.sh ERLUX-FOLDER
set -e
erlux=${1:?Name the folder that Erlux is installed in.}
here=$(dirname "$0")
bundle=$(mktemp -d)
trap 'rm -r "$bundle"' EXIT
cp "$here/plugin.xml" "$bundle"
javac --release 17 -proc:none -cp "$(ls "$erlux"/plugins/org.erlux.simulation_*.jar)" -d "$bundle" "$here/../FewestSlots.java"
jar --create --file "$erlux/dropins/fewest-slots.jar" --manifest "$here/MANIFEST.MF" -C "$bundle" .
