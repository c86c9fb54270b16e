#!/usr/bin/env bash
# Builds Erlux and runs every check.
#   ./build.sh [MAVEN-OPTION...]   lint, compile, test and package
#   ./build.sh format              format the Java sources, then run the linter
#   ./build.sh benchmark [JMH-OPTION...]   run the benchmarks
set -euo pipefail
root=$(cd "$(dirname "$0")" && pwd)
. "$root/releng/scripts/tools.sh"
. "$root/releng/scripts/product.sh"

case ${1:-} in
format)
    run_maven -N -Plint spotless:apply checkstyle:check -Dorg.slf4j.simpleLogger.defaultLogLevel=warn
    ;;
benchmark)
    shift
    run_maven -q package -Dmaven.test.skip=true -pl :org.erlux.benchmarks -am
    built=$root/releng/org.erlux.benchmarks/target
    cd "$root"
    exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$built/classes:$(cat "$built/classpath")" org.openjdk.jmh.Main "$@"
    ;;
*)
    need_window_packages
    if [ "$(uname)" = Linux ] && [ -z "${DISPLAY:-}" ]; then
        need_packages xvfb xauth
        maven_prefix="xvfb-run --auto-servernum"
    fi
    stamp_sources
    run_maven -Plint clean verify "$@"
    keep_product
    ;;
esac
