# shellcheck shell=bash
# Sourced after common.sh, by the scripts that build for the web. What they fetch is kept in build-tools/.

# Whatever the caller adds to the native programs.
native_targets=()

tools=${BRUME_WEB_TOOLS:-$PWD/build-tools}

has_new_emcc() {
    [[ $(emcc -dumpversion 2>/dev/null) =~ ^([0-9]+)\. ]] && ((BASH_REMATCH[1] >= 4))
}

# Leaves an Emscripten 4 on the PATH.
find_emscripten() {
    has_new_emcc && return
    if [[ ! -x $tools/emscripten/bin/emcc || ! -x $tools/binaryen/bin/wasm-opt ]]; then
        if ! command -v micromamba >/dev/null; then
            echo "The web needs Emscripten 4 or later. Put emsdk's emcc on the PATH, or install micromamba," \
                "with which this script gets conda-forge's." >&2
            return 1
        fi
        echo "Installing Emscripten from conda-forge in $tools"
        micromamba create --yes --quiet --prefix "$tools/emscripten" --channel conda-forge emscripten=4.0.9
        # Its package brings an older one, which cannot optimise its output.
        micromamba create --yes --quiet --prefix "$tools/binaryen" --channel conda-forge binaryen=121
    fi
    export PATH=$tools/emscripten/bin:$PATH EM_BINARYEN_ROOT=$tools/binaryen
}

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

# One writes the page's code listings. Its test compares its pictures with the other's.
build_native_programs() {
    build default brume brume-viewer "${native_targets[@]}"
}

# build_web TARGET... builds in build-web/.
build_web() {
    build_native_programs  # first, as conda-forge's Emscripten brings a linker of its own
    cmake_options+=("-DBRUME_NATIVE_BIN=$PWD/build/bin")
    find_emscripten
    use_debian_source GLSLANG glslang
    use_debian_source SPIRV_CROSS spirv-cross
    use_debian_source GLU libglu
    use_debian_source FREEGLUT freeglut
    use_debian_source IMGUI imgui
    cmake_options+=("-DCMAKE_TOOLCHAIN_FILE=$(em-config EMSCRIPTEN_ROOT)/cmake/Modules/Platform/Emscripten.cmake")
    build web "$@"
}

# The tests drive Debian's Chromium with it.
install_playwright() {
    if ! command -v npm >/dev/null; then
        echo "The web's tests need Node.js 20 or later, with npm." >&2
        return 1
    fi
    [[ -d $tools/node_modules/playwright-core ]] ||
        npm install --prefix "$tools" --no-audit --no-fund --loglevel=error playwright-core@1.64.1
    export NODE_PATH=$tools/node_modules
}

# test_web CTEST_OPTIONS...
test_web() {
    install_packages build test web
    cmake_options=(-DBRUME_BUILD_TESTS=ON)
    native_targets=(brume_vendor gl-player)
    build_web all
    install_playwright
    on_xvfb ctest --preset web --parallel "$(nproc)" "$@"
}
