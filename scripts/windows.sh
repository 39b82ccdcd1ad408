# shellcheck shell=bash
# Sourced after common.sh, by the scripts that build for Windows.

# shellcheck source=scripts/sources.sh
source scripts/sources.sh

# build_windows x64|x86 [TARGET...] builds in build-windows-x64/ or build-windows-x86/.
build_windows() {
    local machine=$1
    shift
    use_debian_source GLSLANG glslang
    use_debian_source SPIRV_CROSS spirv-cross
    use_debian_source SPIRV_TOOLS spirv-tools
    use_debian_source LIBPNG libpng1.6
    use_debian_source ZLIB zlib
    use_debian_source GLFW glfw3
    use_debian_source IMGUI imgui
    build "windows-$machine" "$@"
}

# test_windows x64|x86 [--dll] [CTEST OPTIONS]. With --dll, only opengl32.dll and its tests are built and run.
test_windows() {
    local machine=$1 targets=() filter=()
    shift
    if [[ ${1:-} == --dll ]]; then
        shift
        targets=(windows_dll_tests)
        filter=(--label-regex '^dll$')
    fi
    install_packages build test windows
    cmake_options+=(-DBRUME_BUILD_TESTS=ON)
    build_windows "$machine" "${targets[@]}"
    on_xvfb ctest --preset "windows-$machine" --parallel "$(nproc)" "${filter[@]}" "$@"
}
