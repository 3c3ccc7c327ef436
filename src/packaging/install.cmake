include(CMakePackageConfigHelpers)
set(templates ${CMAKE_CURRENT_LIST_DIR})
set(made ${PROJECT_BINARY_DIR}/packaging)

# Each integer width has its own folders, so that both can be installed side by side.
set(header_dir ${CMAKE_INSTALL_INCLUDEDIR}/${CHEBPORT_NAME})
set(cmake_dir ${CMAKE_INSTALL_LIBDIR}/cmake/${CHEBPORT_NAME})

install(TARGETS ${CHEBPORT_NAME} ${CHEBPORT_NAME}_static ${CHEBPORT_NAME}_legacy
                ${CHEBPORT_NAME}_legacy_static EXPORT ${CHEBPORT_NAME})
install(DIRECTORY ${generated_include}/legacy DESTINATION ${header_dir})
install(DIRECTORY include/ DESTINATION ${header_dir}
        FILES_MATCHING PATTERN *.h PATTERN chebport_config.h EXCLUDE)
install(FILES ${generated_include}/chebport_config.h ${fortran_module} DESTINATION ${header_dir})
if(CHEBPORT_ILP64)
  set(width_flag " -DCHEBPORT_ILP64")
else()
  set(width_flag "")
  install(FILES ${templates}/chebport.h.in DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}
          RENAME chebport.h)
endif()

set(doc_dir ${CMAKE_INSTALL_DATAROOTDIR}/doc/${CHEBPORT_NAME})
file(GLOB programs_to_copy examples/*.c examples/*.f90)
install(FILES LICENSE README.md DESTINATION ${doc_dir})
install(FILES LICENSE DESTINATION ${doc_dir} RENAME copyright) # Debian's name for it
install(DIRECTORY docs DESTINATION ${doc_dir})
install(FILES ${programs_to_copy} DESTINATION ${doc_dir}/examples)

include(${templates}/commands.cmake)

install(EXPORT ${CHEBPORT_NAME} NAMESPACE ${CHEBPORT_NAME}:: FILE targets.cmake
        DESTINATION ${cmake_dir})
configure_package_config_file(${templates}/config.cmake.in ${made}/${CHEBPORT_NAME}-config.cmake
                              INSTALL_DESTINATION ${cmake_dir} PATH_VARS header_dir)
write_basic_package_version_file(${made}/${CHEBPORT_NAME}-config-version.cmake
                                 COMPATIBILITY AnyNewerVersion)
install(FILES ${made}/${CHEBPORT_NAME}-config.cmake ${made}/${CHEBPORT_NAME}-config-version.cmake
              ${templates}/fortran.cmake
        DESTINATION ${cmake_dir})

# Paths in the pkg-config file are relative to the file, so the installed tree can be moved. Under
# /usr they are plain, so that pkg-config can drop them. The prefix is not final until the install.
file(RELATIVE_PATH libdir_from_prefix ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_LIBDIR})
file(RELATIVE_PATH includedir_from_prefix ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(RELATIVE_PATH prefix_from_pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_PREFIX})
string(REGEX REPLACE "/$" "" pkgconfig_prefix "\${pcfiledir}/${prefix_from_pkgconfig}")
foreach(kind movable system)
  configure_file(${templates}/chebport.pc.in ${made}/${kind}/${CHEBPORT_NAME}.pc @ONLY)
  configure_file(${templates}/legacy.pc.in ${made}/${kind}/${CHEBPORT_NAME}-legacy.pc @ONLY)
  set(pkgconfig_prefix /usr)
endforeach()
install(CODE "set(kind movable)
if(CMAKE_INSTALL_PREFIX STREQUAL \"/usr\")
  set(kind system)
endif()")
install(FILES "${made}/\${kind}/${CHEBPORT_NAME}.pc" "${made}/\${kind}/${CHEBPORT_NAME}-legacy.pc"
        DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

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
  include(${templates}/packages.cmake)
endif()
