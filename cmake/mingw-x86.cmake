# A toolchain file: cmake --toolchain cmake/mingw-x86.cmake builds for 32-bit Windows with Debian's MinGW.
set(CMAKE_SYSTEM_PROCESSOR i686)
include(${CMAKE_CURRENT_LIST_DIR}/mingw_compilers.cmake)
