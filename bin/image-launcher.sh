#!/bin/sh
# Runs Nestwork on the Java of the jlink image. bin/image installs this file there as bin/nestwork.
set -eu

self=$0
[ ! -L "$self" ] || self=$(readlink -f -- "$self")
case $self in
    */*) ;;
    *) self=./$self ;;
esac
jdk=${self%/*}/..
build=$jdk/lib
profile=launcher
# shellcheck source=bin/jvm.sh
. "$build/jvm.sh"
[ ! -t 2 ] || export NESTWORK_TERMINAL=1
# Nestwork requires its optional libraries only statically, so they must be named to be loaded.
native=dev.hardwood.core,org.xerial.snappy,com.github.luben.zstd_jni
optional=info.picocli,org.apache.commons.compress,org.tukaani.xz,org.dhatim.fastexcel.reader
optional=$optional,com.github.albfernandez.juniversalchardet,jdk.jfr,$native
exec_java "org.nestwork,$native" -p "$build/automatic" --add-modules "$optional" \
    -m org.nestwork/org.nestwork.cli.Main "$@"
