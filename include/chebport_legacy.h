/* General names that some programs expect from NAG's headers, and others define for themselves. Our
 * headers include this one only if CHEBPORT_LEGACY is defined. Not affiliated with NAG. */
#ifndef CHEBPORT_LEGACY_H
#define CHEBPORT_LEGACY_H

#include <stdio.h>

#ifndef Boolean
typedef int Boolean;
#endif
#ifndef Pointer
typedef void *Pointer;
#endif

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif

#ifndef MIN
#define MIN(a, b) ((a) < (b) ? (a) : (b))
#endif
#ifndef MAX
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#endif
#ifndef ABS
#define ABS(a) ((a) < 0 ? -(a) : (a))
#endif

/* The standard functions, with their results discarded. */
#ifndef Vprintf
#define Vprintf (void)printf
#endif
#ifndef Vfprintf
#define Vfprintf (void)fprintf
#endif
#ifndef Vsprintf
#define Vsprintf (void)sprintf
#endif
#ifndef Vscanf
#define Vscanf (void)scanf
#endif
#ifndef Vfscanf
#define Vfscanf (void)fscanf
#endif
#ifndef Vsscanf
#define Vsscanf (void)sscanf
#endif

#endif
