# A DLL exports the names in a list, since Windows has no symbol visibility.
set(exports ${own_functions} ${by_value})
foreach(routine IN LISTS by_reference)
  string(TOUPPER ${routine} upper)
  list(APPEND exports ${routine}_ ${routine} ${upper})
endforeach()
list(JOIN exports "\n" exports)
file(CONFIGURE OUTPUT exports.def CONTENT "EXPORTS\n${exports}\n")
target_sources(${CHEBPORT_NAME} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/exports.def)
