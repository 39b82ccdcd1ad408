foreach(library cli11 png)
    include(${PROJECT_SOURCE_DIR}/third_party/${library}.cmake)
endforeach()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(brume-viewer ${shared_sources} ${sources})
target_link_libraries(brume-viewer PRIVATE
    brume::gl brume::fog brume::shader CLI11::CLI11 glfw glm::glm brume_imgui PNG::PNG)
if(WIN32)
    brume_utf8_program(brume-viewer)
endif()
set_source_files_properties(command_line.cpp PROPERTIES
    COMPILE_DEFINITIONS BRUME_VERSION="${PROJECT_VERSION}"
    # CLI11 is slow to optimise, and reads one command line.
    COMPILE_OPTIONS -O0)
