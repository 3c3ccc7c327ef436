function(add_example target name folder library)
  add_executable(${target} ${ARGN})
  target_link_libraries(${target} PRIVATE ${library})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name}
                        RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${folder})
endfunction()

# The two table tools, which the installed manual recommends.
file(GLOB common_sources CONFIGURE_DEPENDS tools/common/*.c)
add_library(example_common STATIC ${common_sources})
target_link_libraries(example_common PUBLIC ${CHEBPORT_NAME}_static)
add_example(example_fit_table fit_table . example_common tools/fit_table.c tools/polynomial_fits.c
            tools/smoothing.c)
add_example(example_interpolate_table interpolate_table . example_common tools/interpolate_table.c
            tools/piecewise.c)
if(CHEBPORT_INSTALL)
  foreach(verb fit interpolate)
    chebport_install_command(example_${verb}_table ${verb})
  endforeach()
endif()
if(NOT CHEBPORT_EXAMPLES)
  return()
endif()

# The other tools.
foreach(name e01aef e02ahf)
  add_example(example_${name} ${name} . example_common tools/${name}.c)
  if(TARGET ${CHEBPORT_NAME}::fortran_static)
    add_example(example_${name}_fortran ${name}_fortran . ${CHEBPORT_NAME}::fortran_static
                tools/${name}.f90)
  endif()
endforeach()

# The programs to copy.
file(GLOB programs_to_copy CONFIGURE_DEPENDS *.c)
foreach(file IN LISTS programs_to_copy)
  get_filename_component(name ${file} NAME_WE)
  add_example(short_${name} ${name} short ${CHEBPORT_NAME}_static ${file})
endforeach()
