# A user's project. HOW says whether it finds or adds the library called NAME.
cmake_minimum_required(VERSION 3.18)
project(caller C Fortran)

if(HOW STREQUAL find)
  find_package(${NAME} 1.0 REQUIRED)
else()
  add_compile_options(-ffast-math)
  add_link_options(-ffast-math)
  add_subdirectory(${SOURCE} chebport)
endif()

add_executable(legacy legacy.c)
target_link_libraries(legacy PRIVATE ${NAME}::${NAME})
add_executable(last_bit last_bit.c)
target_link_libraries(last_bit PRIVATE ${NAME}::${NAME}_static)
add_executable(with_module with_module.f90)
target_link_libraries(with_module PRIVATE ${NAME}::fortran)

add_executable(general_names general_names.c)
target_link_libraries(general_names PRIVATE ${NAME}::legacy)
