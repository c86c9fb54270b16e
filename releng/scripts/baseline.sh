# Renews the baseline that the build holds the API to. Sourced after tools.sh.

# write_baseline ERLUX-FOLDER: records the API of a release, and compiles its example solver against that record.
write_baseline() {
    local module=$root/releng/org.erlux.api bin=${JAVA_HOME:+$JAVA_HOME/bin/} classes
    local solver=$1/examples/engset-solver signatures=$module/baseline/signatures.jar
    [ -d "$solver" ] || fail "$1 is not the folder of an unpacked Erlux"
    "${bin}java" -cp "$module/target/classes:$(cat "$module/target/classpath")" org.erlux.api.Signatures \
        "$signatures" "$1"/plugins/org.erlux.*.jar
    classes=$(mktemp -d)
    "${bin}javac" --release 17 -encoding UTF-8 -proc:none -d "$classes" \
        -cp "$signatures:$(printf '%s:' "$1"/plugins/org.eclipse.emf.*.jar)" "$solver"/src/com/example/engset/*.java
    "${bin}jar" --create --file "$module/baseline/engset.jar" --manifest "$solver/META-INF/MANIFEST.MF" \
        -C "$classes" . -C "$solver" plugin.xml -C "$solver" src
    rm -r "$classes"
}
