function(add_example target name folder library)
  add_executable(${target} ${ARGN})
  target_link_libraries(${target} PRIVATE ${library})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name}
                        RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${folder})
endfunction()

# What the tools share, from the folders of tools/.
file(GLOB common_sources CONFIGURE_DEPENDS tools/*/*.c)
add_library(example_common STATIC ${common_sources})
target_include_directories(example_common PUBLIC tools)
target_link_libraries(example_common PUBLIC ${CHEBPORT_NAME}_static)

# The two table tools. Each is also built under an older name, which scripts may use.
foreach(verb fit interpolate)
  add_example(${CHEBPORT_NAME}-${verb} ${CHEBPORT_NAME}-${verb} . example_common tools/${verb}.c)
  add_example(example_${verb}_table ${verb}_table . example_common tools/${verb}.c)
  if(CHEBPORT_INSTALL)
    install(TARGETS ${CHEBPORT_NAME}-${verb})
    chebport_install_manual_page(${verb})
  endif()
endforeach()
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
