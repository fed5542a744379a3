# shellcheck shell=sh
# Sourced by the scripts that need a program from conda-forge.

tools=${XDG_CACHE_HOME:-$HOME/.cache}/nestwork

# conda_tool NAME ARGUMENT...
# Prints the folder of some packages, and installs them there on first use.
conda_tool() (
    folder=$tools/$1
    shift
    if [ ! -f "$folder/installed" ]; then
        if ! command -v micromamba >/dev/null; then
            echo "nestwork: installing $* needs micromamba on the PATH" >&2
            exit 1
        fi
        rm -rf "$folder"
        micromamba create --quiet --yes --prefix "$folder" --override-channels --channel conda-forge "$@" >&2 || exit
        : >"$folder/installed"
    fi
    echo "$folder"
)
