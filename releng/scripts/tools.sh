# Finds or installs what the build needs. Sourced by ./erlux and ./build.sh, which set $root.

maven_version=3.9.16

# As in the launcher: in the C locale, or one that is not installed, Java cannot use a path that is not ASCII.
case $(locale charmap 2>&1) in '' | *' '* | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;; esac

fail() {
    echo "erlux: $*" >&2
    exit 3
}

# await SECONDS WHAT COMMAND...: repeats a command until it succeeds.
await() {
    local end=$((SECONDS + $1)) what=$2
    shift 2
    until "$@"; do
        [ $SECONDS -lt $end ] || fail "waited in vain for $what"
        sleep 0.2
    done
}

# need_packages [APT-OPTION] PACKAGE...: installs those that Debian lacks when running as root, and names them otherwise.
need_packages() {
    command -v dpkg-query >/dev/null || return 0
    local package missing=() option=
    case $1 in --*) option=$1 && shift ;; esac
    for package in "$@"; do
        # A package may be installed under another name that provides it, as libgtk-3-0t64 does.
        dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides} \n' |
            grep -E "^installed.* ${package}[ ,]" >/dev/null || missing+=("$package")
    done
    [ ${#missing[@]} -eq 0 ] && return 0
    if [ "$(id -u)" -ne 0 ]; then
        fail "some packages are missing. Run: sudo apt-get update && sudo apt-get install -y ${option:+$option }${missing[*]}"
    fi
    echo "Installing ${missing[*]}" >&2
    { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $option "${missing[@]}"; } >&2 ||
        fail "could not install ${missing[*]}"
}

need_window_packages() {
    need_packages libgtk-3-0 fonts-dejavu-core
}

need_jdk() {
    command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac" >/dev/null || need_packages default-jdk
    command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac" >/dev/null || fail "a JDK, 17 or newer, is needed to build"
}

# Tycho needs Maven 3.9. Any older Maven can fetch it, through whatever mirror the user has set up.
need_maven() {
    local cache=${XDG_CACHE_HOME:-$HOME/.cache}/erlux scratch said
    maven=$cache/apache-maven-$maven_version/bin/mvn
    [ -x "$maven" ] && return 0
    command -v mvn >/dev/null || need_packages maven
    command -v mvn >/dev/null || fail "Maven, of any version, is needed to fetch Maven $maven_version"
    echo "Fetching Maven $maven_version" >&2
    mkdir -p "$cache"
    scratch=$(mktemp -d "$cache/unpack.XXXXXX")
    said=$(cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
        -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" -DoutputDirectory=. 2>&1) ||
        fail "could not fetch Maven $maven_version: $said"
    [ -x "$maven" ] || mv "$scratch/apache-maven-$maven_version" "$cache/"
    rm -rf "$scratch"
}

# run_maven ARGUMENT...: runs Maven at the project's root, behind the words in the array maven_prefix.
run_maven() {
    need_jdk
    need_maven
    (cd "$root" && ${maven_prefix[@]+"${maven_prefix[@]}"} "$maven" -B --no-transfer-progress "$@")
}
