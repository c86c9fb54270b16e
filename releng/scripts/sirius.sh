# Keeps the workbench with Sirius in .build/sirius for ./erlux --sirius to run. Sourced after product.sh.

sirius=$root/.build/sirius
sirius_module=org.erlux.product.sirius
sirius_repository=${ERLUX_SIRIUS_REPOSITORY:-$(sed -n 's,.*<sirius.repository>\(.*\)</.*,\1,p' "$root/releng/$sirius_module/pom.xml")}
case $sirius_repository in
http://* | https://* | file:*) ;;
/*) sirius_repository=file:$sirius_repository ;;
*) sirius_repository=file:$PWD/$sirius_repository ;;
esac
# Maven wants a URL, in which a space is escaped.
sirius_repository=${sirius_repository// /%20}

refuse_with_sirius() {
    echo "erlux: --sirius opens the workbench, and takes only model files, not '$1'." >&2
    trap - EXIT
    exit 2
}

sirius_is_current() {
    is_current "$sirius" "$sirius_repository"
}

# no_sirius WHAT-IS-WRONG
no_sirius() {
    fail "Sirius cannot be fetched from $sirius_repository: $1.
  It is not on Maven Central. Set ERLUX_SIRIUS_REPOSITORY to the URL or folder of a p2 repository that has
  Sirius 7.4 or 7.5, or leave out --sirius to use the built-in editor. See docs/sirius.md."
}

# Maven comes to the repository only after minutes of building, so what is sure to fail is told first.
check_sirius_repository() {
    local folder index said
    case $sirius_repository in
    file:*)
        folder=${sirius_repository#file:}
        folder=$(printf %b "${folder//%/\\x}")
        [ -d "$folder" ] || no_sirius "there is no such folder"
        for index in "$folder"/{content,compositeContent}.{jar,xml,xml.xz}; do
            [ -f "$index" ] && return 0
        done
        no_sirius "that folder is not a p2 repository"
        ;;
    *)
        # Maven may have a copy from an earlier build, or a proxy or mirror that curl does not know of.
        if [ ! -d "$sirius" ] && [ ! -f "$HOME/.m2/settings.xml" ] && command -v curl >/dev/null; then
            said=$(curl --silent --show-error --head --max-time 20 --output /dev/null "$sirius_repository/p2.index" 2>&1) ||
                no_sirius "it cannot be reached (${said#curl: (*) })"
        fi
        ;;
    esac
}

# explain_sirius_failure LOG
explain_sirius_failure() {
    if grep -qE "Failed to load p2 repository|No repository found at|Unable to read repository" "$1"; then
        no_sirius "it cannot be reached, or is not a p2 repository. Maven's words are in $1"
    elif grep -qE "on project $sirius_module|Cannot resolve dependencies of project .*$sirius_module" "$1"; then
        no_sirius "it lacks a part of Sirius or of what Sirius needs, or did not deliver it. $1 names the part"
    fi
    cat "$1"
    fail "the build failed; see above"
}

build_sirius() {
    local log=$root/.build/sirius.log
    check_sirius_repository
    need_jdk
    need_maven
    mkdir -p "$root/.build"
    (
        if command -v flock >/dev/null; then flock 9; fi
        sirius_is_current && exit 0
        echo "Building Erlux with Sirius from $sirius_repository. The first time takes a few minutes."
        stamp_sources "$sirius_repository"
        run_maven -q clean package -Dmaven.test.skip=true -Psirius -Dsirius.repository="$sirius_repository" \
            -pl '!:org.erlux.product,'"$no_tests" </dev/null >"$log" 2>&1 9>&- || explain_sirius_failure "$log"
        keep_product "$sirius_module" "$sirius"
    ) 9>"$root/.build/lock"
}
