# For `bench/compare web`: the workloads on brume, and on Emscripten's own emulation.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
foreach(side brume peer)
    add_executable(bench_${side} EXCLUDE_FROM_ALL main.cpp ../scene.cpp ../workloads.cpp)
    target_compile_options(bench_${side} PRIVATE -O2)
    target_link_options(bench_${side} PRIVATE -O2 -sUSE_SDL=1 -sEXPORTED_FUNCTIONS=_main,_draw_frame)
endforeach()
target_link_libraries(bench_brume PRIVATE brume::port)
# It lacks display lists, among others; a workload that calls what it lacks ends there. Its vertices need the heap fixed.
target_link_options(bench_peer PRIVATE -fwasm-exceptions -sLEGACY_GL_EMULATION -sGL_FFP_ONLY -sINITIAL_MEMORY=256MB
                    -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0)
