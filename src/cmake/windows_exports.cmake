# A DLL exports the names in a list, since Windows has no symbol visibility.
list(JOIN exported_names "\n" exports)
file(CONFIGURE OUTPUT exports.def CONTENT "EXPORTS\n${exports}\n")
target_sources(${CHEBPORT_NAME} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/exports.def)
