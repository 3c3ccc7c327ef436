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
set(CPACK_DEBIAN_PACKAGE_DEPENDS libc6)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS binutils)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
file(WRITE ${made}/triggers "activate-noawait ldconfig\n")
file(WRITE ${made}/shlibs
     "lib${CHEBPORT_NAME} ${PROJECT_VERSION_MAJOR} ${CHEBPORT_NAME} (>= ${PROJECT_VERSION})\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${made}/triggers ${made}/shlibs)

# With CPack's own search for dependencies come scripts that call ldconfig, which the trigger does.
file(GENERATE OUTPUT ${made}/depends-$<CONFIG>.cmake CONTENT "
set(binaries \"$<TARGET_FILE:${CHEBPORT_NAME}>\" \"$<TARGET_FILE:${CHEBPORT_NAME}-fit>\"
             \"$<TARGET_FILE:${CHEBPORT_NAME}-interpolate>\")
include(\"${templates}/depends.cmake\")")
if(CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CPACK_PROJECT_CONFIG_FILE ${made}/depends-${CMAKE_BUILD_TYPE}.cmake)
endif()

file(WRITE ${made}/lintian/${CHEBPORT_NAME} "\
# The history is kept in version control alone.
${CHEBPORT_NAME}: no-changelog
# One package holds everything, under a name that users already install.
${CHEBPORT_NAME}: package-name-doesnt-match-sonames
${CHEBPORT_NAME}: link-to-shared-library-in-wrong-package
# Users' paths name lib/. A build with CMAKE_INSTALL_PREFIX=/usr takes the multiarch folder.
${CHEBPORT_NAME}: pkg-config-unavailable-for-cross-compilation
")
install(CODE "if(CMAKE_INSTALL_PREFIX MATCHES \"/usr$\")
  file(INSTALL \"${made}/lintian/${CHEBPORT_NAME}\"
       DESTINATION \"\${CMAKE_INSTALL_PREFIX}/share/lintian/overrides\")
endif()")
include(CPack)
