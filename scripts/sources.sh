# shellcheck shell=bash
# Sourced after common.sh, by the scripts that build libraries from their sources. Those are kept in build-tools/.

tools=${BRUME_WEB_TOOLS:-$PWD/build-tools}

# apt, with lists of its own that have Debian 12's source packages, whose versions third_party/ pins.
apt_for_sources() {
    local state=$tools/apt
    local options=(-o "Dir::State::lists=$state/lists" -o "Dir::Cache=$state/cache"
        -o "Dir::Etc::sourcelist=$state/sources.list" -o Dir::Etc::sourceparts=- -o APT::Sandbox::User="$(id -un)")
    if [[ ! -f $state/ready ]]; then
        mkdir -p "$state/lists/partial" "$state/cache"
        [[ -n $(debian_mirror) ]] || return 1
        echo "deb-src $(debian_mirror) bookworm main" >"$state/sources.list"
        apt-get "${options[@]}" update -qq >&2 && touch "$state/ready"
    fi
    apt-get "${options[@]}" "$@"
}

# use_debian_source NAME PACKAGE gives FetchContent that package's upstream source. Failing that, it downloads its own.
use_debian_source() {
    local folder=$tools/sources/$2 address file hash
    if [[ ! -d $folder ]]; then
        command -v apt-get >/dev/null || return 0
        read -r address file _ hash < <(
            apt_for_sources source --print-uris -qq "$2" | grep '\.orig\.tar\.[a-z0-9]* ') || return 0
        mkdir -p "$folder.part"
        /usr/lib/apt/apt-helper -qq -o APT::Sandbox::User="$(id -un)" download-file "${address//\'/}" \
            "$tools/sources/$file" "$hash" || return 0
        tar --extract --strip-components=1 --no-same-owner --file "$tools/sources/$file" -C "$folder.part"
        mv "$folder.part" "$folder"
    fi
    cmake_options+=("-DFETCHCONTENT_SOURCE_DIR_$1=$folder")
}
