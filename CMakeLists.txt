cmake_minimum_required(VERSION 3.18)
project(chebport VERSION 1.0.0 LANGUAGES C
        DESCRIPTION "Chebyshev interpolation, fitting and calculus with NAG's calling sequences")

set(top_level OFF)
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(top_level ON)
  option(BUILD_TESTING "Build the tests, if CMocka is found" ON)
endif()
option(CHEBPORT_ILP64 "Build libchebport64, for callers with 8-byte integers" OFF)
option(CHEBPORT_NAG_ALIAS "Install links so that -lnag finds this library" OFF)
option(CHEBPORT_PORTABLE_ONLY "Build the ISO C99 back end alone" OFF)
option(CHEBPORT_EXAMPLES "Build the example programs" ${top_level})
option(CHEBPORT_BENCHMARK "Build the benchmark" OFF)
option(CHEBPORT_INSTALL "Generate the install rules" ${top_level})
option(CHEBPORT_WERROR "Treat warnings as errors" OFF)

if(top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_C_STANDARD 99)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang|IntelLLVM" AND NOT MSVC)
  set(gnu_style_compiler ON)
  add_compile_options("$<$<COMPILE_LANGUAGE:C>:-Wall;-Wextra;-Wpedantic;-Wshadow;-Wconversion>"
                      "$<$<COMPILE_LANGUAGE:C>:-Wstrict-prototypes;-Wmissing-prototypes>"
                      "$<$<COMPILE_LANGUAGE:C>:-Wcast-qual;-Wvla;-Wundef>"
                      "$<$<BOOL:${CHEBPORT_WERROR}>:-Werror>")
else()
  set(gnu_style_compiler OFF)
endif()

# Names and types that depend on the integer width.
if(NOT CHEBPORT_ILP64)
  set(CHEBPORT_NAME chebport)
  set(CHEBPORT_C_INTEGER int)
  set(CHEBPORT_FORTRAN_INTEGER c_int)
elseif(CMAKE_SIZEOF_VOID_P EQUAL 8)
  set(CHEBPORT_NAME chebport64)
  set(CHEBPORT_C_INTEGER long)
  set(CHEBPORT_FORTRAN_INTEGER c_int64_t)
  if(WIN32)
    set(CHEBPORT_C_INTEGER "long long")
  endif()
else()
  message(FATAL_ERROR "CHEBPORT_ILP64 needs a 64-bit platform.")
endif()
set(generated_include ${PROJECT_BINARY_DIR}/include)
configure_file(include/chebport_config.h.in ${generated_include}/chebport_config.h @ONLY)

include(GNUInstallDirs)
add_subdirectory(src)
