/* The constant pi. Not affiliated with NAG. */
#ifndef CHEBPORT_NAGX01_H
#define CHEBPORT_NAGX01_H

#define X01AAC 3.14159265358979323846
#define nag_pi X01AAC
#define nag_math_pi X01AAC

#endif
