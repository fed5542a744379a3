# shellcheck shell=sh
# Sourced by the scripts beside it, which set root and call launch.

# shellcheck source=bin/jvm.sh
. "$root/bin/jvm.sh"

fail() {
    printf 'nestwork: %s\n' "$1" >&2
    exit 1
}

# The release file gives the version without the cost of starting a JVM.
is_jdk_25() {
    [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
    while IFS='="' read -r key _ version _; do
        if [ "$key" = JAVA_VERSION ]; then
            [ "${version%%[!0-9]*}" -ge 25 ] 2>/dev/null
            return
        fi
    done <"$1/release"
    return 1
}

find_jdk() {
    on_path=$(command -v java) && on_path=$(readlink -f -- "$on_path") && on_path=${on_path%/bin/java}
    for jdk in "${JAVA_HOME:-}" "$on_path" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
        "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* "${HOME:-}"/.asdf/installs/java/* \
        "${HOME:-}"/.local/share/mise/installs/java/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
        "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
        /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
        if is_jdk_25 "$jdk"; then
            return
        fi
    done
    fail "No JDK 25 or later was found. Install one, or set JAVA_HOME to it."
}

is_built() {
    # shellcheck disable=SC2086
    [ -f "$build/built" ] && { [ -f "$build/nestwork.jar" ] || [ -f "$build/nestwork-spark.jar" ]; } &&
        [ -z "$(cd "$root" && find pom.xml native src/main $sources -newer "$build/built")" ]
}

# A link is made in one step and names its maker, so a lock that a killed build left behind can be told from a live one.
lock() {
    misses=0
    until ln -s "$$" "$lock" 2>/dev/null; do
        if owner=$(readlink "$lock"); then
            if ! kill -0 "$owner" 2>/dev/null && [ "$(readlink "$lock")" = "$owner" ]; then
                rm -f "$lock"
            fi
        elif [ $((misses += 1)) -ge 3 ]; then
            fail "Cannot make the link $lock. Is its folder writable?"
        fi
        sleep 1
    done
    trap 'rm -f "$lock"' EXIT
    trap 'exit 1' HUP INT TERM
}

# Records the classes and method profiles of real detections. Without this cache the JVM only starts more slowly.
train() (
    cd "$build" || exit
    unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS NESTWORK_JAVA_OPTS
    # Cached adapters are machine code, which may not run on another processor that shares this folder.
    (become_java -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:AOTCacheOutput=training.aot \
        org.nestwork.cli.Training) &&
        mv training.aot nestwork.aot
    rm -f training.*
)

build() {
    command -v mvn >/dev/null || fail "Building needs Maven, and mvn is not on the PATH."
    echo "nestwork: building with Maven, which happens once for each change of the sources" >&2
    rm -rf "$build"
    mkdir "$build"
    # Dated from the start, so that an edit during the build causes another.
    : >"$build/started"
    if ! (cd "$root" && JAVA_HOME=$jdk mvn -q -B "-Plauncher,$profile" compile jar:jar exec:exec@module) </dev/null >"$build/log" 2>&1; then
        cat "$build/log" >&2
        fail "The build failed."
    fi
    if [ "$profile" = launcher ]; then
        train </dev/null >>"$build/log" 2>&1 || :
    fi
    mv "$build/started" "$build/built"
}

# prepare PROFILE SOURCES
# Builds a Maven profile if the library or a folder in SOURCES, a list with spaces between, is newer than its build.
prepare() {
    profile=$1
    sources=$2
    build=$root/target/$profile
    lock=$root/target/$profile.lock
    find_jdk

    if ! is_built; then
        mkdir -p "$root/target" || fail "Cannot build in $root, which is not writable."
        lock
        is_built || build
        rm -f "$lock"
        trap - EXIT HUP INT TERM
    fi
}

# launch PROFILE SOURCES JAVA_ARGUMENT...
launch() {
    prepare "$1" "$2"
    shift 2
    become_java "$@"
}

# launch_spark CLASS ARGUMENT...
launch_spark() {
    prepare spark src/spark
    # With these, a master named local-cluster starts its executors from Maven's jars.
    export JAVA_HOME="$jdk" SPARK_HOME="$build" SPARK_SCALA_VERSION=2.13
    case " $* " in
        *" --master local"*) export SPARK_LOCAL_IP=127.0.0.1 ;;
        *" --master "*) ;;
        *) export SPARK_LOCAL_IP=127.0.0.1 ;;
    esac
    exec_java ALL-UNNAMED "@$root/bin/spark.options" "-Dspark.jars=$build/nestwork-spark.jar" \
        -cp "$build/classes:$build/jars/*" "$@"
}

become_java() {
    exec_java ALL-UNNAMED -cp "$build/nestwork.jar:$build/lib/*" "$@"
}
