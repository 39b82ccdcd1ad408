# A porter's project, as docs/web.md has it.
cmake_minimum_required(VERSION 3.25)
project(game C)
find_package(brume REQUIRED)
add_executable(game ../game.c)
target_compile_definitions(game PRIVATE WITH_GLSL)
target_link_libraries(game PRIVATE brume::port brume::fog)
target_link_options(game PRIVATE -sUSE_GLFW=3 -O1)
