include(${PROJECT_SOURCE_DIR}/cmake/public_library.cmake)

brume_room(platform OBJECT SOURCES ../*.cpp *.cpp EXCEPT ${CMAKE_CURRENT_SOURCE_DIR}/variables.cpp
           USES brume_room_api brume_room_picture)
add_library(brume_linked OBJECT ../linked/glu.cpp ../linked/public_gl.cpp)
target_link_libraries(brume_linked PRIVATE brume_room_platform)
foreach(target brume_room_api brume_linked)
    target_compile_definitions(${target} PRIVATE "BRUME_GL_API=__declspec(dllexport)" "BRUME_GL_CALL=__declspec(dllexport)")
endforeach()

add_library(brume_gl SHARED variables.cpp)
target_link_libraries(brume_gl PRIVATE brume_linked brume_room_platform brume_room_api)
brume_public_library(brume_gl gl)
