include(CMakePackageConfigHelpers)
set(templates ${CMAKE_CURRENT_LIST_DIR})
set(made ${PROJECT_BINARY_DIR}/packaging)

# Each integer width has its own folders, so that both can be installed side by side.
set(header_dir ${CMAKE_INSTALL_INCLUDEDIR}/${CHEBPORT_NAME})
set(cmake_dir ${CMAKE_INSTALL_LIBDIR}/cmake/${CHEBPORT_NAME})

install(TARGETS ${CHEBPORT_NAME} ${CHEBPORT_NAME}_static EXPORT ${CHEBPORT_NAME})
install(DIRECTORY include/ DESTINATION ${header_dir}
        FILES_MATCHING PATTERN *.h PATTERN chebport_config.h EXCLUDE)
install(FILES ${generated_include}/chebport_config.h ${fortran_module} DESTINATION ${header_dir})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/${CHEBPORT_NAME})
if(CHEBPORT_ILP64)
  set(width_flag " -DCHEBPORT_ILP64")
else()
  set(width_flag "")
  install(FILES ${templates}/chebport.h.in DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}
          RENAME chebport.h)
endif()

install(EXPORT ${CHEBPORT_NAME} NAMESPACE ${CHEBPORT_NAME}:: FILE targets.cmake
        DESTINATION ${cmake_dir})
configure_package_config_file(${templates}/config.cmake.in ${made}/${CHEBPORT_NAME}-config.cmake
                              INSTALL_DESTINATION ${cmake_dir} PATH_VARS header_dir)
write_basic_package_version_file(${made}/${CHEBPORT_NAME}-config-version.cmake
                                 COMPATIBILITY AnyNewerVersion)
install(FILES ${made}/${CHEBPORT_NAME}-config.cmake ${made}/${CHEBPORT_NAME}-config-version.cmake
              ${templates}/fortran.cmake
        DESTINATION ${cmake_dir})

# Every path in the pkg-config file is relative to the file, so the installed tree can be moved.
file(RELATIVE_PATH libdir_from_prefix ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_LIBDIR})
file(RELATIVE_PATH includedir_from_prefix ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(RELATIVE_PATH prefix_from_pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_PREFIX})
string(REGEX REPLACE "/$" "" prefix_from_pkgconfig ${prefix_from_pkgconfig})
configure_file(${templates}/chebport.pc.in ${made}/${CHEBPORT_NAME}.pc @ONLY)
install(FILES ${made}/${CHEBPORT_NAME}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

foreach(alias nag nag_nag nag_mkl)
  if(CHEBPORT_NAG_ALIAS AND WIN32)
    install(FILES $<TARGET_FILE:${CHEBPORT_NAME}_static> DESTINATION ${CMAKE_INSTALL_LIBDIR}
            RENAME ${CMAKE_STATIC_LIBRARY_PREFIX}${alias}${CMAKE_STATIC_LIBRARY_SUFFIX})
  elseif(CHEBPORT_NAG_ALIAS)
    foreach(suffix ${CMAKE_SHARED_LIBRARY_SUFFIX} ${CMAKE_STATIC_LIBRARY_SUFFIX})
      file(CREATE_LINK lib${CHEBPORT_NAME}${suffix} ${made}/lib${alias}${suffix} SYMBOLIC)
      install(FILES ${made}/lib${alias}${suffix} DESTINATION ${CMAKE_INSTALL_LIBDIR})
    endforeach()
  endif()
endforeach()

if(top_level)
  set(CPACK_GENERATOR TGZ)
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    list(APPEND CPACK_GENERATOR DEB)
  endif()
  set(CPACK_PACKAGE_NAME ${CHEBPORT_NAME})
  set(CPACK_PACKAGE_VENDOR "The chebport authors")
  set(CPACK_PACKAGE_CONTACT "The chebport authors")
  set(CPACK_PACKAGE_DESCRIPTION "Libraries, headers and Fortran module. Not affiliated with NAG.")
  set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS libc6)
  include(CPack)
endif()
