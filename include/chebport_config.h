/* The version and the integer width. Include chebport.h, not this file. */
#ifndef CHEBPORT_CONFIG_H
#define CHEBPORT_CONFIG_H

#define CHEBPORT_VERSION "1.3.0"

/* The type of every integer argument. It has 8 bytes if CHEBPORT_ILP64 is defined, as it is in the
 * copy of this file that is installed with libchebport64. */
#if !defined(CHEBPORT_ILP64)
typedef int chebport_int;
#elif defined(_WIN64)
typedef long long chebport_int;
#elif defined(__LP64__)
typedef long chebport_int;
#else
#error "CHEBPORT_ILP64 needs a 64-bit platform."
#endif

#endif
