/* e01aef beside LAPACK on the confluent matrix, and beside GSL's divided differences followed by
 * its Chebyshev fit. The data are values and slopes; calls rotate through 16 sets of them, so that
 * the branch predictor cannot learn one. */
#include "oracle.h"
#include "race.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { DATA_SETS = 16 };

typedef struct {
    hermite p;
    double *sets, *a, *work;
    chebport_int *iwork;
    int turn;
} contest;

static contest prepare(spacing nodes, chebport_int n) {
    seed((uint64_t)n);
    contest c = {.p = random_hermite(nodes, n / 2, 1, 1, SMOOTH, 0.1, 2.3)};
    c.sets = temporary(DATA_SETS * n, sizeof(double));
    c.a = temporary(n, sizeof(double));
    c.work = temporary(n * (n <= 1000 ? 2 * n + 10 : 10), sizeof(double));
    c.iwork = temporary(2 * n + 2, sizeof(chebport_int));
    for (double *y = c.sets; y < c.sets + (size_t)n * DATA_SETS;) {
        const double frequency = 1 + uniform(0, (double)n / 4);
        for (chebport_int i = 0; i < c.p.m; i++) {
            *y++ = sin(frequency * c.p.x[i]);
            *y++ = frequency * cos(frequency * c.p.x[i]);
        }
    }
    return c;
}

static const double *next_data(contest *c) {
    c->turn = (c->turn + 1) % DATA_SETS;
    return c->p.y = c->sets + (size_t)c->turn * (size_t)c->p.n;
}

static void by_e01aef(void *context) {
    contest *const c = context;
    const hermite *const p = &c->p;
    const chebport_int zero = 0, lwrk = 7 * p->n + p->m + 12, liwrk = p->n + 2;
    chebport_int ifail = 0;
    e01aef_(&p->m, &p->xmin, &p->xmax, p->x, next_data(c), p->ip, &p->n, &zero, &zero, c->a,
            c->work, &lwrk, c->iwork, &liwrk, &ifail);
}

#ifdef HAVE_LAPACK
void dgesv_(const int *n, const int *nrhs, double *a, const int *lda, int *ipiv, double *b,
            const int *ldb, int *info);

void dgesvx_(const char *fact, const char *trans, const int *n, const int *nrhs, double *a,
             const int *lda, double *af, const int *ldaf, int *ipiv, char *equed, double *r,
             double *c, double *b, const int *ldb, double *x, const int *ldx, double *rcond,
             double *ferr, double *berr, double *work, int *iwork, int *info, size_t fact_length,
             size_t trans_length, size_t equed_length);

static void build_matrix(contest *c) {
    const int n = (int)c->p.n;
    const double slope = 2 / (c->p.xmax - c->p.xmin);
    double *entry = c->work;
    for (int j = 0; j < n; j++) {
        for (int i = 0; i < c->p.m; i++, entry += 2) {
            const double t = (c->p.x[i] - c->p.xmin) * slope - 1;
            entry[0] = j == 0 ? 1 : j == 1 ? t : 2 * t * entry[-n] - entry[-n - n];
            entry[1] =
                j < 2 ? j * slope : 2 * (slope * entry[-n] + t * entry[1 - n]) - entry[1 - n - n];
        }
    }
}

/* The driver that equilibrates and refines, as e01aef does. */
static void by_dgesvx(void *context) {
    contest *const c = context;
    const int n = (int)c->p.n, one = 1;
    const size_t size = (size_t)n;
    double *const factors = c->work + size * size, *const b = factors + size * size, bounds[3];
    int info, *const pivots = (int *)c->iwork;
    char scaled;
    build_matrix(c);
    memcpy(b, next_data(c), size * sizeof *b);
    dgesvx_("E", "N", &n, &one, c->work, &n, factors, &n, pivots, &scaled, b + size, b + 2 * size,
            b, &n, c->a, &n, bounds, bounds + 1, bounds + 2, b + 3 * size, pivots + n, &info, 1, 1,
            1);
    c->a[0] *= 2;
}

static void by_dgesv(void *context) {
    contest *const c = context;
    const int n = (int)c->p.n, one = 1;
    int info;
    build_matrix(c);
    memcpy(c->a, next_data(c), (size_t)n * sizeof *c->a);
    dgesv_(&n, &one, c->work, &n, (int *)c->iwork, c->a, &n, &info);
    c->a[0] *= 2;
}
#endif

#ifdef HAVE_GSL
#include <gsl/gsl_chebyshev.h>
#include <gsl/gsl_poly.h>

static double newton_value(double x, void *context) {
    const contest *const c = context;
    return gsl_poly_dd_eval(c->work, c->work + c->p.n, (size_t)c->p.n, x);
}

static void by_gsl(void *context) {
    contest *const c = context;
    const size_t m = (size_t)c->p.m, n = 2 * m;
    const double *const y = next_data(c);
    double *const values = c->work + 2 * n, *const slopes = values + m;
    for (size_t i = 0; i < m; i++) {
        values[i] = y[2 * i];
        slopes[i] = y[2 * i + 1];
    }
    gsl_poly_dd_hermite_init(c->work, c->work + n, c->p.x, values, slopes, m);
    gsl_cheb_series series = {.c = c->a, .order = n - 1, .order_sp = n - 1, .f = slopes + m};
    gsl_cheb_init(&series, &(gsl_function){newton_value, c}, c->p.xmin, c->p.xmax);
}
#endif

static const struct {
    const char *name;
    job *run;
} contestants[] = {
    {"chebport", by_e01aef},
#ifdef HAVE_LAPACK
    {"dgesv", by_dgesv},
    {"dgesvx", by_dgesvx},
#endif
#ifdef HAVE_GSL
    {"GSL", by_gsl},
#endif
};

static const double *first_result(contest *c, int who) {
    c->turn = 0;
    contestants[who].run(c);
    return memcpy(temporary(c->p.n, sizeof *c->a), c->a, (size_t)c->p.n * sizeof *c->a);
}

void race_interpolation(void) {
    const chebport_int sizes[] = {8, 16, 64, 256, 1000};
    for (int who = 1; who < COUNT(contestants); who++) {
        for (int i = 0; i < COUNT(sizes); i++) {
            /* Beyond this GSL's result is wrong, as the table of errors shows. */
            if (strcmp(contestants[who].name, "GSL") == 0 && sizes[i] > 16)
                break;
            contest c = prepare(CHEBYSHEV, sizes[i]);
            require_agreement("interpolants", first_result(&c, 0), first_result(&c, who), sizes[i],
                              1e-10);
            race("e01aef", sizes[i], 1, by_e01aef, contestants[who].name, contestants[who].run, &c);
            release_arrays();
        }
    }
}

static void by_sensitivity(void *context) {
    contest *const c = context;
    chebport_sensitivity((size_t)c->p.m, c->p.xmin, c->p.xmax, c->p.x, c->p.ip, next_data(c), c->a);
}

void race_sensitivity(void) {
    contest c = prepare(CHEBYSHEV, 256);
    race("chebport_sensitivity", 256, 1, by_sensitivity, "e01aef", by_e01aef, &c);
}

void report_interpolation_errors(void) {
    const int cases[][2] = {{CHEBYSHEV, 8},   {CHEBYSHEV, 16},   {CHEBYSHEV, 64},
                            {CHEBYSHEV, 256}, {CHEBYSHEV, 1000}, {EQUISPACED, 16},
                            {EQUISPACED, 32}, {EQUISPACED, 48}};
    printf("\n| points | n |");
    for (int who = 0; who < COUNT(contestants); who++)
        printf(" %s |", contestants[who].name);
    printf("\n|---|--:|%.*s\n", 4 * (int)COUNT(contestants), "--:|--:|--:|--:|");
    for (int i = 0; i < COUNT(cases); i++) {
        contest c = prepare((spacing)cases[i][0], cases[i][1]);
        first_result(&c, 0);
        const big *const exact = exact_interpolant(&c.p);
        printf("| %s | %d |", cases[i][0] == CHEBYSHEV ? "Chebyshev" : "equispaced", cases[i][1]);
        for (int who = 0; who < COUNT(contestants); who++)
            printf(" %.2g |", error_units(first_result(&c, who), 1, exact, c.p.n));
        printf("\n");
        release_arrays();
    }
}

double interpolation_time(chebport_int n) {
    contest c = prepare(CHEBYSHEV, n);
    return best_time(by_e01aef, &c);
}
