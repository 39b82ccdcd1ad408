# A toolchain file: cmake --toolchain cmake/mingw.cmake builds for 64-bit Windows with Debian's MinGW.
set(CMAKE_SYSTEM_PROCESSOR x86_64)
include(${CMAKE_CURRENT_LIST_DIR}/mingw_compilers.cmake)
