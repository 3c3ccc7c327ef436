/* The machine precision, 2^-53. Not affiliated with NAG. */
#ifndef CHEBPORT_NAGX02_H
#define CHEBPORT_NAGX02_H

#define X02AJC 1.1102230246251565404e-16
#define nag_machine_precision X02AJC

#endif
