#include "series.h"

/* With ifail = 0 the library itself stops the program on an error. */

series derivative_of(series p) {
    const chebport_int stride = 1;
    chebport_int ifail = 0;
    double at_xmin;
    series d = {p.xmin, p.xmax, p.terms, allocate((size_t)p.terms, sizeof(double))};
    e02ahf_(&p.terms, &p.xmin, &p.xmax, p.a, &stride, &p.terms, &at_xmin, d.a, &stride, &d.terms,
            &ifail);
    return d;
}

series integral_of(series p) {
    const chebport_int stride = 1;
    const double at_xmin = 0;
    chebport_int ifail = 0;
    series q = {p.xmin, p.xmax, p.terms + 1, allocate((size_t)p.terms + 1, sizeof(double))};
    e02ajf_(&p.terms, &p.xmin, &p.xmax, p.a, &stride, &p.terms, &at_xmin, q.a, &stride, &q.terms,
            &ifail);
    return q;
}

double value_at(series p, double x) {
    const chebport_int stride = 1;
    chebport_int ifail = 0;
    double value;
    e02akf_(&p.terms, &p.xmin, &p.xmax, p.a, &stride, &p.terms, &x, &value, &ifail);
    return value;
}
