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
