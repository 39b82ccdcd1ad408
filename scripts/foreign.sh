# shellcheck shell=bash
# Sourced after common.sh. Debian's packages for another architecture are unpacked in build-tools/ARCH, not installed:
# installing them would upgrade or remove the system's own.

tools=$(realpath -m "build-tools")

# foreign_apt ARCH ARGS... is the apt-get of a Debian 12 that has nothing installed.
foreign_apt() {
    local state=$tools/apt-$1
    local options=(-o "APT::Architecture=$1" -o "APT::Architectures=$1" -o "Dir::Cache=$state/cache"
        -o "Dir::State::lists=$state/lists" -o "Dir::State::status=$state/status"
        -o "Dir::Etc::sourcelist=$state/sources.list" -o Dir::Etc::sourceparts=- -o APT::Sandbox::User="$(id -un)")
    shift
    # A mirror drops a package's old version, so old lists are of no use.
    if [[ -z $(find "$state/ready" -mtime -1 2>/dev/null) ]]; then
        mkdir -p "$state/lists/partial" "$state/cache"
        touch "$state/status"
        local mirror
        mirror=$(debian_mirror)
        echo "deb ${mirror:-http://deb.debian.org/debian} bookworm main" >"$state/sources.list"
        apt-get "${options[@]}" update -qq >&2 && touch "$state/ready"
    fi
    apt-get "${options[@]}" "$@"
}

# libraries_of ARCH PACKAGE... prints the libraries that they need. The C library is left to the system, as it must
# match the system's ld.so.
libraries_of() {
    local arch=$1
    shift
    foreign_apt "$arch" install --simulate --no-install-recommends "$@" |
        sed -En '/^Inst libc(6|-)/d; s/^Inst (z?lib[^ ]*) .*/\1/p'
}

# unpack_foreign [--alone] ARCH PACKAGE... adds them to $tools/ARCH, with their libraries unless --alone.
unpack_foreign() (
    local alone=false package link wanted=() missing=()
    [[ $1 != --alone ]] || { alone=true && shift; }
    local arch=$1 tree=$tools/$1
    shift
    mkdir -p "$tree/.unpacked"
    exec {lock}>"$tree/.lock"
    flock "$lock"
    for package in "$@"; do
        [[ -f $tree/.unpacked/$package ]] || wanted+=("$package")
    done
    ((${#wanted[@]})) || return 0

    echo "Unpacking ${wanted[*]} in $tree" >&2
    local libraries=
    $alone || libraries=$(libraries_of "$arch" "${wanted[@]}")
    for package in $(printf '%s\n' "${wanted[@]}" "$libraries" | sort -u); do
        [[ -f $tree/.unpacked/$package ]] || missing+=("$package")
    done
    rm -rf "$tree/.debs"
    mkdir "$tree/.debs"
    cd "$tree/.debs" || return
    foreign_apt "$arch" download -qq "${missing[@]}"
    printf '%s\0' ./*.deb | xargs -0 -P "$(nproc)" -I {} dpkg --extract {} "$tree"
    find "$tree" -type l -lname '/*' -print0 | while IFS= read -r -d '' link; do
        ln -sfnr "$tree$(readlink "$link")" "$link"
    done
    cd "$tree/.unpacked" || return
    touch "${missing[@]}"
    rm -r "$tree/.debs"
)

# Lets the 32-bit programs that are started from here on draw with Mesa. ld.so passes over a folder's libraries, and
# Mesa over its drivers, when they are of the other width.
use_i386_mesa() {
    unpack_foreign i386 libgl-dev libegl-dev libopengl-dev libgl1-mesa-dri libglx-mesa0 libegl-mesa0
    export LD_LIBRARY_PATH=${LD_LIBRARY_PATH:+$LD_LIBRARY_PATH:}$tools/i386/usr/lib/i386-linux-gnu:$tools/i386/lib/i386-linux-gnu
    export LIBGL_DRIVERS_PATH=${LIBGL_DRIVERS_PATH:-/usr/lib/x86_64-linux-gnu/dri}:$tools/i386/usr/lib/i386-linux-gnu/dri
}
