include(${PROJECT_SOURCE_DIR}/cmake/own_runtime.cmake)
include(${PROJECT_SOURCE_DIR}/third_party/json.cmake)

# `brume run` finds this folder from its own place, in the build tree as in an installed one.
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/brume)
configure_file(brume_egl.json ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/brume_egl.json COPYONLY)
set(vendor_link_options LINKER:-z,nodelete LINKER:--as-needed)

add_library(brume_loader SHARED loader.c)
set_target_properties(brume_loader PROPERTIES OUTPUT_NAME GLX_brume SUFFIX .so.0)
# It is preloaded into shells and other programs that have no sanitizer's runtime.
target_compile_options(brume_loader PRIVATE -fno-sanitize=all)
target_link_options(brume_loader PRIVATE ${vendor_link_options} -fno-sanitize=all)
target_link_libraries(brume_loader PRIVATE ${CMAKE_DL_LIBS})

add_library(brume_vendor MODULE egl_vendor.cpp glx_vendor.cpp real_vendor.cpp)
target_link_libraries(brume_vendor PRIVATE brume_room_platform brume_room_api nlohmann_json::nlohmann_json)
target_link_options(brume_vendor PRIVATE ${vendor_link_options} LINKER:--no-undefined
                    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
brume_own_runtime(brume_vendor)
add_dependencies(brume_vendor brume_loader brume_clock)

if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64 AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    include(both_widths.cmake)
endif()
