/* What is particular to the by-value interface. Every other test compares its results too. */
#include "allocations.h"
#include "check.h"

#include <sys/wait.h>
#include <unistd.h>

TEST(success_sets_the_code_and_touches_nothing_else) {
    EACH_ROUTINE(r) {
        NagError fail, before;
        memset(&fail, 0x55, sizeof fail);
        memset(&before, 0x55, sizeof before);
        before.code = r->has_no_twin ? before.code : NE_NOERROR;
        r->by_value(standard_problem(r, 40), &fail);
        assert_memory_equal(&fail, &before, sizeof fail);
        r->by_value(standard_problem(r, 40), NAGERR_DEFAULT);
    }
}

TEST(each_allocation_can_fail_without_a_leak) {
    int failures = 0;
    EACH_ROUTINE(r) {
        for (int failing = 1; !r->has_no_twin; failing++, failures++) {
            NagError fail = {0};
            void *const call = standard_problem(r, 20);
            const uint64_t before = digest_of(r, call);
            allocations = (allocation_record){.failing_call = failing};
            r->by_value(call, &fail);
            const allocation_record seen = allocations;
            allocations.failing_call = 0;
            assert_int_equal(seen.unfreed, 0);
            assert_int_equal(fail.code, failing <= seen.calls ? NE_ALLOC_FAIL : NE_NOERROR);
            if (failing > seen.calls)
                break;
            assert_true(digest_of(r, call) == before && strstr(fail.message, "no memory") != NULL);
        }
    }
    assert_true(failures >= 10);
}

static NagError seen;

#define EXPECT(code, text, function, ...)                                                          \
    (function(__VA_ARGS__, &seen), check_code(&seen, code, #code, text, __FILE__, __LINE__),       \
     assert_non_null(strstr(seen.message, "\n" #function ": ")),                                   \
     assert_string_equal(last_message, ""))

static const double x[] = {0, 1, 2, 3, 4, 5}, ones[] = {1, 1, 1, 1, 1, 1},
                    down[] = {0, 2, 1, 3, 4, 5};
static const Integer none[6] = {0};
static double out[64];
static Integer count;

TEST(codes_of_the_series) {
    EXPECT(NE_INT_ARG_LT, "nplus1 = 0", e02aec, 0, x, 0, out);
    EXPECT(NE_INVALID_XCAP, "xcap = 2", e02aec, 1, x, 2, out);
    EXPECT(NE_INT_ARG_LT, "nplus1 = 1", e02afc, 1, x, out);
    EXPECT(NE_INT, " n = -1; it must be at least 0", e02ahc, -1, 0, 1, x, 1, out, out, 1);
    EXPECT(NE_INT, "iadif1 = 0", e02ahc, 0, 0, 1, x, 1, out, out, 0);
    EXPECT(NE_REAL_2, "xmax = 0", e02ajc, 0, 0, 0, x, 1, 0, out, 1);
    EXPECT(NE_INT, "ia1 = 0", e02akc, 0, 0, 1, x, 0, 0, out);
    EXPECT(NE_REAL_3, "x = 2", e02akc, 0, 0, 1, x, 1, 2, out);
}

TEST(codes_of_interpolation) {
    EXPECT(NE_INT, "m = -1", e01aec, -1, 0, 5, x, ones, none, 0, 0, out, out, &count);
    EXPECT(NE_INT_ARRAY, " p[1] = -1", e01aec, 2, 0, 5, x, ones, (Integer[]){0, -1}, 0, 0, out, out,
           &count);
    EXPECT(NE_REAL_2, "xmin = 5", e01aec, 2, 5, 5, x, ones, none, 0, 0, out, out, &count);
    EXPECT(NE_REAL_ARRAY, "x[5] = 5", e01aec, 6, 0, 4, x, ones, none, 0, 0, out, out, &count);
    EXPECT(NE_REAL_ARRAY, "x[0] = 1 and x[1] = 1", e01aec, 2, 0, 4, ones, ones, none, 0, 0, out,
           out, &count);
    EXPECT(NE_ITER_FAIL, "y[0] = inf", e01aec, 1, 0, 4, x, (double[]){INFINITY}, none, 0, 0, out,
           out + 8, &count);
    EXPECT(NE_NOT_ACC, "converged", e01aec, 5, -1, 1, (double[]){0, -0.7, 0.7, -1, 1},
           (double[20]){1}, (Integer[]){3, 3, 3, 3, 3}, 0, 0, out, out + 20, &count);
}

TEST(codes_of_the_fits) {
    EXPECT(NE_INT_ARG_LT, "kplus1 = 0", e02adc, 6, 0, 2, x, x, ones, out, out);
    EXPECT(NE_2_INT_ARG_LT, "tda = 1", e02adc, 6, 2, 1, x, x, ones, out, out);
    EXPECT(NE_2_INT_ARG_GT, "the 6 distinct", e02adc, 6, 7, 7, x, x, ones, out, out);
    EXPECT(NE_WEIGHTS_NOT_POSITIVE, "w[0] = 0", e02adc, 6, 2, 2, x, x, x, out, out);
    EXPECT(NE_NOT_NON_DECREASING, "x[1] = 2 and x[2] = 1", e02adc, 6, 2, 2, down, x, ones, out,
           out);
    EXPECT(NE_NO_NORMALISATION, "every x", e02adc, 6, 1, 1, ones, x, ones, out, out);
    EXPECT(NE_BAD_PARAM, "order = 100", e02agc, (Nag_OrderType)100, 6, 2, 0, 5, x, x, ones, 1, x, x,
           none, out, out, &count, out);
    EXPECT(NE_INT_2, "k = 0; it must be at least mf + sum(p) = 1", e02agc, Nag_RowMajor, 6, 0, 0, 5,
           x, x, ones, 1, x, x, none, out, out, &count, out);
    EXPECT(NE_INT_2, "k + 1 = 7", e02agc, Nag_ColMajor, 6, 6, 0, 5, x, x, ones, 1, x, x, none, out,
           out, &count, out);
    EXPECT(NE_ILL_CONDITIONED, "yf[0] = nan", e02agc, Nag_ColMajor, 6, 1, 0, 5, x, x, ones, 1, x,
           (double[]){NAN}, none, out, out + 8, &count, out + 16);
    EXPECT(NE_INT_ARRAY, "m[0] = 0", e02cac, none, 1, 0, 0, x, x, x, ones, out, x, ones, NULL, 1,
           NULL, 1);
    EXPECT(NE_REAL_3, "x[2] = 2", e02cac, (Integer[]){3}, 1, 0, 0, x, x, x, ones, out, x, ones,
           NULL, 1, NULL, 1);
    EXPECT(NE_INT_2, "mlast = 1", e02cbc, 2, 1, 0, 0, x, 0, 1, 0, 0, 1, out, x);
    EXPECT(NE_REAL_3, "x[2] = 2", e02cbc, 2, 3, 0, 0, x, 0, 1, 0, 0, 1, out, x);
}

TEST(codes_of_the_cubics) {
    double knots[11] = {0, 0, 0, 0, 0.2, 0.4, 6};
    Nag_Spline s = {7, knots, NULL};
    EXPECT(NE_INT_ARG_LT, "n = 1", e01bfc, 1, x, x, x, 1, x, out);
    EXPECT(NE_INT_ARG_LT, "m = 3", e01bac, 3, x, x, &s);
    EXPECT(NE_NOT_STRICTLY_INCREASING, "x[0] = 1 and x[1] = 1", e01bac, 4, ones, x, &s);
    EXPECT(NE_INT_ARG_LT, "spline->n = 7", e02bac, 6, x, x, ones, out, &s);
    EXPECT(NE_INT_ARG_LT, "spline->n = 7", e02bbc, 0, out, &s);
    s.n = 10;
    EXPECT(NE_WEIGHTS_NOT_POSITIVE, "weights[0] = 0", e02bac, 6, x, x, x, out, &s);
    EXPECT(NE_NOT_INCREASING, "x[2] = 1", e02bac, 6, down, x, ones, out, &s);
    EXPECT(NE_KNOTS_DISTINCT_ABSCI_CONS, "the 5 distinct", e02bac, 5, x, x, ones, out, &s);
    EXPECT(NE_KNOTS_OUTSIDE_DATA_INTVL, "lamda[4] = 0.2", e02bac, 6, (double[]){1, 2, 3, 4, 5, 6},
           x, ones, out, &s);
    EXPECT(NE_SW_COND_FAIL, "lamda[1] = 0", e02bac, 6, x, x, ones, out, &s);
    assert_true(s.n == 10 && s.lamda == knots && s.c == NULL);
    EXPECT(NE_ABSCI_OUTSIDE_KNOT_INTVL, "x = 7", e02bbc, 7, out, &s);
    EXPECT(NE_BAD_PARAM, "derivs = 200", e02bcc, (Nag_DerivType)200, 0, out, &s);
    EXPECT(NE_NOT_INCREASING, "lamda[6] = 6", e02bdc, &s, out);
    knots[7] = knots[8] = knots[9] = 7;
    EXPECT(NE_END_KNOTS_CONS, "lamda[9] = 7", e02bdc, &s, out);
    knots[6] = 0;
    EXPECT(NE_SPLINE_RANGE_INVALID, "lamda[3] = 0", e02bcc, Nag_RightDerivs, 0, out, &s);
}

/* The arrays are far shorter than these sizes, and lie against an inaccessible page. */
TEST(sizes_that_overflow_are_refused_before_anything_is_read_or_allocated) {
    const double *const few = input(x, 6);
    const Integer huge = LARGEST_INT;
    Nag_Spline s = {8, out, NULL};
    allocations.calls = 0;
    EXPECT(NE_INT_ARRAY, "more conditions", e01aec, 2, 0, 5, few, few, (Integer[]){huge, 0}, 0, 0,
           out, out, &count);
    EXPECT(NE_ALLOC_FAIL, "too large", e01bac, huge, few, few, &s);
    EXPECT(NE_ALLOC_FAIL, "too large", e02cbc, 1, 1, huge, huge, few, 0, 1, 0, 0, 1, out, few);
    Nag_2dSpline surface = {8, out, 8, out, out};
    EXPECT(NE_ALLOC_FAIL, "too large", e01dac, huge, 4, few, few, few, &surface);
    EXPECT(NE_ALLOC_FAIL, "too large", e02dcc, Nag_Cold, huge, few, huge, few, few, 1, 8, 8, out,
           NULL, &surface);
    if (sizeof huge == sizeof(size_t)) {
        EXPECT(NE_ALLOC_FAIL, "too large", e02bec, Nag_Cold, huge, few, few, few, 1, 8, out, NULL,
               &s);
        EXPECT(NE_ALLOC_FAIL, "too large", e02ddc, Nag_Cold, huge, few, few, few, few, 1, 8, 8, out,
               &count, out, &surface);
        EXPECT(NE_ALLOC_FAIL, "too large", e02dac, huge, few, few, few, few, none, out, 0, out,
               &count, &surface);
        EXPECT(NE_ALLOC_FAIL, "too large", e01aec, 1, 0, 5, few, few, (Integer[]){huge / 2}, 0, 0,
               out, out, &count);
        EXPECT(NE_ALLOC_FAIL, "too large", e02cac, none, huge, 0, 0, few, few, few, ones, out, x,
               ones, NULL, 1, NULL, 1);
        EXPECT(NE_ALLOC_FAIL, "too large", e01aec, huge, 0, 5, few, few, none, 0, 0, out, out,
               &count);
        EXPECT(NE_ALLOC_FAIL, "too large", e02adc, huge, 2, 2, few, few, ones, out, out);
        EXPECT(NE_ALLOC_FAIL, "too large", e02adc, 6, 2, huge, few, few, ones, out, out);
        EXPECT(NE_ALLOC_FAIL, "too large", e02agc, Nag_RowMajor, huge, 2, 0, 5, few, few, ones, 1,
               few, few, none, out, out, &count, out);
        EXPECT(NE_ALLOC_FAIL, "too large", e02cac, &huge, 1, 0, 0, few, few, few, ones, out, x,
               ones, NULL, 1, NULL, 1);
        EXPECT(NE_ALLOC_FAIL, "too large", e02bac, huge, few, few, ones, out, &s);
    }
    assert_int_equal(allocations.calls, 0);
}

#define COMPLAINT "NE_INT_ARG_LT:\ne02afc: On entry, nplus1 = 1; it must be at least 2."

static void handle(const char *message, int code, const char *function) {
    assert_string_equal(last_message, COMPLAINT "\n");
    assert_string_equal(message, COMPLAINT);
    assert_string_equal(function, "e02afc");
    count = code;
}

TEST(the_message_is_printed_and_then_the_handler_is_called) {
    NagError fail;
    SET_FAIL(fail);
    fail.handler = handle;
    e02afc(1, x, out, &fail);
    assert_int_equal(count, NE_INT_ARG_LT);
}

TEST(the_default_prints_to_stderr_and_ends_the_program) {
    FILE *const log = tmpfile();
    (void)fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        dup2(fileno(log), STDERR_FILENO);
        chebport_set_message_handler(NULL, NULL);
        e02afc(1, x, out, NAGERR_DEFAULT);
        _exit(0);
    }
    int ending;
    char text[200] = "";
    assert_true(waitpid(child, &ending, 0) == child && WIFEXITED(ending) &&
                WEXITSTATUS(ending) == EXIT_FAILURE);
    rewind(log);
    assert_true(fread(text, 1, sizeof text - 1, log) > 0);
    assert_string_equal(text, COMPLAINT "\n");
    (void)fclose(log);
}

TEST(allocation_macros_and_constants) {
    Integer size = 2;
    double *p = NAG_ALLOC(size++, double);
    p[1] = nag_pi;
    assert_null(NAG_REALLOC(p, SIZE_MAX / 8 + 2, double));
    assert_null(NAG_ALLOC(-1, char));
    p = NAG_REALLOC(p, 1000, double);
    assert_true(size == 3 && p[1] == PI && nag_machine_precision == UNIT);
    NAG_FREE(p);
    assert_null(p);
    NAG_FREE(p);
}

RUN_CASES(CASE(success_sets_the_code_and_touches_nothing_else),
          CASE(each_allocation_can_fail_without_a_leak), CASE(codes_of_the_series),
          CASE(codes_of_interpolation), CASE(codes_of_the_fits), CASE(codes_of_the_cubics),
          CASE(sizes_that_overflow_are_refused_before_anything_is_read_or_allocated),
          CASE(the_message_is_printed_and_then_the_handler_is_called),
          CASE(the_default_prints_to_stderr_and_ends_the_program),
          CASE(allocation_macros_and_constants))
