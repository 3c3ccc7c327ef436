# The tests of the example programs and the table tools.
set(reader_dir ${PROJECT_SOURCE_DIR}/examples/tools/common)
set(reader_sources cells.c columns.c heading.c reader.c text.c)
list(TRANSFORM reader_sources PREPEND ${reader_dir}/)
target_sources(test_reader PRIVATE ${reader_sources})
target_include_directories(test_reader PRIVATE ${reader_dir})

if(CHEBPORT_EXAMPLES AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME examples COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/examples.sh
                                 ${PROJECT_BINARY_DIR}/examples)
endif()

if(CMAKE_C_FLAGS MATCHES fuzzer-no-link)
  add_executable(fuzz_reader fuzz/fuzz_reader.c ${reader_sources})
  target_include_directories(fuzz_reader PRIVATE ${reader_dir})
  target_link_libraries(fuzz_reader PRIVATE test_support)
  target_link_options(fuzz_reader PRIVATE -fsanitize=fuzzer)
endif()
