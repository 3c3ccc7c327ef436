# Compiles the exported functions. Each spelling of each routine is its own object, so a static link
# takes only the names it lacks and cannot clash with a program's own x02ajf or with another
# substitute library.
list(TRANSFORM by_reference REPLACE "(.+)" "api/by_reference/\\1.c" OUTPUT_VARIABLE routine_files)
list(TRANSFORM by_value REPLACE "(.+)" "api/by_value/\\1.c" OUTPUT_VARIABLE twin_files)
chebport_add_objects(${CHEBPORT_NAME}_exported default ${routine_files} ${twin_files} ${own_files})
chebport_add_objects(${CHEBPORT_NAME}_bare default ${routine_files})
if(WIN32)
  chebport_add_objects(${CHEBPORT_NAME}_upper default ${routine_files})
endif()
foreach(routine IN LISTS by_reference)
  target_compile_definitions(${CHEBPORT_NAME}_bare PRIVATE ${routine}_=${routine})
  if(WIN32)
    string(TOUPPER ${routine} upper)
    target_compile_definitions(${CHEBPORT_NAME}_upper PRIVATE ${routine}_=${upper})
  endif()
endforeach()
