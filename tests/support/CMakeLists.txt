# The part that the benchmark shares with the tests; it needs no CMocka.
add_library(oracle STATIC EXCLUDE_FROM_ALL arrays.c big.c oracle.c problems.c)
target_include_directories(oracle PUBLIC .)
target_compile_definitions(oracle PUBLIC _DEFAULT_SOURCE)
target_link_libraries(oracle PUBLIC ${CHEBPORT_NAME}_static)
