# The page, in viewer/ of the build folder.
cmake_path(ABSOLUTE_PATH BRUME_NATIVE_BIN BASE_DIRECTORY ${CMAKE_BINARY_DIR} OUTPUT_VARIABLE native)
if(NOT EXISTS ${native}/brume)
    message(FATAL_ERROR "BRUME_NATIVE_BIN must be a folder that has the program brume, and ${native} is not.")
endif()
set(site ${PROJECT_BINARY_DIR}/viewer)

# brume::shader is too large for a page, so every listing is made now.
add_custom_command(
    OUTPUT stored_shaders.cpp
    COMMAND ${BRUME_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/store_shaders.py ${native}/brume stored_shaders.cpp
    DEPENDS store_shaders.py ${native}/brume
    VERBATIM)

set(copies)
foreach(file index.html page.css page.js events.js)
    add_custom_command(
        OUTPUT ${site}/${file}
        COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/site/${file} ${site}/${file}
        DEPENDS site/${file}
        VERBATIM)
    list(APPEND copies ${site}/${file})
endforeach()
add_custom_target(brume-viewer-site DEPENDS ${copies})

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(brume-viewer-page ${shared_sources} ${sources} stored_shaders.cpp)
add_dependencies(brume-viewer-page brume-viewer-site)
set_target_properties(brume-viewer-page PROPERTIES OUTPUT_NAME viewer RUNTIME_OUTPUT_DIRECTORY ${site}
                      BRUME_FIXED_FUNCTION ON LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/library.js)
target_include_directories(brume-viewer-page PRIVATE .)
target_link_libraries(brume-viewer-page PRIVATE brume::gl brume::fog glm::glm brume_imgui)
target_link_options(brume-viewer-page PRIVATE
    $<$<NOT:$<CONFIG:Debug>>:-O2> --no-entry --js-library=${CMAKE_CURRENT_SOURCE_DIR}/library.js
    -sMODULARIZE -sEXPORT_NAME=createViewer -sENVIRONMENT=web -sFILESYSTEM=0 -sEXPORTED_RUNTIME_METHODS=ccall)
