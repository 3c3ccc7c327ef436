add_library(example_common STATIC common/cells.c common/heading.c
            common/hermite.c common/program.c common/reader.c)
target_link_libraries(example_common PUBLIC ${CHEBPORT_NAME}_static)

function(add_example name source library)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE ${library})
  set_target_properties(example_${name} PROPERTIES OUTPUT_NAME ${name})
endfunction()

foreach(name e01aef e02ahf fit_table interpolate_table)
  add_example(${name} ${name}.c example_common)
endforeach()
if(TARGET ${CHEBPORT_NAME}::fortran_static)
  foreach(name e01aef e02ahf)
    add_example(${name}_fortran ${name}.f90 ${CHEBPORT_NAME}::fortran_static)
  endforeach()
endif()
