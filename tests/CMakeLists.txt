find_package(GTest REQUIRED)
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_SOURCE_DIR}/environment.cmake)

# brume_test_program(NAME [SOURCES file...] [USES target...]): one GoogleTest program.
# Without SOURCES it takes the folder's .cpp files.
function(brume_test_program name)
    cmake_parse_arguments(test "" "" "LABELS;SOURCES;USES" ${ARGN})
    if(NOT test_SOURCES)
        file(GLOB test_SOURCES CONFIGURE_DEPENDS *.cpp)
    endif()
    add_executable(${name} ${test_SOURCES})
    # Tests gain nothing from the optimiser but a longer build.
    target_compile_options(${name} PRIVATE -O0)
    target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
    target_link_libraries(${name} PRIVATE GTest::gtest_main ${test_USES})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
endfunction()

# brume_test(NAME [LABELS label...] [SOURCES file...] [USES target...]): such a program, run as one CTest test.
function(brume_test name)
    cmake_parse_arguments(test "" "" "LABELS;SOURCES;USES" ${ARGN})
    brume_test_program(${name} ${ARGN})
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES LABELS "${test_LABELS}" TIMEOUT 900)
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
list(FILTER suites EXCLUDE REGEX "/(linux_x86|web|windows)/CMakeLists.txt$")
set(brume_command ${PROJECT_BINARY_DIR}/bin/brume)
if(BRUME_NATIVE_BIN)
    set(suites support/CMakeLists.txt linux_x86/CMakeLists.txt)
    set(brume_command ${BRUME_NATIVE_BIN}/brume)
endif()
foreach(suite IN LISTS suites)
    cmake_path(GET suite PARENT_PATH folder)
    add_subdirectory(${folder})
endforeach()
