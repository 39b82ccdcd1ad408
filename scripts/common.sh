# shellcheck shell=bash
# Sourced by the scripts beside it, which then work from the project's root.

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# install_packages KIND... installs what is missing of scripts/packages/KIND-*.txt.
install_packages() {
    local kind package wanted=() missing=() offered=() as_root=()
    for kind in "$@"; do
        mapfile -t -O "${#wanted[@]}" wanted < <(grep -hv -e '^#' -e '^$' scripts/packages/"$kind"-*.txt)
    done
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "This is not Debian, so nothing is installed. Install what your system has for these Debian packages:" >&2
        printf '%s\n' "${wanted[@]}" | sort -u | tr '\n' ' ' | fold -s -w 100 >&2
        echo >&2
        return
    fi
    mapfile -t missing < <(comm -23 <(printf '%s\n' "${wanted[@]}" | sort -u) <(
        dpkg-query -W -f '${db:Status-Status} ${Package}\n' | sed -n 's/^installed //p' | sort -u))
    ((${#missing[@]})) || return 0

    echo "Installing the missing packages: ${missing[*]}"
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "That needs root, and there is no sudo. Install them as root, then run this again." >&2
            return 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq || echo "Going on with the package lists as they are." >&2
    mapfile -t offered < <(apt-cache madison "${missing[@]}" | sed -n 's/^ *\([^ :]*\).* Packages$/\1/p' | sort -u)
    for package in "${missing[@]}"; do
        [[ " ${offered[*]} " == *" $package "* ]] || echo "This release has no package $package. Going on without it." >&2
    done
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${offered[@]}"
}

debian_mirror() {
    # shellcheck disable=SC2016
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# Whatever the caller adds to CMake's options.
cmake_options=()

# configure PRESET. BRUME_STRICT=1 makes warnings errors, which they stay in that folder until BRUME_STRICT=0.
configure() {
    local options=("${cmake_options[@]}")
    if command -v ccache >/dev/null; then
        options+=(-DCMAKE_C_COMPILER_LAUNCHER=ccache -DCMAKE_CXX_COMPILER_LAUNCHER=ccache)
    fi
    if [[ -n ${BRUME_STRICT:-} && $1 != address && $1 != thread ]]; then
        options+=("-DCMAKE_COMPILE_WARNING_AS_ERROR=$BRUME_STRICT")
    fi
    if [[ $1 == default ]]; then
        # A plain `cmake -B build` came first, and CMake cannot change a folder's generator.
        [[ ! -f build/Makefile ]] || options+=(-G "Unix Makefiles")
    fi
    cmake --preset "$1" --log-level=WARNING "${options[@]}" >/dev/null
}

# build PRESET [TARGET...]
build() {
    local preset=$1
    shift
    configure "$preset"
    cmake --build --preset "$preset" --parallel "$(nproc)" ${1:+--target "$@"}
}

# Runs a command on an X server of its own. Without -noreset, programs started back to back can find no display.
on_xvfb() {
    env -u WAYLAND_DISPLAY XDG_SESSION_TYPE=x11 xvfb-run -a -s '-screen 0 1280x800x24 -noreset' "$@"
}

# show_help_if_asked ARGS... prints the comment at the top of the running script.
show_help_if_asked() {
    case ${1:-} in -h | --help)
        sed -n '2,/^$/s/^# \?//p' "scripts/$(basename "$0")"
        exit
        ;;
    esac
}
