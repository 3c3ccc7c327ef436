# Finds the back ends that this compiler and target can have, and how each is compiled.
set(backends portable)

# GCC packs pairs of scalars into vectors by way of memory, which stalls short calls. Only the
# portable kernels gain from it.
add_compile_options($<$<C_COMPILER_ID:GNU>:-fno-tree-slp-vectorize>)

function(chebport_compile_for_backend target backend)
  set(portable_flags $<$<C_COMPILER_ID:GNU>:-ftree-slp-vectorize>)
  set(avx2_flags -mavx2 -mfma)
  # Wide registers left in use slow the caller's own code threefold. GCC leaves them so after a call
  # to a static function, unless told -fno-ipa-ra, and after moving a scalar without AVX-512VL.
  list(APPEND avx2_flags $<$<C_COMPILER_ID:GNU>:-fno-ipa-ra>)
  set(avx512_flags ${avx2_flags} -mavx512f -mavx512dq -mavx512vl)
  string(TOUPPER ${backend} upper)
  target_compile_definitions(${target} PRIVATE CHEBPORT_KERNEL_${upper})
  target_compile_options(${target} PRIVATE ${${backend}_flags})
endfunction()

include(CheckSymbolExists)
check_symbol_exists(__x86_64__ "" CHEBPORT_TARGET_IS_X86_64)
check_symbol_exists(__AARCH64EL__ "" CHEBPORT_TARGET_IS_AARCH64)
# GCC for Windows cannot align the stack for wide vectors, so they must be moved unaligned.
set(wide_vectors_work ON)
if(WIN32 AND CMAKE_C_COMPILER_ID STREQUAL "GNU")
  include(CheckCCompilerFlag)
  check_c_compiler_flag(-Wa,-muse-unaligned-vector-move CHEBPORT_HAS_UNALIGNED_MOVES)
  set(wide_vectors_work ${CHEBPORT_HAS_UNALIGNED_MOVES})
  add_compile_options($<$<BOOL:${wide_vectors_work}>:-Wa,-muse-unaligned-vector-move>)
endif()
if(gnu_style_compiler AND NOT CHEBPORT_PORTABLE_ONLY)
  if(CHEBPORT_TARGET_IS_X86_64 AND wide_vectors_work)
    list(APPEND backends avx2 avx512)
  elseif(CHEBPORT_TARGET_IS_AARCH64)
    list(APPEND backends neon)
  endif()
endif()
if(backends STREQUAL "portable")
  add_compile_definitions(CHEBPORT_KERNEL_PORTABLE)
else()
  add_compile_definitions(CHEBPORT_SEVERAL_BACKENDS)
endif()

set(backends ${backends} PARENT_SCOPE)
