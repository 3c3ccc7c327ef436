# The archive and the Debian package that cpack makes.
set(CPACK_GENERATOR TGZ)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_NAME ${CHEBPORT_NAME})
set(CPACK_PACKAGE_VENDOR "The chebport authors")
set(CPACK_PACKAGE_CONTACT "The chebport authors <chebport@example.invalid>"
    CACHE STRING "The maintainer that a package names")
set(CPACK_PACKAGE_DESCRIPTION "Chebyshev series, splines and monotone cubics for C and Fortran: the
libraries, headers, Fortran module, manual, and tools that interpolate and
fit tables. Not affiliated with NAG.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS binutils)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
file(WRITE ${made}/triggers "activate-noawait ldconfig\n")
file(WRITE ${made}/shlibs
     "lib${CHEBPORT_NAME} ${PROJECT_VERSION_MAJOR} ${CHEBPORT_NAME} (>= ${PROJECT_VERSION})\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${made}/triggers ${made}/shlibs)

# Debian's tools find the least version of libc6 that will do. Without them, it is this machine's.
find_program(CHEBPORT_SHLIBDEPS dpkg-shlibdeps)
find_program(CHEBPORT_FILE file)
mark_as_advanced(CHEBPORT_SHLIBDEPS CHEBPORT_FILE)
if(CHEBPORT_SHLIBDEPS AND CHEBPORT_FILE)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
else()
  execute_process(COMMAND getconf GNU_LIBC_VERSION OUTPUT_VARIABLE glibc ERROR_QUIET)
  string(REGEX MATCH "[0-9.]+" glibc "${glibc}")
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libc6)
  if(glibc)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS " (>= ${glibc})")
  endif()
endif()

file(WRITE ${made}/lintian/${CHEBPORT_NAME}
     "# The history is kept in version control alone.\n${CHEBPORT_NAME}: no-changelog\n")
install(CODE "if(CMAKE_INSTALL_PREFIX MATCHES \"/usr$\")
  file(INSTALL \"${made}/lintian/${CHEBPORT_NAME}\"
       DESTINATION \"\${CMAKE_INSTALL_PREFIX}/share/lintian/overrides\")
endif()")
include(CPack)
