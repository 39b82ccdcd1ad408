# On x86-64, one LD_PRELOAD must suit 64-bit and 32-bit processes, or ld.so complains in each of the other kind. So its
# paths go through $PLATFORM, for which ld.so puts one of these names, or i686:
#   lib/brume/$PLATFORM/         once the 32-bit vendor is installed, as lib/brume/i686/
#   lib/brume/alone/$PLATFORM/   until then
set(platforms x86_64 haswell xeon_phi)
set(folder ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})

# alone/ itself is for a launch script whose `eval` turns $PLATFORM into nothing.
list(TRANSFORM platforms PREPEND alone/ OUTPUT_VARIABLE while_alone)
foreach(name IN LISTS platforms while_alone ITEMS alone)
    file(MAKE_DIRECTORY ${folder}/${name})
    foreach(file libGLX_brume.so.0 libbrume_clock.so libbrume_vendor.so)
        file(RELATIVE_PATH target ${folder}/${name} ${folder}/${file})
        file(CREATE_LINK ${target} ${folder}/${name}/${file} SYMBOLIC RESULT link_error)
    endforeach()
endforeach()
file(MAKE_DIRECTORY ${folder}/alone/i686)
file(CREATE_LINK libGLX_brume.so.0 ${folder}/alone/i686/libbrume_clock.so SYMBOLIC RESULT link_error)

# Not a target, as the build's own flags may ask for a runtime.
set(source ${CMAKE_CURRENT_LIST_DIR}/no_x86_vendor.c)
add_custom_command(
    OUTPUT ${folder}/alone/i686/libGLX_brume.so.0
    COMMAND ${CMAKE_C_COMPILER} -m32 -Os -s -shared -fPIC -nostdlib -fno-stack-protector
            -Wl,-soname,libGLX_brume.so.0 ${source} -o ${folder}/alone/i686/libGLX_brume.so.0
    DEPENDS ${source} ${PROJECT_SOURCE_DIR}/emu/base/x86_vendor.h
    VERBATIM)
add_custom_target(brume_no_x86_vendor DEPENDS ${folder}/alone/i686/libGLX_brume.so.0)
add_dependencies(brume_loader brume_no_x86_vendor)

list(TRANSFORM platforms PREPEND ${folder}/)
set_property(TARGET brume_loader PROPERTY BRUME_PLATFORM_FOLDERS ${platforms} ${folder}/alone)
