# The shared and the static library, and what their users inherit.
add_library(${CHEBPORT_NAME} SHARED ${objects})
add_library(${CHEBPORT_NAME}_static STATIC ${objects})
set_target_properties(${CHEBPORT_NAME} PROPERTIES VERSION ${PROJECT_VERSION}
                                                  SOVERSION ${PROJECT_VERSION_MAJOR})
if(NOT MSVC) # where it would collide with the import library
  set_target_properties(${CHEBPORT_NAME}_static PROPERTIES OUTPUT_NAME ${CHEBPORT_NAME})
endif()

# A parent project builds only what it links, unless both libraries are to be installed.
if(NOT top_level AND NOT CHEBPORT_INSTALL)
  get_directory_property(targets BUILDSYSTEM_TARGETS)
  set_target_properties(${targets} PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

foreach(library ${CHEBPORT_NAME} ${CHEBPORT_NAME}_static)
  add_library(${CHEBPORT_NAME}::${library} ALIAS ${library})
  set_target_properties(${library} PROPERTIES LINKER_LANGUAGE C
                        ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                        LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
                        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(${library} INTERFACE
      $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
      $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/${CHEBPORT_NAME}>)
  target_compile_definitions(${library} INTERFACE ${width_definition})
  target_link_libraries(${library} PUBLIC $<$<BOOL:${UNIX}>:m>)
endforeach()
