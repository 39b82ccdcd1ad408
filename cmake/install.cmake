# What `cmake --install` and `cpack` make. Every path in the installed tree is relative, so the tree can be moved.
option(BRUME_INSTALL "Add brume's install rules" ${PROJECT_IS_TOP_LEVEL})
if(NOT BRUME_INSTALL)
    return()
endif()

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(generated ${PROJECT_BINARY_DIR}/generated)

function(brume_install_pkg_config name description requires libs cflags)
    file(RELATIVE_PATH to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
    configure_file(cmake/brume.pc.in ${generated}/brume-${name}.pc @ONLY)
    install(FILES ${generated}/brume-${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

# brume::NAME, with its header and its pkg-config file.
function(brume_install_library name description requires)
    set_target_properties(brume_${name} PROPERTIES INSTALL_RPATH $ORIGIN)
    install(TARGETS brume_${name} EXPORT brume INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(FILES emu/include/brume/${name}.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/brume)
    brume_install_pkg_config(${name} "${description}" "${requires}" -lbrume-${name} "")
endfunction()

# The libraries link no target publicly but each other, so the exported targets are the whole package.
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/brume)
set(version_file ${generated}/brumeConfigVersion.cmake)
install(EXPORT brume NAMESPACE brume:: FILE brumeTargets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(${version_file} COMPATIBILITY SameMajorVersion)
install(FILES cmake/brumeConfig.cmake ${version_file} DESTINATION ${package_folder})

install(FILES LICENSE TYPE DOC)
brume_install_library(fog "The state and equations of glFog" "")
if(BRUME_FOG_ONLY)
    return()
endif()
if(EMSCRIPTEN)
    install(TARGETS brume_compiler brume_gl brume_layer brume_port EXPORT brume
            INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
    install(FILES emu/include/brume/gl.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/brume)
    install(DIRECTORY ${generated}/include/brume TYPE INCLUDE)
    install(FILES emu/platform/web/page.js DESTINATION share/brume)
    install(FILES docs/licences.md docs/web.md TYPE DOC)
    return()
endif()
brume_install_library(shader "The shaders of glFog, as SPIR-V, GLSL, ESSL, HLSL or MSL" brume-fog)
brume_install_library(gl "Legacy OpenGL on a core-profile context" "")
install(DIRECTORY ${generated}/include/brume TYPE INCLUDE)
install(TARGETS brume EXPORT brume)

set_target_properties(brume_port_library PROPERTIES INSTALL_RPATH $ORIGIN)
install(TARGETS brume_port brume_port_library EXPORT brume)
get_target_property(renames brume_port INTERFACE_COMPILE_DEFINITIONS)
list(JOIN renames " -D" renames)
get_target_property(link_options brume_port INTERFACE_LINK_OPTIONS)
brume_install_pkg_config(port "In place of libGL: an unchanged legacy program, on a core-profile context" brume-gl
                         "${link_options} -lbrume-port-symbols -lbrume-port -lGLX -ldl" " -D${renames}")

# `brume run` looks here, whatever the system calls its library folder.
cmake_path(SET vendor_folder NORMALIZE ${CMAKE_INSTALL_BINDIR}/../lib/brume)
install(TARGETS brume_loader brume_vendor brume_clock LIBRARY DESTINATION ${vendor_folder})
install(FILES emu/platform/glvnd/brume_egl.json DESTINATION ${vendor_folder})
install(DIRECTORY $<TARGET_PROPERTY:brume_loader,BRUME_PLATFORM_FOLDERS> DESTINATION ${vendor_folder})
if(CMAKE_SIZEOF_VOID_P EQUAL 4)
    # To go beside the vendor of a 64-bit brume.
    install(TARGETS brume_loader brume_vendor brume_clock
            LIBRARY DESTINATION ${vendor_folder}/i686 COMPONENT x86-vendor EXCLUDE_FROM_ALL)
endif()

if(TARGET brume-viewer)
    file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
    set_target_properties(brume-viewer PROPERTIES INSTALL_RPATH $ORIGIN/${bin_to_lib})
    install(TARGETS brume-viewer)
    install(FILES third_party/ProggyClean.txt DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences)
    install(FILES docs/brume-viewer.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
install(FILES docs/brume.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES README.md TYPE DOC OPTIONAL)
install(DIRECTORY docs TYPE DOC PATTERN *.1 EXCLUDE)

# The notices of the libraries that are compiled in, from the Debian packages that the manual lists for them.
file(READ docs/licences.md page)
string(REGEX REPLACE ".*## Compiled in(.*)## Loaded.*" "\\1" table "${page}")
string(REGEX MATCHALL "`[-+a-z0-9]+`" packages "${table}")
string(REPLACE "`" "" packages "${packages}")
# No notice names this one, which is for the code that glad generates.
set(common_licences /usr/share/common-licenses/CC0-1.0)
foreach(package IN LISTS packages)
    if(EXISTS /usr/share/doc/${package}/copyright)
        file(REAL_PATH /usr/share/doc/${package}/copyright notice)
        install(FILES ${notice} DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences RENAME ${package}.txt)
        file(READ ${notice} text)
        string(REGEX MATCHALL "/usr/share/common-licenses/[-.A-Za-z0-9]*[A-Za-z0-9]" named "${text}")
        list(APPEND common_licences ${named})
    endif()
endforeach()
# Debian's notices only point at these texts.
list(REMOVE_DUPLICATES common_licences)
foreach(path IN LISTS common_licences)
    if(EXISTS ${path})
        cmake_path(GET path FILENAME name)
        file(REAL_PATH ${path} text)
        install(FILES ${text} DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences/common-licenses RENAME ${name})
    endif()
endforeach()

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_CONTACT "The brume maintainers")
    set(CPACK_PACKAGE_DESCRIPTION "Runs unchanged OpenGL 1.x and 2.x programs on an OpenGL 3.3 core driver. Includes the
brume command, the viewer, and the libraries and headers for porters.")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
        OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # dpkg-shlibdeps cannot see these: they load brume, or are loaded with dlopen.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "libegl1, libgl1, libglvnd0, libglx0")
    include(CPack)
endif()
