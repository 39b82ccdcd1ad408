# A C program for each of the installed package's libraries. Each has a folder, with the DLLs that it needs.
cmake_minimum_required(VERSION 3.25)
project(user C)
find_package(brume 0.1 REQUIRED)

function(user library source)
    add_executable(${library} ${source})
    target_link_libraries(${library} PRIVATE brume::${library} ${ARGN})
    set_target_properties(${library} PROPERTIES C_STANDARD 99 RUNTIME_OUTPUT_DIRECTORY ${library}-user)
    add_custom_command(TARGET ${library} POST_BUILD COMMAND_EXPAND_LISTS
        COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_RUNTIME_DLLS:${library}> $<TARGET_FILE_DIR:${library}>)
endfunction()

user(fog ../../packaging/port/kit_user.c)
user(shader shader_user.c)
user(port game.c)
user(gl game.c opengl32)
target_compile_definitions(gl PRIVATE OWN_CONTEXT)
