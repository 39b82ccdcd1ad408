# The port that docs/own-context.md walks through. Copy this folder to start your own.
cmake_minimum_required(VERSION 3.25)
project(port C)

if(BRUME_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(brume GIT_REPOSITORY ${BRUME_GIT_URL} GIT_TAG main)
    FetchContent_MakeAvailable(brume)
elseif(NOT TARGET brume::gl)
    find_package(brume 0.1 REQUIRED)
endif()
find_package(glfw3 REQUIRED)
find_package(OpenGL REQUIRED)

add_executable(port port.c moved_wall.c)
target_link_libraries(port PRIVATE brume::gl brume::shader glfw OpenGL::GL)
