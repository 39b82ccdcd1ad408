# shellcheck shell=bash
# Sourced after common.sh, by the scripts that build for 32-bit Linux.

# shellcheck source=scripts/foreign.sh
source scripts/foreign.sh

# build_x86 TARGET... builds in build-linux-x86/.
build_x86() {
    unpack_foreign i386 glslang-dev libegl-dev libgl-dev libglvnd-core-dev libpng-dev libspirv-cross-c-shared-dev \
        libx11-dev libxcb1-dev spirv-tools
    unpack_foreign --alone i386 glslang-tools  # never run, but glslang's CMake package wants it
    build linux-x86 "$@"
}

# test_linux x86 CTEST_OPTIONS... The tests run under the 64-bit `brume run`, as a player's games do.
test_linux() {
    shift
    install_packages build test linux
    cmake_options=(-DBRUME_BUILD_TESTS=ON)
    build default brume brume_vendor draws_fog
    unpack_foreign i386 libgtest-dev libopengl-dev
    cmake_options+=("-DBRUME_NATIVE_BIN=$PWD/build/bin")
    build_x86 x86_tests
    cmake --install build-linux-x86 --component x86-vendor --prefix build >/dev/null
    use_i386_mesa
    on_xvfb ctest --preset linux-x86 --parallel "$(nproc)" "$@"
}
