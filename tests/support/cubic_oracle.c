#include "cubic_oracle.h"

static big gap(double a, double b) { return big_sub(big_of(a), big_of(b)); }

big *exact_b_splines(const double *knots, chebport_int count, double x, bool from_left,
                     int derivative) {
    big *const b = temporary(count, sizeof *b);
    for (chebport_int i = 0; i + 1 < count; i++)
        b[i] = big_of(from_left ? knots[i] < x && x <= knots[i + 1]
                                : knots[i] <= x && x < knots[i + 1]);
    for (int degree = 1; degree <= 3; degree++) {
        for (chebport_int i = 0; i + degree < count; i++)
            if (b[i].sign != 0)
                b[i] = big_div(b[i], gap(knots[i + degree], knots[i]));
        for (chebport_int i = 0; i + degree + 1 < count; i++)
            b[i] = degree > 3 - derivative
                       ? big_times(big_sub(b[i], b[i + 1]), degree)
                       : big_add(big_mul(b[i], gap(x, knots[i])),
                                 big_mul(b[i + 1], gap(knots[i + degree + 1], x)));
    }
    return b;
}

exact_fit exact_spline_fit(const samples *data, const double *knots, chebport_int count) {
    const chebport_int terms = count - 4;
    big *const form = temporary((terms + 1) * (terms + 1), sizeof *form);
    for (chebport_int i = 0; i < data->m; i++) {
        big *const row = exact_b_splines(knots, count, data->x[i], data->x[i] == knots[terms], 0);
        row[terms] = big_of(data->y[i]);
        add_square(form, row, terms, big_times(big_of(data->w[i]), data->w[i]));
    }
    return exact_minimum(form, terms);
}

big exact_monotone_slope(const double *x, const double *f, chebport_int n, chebport_int i) {
    const bool is_end = i == 0 || i == n - 1;
    const chebport_int near = i == 0 ? 0 : i - 1, far = i == 0 ? 1 : is_end ? i - 2 : i;
    const big h0 = gap(x[near + 1], x[near]), s0 = big_div(gap(f[near + 1], f[near]), h0);
    const big h1 = gap(x[far + 1], x[far]), s1 = big_div(gap(f[far + 1], f[far]), h1);
    const big p = big_add(big_times(h1, 2), h0), q = big_add(big_times(h0, 2), h1);
    if (!is_end)
        return s0.sign * s1.sign > 0
                   ? big_div(big_add(p, q), big_add(big_div(p, s0), big_div(q, s1)))
                   : big_of(0);
    const big slope = big_div(big_sub(big_mul(q, s0), big_mul(h0, s1)), big_add(h0, h1)),
              limit = big_times(s0, 3);
    if (slope.sign != s0.sign)
        return big_of(0);
    return s0.sign * s1.sign < 0 && big_sub(big_abs(slope), big_abs(limit)).sign > 0 ? limit
                                                                                     : slope;
}

big exact_hermite(const double *x, const double *f, const double *d, double at, int derivative) {
    const big h = gap(x[1], x[0]), chord = big_div(gap(f[1], f[0]), h), offset = gap(at, x[0]);
    const big excess = big_sub(big_add(big_of(d[0]), big_of(d[1])), big_times(chord, 2));
    const big power_form[] = {big_of(f[0]), big_of(d[0]),
                              big_div(big_sub(big_sub(chord, big_of(d[0])), excess), h),
                              big_div(excess, big_mul(h, h))};
    big sum = big_of(0);
    for (int k = 3; k >= (derivative > 0); k--) {
        const big term = derivative < 0 ? big_div(power_form[k], big_of(k + 1))
                                        : big_times(power_form[k], derivative > 0 ? k : 1);
        sum = big_add(big_mul(sum, offset), term);
    }
    return derivative < 0 ? big_mul(sum, offset) : sum;
}

big exact_spline_value(const double *knots, chebport_int count, const big *c, double x) {
    chebport_int first = 0;
    while (first + 8 < count && knots[first + 4] <= x)
        first++;
    const big *const b = exact_b_splines(knots + first, 8, x, x == knots[count - 4], 0);
    big value = big_of(0);
    for (int j = 0; j < 4; j++)
        value = big_add(value, big_mul(b[j], c[first + j]));
    return value;
}

double exact_spline_squares(const samples *data, const double *knots, chebport_int count,
                            const double *c) {
    const big *const exact = exact_copy(c, count - 4);
    big sum = big_of(0);
    for (chebport_int i = 0; i < data->m; i++) {
        const big residual = big_times(
            big_sub(exact_spline_value(knots, count, exact, data->x[i]), big_of(data->y[i])),
            data->w[i]);
        sum = big_add(sum, big_mul(residual, residual));
    }
    return big_to_double(sum);
}
