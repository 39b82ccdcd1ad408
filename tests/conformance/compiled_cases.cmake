# Makes cases.cpp in the including folder: cases.txt as GoogleTest source, for a platform that Python cannot call into.
add_custom_command(
    OUTPUT cases.cpp
    COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_LIST_DIR}/compile_cases.py ${CMAKE_CURRENT_LIST_DIR}/cases.txt cases.cpp
    DEPENDS ${CMAKE_CURRENT_LIST_DIR}/compile_cases.py ${CMAKE_CURRENT_LIST_DIR}/case_player.py
            ${CMAKE_CURRENT_LIST_DIR}/cases.txt
    VERBATIM)
