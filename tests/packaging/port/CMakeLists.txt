# The porting guide's port, and the other targets that a C project can use.
# It takes brume from BRUME_GIT_URL if that is given, else from an installation.
cmake_minimum_required(VERSION 3.25)
project(user C)

if(BRUME_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(brume GIT_REPOSITORY ${BRUME_GIT_URL} GIT_TAG main)
    FetchContent_MakeAvailable(brume)
else()
    find_package(brume 0.1 REQUIRED)
endif()

set(CMAKE_C_STANDARD 99)
add_executable(kit_user kit_user.c)
target_link_libraries(kit_user PRIVATE brume::fog)
if(BRUME_FOG_ONLY)
    return()
endif()

add_subdirectory(../../../docs/port guide)

find_package(glfw3 REQUIRED)
add_executable(game ../unported.c)
target_link_libraries(game PRIVATE brume::port glfw)

add_custom_command(OUTPUT fog.spv COMMAND brume::brume shader --mode dynamic --target spirv -o fog.spv)
add_custom_target(shaders ALL DEPENDS fog.spv)
