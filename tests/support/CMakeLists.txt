# The part that the benchmark shares with the tests; it needs no CMocka.
file(GLOB oracles CONFIGURE_DEPENDS *oracle.c *problems.c)
add_library(oracle STATIC EXCLUDE_FROM_ALL allocations.c arrays.c big.c ${oracles})
target_include_directories(oracle PUBLIC .)
target_compile_options(oracle PUBLIC -ffp-contract=off) # the same problems everywhere
target_compile_definitions(oracle PUBLIC _DEFAULT_SOURCE)
target_link_libraries(oracle PUBLIC ${CHEBPORT_NAME}_static)
target_link_options(oracle PUBLIC LINKER:--wrap=malloc,--wrap=calloc,--wrap=free
                                  LINKER:--undefined=__wrap_malloc)
# Under a sanitizer or the fuzzer, its arithmetic would take most of the time.
set_source_files_properties(big.c PROPERTIES COMPILE_OPTIONS "-O2;-fno-sanitize=all")
