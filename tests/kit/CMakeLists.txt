find_package(OpenGL REQUIRED COMPONENTS OpenGL EGL)
find_package(Vulkan REQUIRED)
find_package(SPIRV-Tools-opt REQUIRED)
find_package(SPIRV-Tools-link REQUIRED)
find_package(glfw3 REQUIRED)

brume_test(fog_state_test SOURCES fog_state_test.cpp cases.cpp USES brume::fog)

brume_test(fog_kit_test
    SOURCES shader_api_test.cpp drawn_test.cpp cases.cpp gl_device.cpp spirv.cpp vulkan_device.cpp
    USES brume::shader OpenGL::OpenGL OpenGL::EGL Vulkan::Vulkan SPIRV-Tools-link brume_glslang)
target_compile_definitions(fog_kit_test PRIVATE HOST_SHADERS="${CMAKE_CURRENT_SOURCE_DIR}/shaders/")

add_test(NAME shader_command_test
         COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/shader_command_test.py $<TARGET_FILE:brume>)

# The example is the C on the manual's page, so the two cannot drift apart.
set(page ${PROJECT_SOURCE_DIR}/docs/fog-kit.md)
set(example ${CMAKE_CURRENT_BINARY_DIR}/fog_kit_example.c)
add_custom_command(OUTPUT ${example} DEPENDS ${page} VERBATIM
                   COMMAND sed -n [[/^```c/,/^```/ {/^```/!p}]] ${page} > ${example})
add_executable(fog_kit_example ${example})
set_target_properties(fog_kit_example PROPERTIES
    C_STANDARD 99 C_EXTENSIONS OFF RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
target_compile_options(fog_kit_example PRIVATE -pedantic)
target_link_libraries(fog_kit_example PRIVATE brume::shader glfw OpenGL::OpenGL)
add_test(NAME fog_kit_example COMMAND fog_kit_example)
# Red, a quarter of the way into blue fog.
set_tests_properties(fog_kit_example PROPERTIES PASS_REGULAR_EXPRESSION "191 0 64")
