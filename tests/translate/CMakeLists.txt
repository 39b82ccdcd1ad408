brume_test(translate_test USES brume_room_render)

add_test(NAME translate_command_test
         COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/command_test.py $<TARGET_FILE:brume>
                 ${BRUME_GLSLANG_VALIDATOR})
