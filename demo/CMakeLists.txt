# The sources here are the viewer. desktop/ and web/ each add a window, a loop and platform.h's functions.
if(EMSCRIPTEN AND NOT BRUME_NATIVE_BIN)
    message(STATUS "The viewer is left out. For it, set BRUME_NATIVE_BIN to the bin folder of a native build.")
    return()
endif()

include(${PROJECT_SOURCE_DIR}/third_party/glm.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/imgui.cmake)
if(NOT EMSCRIPTEN)
    include(${PROJECT_SOURCE_DIR}/third_party/glfw.cmake)  # here, as its sources refuse the macro below
endif()
file(GLOB shared_sources CONFIGURE_DEPENDS *.cpp)
add_compile_definitions(GLFW_INCLUDE_NONE)
if(EMSCRIPTEN)
    add_subdirectory(web)
else()
    add_subdirectory(desktop)
endif()
