find_path(CMOCKA_INCLUDE_DIR cmocka.h)
find_library(CMOCKA_LIBRARY cmocka)
if(NOT CMOCKA_INCLUDE_DIR OR NOT CMOCKA_LIBRARY OR NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  message(STATUS "The tests need Linux and CMocka, so they are not built; tests/run installs it.")
  return()
endif()
find_package(Threads REQUIRED)

add_library(test_support STATIC support/calls.c support/check.c support/cubic_calls.c
                                support/hostile.c support/twins.c support/workload.c)
target_include_directories(test_support SYSTEM PUBLIC ${CMOCKA_INCLUDE_DIR})
target_link_libraries(test_support PUBLIC oracle ${CMOCKA_LIBRARY} Threads::Threads)

# Each test runs on each back end, and is skipped where the CPU lacks it.
foreach(name calculus e01aef e01aef_accuracy e02adf e02aff e02agf evaluation hostile isolation
             monotone sensitivity spline_building spline_values stack support_routines surface
             threads true_residuals twins weights)
  add_executable(test_${name} unit/test_${name}.c)
  target_link_libraries(test_${name} PRIVATE test_support)
  foreach(backend IN LISTS backends)
    add_test(NAME ${name}.${backend} COMMAND test_${name})
    set_tests_properties(${name}.${backend} PROPERTIES ENVIRONMENT CHEBPORT_BACKEND=${backend}
                                                       SKIP_RETURN_CODE 77 TIMEOUT 300)
  endforeach()
endforeach()

set(reader_dir ${PROJECT_SOURCE_DIR}/examples/tools/common)
set(reader_sources ${reader_dir}/cells.c ${reader_dir}/heading.c ${reader_dir}/reader.c)
add_executable(test_oracle unit/test_oracle.c)
add_executable(test_trig unit/test_trig.c)
add_executable(test_reader unit/test_reader.c ${reader_sources})
add_executable(test_refinement unit/test_refinement.c ${PROJECT_SOURCE_DIR}/src/interp/refine.kernel.c)
target_include_directories(test_reader PRIVATE ${reader_dir})
target_include_directories(test_refinement PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(test_refinement PRIVATE CHEBPORT_KERNEL_PORTABLE)
target_include_directories(test_support_routines PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_include_directories(test_trig PRIVATE ${PROJECT_SOURCE_DIR}/src)
foreach(name oracle reader refinement trig)
  target_link_libraries(test_${name} PRIVATE test_support)
  add_test(NAME ${name} COMMAND test_${name})
endforeach()

if(CHEBPORT_EXAMPLES AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME examples COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/examples.sh
                                 ${PROJECT_BINARY_DIR}/examples)
endif()

if(CMAKE_C_FLAGS MATCHES fuzzer-no-link)
  add_executable(fuzz_routines fuzz/fuzz_routines.c)
  add_executable(fuzz_reader fuzz/fuzz_reader.c ${reader_sources})
  target_include_directories(fuzz_reader PRIVATE ${reader_dir})
  foreach(name fuzz_routines fuzz_reader)
    target_link_libraries(${name} PRIVATE test_support)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  endforeach()
endif()
