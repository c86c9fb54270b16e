#!/usr/bin/env bash
# Builds Erlux and runs every check.
#   ./build.sh [MAVEN-OPTION...]           lint, compile, test, and pack into dist/
#   ./build.sh -Psirius                    the same, and the workbench with Sirius into .build/sirius
#   ./build.sh newest-java                 the same, all on the newest JDK that is installed
#   ./build.sh format                      format the Java sources, then run the linter
#   ./build.sh baseline ERLUX-FOLDER       make the API of an unpacked release the one to keep
#   ./build.sh image                       pack an image for this machine with its own Java into dist/
#   ./build.sh cluster [ERLUX-FOLDER]      test --slurm against a real Slurm on this machine
#   ./build.sh scripts [ERLUX-FOLDER]      run the manual's Python and Octave, and test the start cache
#   ./build.sh benchmark [JMH-OPTION...]   run the benchmarks
#   ./build.sh benchmark-window            measure the frame rate, and Analyse as I Edit
set -euo pipefail
root=$(CDPATH='' cd -- "$(dirname "$0")" && pwd)
. "$root/releng/scripts/tools.sh"
. "$root/releng/scripts/product.sh"
. "$root/releng/scripts/checks.sh"
. "$root/releng/scripts/baseline.sh"

# The window's tests move the real pointer, so they get a display of their own even where there is one.
need_test_display() {
    need_packages libgtk-3-0 fonts-dejavu-core xvfb xauth xdotool
    if [ "$(uname)" = Linux ]; then
        export GDK_BACKEND=x11
        maven_prefix=(xvfb-run --auto-servernum --server-args '-screen 0 1500x950x24')
    fi
}

case ${1:-} in
format)
    run_maven -N -Plint spotless:apply checkstyle:check -Dorg.slf4j.simpleLogger.defaultLogLevel=warn
    ;;
newest-java)
    shift
    need_jdk
    newer=$(newer_jdk)
    [ -z "$newer" ] || export JAVA_HOME=$newer
    exec "$root/build.sh" "$@"
    ;;
baseline)
    [ $# -eq 2 ] || fail "name the folder of the release: ./build.sh baseline ERLUX-FOLDER"
    run_maven -q clean package -Dmaven.test.skip=true -pl :org.erlux.api -am
    write_baseline "$2"
    ;;
image)
    product_is_current || build_product
    pack_image
    ;;
cluster)
    . "$root/releng/scripts/slurm.sh"
    . "$root/releng/scripts/cluster.sh"
    [ $# -eq 2 ] || product_is_current || build_product
    test_cluster "${2:-$product}"
    ;;
scripts)
    . "$root/releng/scripts/scripting.sh"
    [ $# -eq 2 ] || product_is_current || build_product
    test_scripts "${2:-$product}"
    ;;
benchmark)
    shift
    need_packages gcc libc6-dev
    run_maven -q clean package -Dmaven.test.skip=true -pl :org.erlux.benchmarks -am
    built=$root/releng/org.erlux.benchmarks/target
    cd "$root"
    exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -cp "$built/classes:$(cat "$built/classpath")" org.openjdk.jmh.Main "$@"
    ;;
benchmark-window)
    need_test_display
    run_maven -q clean verify -DskipUnitTests -Dwindow.tests='**/WindowBenchmark.class' -Dwindow.compiler.level=4 \
        -pl '!:org.erlux.acceptance,!:org.erlux.product,!:org.erlux.api,!:org.erlux.benchmarks'
    ;;
*)
    need_test_display
    need_packages python3-jpype
    stamp_sources
    run_checks "$@" || {
        summarise 1
        exit 1
    }
    keep_product
    if [[ " $* " =~ (-P\ ?|,)sirius[\ ,] ]]; then
        copy_product org.erlux.product.sirius "$root/.build/sirius"
        echo "The workbench with Sirius is .build/sirius/erlux"
    fi
    summarise 0
    ;;
esac
