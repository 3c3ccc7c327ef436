function(add_example target name folder library)
  add_executable(${target} ${ARGN})
  target_link_libraries(${target} PRIVATE ${library})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name}
                        RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${folder})
endfunction()

# The programs to copy.
foreach(name approximate e01aef e02ahf fit monotone spline surface)
  add_example(short_${name} ${name} short ${CHEBPORT_NAME}_static ${name}.c)
endforeach()

# The tools.
add_library(example_common STATIC tools/common/cells.c tools/common/heading.c
                                  tools/common/hermite.c tools/common/program.c tools/common/reader.c)
target_link_libraries(example_common PUBLIC ${CHEBPORT_NAME}_static)
foreach(name e01aef e02ahf fit_table interpolate_table)
  add_example(example_${name} ${name} . example_common tools/${name}.c)
endforeach()
target_sources(example_interpolate_table PRIVATE tools/piecewise.c)
if(TARGET ${CHEBPORT_NAME}::fortran_static)
  foreach(name e01aef e02ahf)
    add_example(example_${name}_fortran ${name}_fortran . ${CHEBPORT_NAME}::fortran_static
                tools/${name}.f90)
  endforeach()
endif()
