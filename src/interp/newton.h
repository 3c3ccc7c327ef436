/* The Newton form of a polynomial, and the two steps of a solve: from data to that form, and from
 * that form to a Chebyshev series. Only kernels may include this. */
#ifndef CHEBPORT_INTERP_NEWTON_H
#define CHEBPORT_INTERP_NEWTON_H

#include "base/vector.h"
#include "interp/nodes.h"

/* The order in which a small problem's nodes entered its first Newton form. Searching for each
 * pivot is half the time of such a solve, and a correction needs no special order, so later solves
 * repeat this one. */
enum { FEW_TERMS = 24 };
typedef struct {
    bool is_known;
    unsigned char node[FEW_TERMS];
} node_sequence;

/* c[0] + c[1] (s - z[0]) + c[2] (s - z[0]) (s - z[1]) + ... in s = 2t. On that interval of length 4
 * products of many gaps stay near 1; on [-1, 1] the coefficients would overflow near 1070 terms. */
typedef struct {
    size_t terms;
    double *c, *z;
    node_sequence *sequence;
} newton_form;

/* Fills the form from data that are laid out like y, with derivatives taken with respect to t.
 * Lowers form->terms if the rest are exactly 0, and may reorder nodes of one order. form->c may be
 * data. */
INTERNAL void KERNEL(divided_differences)(const node_set *nodes, const double *data, double *table,
                                          newton_form *form);

/* The same, more slowly, with a table of only one double for each condition. */
INTERNAL void KERNEL(unpadded_differences)(const node_set *nodes, const double *data, double *table,
                                           newton_form *form);

/* Converts a Newton form to Chebyshev coefficients a, which may be form->c, with
 * form->terms + LANES + 1 doubles of scratch. newton_to_chebyshev suits any form. nested_product
 * does a third of the arithmetic, but is accurate only if successive nodes are well spread. They
 * are for data that look like noise, as residuals do. */
typedef void conversion(const newton_form *form, double *scratch, double *a);
INTERNAL conversion KERNEL(newton_to_chebyshev), KERNEL(nested_product);

#endif
