include(${PROJECT_SOURCE_DIR}/cmake/own_runtime.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/cli11.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/json.cmake)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(WIN32)
    list(FILTER sources EXCLUDE REGEX "/run_[^/]*$")
    list(APPEND sources windows/run_command.cpp)
endif()
add_executable(brume ${sources})
add_executable(brume::brume ALIAS brume)
brume_room_door(cli door)
target_include_directories(brume PRIVATE ${door})
target_link_libraries(brume PRIVATE brume_room_driver brume_room_screenshot brume_room_shader brume_room_translate
                      CLI11::CLI11 nlohmann_json::nlohmann_json)

if(WIN32)
    brume_utf8_program(brume)
else()
    # A launch script may start it with the game's LD_LIBRARY_PATH. The shared SPIRV-Cross would bring libstdc++ back
    # in, so the static one goes before it, where it is installed.
    brume_own_runtime(brume)
    foreach(part hlsl msl cpp reflect c)
        find_package(spirv_cross_${part} QUIET)
    endforeach()
    if(BRUME_HAS_STATIC_RUNTIME AND TARGET spirv-cross-c)
        target_link_libraries(brume PRIVATE spirv-cross-c)
        target_link_options(brume PRIVATE LINKER:--as-needed)
    endif()
endif()

set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS BRUME_VERSION="${PROJECT_VERSION}")
# CLI11 and the JSON library are slow to optimise, and these two files run once.
set_source_files_properties(main.cpp shader_manifest.cpp PROPERTIES COMPILE_OPTIONS -O0)
