#!/bin/sh
# Compiles the solver against an installed Erlux, and drops it in. Usage: build.sh ERLUX-FOLDER
set -e
erlux=${1:?Name the folder that Erlux is installed in.}
here=$(dirname "$0")
classes=$(mktemp -d)
trap 'rm -r "$classes"' EXIT
javac --release 17 -encoding UTF-8 -proc:none -cp "$erlux/plugins/*" -d "$classes" "$here"/src/com/example/engset/*.java
jar --create --file "$erlux/dropins/engset.jar" --manifest "$here/META-INF/MANIFEST.MF" -C "$classes" . -C "$here" plugin.xml
