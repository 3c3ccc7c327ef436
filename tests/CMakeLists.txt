find_path(CMOCKA_INCLUDE_DIR cmocka.h)
find_library(CMOCKA_LIBRARY cmocka)
if(NOT CMOCKA_INCLUDE_DIR OR NOT CMOCKA_LIBRARY OR NOT CMAKE_SYSTEM_NAME STREQUAL "Linux")
  message(STATUS "The tests need Linux and CMocka, so they are not built; tests/run installs it.")
  return()
endif()
find_package(Threads REQUIRED)

# Objects, since each routine's description enters the table by itself.
file(GLOB descriptions CONFIGURE_DEPENDS support/routines/*.c)
add_library(test_support OBJECT support/check.c support/hostile.c support/routine.c ${descriptions})
target_include_directories(test_support SYSTEM PUBLIC ${CMOCKA_INCLUDE_DIR})
target_link_libraries(test_support PUBLIC oracle ${CMOCKA_LIBRARY} Threads::Threads)

# A test runs on each back end, and is skipped where the CPU lacks it, unless it looks inside.
set(internal_tests oracle reader refinement residual_update trig workspace)
file(GLOB test_files CONFIGURE_DEPENDS unit/test_*.c)
foreach(file IN LISTS test_files)
  string(REGEX REPLACE "^.*/test_(.+)[.]c$" "\\1" name ${file})
  add_executable(test_${name} ${file})
  target_link_libraries(test_${name} PRIVATE test_support)
  target_include_directories(test_${name} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  if(name IN_LIST internal_tests)
    target_compile_definitions(test_${name} PRIVATE CHEBPORT_KERNEL_PORTABLE)
    add_test(NAME ${name} COMMAND test_${name})
    continue()
  endif()
  foreach(backend IN LISTS backends)
    add_test(NAME ${name}.${backend} COMMAND test_${name})
    set_tests_properties(${name}.${backend} PROPERTIES ENVIRONMENT CHEBPORT_BACKEND=${backend}
                                                       SKIP_RETURN_CODE 77 TIMEOUT 900)
  endforeach()
endforeach()

find_program(PYTHON3 python3)
if(PYTHON3)
  add_test(NAME interface COMMAND ${PYTHON3} ${PROJECT_SOURCE_DIR}/src/api/derive --check)
endif()

add_executable(digest digest.c)
target_link_libraries(digest PRIVATE test_support)
if(avx512 IN_LIST backends)
  add_test(NAME same_bits COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/same_bits
           "CHEBPORT_BACKEND=avx2 $<TARGET_FILE:digest>" "CHEBPORT_BACKEND=avx512 $<TARGET_FILE:digest>")
  set_tests_properties(same_bits PROPERTIES SKIP_RETURN_CODE 77)
endif()

if(CMAKE_C_FLAGS MATCHES fuzzer-no-link)
  add_executable(fuzz_routines fuzz/fuzz_routines.c)
  target_link_libraries(fuzz_routines PRIVATE test_support)
  target_link_options(fuzz_routines PRIVATE -fsanitize=fuzzer)
endif()

include(tools.cmake)
