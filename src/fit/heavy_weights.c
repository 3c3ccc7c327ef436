/* Finds and applies the cap on weights that heavy_weights.h describes. Points that share an x count
 * as one, with the largest of their weights. */
#include "fit/heavy_weights.h"

/* A run of points that share an x: the index after its last, and its largest |w|. */
typedef struct {
    size_t end;
    double heaviest;
} point_run;

static point_run run_from(const fit_data *data, size_t first) {
    size_t end = first + 1;
    while (end < data->count && data->x[end] == data->x[first])
        end++;
    return (point_run){end, largest_modulus(data->w + first, end - first)};
}

/* Counts the distinct x that have a weight of at least least_weight. It leaves out those where the
 * factor of fit_data is 0, since they cannot affect the fit. */
static size_t count_heavy_runs(const fit_data *data, const double *factor, double least_weight) {
    size_t count = 0;
    for (size_t i = 0; i < data->count;) {
        const point_run at = run_from(data, i);
        count += factor[i] != 0 && at.heaviest >= least_weight;
        i = at.end;
    }
    return count;
}

/* Bisects for the largest exponent `low` such that terms + 1 distinct x, or all if there are fewer,
 * have weights of at least 2^low. */
int chebport_weight_cap(const fit_data *data, const double *factor, size_t terms) {
    int low = DBL_MIN_EXP - DBL_MANT_DIG, high = DBL_MAX_EXP;
    const size_t wanted = min_size(terms + 1, count_heavy_runs(data, factor, ldexp(1, low)));
    while (high - low > 1) {
        const int middle = low + (high - low) / 2;
        if (count_heavy_runs(data, factor, ldexp(1, middle)) >= wanted)
            low = middle;
        else
            high = middle;
    }
    return low + WEIGHT_BITS;
}

void chebport_weigh_up_to(const fit_data *data, int cap, double *v, double *r) {
    for (size_t i = 0; i < data->count;) {
        const point_run at = run_from(data, i);
        const int own = exponent_of(at.heaviest);
        for (; i < at.end; i++) {
            const double w = ldexp(fabs(data->w[i]), own > cap ? -own : -cap);
            v[i] *= w;
            r[i] *= w;
        }
    }
}
