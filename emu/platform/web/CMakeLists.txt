# The libraries for Emscripten. All are archives, from which the linker takes what a program names.
include(${PROJECT_SOURCE_DIR}/third_party/freeglut.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/glu.cmake)
include(${CMAKE_CURRENT_SOURCE_DIR}/../port/plain_symbols.cmake)

# Only its types are of use here: a page saves no pictures.
brume_room_door(picture picture_door)
brume_room(platform OBJECT SOURCES ../read_window.cpp ../run_settings.cpp ../window_system.cpp ../posix/system.cpp
           ../linked/glu.cpp ../linked/public_gl.cpp no_compiler.cpp no_files.cpp reports.cpp USES brume_room_api)
target_include_directories(brume_room_platform PUBLIC ${picture_door})

brume_smallest(brume_room_api brume_room_driver brume_room_platform brume_room_render)

# brume_archive(NAME target...) makes libbrume-NAME.a of those targets' objects, so that the package needs no other.
function(brume_archive name)
    list(TRANSFORM ARGN REPLACE "(.+)" "$<TARGET_OBJECTS:\\1>" OUTPUT_VARIABLE objects)
    add_library(brume_${name} STATIC ${objects})
    set_target_properties(brume_${name} PROPERTIES OUTPUT_NAME brume-${name} EXPORT_NAME ${name} LINKER_LANGUAGE CXX
                          ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})
endfunction()

add_library(brume_compiler_table OBJECT ${PROJECT_SOURCE_DIR}/emu/render/programs/compiler.cpp)
target_link_libraries(brume_compiler_table PRIVATE brume_room_render)
brume_archive(compiler brume_compiler_table ${BRUME_COMPILER_LIBRARIES})

set(rooms base fog state translate driver render geometry api platform)
list(TRANSFORM rooms PREPEND brume_room_)
brume_archive(layer ${rooms} brume_shader_sources brume_glad)
target_include_directories(brume_layer INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/emu/include> $<BUILD_INTERFACE:${BRUME_GENERATED}/include>)
if(BRUME_WEB_EXCEPTIONS STREQUAL -fwasm-exceptions)
    # A program's setjmp must unwind as brume's exceptions do.
    target_compile_options(brume_layer INTERFACE -sSUPPORT_LONGJMP=wasm)
endif()
# Old games expect the stack and the heap of a desktop, and so does glslang.
target_link_options(brume_layer INTERFACE
    ${BRUME_WEB_EXCEPTIONS} -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2 -sGL_ENABLE_GET_PROC_ADDRESS -sDEFAULT_TO_CXX
    -sSTACK_SIZE=8MB -sALLOW_MEMORY_GROWTH
    $<BUILD_INTERFACE:--js-library=${CMAKE_CURRENT_SOURCE_DIR}/page.js>
    $<INSTALL_INTERFACE:--js-library=$<INSTALL_PREFIX>/share/brume/page.js>)
set_property(TARGET brume_layer PROPERTY INTERFACE_LINK_DEPENDS $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/page.js>)
# After the layer, whose weak no_compiler.cpp is then found first.
target_link_libraries(brume_layer INTERFACE
    $<$<NOT:$<BOOL:$<TARGET_PROPERTY:BRUME_FIXED_FUNCTION>>>:$<TARGET_NAME:brume_compiler>>)

add_library(brume_gl INTERFACE)
add_library(brume::gl ALIAS brume_gl)
set_target_properties(brume_gl PROPERTIES EXPORT_NAME gl)
target_link_libraries(brume_gl INTERFACE brume_layer)
target_link_options(brume_gl INTERFACE -Wl,-u,brume_compiler)

# shader_symbols.c has these.
set(apart glCompileShader glCompileShaderARB glProgramStringARB)
list(TRANSFORM apart REPLACE "(.+)" "\\1=brume_unused_\\1")
target_compile_definitions(brume_port_symbols PRIVATE ${apart})
add_library(brume_port_objects OBJECT canvas.cpp look_up.c shader_symbols.c)
target_link_libraries(brume_port_objects PRIVATE brume_room_platform)
add_dependencies(brume_port_objects brume_room_api)
set_target_properties(brume_port_objects PROPERTIES UNITY_BUILD OFF)

brume_archive(port brume_port_objects brume_port_symbols brume_glu brume_glut_drawing)
add_library(brume::port ALIAS brume_port)
set(adapted eglGetProcAddress glfwGetProcAddress glutGetProcAddress SDL_GL_GetProcAddress
    glewGetExtension glewIsSupported glfwExtensionSupported glutExtensionSupported SDL_GL_ExtensionSupported)
list(TRANSFORM adapted REPLACE "(.+)" "\\1=brume_\\1")
target_compile_definitions(brume_port INTERFACE ${adapted})
target_link_options(brume_port INTERFACE -Wl,-u,brume_port_symbols,-u,brume_port_function)
target_link_libraries(brume_port INTERFACE brume_layer)
