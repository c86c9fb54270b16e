# Tests what docs/scripts.md says: its two examples, and the start cache. Sourced after tools.sh and checks.sh.

# example LANGUAGE: prints that block of the page.
example() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/p" "$root/docs/scripts.md" | sed '1d;$d'
}

# expected DIGITS: what the examples must print, from Erlux's own CSV.
expected() {
    ./erlux sweep examples/diffserv-switch.erlux --element Core/out4 --class gold --vary channel-load=0.5:0.9:0.1 \
        --vary wavelengths=32 --format csv | LC_ALL=C awk -F, -v format="%.1f %.$1e\n" '
        NR == 1 { for (i = 1; i <= NF; i++) if ($i == "value") column = i; next }
        { printf format, $1, $column }'
}

the_examples_read_a_sweep() {
    example python >sweep.py
    example matlab >read_sweep.m
    [ "$(expected 16 | wc -l)" -eq 5 ] || fail "the sweep does not have five points"
    diff <(expected 16) <(PATH=/usr/bin:$PATH python3 sweep.py) || fail "Python read other numbers"
    diff <(expected 12) <(octave-cli --quiet --no-history read_sweep.m) || fail "Octave read other numbers"
}

# calculates LOG: runs a command, holds it to Erlang's formula, and notes where its classes came from.
calculates() {
    local said
    said=$(ERLUX_JAVA_OPTIONS=-Xlog:class+load:file=$1 ./erlux calc erlang --channels 2 --load 1 2>&1 | xargs) || true
    [ "$said" = "element class metric value method trust Switch/out class 1 loss 0.200000 exact exact" ] ||
        fail "calc said: $said"
}

is_from_archive() {
    grep -q 'org.erlux.model.Network source: shared objects file' "$1"
}

has_archive() {
    compgen -G "$XDG_CACHE_HOME/erlux/start-*/size" >/dev/null
}

# the_start_cache_serves JAVA-HOME
the_start_cache_serves() (
    export JAVA_HOME=$1 ERLUX_START_CACHE='' XDG_CACHE_HOME
    XDG_CACHE_HOME=$(mktemp -d "$PWD/cache.XXXXXX")
    SLURM_JOB_ID=1 calculates job.log
    [ ! -e "$XDG_CACHE_HOME/erlux" ] || fail "a scheduler's job made a cache"
    calculates first.log
    ! is_from_archive first.log || fail "the first command had a cache"
    await 300 "the cache; see $XDG_CACHE_HOME" has_archive
    calculates second.log
    is_from_archive second.log || fail "the cache is not used"
    ./erlux analyze examples/nsfnet.erlux --report report.pdf --format csv >cached.csv
    ERLUX_START_CACHE=off ./erlux analyze examples/nsfnet.erlux --format csv | cmp - cached.csv
    local cache
    cache=$(echo "$XDG_CACHE_HOME"/erlux/start-*)
    mv "$cache"/org.eclipse.equinox.common_* .
    calculates incomplete.log
    mv org.eclipse.equinox.common_* "$cache"
    head -c 100000 "$cache/classes.jsa" >torn.jsa
    mv -f torn.jsa "$cache/classes.jsa"
    calculates torn.log
)

# test_scripts ERLUX-FOLDER
test_scripts() {
    local home java passed=1
    [ -x "$1/erlux" ] || fail "$1 is not the folder of an Erlux"
    home=$(CDPATH='' cd -- "$1" && pwd)
    need_packages --no-install-recommends octave python3-pandas
    scratch=$(mktemp -d)
    cd "$scratch"
    ln -s "$home/erlux" "$home/examples" .
    export ERLUX_START_CACHE=off
    the_examples_read_a_sweep
    for java in "${JAVA_HOME:-}" $(newer_jdk); do
        the_start_cache_serves "$java"
        passed=$((passed + 1))
    done
    rm -rf "$scratch"
    echo "$passed passed, 0 failed"
}
