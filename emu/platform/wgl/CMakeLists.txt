# opengl32.dll. It has the C API of brume::gl too, so that a port which uses that has one brume.
set(generators ${PROJECT_SOURCE_DIR}/scripts/generate)
add_custom_command(
    OUTPUT exports.def
    COMMAND ${BRUME_PYTHON} -B ${generators}/windows_exports.py ${BRUME_GL_XML} exports.def
    DEPENDS ${generators}/windows_exports.py
    VERBATIM)
file(GLOB sources CONFIGURE_DEPENDS *.cpp ../clock/timeline.c ../clock/windows/*.c)
add_library(brume_opengl32 SHARED ${sources} exports.def)
set_target_properties(brume_opengl32 PROPERTIES
    PREFIX "" OUTPUT_NAME opengl32 ARCHIVE_OUTPUT_NAME brume-port EXPORT_NAME port_library)
target_link_libraries(brume_opengl32 PRIVATE brume_linked brume_room_platform brume_room_api gdi32)
target_link_options(brume_opengl32 PRIVATE LINKER:--enable-stdcall-fixup)
configure_file(brume.ini ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/brume.ini COPYONLY)

# A toolkit loads opengl32.dll by name, and so finds the one beside the program: no adapter is needed.
add_library(brume_port INTERFACE)
add_library(brume::port ALIAS brume_port)
set_target_properties(brume_port PROPERTIES
    EXPORT_NAME port INTERFACE_LINK_LIBRARIES_DIRECT_EXCLUDE "brume::gl;brume_gl")
target_link_libraries(brume_port INTERFACE opengl32 brume_opengl32)
target_include_directories(brume_port INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/emu/include> $<BUILD_INTERFACE:${BRUME_GENERATED}/include>)
