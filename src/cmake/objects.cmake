# Compiles the methods, and the kernels once for each back end, into the list `objects`.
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
