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
exec_java org.nestwork --add-modules info.picocli -m org.nestwork/org.nestwork.cli.Main "$@"
