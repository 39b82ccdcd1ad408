# brume_public_library(TARGET NAME) makes a shared library public: brume::NAME in CMake, libbrume-NAME on disk.
# It exports only the C symbols that begin with brume, not those of the static libraries and templates inside it.
include_guard(GLOBAL)

function(brume_public_library target name)
    add_library(brume::${name} ALIAS ${target})
    set_target_properties(${target} PROPERTIES
        OUTPUT_NAME brume-${name}
        EXPORT_NAME ${name}
        LINKER_LANGUAGE CXX
        VERSION ${PROJECT_VERSION}
        SOVERSION ${PROJECT_VERSION_MAJOR})
    target_include_directories(${target} INTERFACE
        $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/emu/include> $<BUILD_INTERFACE:${PROJECT_BINARY_DIR}/generated/include>)
    if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
        set(exports ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/public_symbols.map)
        target_link_options(${target} PRIVATE LINKER:--version-script=${exports} LINKER:--as-needed)
        set_property(TARGET ${target} APPEND PROPERTY LINK_DEPENDS ${exports})
    endif()
endfunction()
