# What depends on the integer width: the library's name, and the copies of the configuration header
# and the Fortran module that go with it.
set(generated_include ${PROJECT_BINARY_DIR}/include)
set(fortran_module ${generated_include}/nag_library.f90)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
             include/chebport_config.h include/nag_library.f90)
file(READ include/chebport_config.h header)
file(READ include/nag_library.f90 module)

if(NOT CHEBPORT_ILP64)
  set(CHEBPORT_NAME chebport)
  set(width_definition "")
elseif(CMAKE_SIZEOF_VOID_P EQUAL 8)
  set(CHEBPORT_NAME chebport64)
  set(width_definition CHEBPORT_ILP64)
  string(PREPEND header "#ifndef CHEBPORT_ILP64\n#define CHEBPORT_ILP64\n#endif\n\n")
  string(REPLACE "=> c_int" "=> c_int64_t" module "${module}")
else()
  message(FATAL_ERROR "CHEBPORT_ILP64 needs a 64-bit platform.")
endif()

file(CONFIGURE OUTPUT ${generated_include}/chebport_config.h CONTENT "@header@" @ONLY)
file(CONFIGURE OUTPUT ${fortran_module} CONTENT "@module@" @ONLY)
