# brume::port is an archive of plain symbols, libbrume-port, and the flags that lead a toolkit's calls to its adapter.

include(plain_symbols.cmake)
# Each is one jump.
target_compile_options(brume_port_symbols PRIVATE -fno-plt -fno-sanitize=all)

add_library(brume_port_library SHARED library.c)
set_target_properties(brume_port_library PROPERTIES
    OUTPUT_NAME brume-port EXPORT_NAME port_library VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_libraries(brume_port_library PRIVATE brume_port_symbols brume_clock_objects PUBLIC brume_gl)
target_link_options(brume_port_library PRIVATE LINKER:-z,nodelete LINKER:--no-undefined)

# The functions that each adapter stands in front of.
set(adapted
    glfwCreateWindow glfwDefaultWindowHints glfwDestroyWindow glfwExtensionSupported glfwGetProcAddress
    glfwGetWindowAttrib glfwMakeContextCurrent glfwSwapBuffers glfwTerminate glfwWindowHint
    SDL_GL_GetAttribute SDL_GL_GetProcAddress SDL_GL_SetAttribute SDL_Quit SDL_QuitSubSystem
    SDL_DestroyWindow SDL_GL_CreateContext SDL_GL_DeleteContext SDL_GL_ExtensionSupported SDL_GL_MakeCurrent
    SDL_GL_SwapWindow
    SDL_GL_SwapBuffers SDL_SetVideoMode)
list(TRANSFORM adapted REPLACE "(.+)" "\\1=brume_\\1")

add_library(brume_port STATIC $<TARGET_OBJECTS:brume_port_symbols> own_dlsym.c)
add_library(brume::port ALIAS brume_port)
set_target_properties(brume_port PROPERTIES
    OUTPUT_NAME brume-port-symbols EXPORT_NAME port ARCHIVE_OUTPUT_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})
# A sanitizer's runtime may call dlsym before it is ready itself.
target_compile_options(brume_port PRIVATE -fno-sanitize=all)
target_compile_definitions(brume_port INTERFACE ${adapted})
target_link_options(brume_port INTERFACE -Wl,-u,brume_port_symbols,-u,__wrap_dlsym,--wrap=dlsym)
# libGLX has the rest of libGL's symbols.
target_link_libraries(brume_port INTERFACE brume_port_library GLX ${CMAKE_DL_LIBS})
