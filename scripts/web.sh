# shellcheck shell=bash
# Sourced after common.sh, by the scripts that build for the web. What they fetch is kept in build-tools/.

# Whatever the caller adds to the native programs.
native_targets=()

# shellcheck source=scripts/sources.sh
source scripts/sources.sh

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
