if(NOT BRUME_BUILD_VIEWER)
    return()
endif()

set(environment VIEWER=$<TARGET_FILE:brume-viewer> BRUME=$<TARGET_FILE:brume> BRUME_DEBUG=1
    MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330)
foreach(name pictures window)
    add_test(NAME viewer_${name} COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/${name}_test.py)
    set_tests_properties(viewer_${name} PROPERTIES LABELS rendered ENVIRONMENT "${environment}" TIMEOUT 900)
endforeach()
# Under a sanitizer a frame takes seconds, and every click waits for several.
set_property(TEST viewer_window APPEND PROPERTY LABELS unsanitized)

add_custom_target(renew-viewer-pictures
    COMMAND ${CMAKE_COMMAND} -E env ${environment} ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/renew.py
    DEPENDS brume brume-viewer
    VERBATIM)
