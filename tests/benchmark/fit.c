/* e02adf beside LAPACK's QR factorisation, which must first build its matrix. */
#include "race.h"

#ifdef HAVE_LAPACK
enum { POINTS = 2000, TERMS = 13, WORK = 3 * POINTS };

typedef struct {
    samples data;
    double table[TERMS][TERMS], s[TERMS], work[WORK], work2[2 * TERMS];
    double matrix[TERMS][POINTS], solution[POINTS];
} contest;

void dgels_(const char *trans, const int *m, const int *n, const int *nrhs, double *a,
            const int *lda, double *b, const int *ldb, double *work, const int *lwork, int *info,
            size_t trans_length);

static void by_e02adf(void *context) {
    contest *const c = context;
    const chebport_int terms = TERMS;
    chebport_int ifail = 0;
    e02adf_(&c->data.m, &terms, &terms, c->data.x, c->data.y, c->data.w, c->work, c->work2,
            &c->table[0][0], c->s, &ifail);
}

static void by_lapack(void *context) {
    contest *const c = context;
    const samples *const d = &c->data;
    const int m = POINTS, n = TERMS, one = 1, lwork = WORK;
    const double slope = 2 / (d->x[m - 1] - d->x[0]);
    double *const t = c->work;
    for (int i = 0; i < m; i++) {
        t[i] = (d->x[i] - d->x[0]) * slope - 1;
        c->matrix[0][i] = d->w[i];
        c->matrix[1][i] = d->w[i] * t[i];
        c->solution[i] = d->w[i] * d->y[i];
    }
    for (int j = 2; j < n; j++)
        for (int i = 0; i < m; i++)
            c->matrix[j][i] = 2 * t[i] * c->matrix[j - 1][i] - c->matrix[j - 2][i];
    int info;
    dgels_("N", &m, &n, &one, &c->matrix[0][0], &m, c->solution, &m, c->work, &lwork, &info, 1);
    c->solution[0] *= 2;
}

void race_fit(void) {
    static contest c;
    c.data = noisy_samples(POINTS, 0.1, 2.3);
    for (int pinned = 0; pinned < 2; pinned++) {
        double ours[TERMS];
        /* QR without pivoting is accurate under a heavy weight only if its row comes first. */
        c.data.w[0] = pinned ? 1e10 : 1;
        by_e02adf(&c);
        by_lapack(&c);
        for (int j = 0; j < TERMS; j++)
            ours[j] = c.table[j][TERMS - 1];
        require_agreement("fits", ours, c.solution, TERMS, 1e-11);
        race(pinned ? "e02adf with a pinned point" : "e02adf", POINTS, 1, by_e02adf, "LAPACK",
             by_lapack, &c);
    }
}
#else
void race_fit(void) {}
#endif
