# A source's place and name say how it is built, so adding one changes no list:
#
#   api/by_reference/NAME.c   the routine NAME, once for each spelling
#   api/by_value/NAME.c       the function NAME
#   api/own/*.c               the chebport_ functions that chebport.h declares
#   *.kernel.c                once for each back end
#   any other                 once
file(GLOB routine_files CONFIGURE_DEPENDS api/by_reference/*.c)
file(GLOB by_value_files CONFIGURE_DEPENDS api/by_value/*.c)
file(GLOB own_files CONFIGURE_DEPENDS api/own/*.c)
file(GLOB_RECURSE compiled_per_backend CONFIGURE_DEPENDS *.kernel.c)
file(GLOB_RECURSE compiled_once CONFIGURE_DEPENDS *.c)
list(REMOVE_ITEM compiled_once ${routine_files} ${by_value_files} ${own_files} ${compiled_per_backend})

include(cmake/backends.cmake)
include(cmake/floating_point.cmake)
include(cmake/objects.cmake)
include(cmake/spellings.cmake)
include(cmake/libraries.cmake)
include(cmake/legacy.cmake)
if(WIN32)
  include(cmake/windows_exports.cmake)
endif()
