set(routines e01aef e02adf e02aef e02aff e02agf e02ahf e02ajf e02akf e02caf e02cbf
             f16dnf x01aaf x02ajf x04aaf)

set(compiled_once
    base/backend.c base/message.c
    series/product.c
    interp/interpolate.c interp/sensitivity.c
    fit/constrained_curve.c fit/curve.c fit/expansion.c fit/least_squares.c fit/nu.c
    fit/rotations.c fit/true_residuals.c fit/surface.c
    nag/support/checks.c nag/support/ifail.c nag/support/points.c)

set(compiled_per_backend
    series/cosine_sum.c series/derivative.c series/evaluate.c series/evaluate_many.c
    series/fast_cosine_transform.c series/fft.c series/integral.c series/precise_values.c
    series/short_cosine_sum.c
    interp/divided_differences.c interp/newton_to_chebyshev.c interp/nodes.c interp/refine.c
    interp/residuals.c interp/unpadded_differences.c
    fit/forsythe.c fit/precise_residuals.c)

set(backends portable)
function(chebport_compile_for_backend target backend)
  set(avx2_flags -mavx2 -mfma)
  set(avx512_flags ${avx2_flags} -mavx512f -mavx512dq)
  string(TOUPPER ${backend} upper)
  target_compile_definitions(${target} PRIVATE CHEBPORT_KERNEL_${upper})
  target_compile_options(${target} PRIVATE ${${backend}_flags})
endfunction()

include(CheckSymbolExists)
check_symbol_exists(__x86_64__ "" CHEBPORT_TARGET_IS_X86_64)
# GCC for Windows cannot align the stack for wide vectors, so they must be moved unaligned.
set(wide_vectors_work ON)
if(WIN32 AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
  include(CheckCCompilerFlag)
  check_c_compiler_flag(-Wa,-muse-unaligned-vector-move CHEBPORT_HAS_UNALIGNED_MOVES)
  set(wide_vectors_work ${CHEBPORT_HAS_UNALIGNED_MOVES})
  add_compile_options($<$<BOOL:${wide_vectors_work}>:-Wa,-muse-unaligned-vector-move>)
endif()
if(CHEBPORT_TARGET_IS_X86_64 AND gnu_style_compiler AND wide_vectors_work
   AND NOT CHEBPORT_PORTABLE_ONLY)
  list(APPEND backends avx2 avx512)
  add_compile_definitions(CHEBPORT_SEVERAL_BACKENDS)
else()
  add_compile_definitions(CHEBPORT_KERNEL_PORTABLE)
endif()

set(backends ${backends} PARENT_SCOPE)

# Compensated arithmetic needs every operation rounded as written, whatever a parent project asks.
# Fast-math options must also stay off the link line, where they make the shared library switch the
# whole process to flush-to-zero.
set(fast_math -ffast-math -Ofast -funsafe-math-optimizations)
foreach(kind C SHARED_LINKER)
  foreach(config "" _DEBUG _RELEASE _RELWITHDEBINFO _MINSIZEREL)
    string(REPLACE -Ofast -O3 flags "${CMAKE_${kind}_FLAGS${config}}")
    string(REGEX REPLACE "-ffast-math|-funsafe-math-optimizations" ""
           CMAKE_${kind}_FLAGS${config} "${flags}")
  endforeach()
endforeach()
foreach(property COMPILE_OPTIONS LINK_OPTIONS)
  get_directory_property(options ${property})
  list(REMOVE_ITEM options ${fast_math})
  set_directory_properties(PROPERTIES ${property} "${options}")
endforeach()
if(gnu_style_compiler)
  add_compile_options(-ffp-contract=off -fno-fast-math -fno-math-errno)
  add_compile_definitions(CHEBPORT_CONTRACTION_IS_OFF)
  if(CMAKE_C_COMPILER_ID STREQUAL "GNU")
    add_compile_options(-fno-unsafe-math-optimizations -fno-finite-math-only)
  elseif(CHEBPORT_TARGET_IS_X86_64)
    add_compile_options(-ffp-exception-behavior=maytrap) # GCC's default: raise no exception early
  endif()
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    add_compile_options(-O3) # a parent project that chose no build type
  endif()
endif()

set(objects "")
macro(chebport_add_objects name visibility)
  add_library(${name} OBJECT ${ARGN})
  target_include_directories(${name} PRIVATE . ../include)
  target_compile_definitions(${name} PRIVATE CHEBPORT_SEPARATE_SPELLINGS ${width_definition})
  set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD OFF
                                           C_VISIBILITY_PRESET ${visibility})
  list(APPEND objects $<TARGET_OBJECTS:${name}>)
endmacro()

chebport_add_objects(${CHEBPORT_NAME}_core hidden ${compiled_once})
foreach(backend IN LISTS backends)
  chebport_add_objects(${CHEBPORT_NAME}_${backend} hidden ${compiled_per_backend})
  chebport_compile_for_backend(${CHEBPORT_NAME}_${backend} ${backend})
endforeach()

# Each spelling of each routine is its own object, so a static link takes only the names it lacks
# and cannot clash with a program's own x02ajf or with another substitute library.
list(TRANSFORM routines REPLACE "(.+)" "nag/\\1.c" OUTPUT_VARIABLE routine_files)
chebport_add_objects(${CHEBPORT_NAME}_underscore default ${routine_files} nag/additions.c)
chebport_add_objects(${CHEBPORT_NAME}_bare default ${routine_files})
if(WIN32)
  chebport_add_objects(${CHEBPORT_NAME}_upper default ${routine_files})
endif()
set(exports chebport_backend chebport_eval_many chebport_sensitivity
            chebport_set_message_handler chebport_version)
foreach(routine IN LISTS routines)
  string(TOUPPER ${routine} upper)
  list(APPEND exports ${routine}_ ${routine} ${upper})
  target_compile_definitions(${CHEBPORT_NAME}_bare PRIVATE ${routine}_=${routine})
  if(WIN32)
    target_compile_definitions(${CHEBPORT_NAME}_upper PRIVATE ${routine}_=${upper})
  endif()
endforeach()

add_library(${CHEBPORT_NAME} SHARED ${objects})
add_library(${CHEBPORT_NAME}_static STATIC ${objects})
set_target_properties(${CHEBPORT_NAME} PROPERTIES VERSION ${PROJECT_VERSION}
                                                  SOVERSION ${PROJECT_VERSION_MAJOR})
if(NOT MSVC) # where it would collide with the import library
  set_target_properties(${CHEBPORT_NAME}_static PROPERTIES OUTPUT_NAME ${CHEBPORT_NAME})
endif()
if(WIN32)
  list(JOIN exports "\n" exports)
  file(CONFIGURE OUTPUT exports.def CONTENT "EXPORTS\n${exports}\n")
  target_sources(${CHEBPORT_NAME} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/exports.def)
endif()

foreach(library ${CHEBPORT_NAME} ${CHEBPORT_NAME}_static)
  add_library(${CHEBPORT_NAME}::${library} ALIAS ${library})
  set_target_properties(${library} PROPERTIES LINKER_LANGUAGE C
                        ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(${library} INTERFACE
      $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
      $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/${CHEBPORT_NAME}>)
  target_compile_definitions(${library} INTERFACE ${width_definition})
  target_link_libraries(${library} PUBLIC $<$<BOOL:${UNIX}>:m>)
endforeach()
