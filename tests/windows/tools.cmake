# brume.exe, the viewer and the zip, under Wine.
set(suites ${PROJECT_SOURCE_DIR}/tests)

# The other systems' tests of a command take its path, so each gets a script that starts it under Wine.
function(brume_wine_script target result)
    set(script ${CMAKE_CURRENT_BINARY_DIR}/${target}.sh)
    list(JOIN CMAKE_CROSSCOMPILING_EMULATOR "' '" wine)
    file(GENERATE OUTPUT ${script} CONTENT "#!/bin/sh\nexec '${wine}' '$<TARGET_FILE:${target}>' \"$@\"\n"
         FILE_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
    set(${result} ${script} PARENT_SCOPE)
endfunction()

brume_wine_script(brume command)
# Wine reads file names and arguments by the locale.
set(tool_environment BRUME=${command} LC_ALL=C.UTF-8 UNDER_WINE=1)

function(brume_tool_test name script)
    add_test(NAME ${name} COMMAND ${BRUME_PYTHON} -B ${suites}/${script} ${ARGN})
    set_tests_properties(${name} PROPERTIES LABELS tools TIMEOUT 900 ENVIRONMENT "${tool_environment}")
endfunction()

brume_tool_test(windows_command windows/command_test.py)
brume_tool_test(diff_formats diff/formats_test.py)
brume_tool_test(diff_regions diff/regions_test.py)
brume_tool_test(translate_command_test translate/command_test.py ${command} ${BRUME_GLSLANG_VALIDATOR})

if(NOT BRUME_BUILD_VIEWER)
    return()
endif()
brume_wine_script(brume-viewer viewer)
list(APPEND tool_environment VIEWER=${viewer} BRUME_DEBUG=1 MESA_GL_VERSION_OVERRIDE=3.3FC MESA_GLSL_VERSION_OVERRIDE=330)
brume_tool_test(viewer_pictures viewer/pictures_test.py -k stored_pictures -k full_fog)
# GLFW frees XInput as it ends, and Wine 8's has a thread that may still be running then.
set_property(TEST viewer_pictures APPEND PROPERTY ENVIRONMENT
             WINEDLLOVERRIDES=xinput1_1,xinput1_2,xinput1_3,xinput1_4,xinput9_1_0=)

if(BRUME_INSTALL)
    list(APPEND tool_environment BUILD_FOLDER=${PROJECT_BINARY_DIR} CMAKE_COMMAND=${CMAKE_COMMAND}
         CPACK_COMMAND=${CMAKE_CPACK_COMMAND} PYTHONPATH=${suites}/packaging)
    brume_tool_test(windows_package windows/package_test.py ${BRUME_WINDOWS_MACHINE} ${CMAKE_TOOLCHAIN_FILE} ${CMAKE_OBJDUMP})
endif()
