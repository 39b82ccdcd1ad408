if(TARGET brume-viewer-page)
    cmake_path(ABSOLUTE_PATH BRUME_NATIVE_BIN BASE_DIRECTORY ${CMAKE_BINARY_DIR} OUTPUT_VARIABLE native)
    brume_web_test(web_viewer viewer_test.mjs $<TARGET_FILE_DIR:brume-viewer-page> ${native})
endif()
