/* Arrays of exactly their documented size, pressed against an inaccessible page. Inputs are
 * read-only. Outputs start as a marked NaN. Each thread has its own set. */
#ifndef TESTS_ARRAYS_H
#define TESTS_ARRAYS_H

#include <chebport.h>

#include <stdbool.h>

/* Arrays end at the page by default, so their starts take every alignment. */
typedef enum { AT_PAGE_END, AT_PAGE_START } placement;
void place_arrays(placement where);

const double *input(const double *values, chebport_int count);
const chebport_int *integer_input(const chebport_int *values, chebport_int count);
double *output(chebport_int count);
chebport_int *integer_output(chebport_int count);

/* An output that even a refused call may have used. */
double *workspace(chebport_int count);

/* An input like `values`, but for one element. */
const double *input_with(const double *values, chebport_int count, chebport_int index,
                         double value);

/* Ordinary zeroed memory, released with the rest. */
void *temporary(chebport_int count, size_t size);

/* Zeroed memory to free, which allocations.h does not count. */
void *unwatched_memory(size_t bytes);

/* Up to the end of the array that holds an address, or SIZE_MAX if it is not one of these. */
size_t bytes_from(const void *start);

bool is_untouched(double element);
bool outputs_are_untouched(void);

/* Exempts the outputs so far from that test. */
void accept_outputs(void);

/* Frees every array. Returns false if anything wrote beside one. */
bool release_arrays(void);

#endif
