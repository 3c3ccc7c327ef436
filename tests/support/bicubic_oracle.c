#include "bicubic_oracle.h"

big *exact_products(const bicubic_spline *s, double x, double y, int x_order, int y_order) {
    const chebport_int rows = s->px - 4, columns = s->py - 4;
    const big *const in_x = exact_b_splines(s->lamda, s->px, x, x == s->lamda[rows], x_order),
                     *const in_y = exact_b_splines(s->mu, s->py, y, y == s->mu[columns], y_order);
    big *const product = temporary(rows * columns + 1, sizeof *product);
    for (chebport_int k = 0; k < rows * columns; k++)
        if (in_x[k / columns].sign != 0)
            product[k] = big_mul(in_x[k / columns], in_y[k % columns]);
    return product;
}

big exact_bicubic(const bicubic_spline *s, double x, double y, int x_order, int y_order,
                  big *size) {
    const big *const product = exact_products(s, x, y, x_order, y_order);
    big sum = big_of(0), moduli = sum;
    for (chebport_int k = 0; k < (s->px - 4) * (s->py - 4); k++) {
        if (product[k].sign != 0) {
            sum = big_add(sum, big_times(product[k], s->c[k]));
            moduli = big_add(moduli, big_abs(big_times(product[k], s->c[k])));
        }
    }
    if (size != NULL)
        *size = moduli;
    return sum;
}

double exact_bicubic_squares(const bicubic_spline *s, const scattered_samples *p) {
    big sum = big_of(0);
    for (chebport_int i = 0; i < p->m; i++) {
        if (p->w[i] != 0) {
            const big residual = big_times(
                big_sub(exact_bicubic(s, p->x[i], p->y[i], 0, 0, NULL), big_of(p->f[i])), p->w[i]);
            sum = big_add(sum, big_mul(residual, residual));
        }
    }
    return big_to_double(sum);
}

exact_fit exact_bicubic_fit(const bicubic_spline *s, const scattered_samples *p, double ridge) {
    const chebport_int terms = (s->px - 4) * (s->py - 4);
    big *const form = temporary((terms + 1) * (terms + 1), sizeof *form);
    for (chebport_int i = 0; i < p->m; i++) {
        big *const row = exact_products(s, p->x[i], p->y[i], 0, 0);
        row[terms] = big_of(p->w[i] != 0 ? p->f[i] : 0);
        add_square(form, row, terms, big_times(big_of(p->w[i]), p->w[i]));
    }
    for (chebport_int k = 0; k < terms; k++)
        form[k * (terms + 2)] = big_add(form[k * (terms + 2)], big_of(ridge * ridge));
    return exact_minimum(form, terms);
}

scattered_samples points_of_grid(const grid_samples *g) {
    const chebport_int m = g->mx * g->my;
    double *const x = temporary(m, sizeof *x), *const y = temporary(m, sizeof *y);
    for (chebport_int i = 0; i < m; i++) {
        x[i] = g->x[i / g->my];
        y[i] = g->y[i % g->my];
    }
    return (scattered_samples){m, x, y, g->f, uniform_array(m, 1, 1)};
}
