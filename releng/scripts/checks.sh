# Runs the full build with little output, and counts its tests. Sourced after tools.sh.

log=$root/.build/build.log

# java_release JDK-FOLDER: prints its feature release, such as 17.
java_release() {
    sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release" 2>/dev/null || true
}

# Prints the folder of the newest installed JDK, if that is newer than the one that builds.
newer_jdk() {
    local jdk release newest='' best
    best=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -XshowSettings:properties -version 2>&1 |
        sed -n 's/^ *java.specification.version = \([0-9]*\).*/\1/p')
    for jdk in /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home "$HOME"/.sdkman/candidates/java/*; do
        release=$(java_release "$jdk")
        if [ -x "$jdk/bin/javac" ] && [ "${release:-0}" -gt "$best" ]; then
            newest=$jdk best=$release
        fi
    done
    echo "$newest"
}

# Copies Maven's output into the log, and shows each module as it starts, and the first lines of what fails.
show_progress() {
    local line following=0 shown=0 most=60
    local building='^\[INFO\] Building (.*[^ ]) +[^ ]+-SNAPSHOT +(\[[0-9]+/[0-9]+\])$'
    local failing='^\[(ERROR|FATAL)\] +[^ ]|^\[WARNING\] .*\.java:|^(erlux|Error|xvfb-run):|<<< (FAILURE|ERROR)!'
    local advice='^\[ERROR\] +(To see the full|Re-run Maven|For more inf|\[Help|-> \[Help|See dump|After correcting|mvn <)'
    tee "$log" | while IFS= read -r line; do
        if [[ $line =~ $building ]]; then
            printf '%d:%02d %7s %s\n' $((SECONDS / 60)) $((SECONDS % 60)) "${BASH_REMATCH[2]}" "${BASH_REMATCH[1]}"
            shown=0
        elif [[ $line =~ $failing && ! $line =~ $advice ]] || [ $((following--)) -gt 0 ]; then
            if [ $((shown += 1)) -le $most ]; then echo "${line:0:400}"; fi
            # The reason comes on the next line for a test, and after a quotation of the source for the compiler.
            case $line in *'<<< '*'!') following=1 ;; '['*'.java:['*'] ') following=3 ;; esac
        fi
    done
}

# summarise MAVEN-STATUS: counts the tests of this build. A failure outside the tests, as of the linter, counts as one.
summarise() {
    local passed failed skipped
    read -r passed failed skipped < <(
        find "$root/plugins" "$root/releng" -path '*/target/*-reports/TEST-*.xml' -newer "$root/.build/started" \
            -exec cat {} + | awk '
            /^ *<testcase / { tests++; counted = 0 }
            /^ *<(failure|error)[ >\/]/ && !counted { failed++; counted = 1 }
            /^ *<skipped[ >\/]/ && !counted { skipped++; counted = 1 }
            END { print tests - failed - skipped, failed + 0, skipped + 0 }'
    )
    if [ "$1" -ne 0 ] && [ "$failed" -eq 0 ]; then
        echo "The build failed outside the tests, so some of them did not run."
        failed=1
    fi
    [ "$skipped" -eq 0 ] || echo "Skipped, as not for this machine or user: $skipped"
    echo "It took $((SECONDS / 60)) min $((SECONDS % 60)) s. The full log is ${log#"$root/"}"
    echo "$passed passed, $failed failed"
}

# run_checks MAVEN-OPTION...: lints, compiles, tests and packs, three modules at a time.
run_checks() {
    local newer
    need_jdk
    need_maven
    newer=$(newer_jdk)
    if [ -n "$newer" ]; then
        echo "The tests that depend on the Java version also run on Java $(java_release "$newer")."
        set -- "-Dnewer.jdk=$newer" "$@"
    fi
    touch "$root/.build/started"
    run_maven --threads 3 --fail-at-end -Plint,dist clean verify "$@" 2>&1 | show_progress
    return "${PIPESTATUS[0]}"
}
