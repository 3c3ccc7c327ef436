# The tests of the example programs and the table tools.
set(tools_dir ${PROJECT_SOURCE_DIR}/examples/tools)

# The reader proper, without the two files that end the program on an error.
file(GLOB reader_sources CONFIGURE_DEPENDS ${tools_dir}/reading/*.c)
list(FILTER reader_sources EXCLUDE REGEX "/(abscissae|rows)[.]c$")
target_sources(test_reader PRIVATE ${reader_sources})
target_include_directories(test_reader PRIVATE ${tools_dir})

if(CHEBPORT_EXAMPLES AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME examples COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/examples.sh
                                 ${PROJECT_BINARY_DIR}/examples)
  add_test(NAME tools COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tools.sh
                              $<TARGET_FILE:${CHEBPORT_NAME}-fit>
                              $<TARGET_FILE:${CHEBPORT_NAME}-interpolate> ${CMAKE_C_COMPILER}
                              "$<$<STREQUAL:${CMAKE_Fortran_COMPILER_ID},GNU>:${CMAKE_Fortran_COMPILER}>")
endif()

if(CMAKE_C_FLAGS MATCHES fuzzer-no-link)
  add_executable(fuzz_reader fuzz/fuzz_reader.c ${reader_sources})
  target_include_directories(fuzz_reader PRIVATE ${tools_dir})
  target_link_libraries(fuzz_reader PRIVATE test_support)
  target_link_options(fuzz_reader PRIVATE -fsanitize=fuzzer)
endif()
