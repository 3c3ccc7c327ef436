# For programs that count on more of NAG's headers: the names in chebport_legacy.h, and a header for
# each other chapter, which declares nothing of its own.
set(chapters a00 a02 c02 c05 c06 c09 d01 d02 d03 d04 d05 d06 e04 e05 f01 f02 f03 f04 f05 f06 f07 f08
             f10 f11 f12 f16 g01 g02 g03 g04 g05 g07 g08 g10 g11 g12 g13 g22 h h02 h03 m01 p01 s x03
             x04 x05 x06 x07 x10)
foreach(name IN LISTS chapters ITEMS _math _stddef _string)
  set(header "/* For programs that include it. Not affiliated with NAG. */\n#include <nag.h>\n")
  if(name MATCHES "^_(.+)")
    string(APPEND header "#include <${CMAKE_MATCH_1}.h>\n")
  endif()
  file(CONFIGURE OUTPUT ${generated_include}/legacy/nag${name}.h CONTENT "@header@" @ONLY)
endforeach()

foreach(kind "" _static)
  set(target ${CHEBPORT_NAME}_legacy${kind})
  add_library(${target} INTERFACE)
  add_library(${CHEBPORT_NAME}::legacy${kind} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME legacy${kind})
  target_link_libraries(${target} INTERFACE ${CHEBPORT_NAME}${kind})
  target_compile_definitions(${target} INTERFACE CHEBPORT_LEGACY)
  target_include_directories(${target} INTERFACE $<BUILD_INTERFACE:${generated_include}/legacy>
      $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/${CHEBPORT_NAME}/legacy>)
endforeach()
