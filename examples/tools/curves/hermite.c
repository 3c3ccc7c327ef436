#include "hermite.h"

#include "checks.h"

#include <math.h>
#include <stdlib.h>

int interpolate(const hermite_data *data, series *q, double *residuals) {
    chebport_int n = data->m, ipmax = 0;
    for (chebport_int i = 0; i < data->m; i++) {
        n += data->ip[i];
        ipmax = data->ip[i] > ipmax ? data->ip[i] : ipmax;
    }
    const chebport_int lwrk = 7 * n + 5 * ipmax + data->m + 7, liwrk = 2 * data->m + 2;
    const chebport_int use_default = 0;
    double *const wrk = allocate((size_t)lwrk, sizeof *wrk);
    chebport_int *const iwrk = allocate((size_t)liwrk, sizeof *iwrk);
    *q = (series){data->xmin, data->xmax, n, allocate((size_t)n, sizeof(double))};

    chebport_int ifail = -1;
    e01aef_(&data->m, &data->xmin, &data->xmax, data->x, data->y, data->ip, &n, &use_default,
            &use_default, q->a, wrk, &lwrk, iwrk, &liwrk, &ifail);

    /* wrk starts with ipmax + 1 performance indices; the residuals follow. */
    for (chebport_int j = 0; j < n && residuals != NULL; j++)
        residuals[j] = wrk[ipmax + 1 + j];
    free(wrk);
    free(iwrk);
    return (int)ifail;
}

/* A bound on the modulus of the curve, or the greatest Taylor term that the
 * data make on the interval if that is less. */
static double size_of_curve(const hermite_data *data, series q) {
    double of_curve = 0, of_data = 0;
    for (chebport_int j = 0; j < q.terms; j++)
        of_curve += fabs(q.a[j]) * (j == 0 ? 0.5 : 1);
    for (chebport_int i = 0, j = 0; i < data->m; i++) {
        double factor = 1;
        for (chebport_int k = 0; k <= data->ip[i]; k++, j++) {
            of_data = fmax(of_data, fabs(data->y[j]) * factor);
            factor *= (data->xmax / 2 - data->xmin / 2) / (double)(k + 1);
        }
    }
    return fmin(of_curve, of_data);
}

void report_sensitivity(const hermite_data *data, series q, const char *advice) {
    /* The change is proportional to the errors, so errors as large as the data give the growth. */
    double change;
    if (chebport_sensitivity((size_t)data->m, data->xmin, data->xmax, data->x, data->ip, data->y,
                             &change) != 0)
        stop("out of memory");
    report_growth("polynomial", change, size_of_curve(data, q), advice);
}
