#include "hermite.h"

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
