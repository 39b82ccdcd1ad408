# Ways to find a dependency that, when it is missing, name the Debian package which has it.
include_guard(GLOBAL)

# brume_require(FOUND WHAT PACKAGES) stops unless the variable FOUND is true.
function(brume_require found what packages)
    if(NOT ${found})
        message(FATAL_ERROR "brume needs ${what}. On Debian, install: ${packages}\n"
                            "scripts/packages/build-*.txt lists all that a build needs.")
    endif()
endfunction()

# brume_find_package(DEBIAN_PACKAGE NAME [find_package's arguments])
macro(brume_find_package package name)
    find_package(${name} ${ARGN} QUIET)
    brume_require(${name}_FOUND ${name} ${package})
endmacro()

# brume_find_module(DEBIAN_PACKAGE PREFIX MODULE...) makes the target PkgConfig::PREFIX.
macro(brume_find_module package prefix)
    brume_find_package(pkgconf PkgConfig)
    pkg_check_modules(${prefix} QUIET IMPORTED_TARGET ${ARGN})
    brume_require(${prefix}_FOUND "the pkg-config module ${ARGN}" ${package})
endmacro()

# brume_find_program(DEBIAN_PACKAGE RESULT NAME [find_program's arguments]), for the machine that builds.
function(brume_find_program package result name)
    find_program(${result} ${name} ${ARGN} NO_CMAKE_FIND_ROOT_PATH)
    brume_require(${result} "the program ${name}" ${package})
endfunction()
