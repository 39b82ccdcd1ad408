# A toolchain file for 32-bit Linux: Debian's cross compiler, and the libraries that scripts/linux.sh unpacks.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR i686)
set(CMAKE_C_COMPILER i686-linux-gnu-gcc)
set(CMAKE_CXX_COMPILER i686-linux-gnu-g++)

cmake_path(SET tree NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../build-tools/i386)
set(CMAKE_FIND_ROOT_PATH ${tree})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
# Libraries that are only headers come from this machine.
set(ENV{PKG_CONFIG_LIBDIR} ${tree}/usr/lib/i386-linux-gnu/pkgconfig:/usr/share/pkgconfig)
set(ENV{PKG_CONFIG_SYSROOT_DIR} ${tree})

set(libraries "-L\"${tree}/usr/lib/i386-linux-gnu\" -Wl,-rpath-link,\"${tree}/usr/lib/i386-linux-gnu:${tree}/lib/i386-linux-gnu\"")
foreach(kind EXE MODULE SHARED)
    set(CMAKE_${kind}_LINKER_FLAGS_INIT ${libraries})
endforeach()
