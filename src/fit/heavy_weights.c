#include "fit/heavy_weights.h"

/* The points from `first` on that share an x. */
typedef struct {
    size_t end;
    double heaviest;
} place;

static place place_from(const fit_data *data, size_t first) {
    size_t end = first + 1;
    while (end < data->count && data->x[end] == data->x[first])
        end++;
    return (place){end, largest_modulus(data->w + first, end - first)};
}

static size_t count_places(const fit_data *data, const double *factor, double least_weight) {
    size_t count = 0;
    for (size_t i = 0; i < data->count;) {
        const place at = place_from(data, i);
        count += factor[i] != 0 && at.heaviest >= least_weight;
        i = at.end;
    }
    return count;
}

int chebport_weight_cap(const fit_data *data, const double *factor, size_t terms) {
    int low = DBL_MIN_EXP - DBL_MANT_DIG, high = DBL_MAX_EXP;
    const size_t wanted = min_size(terms + 1, count_places(data, factor, ldexp(1, low)));
    while (high - low > 1) {
        const int middle = low + (high - low) / 2;
        if (count_places(data, factor, ldexp(1, middle)) >= wanted)
            low = middle;
        else
            high = middle;
    }
    return low + WEIGHT_BITS;
}

void chebport_weigh_up_to(const fit_data *data, int cap, double *v, double *r) {
    for (size_t i = 0; i < data->count;) {
        const place at = place_from(data, i);
        const int own = exponent_of(at.heaviest);
        for (; i < at.end; i++) {
            const double w = ldexp(fabs(data->w[i]), own > cap ? -own : -cap);
            v[i] *= w;
            r[i] *= w;
        }
    }
}
