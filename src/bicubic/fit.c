#include "bicubic/fit.h"

panel_outcome chebport_fit_panels(const panel_fit *fit, double *c, double *sizes, double *scratch,
                                  size_t room) {
    const size_t columns = terms_in(fit->lists.in_y), terms = terms_in(fit->lists.in_x) * columns;
    band triangle = {.rows = terms,
                     .width = band_width(columns, fit->stiffness != 0),
                     .r = scratch,
                     .sides = 1,
                     .side_stride = 1,
                     .side = c};
    double *const rest = scratch + terms * triangle.width;
    BEST_KERNEL(fold_panels)(fit, &triangle, rest, room - terms * triangle.width);
    panel_outcome outcome = {.mean_diagonal = mean_diagonal(&triangle)};
    outcome.rank = BEST_KERNEL(find_rank)(&triangle, fit->unit, fit->eps, sizes, rest);
    outcome.squares = unscaled_squares(&fit->units, triangle.remainder);
    if (outcome.rank < terms && panel_fit_scratch(terms, triangle.width) <= room)
        BEST_KERNEL(solve_for_least_norm)(&triangle, rest);
    else
        BEST_KERNEL(solve_band)(&triangle);
    unscale_coefficients(&fit->units, c, terms);
    return outcome;
}

static double sum_squares(const bicubic *s, const scattered_points *p, bool precisely,
                          double *each) {
    enum { AT_ONCE = 256 };
    double sum = 0, values[AT_ONCE];
    for (size_t first = 0; first < p->count; first += AT_ONCE) {
        const size_t count = min_size(AT_ONCE, p->count - first);
        if (!precisely)
            BEST_KERNEL(bicubic_values)(s, count, p->x + first, p->y + first, values);
        for (size_t i = first; i < first + count; i++) {
            const double residual =
                precisely ? BEST_KERNEL(precise_bicubic_residual)(s, p->x[i], p->y[i], p->f[i])
                          : p->f[i] - values[i - first];
            const double weighted = p->w[i] != 0 ? p->w[i] * residual : 0;
            sum += weighted * weighted;
            if (each != NULL)
                each[i] = weighted * weighted;
        }
    }
    return sum;
}

double chebport_scattered_squares(const bicubic *s, const scattered_points *points,
                                  const fit_units *units, double *each) {
    const double sum = sum_squares(s, points, false, each);
    const double largest = largest_modulus(s->c, terms_in(s->in_x) * terms_in(s->in_y));
    return is_sure(sum, units, points->count, largest) ? sum : sum_squares(s, points, true, each);
}
