#include "api/rules/fits.h"

bool chebport_check_fit(nag_call call, chebport_int m, chebport_int kplus1, chebport_int stride,
                        fit_data *data) {
    const double *const x = data->x;
    const size_t count = (size_t)m, terms = (size_t)kplus1;
    if (!check_at_least(call, FAULT(4, NE_INT_ARG_LT), "m", m, 1) ||
        !chebport_check_positive(call, FAULT(1, NE_WEIGHTS_NOT_POSITIVE),
                                 all_of("w", data->w, count)) ||
        !check_not_decreasing(call, FAULT(2, NE_NOT_NON_DECREASING), all_of("x", x, count)))
        return false;
    data->count = count;
    data->range = (interval){x[0], x[count - 1]};
    if (x[0] == x[count - 1])
        return FAIL(call, FAULT(3, NE_NO_NORMALISATION),
                    "On entry, every x is %s; at least two must differ.", REAL(x[0]));
    if (!check_at_least(call, FAULT(4, NE_INT_ARG_LT), "kplus1", kplus1, 1))
        return false;
    const size_t distinct = chebport_count_distinct(x, data->w, count, NULL, 0, terms);
    if (distinct < terms)
        return FAIL(call, FAULT(4, NE_2_INT_ARG_GT),
                    "On entry, kplus1 = %lld; it must not exceed the %lld distinct x.",
                    WHOLE(kplus1), WHOLE(distinct));
    return check_size(call, FAULT(5, NE_2_INT_ARG_LT), named(call, "lda", "tda"), stride, "kplus1",
                      terms);
}

bool chebport_check_constrained_counts(nag_call call, chebport_int m, chebport_int mf,
                                       chebport_int size, constrained_fit *fit) {
    const size_t beyond_degree = is_by_value(call) ? 0 : 1;
    fit->data.count = (size_t)m;
    fit->constraints.points = (size_t)mf;
    fit->table.terms = (size_t)size + 1 - beyond_degree;
    return check_at_least(call, FAULT(1, NE_INT), "m", m, 1) &&
           check_at_least(call, FAULT(1, NE_INT), "mf", mf, 1) &&
           chebport_check_orders(call, &fit->constraints) &&
           check_size(call, FAULT(1, NE_INT_2), named(call, "kplus1", "k"), size,
                      named(call, "mf + sum(ip) + 1", "mf + sum(p)"),
                      fit->constraints.conditions + beyond_degree);
}

bool chebport_check_constrained_points(nag_call call, const constrained_fit *fit) {
    const fit_data *const data = &fit->data;
    const hermite_problem *const constraints = &fit->constraints;
    const elements x = all_of("x", data->x, data->count);
    if (!chebport_check_nodes(call, NE_REAL_3, "xf", constraints) ||
        !chebport_check_inside(call, FAULT(4, NE_REAL_3), x, data->range) ||
        !check_not_decreasing(call, FAULT(5, NE_REAL_ARRAY), x) ||
        !chebport_check_finite(call, FAULT(6, NE_REAL_ARRAY), all_of("w", data->w, data->count)))
        return false;
    const size_t n = constraints->conditions, needed = fit->table.terms - n;
    const size_t distinct = chebport_count_distinct(data->x, data->w, data->count, constraints->x,
                                                    constraints->points, needed);
    return distinct == needed ||
           FAIL(call, FAULT(6, NE_INT_2),
                "On entry, %s = %lld; it must not exceed the %lld constraints plus the %lld "
                "distinct x that have a nonzero weight and are not among xf.",
                named(call, "kplus1", "k + 1"), WHOLE(fit->table.terms), WHOLE(n), WHOLE(distinct));
}

void chebport_run_constrained_fit(nag_call call, const constrained_fit *fit, double *residuals,
                                  double *scratch, chebport_int *integers) {
    const fault unmet = {7, NE_ILL_CONDITIONED};
    const size_t n = fit->constraints.conditions;
    if (chebport_fit_constrained_curves(&fit->data, &fit->constraints, &fit->table, residuals,
                                        scratch, integers))
        succeed(call);
    else if (chebport_check_finite(call, unmet, all_of("yf", fit->constraints.y, n)))
        chebport_fail(call, unmet,
                      "The %lld constraints cannot be met accurately: they are too many, or too "
                      "close together.",
                      WHOLE(n));
}
