# Keeps a built copy of Erlux in .build/product for ./erlux to run. Sourced after tools.sh.

product=$root/.build/product
# Tells Maven to leave out the modules that no product needs.
no_tests='!:org.erlux.acceptance,!:org.erlux.acceptance.window,!:org.erlux.api,!:org.erlux.benchmarks'

# sources [FIND-TEST...]: lists the files that the product is built from.
sources() {
    (cd "$root" && find pom.xml .mvn features plugins releng targetplatform \
        \( -name target -o -name src-gen -o -name test -o -name org.erlux.api -o -name org.erlux.benchmarks \) -prune \
        -o -type f ! -name pom.tycho ! -name '.*' "$@" -print)
}

# is_current FOLDER [WORD]: whether a built copy is of today's sources, and was stamped with the same word.
# The stamp's time catches a changed file, and its content an added or deleted one.
is_current() {
    [ -f "$1/.stamp" ] && [ -z "$(sources -newer "$1/.stamp")" ] && [ "$(stamp_of "${2:-}")" = "$(cat "$1/.stamp")" ]
}

stamp_of() {
    { sources | LC_ALL=C sort && printf %s "$1"; } | cksum
}

product_is_current() {
    is_current "$product"
}

# stamp_sources [WORD]: call before a build, so that a file edited during it counts as newer.
stamp_sources() {
    mkdir -p "$root/.build"
    stamp_of "${1:-}" >"$root/.build/stamp"
}

# copy_product MODULE FOLDER: copies the product that a module of releng/ has built for this machine.
copy_product() {
    local os ws arch built
    case $(uname) in Darwin) os=macosx ws=cocoa ;; *) os=linux ws=gtk ;; esac
    case $(uname -m) in arm64 | aarch64) arch=aarch64 ;; *) arch=x86_64 ;; esac
    built=$(find "$root/releng/$1/target/products/"*"/$os/$ws/$arch" -maxdepth 5 -name erlux -type f)
    rm -rf "$2"
    cp -R "$(dirname "$built")" "$2"
}

# keep_product [MODULE FOLDER]: makes what Maven has just built the copy that ./erlux runs.
keep_product() {
    local kept=${2:-$product}
    copy_product "${1:-org.erlux.product}" "$kept.new"
    rm -rf "$kept"
    mv "$root/.build/stamp" "$kept.new/.stamp"
    mv "$kept.new" "$kept"
}

build_product() {
    mkdir -p "$root/.build"
    (
        # Of several commands started at once, one builds and the others wait for it.
        if command -v flock >/dev/null; then flock 9; fi
        product_is_current && exit 0
        echo "Building Erlux. The first time takes a few minutes."
        stamp_sources
        run_maven -q clean package -Dmaven.test.skip=true -pl "$no_tests" </dev/null 9>&- ||
            fail "the build failed; see above"
        keep_product
    ) 9>"$root/.build/lock"
}

# Packs the product with a Java of its own, cut down to the modules that it uses.
pack_image() {
    local stage=$root/.build/image
    rm -rf "$stage"
    mkdir -p "$stage" "$root/dist"
    cp -R "$product" "$stage/erlux"
    rm "$stage/erlux/.stamp"
    "${JAVA_HOME:+$JAVA_HOME/bin/}jlink" --output "$stage/erlux/runtime" --no-header-files --no-man-pages \
        --add-modules java.se,jdk.charsets,jdk.compiler,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs
    "$stage/erlux/runtime/bin/java" -Xshare:dump >/dev/null
    tar -czhf "$root/dist/erlux-with-java-$(uname -m).tgz" -C "$stage" erlux
    rm -rf "$stage"
}
