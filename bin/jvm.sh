# shellcheck shell=sh
# How the JVM is started, in a checkout and in the jlink image. The caller sets jdk, profile and build.

# Sets tuning and cache to the command line's options, less those that would clash with the user's.
choose_options() {
    tuning=
    cache=
    [ "$profile" = launcher ] || return 0
    given="${NESTWORK_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
    collector=-XX:+UseSerialGC
    # A heap that starts small and grows in short steps stays close to the live data.
    sizes="-Xms128m -Xmn48m -XX:MinHeapFreeRatio=20 -XX:MaxHeapFreeRatio=40 -XX:MarkSweepDeadRatio=0 -Dnestwork.trimHeap=true"
    # Large pages spare a large graph most of its misses in the address cache.
    [ ! -e /sys/kernel/mm/transparent_hugepage/enabled ] || sizes="$sizes -XX:+UseTransparentHugePages"
    [ ! -f "$build/nestwork.aot" ] || cache=$build/nestwork.aot
    for option in $given; do
        case $option in
            # A file of options may hold any of the others.
            @* | -XX:Flags=* | -XX:VMOptionsFile=*) collector='' sizes='' cache='' ;;
            -XX:[+-]Use*GC | -XX:+AggressiveHeap) collector='' sizes='' ;;
            -Xm[snx]* | -XX:*Heap*=[0-9]* | -XX:*New*=* | -XX:*RAM*=*) sizes= ;;
            -Xshare:* | -XX:*AOT* | -XX:*Shared* | -XX:*Archive* | -XX:DumpLoadedClassList=*) cache= ;;
        esac
    done
    tuning="$collector $sizes"
}

# exec_java NATIVE_MODULE JAVA_ARGUMENT...
exec_java() {
    native_module=$1
    shift

    # OpenBLAS's own threads would fight the detector's for the cores.
    export OPENBLAS_NUM_THREADS="${OPENBLAS_NUM_THREADS:-1}"

    # In the plain C locale, Java cannot open a file whose name is not ASCII.
    case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
        C | POSIX) export LC_ALL=C.UTF-8 ;;
    esac

    # Options are split into words, but not expanded as patterns.
    set -f
    choose_options
    # The JVM logs to standard output unless told otherwise, and a cache that does not fit is no news.
    # shellcheck disable=SC2086
    exec "$jdk/bin/java" "--enable-native-access=$native_module" -XX:MaxRAMPercentage=75 $tuning \
        -Xlog:all=off:stdout '-Xlog:all=warning,aot*=off,cds*=off:stderr' ${cache:+"-XX:AOTCache=$cache"} \
         ${NESTWORK_JAVA_OPTS:-} "$@"
}
