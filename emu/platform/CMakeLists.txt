if(EMSCRIPTEN)
    add_subdirectory(web)
    return()
endif()

if(WIN32)
    add_subdirectory(windows)
    add_subdirectory(wgl)
    return()
endif()

include(${PROJECT_SOURCE_DIR}/third_party/window_system.cmake)

# The register of contexts, and the GLX front. Both ways in hold them: glvnd/ for `brume run`, and linked/ with port/.
brume_room(platform OBJECT SOURCES *.cpp glx/*.cpp posix/*.cpp
           USES brume_room_api brume_room_picture PkgConfig::BRUME_WINDOW_SYSTEM Threads::Threads ${CMAKE_DL_LIBS})

add_subdirectory(clock)
add_subdirectory(glvnd)
add_subdirectory(linked)
add_subdirectory(port)
