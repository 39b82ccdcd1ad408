include(../support/rendered.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/glfw.cmake)
set(OpenGL_GL_PREFERENCE LEGACY)
find_package(OpenGL REQUIRED)
find_package(PkgConfig REQUIRED)
foreach(module epoxy glew glu glut sdl12_compat sdl2)
    pkg_check_modules(PORT_${module} REQUIRED IMPORTED_TARGET ${module})
endforeach()

set(glad ${CMAKE_CURRENT_BINARY_DIR}/glad)
add_custom_command(
    OUTPUT ${glad}/src/gl.c ${glad}/include/glad/gl.h
    COMMAND ${BRUME_PYTHON} -m glad --quiet --reproducible --api gl:compatibility=2.1 --extensions GL_EXT_fog_coord
            --out-path ${glad} c --loader
    VERBATIM)
add_library(legacy_glad STATIC ${glad}/src/gl.c)
target_include_directories(legacy_glad SYSTEM PUBLIC ${glad}/include)
target_compile_options(legacy_glad PRIVATE -w)
target_link_libraries(legacy_glad PUBLIC ${CMAKE_DL_LIBS})

# NAME_original and NAME_ported differ in one library.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/programs)
function(original_and_ported name source)
    string(TOUPPER WITH_${name} macro)
    foreach(kind original ported)
        add_executable(${name}_${kind} programs/${source})
        target_compile_definitions(${name}_${kind} PRIVATE ${macro})
        # SDL gives a function's address as an object's.
        target_compile_options(${name}_${kind} PRIVATE -Wno-pedantic)
        target_link_libraries(${name}_${kind} PRIVATE ${ARGN} PkgConfig::PORT_glu)
    endforeach()
    target_link_libraries(${name}_original PRIVATE OpenGL::GL)
    target_link_libraries(${name}_ported PRIVATE brume::port)
endfunction()
original_and_ported(glfw glfw.c glfw)
original_and_ported(glew glfw.c glfw PkgConfig::PORT_glew)
original_and_ported(glad glfw.c glfw legacy_glad)
original_and_ported(epoxy glfw.c glfw PkgConfig::PORT_epoxy)
original_and_ported(sdl2 sdl2.c PkgConfig::PORT_sdl2)
original_and_ported(sdl1 sdl1.c PkgConfig::PORT_sdl12_compat)
original_and_ported(glut glut.c PkgConfig::PORT_glut)

add_executable(goes_past_brume programs/goes_past_brume.c)
target_link_libraries(goes_past_brume PRIVATE brume::gl glfw PkgConfig::PORT_glu)

add_executable(swaps_elsewhere programs/swaps_elsewhere.c programs/stale_swap.c)
target_link_libraries(swaps_elsewhere PRIVATE brume::port glfw)

# The game as a shared library, under executables that link different things beside it.
add_library(engine SHARED programs/glut.c)
target_compile_definitions(engine PRIVATE main=engine_main)
set_target_properties(engine PROPERTIES C_VISIBILITY_PRESET default LIBRARY_OUTPUT_DIRECTORY programs)
target_link_libraries(engine PRIVATE brume::port PkgConfig::PORT_glut PkgConfig::PORT_glu)
function(thin_executable name)
    add_executable(${name} programs/thin_main.c)
    target_link_options(${name} PRIVATE LINKER:--no-as-needed)
    target_link_libraries(${name} PRIVATE ${ARGN} engine)
endfunction()
thin_executable(thin_alone)
thin_executable(thin_with_libgl OpenGL::GL)
thin_executable(thin_with_port OpenGL::GL brume::port)

add_test(NAME toolkits_test COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/toolkits_test.py)
set_tests_properties(toolkits_test PROPERTIES LABELS "rendered;unsanitized" TIMEOUT 900 ENVIRONMENT
    "BRUME=$<TARGET_FILE:brume>;PROGRAMS=${CMAKE_RUNTIME_OUTPUT_DIRECTORY};XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/tests/cache/port")

brume_test(adapters_test SOURCES glfw_adapter_test.cpp sdl_adapter_test.cpp USES brume::port glfw PkgConfig::PORT_sdl2)
brume_test(debug_groups_test SOURCES debug_groups_test.cpp USES brume::port glfw)
set_tests_properties(adapters_test debug_groups_test PROPERTIES LABELS rendered
    FAIL_REGULAR_EXPRESSION "brume: driver error" ENVIRONMENT
    "MESA_GL_VERSION_OVERRIDE=3.3FC;MESA_GLSL_VERSION_OVERRIDE=330;BRUME_DEBUG=1;BRUME_NO_CACHE=1")
