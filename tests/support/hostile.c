#include "hostile.h"

#include "check.h"

#include <float.h>

static const uint8_t *next, *end;

static int byte(int limit) { return next < end ? *next++ % limit : 0; }

static double hostile_real(double neighbour) {
    static const double specials[] = {NAN, INFINITY, DBL_MAX, DBL_MIN, 0x1p-1074, 0,
                                      1,   1e300,    1e-300,  1e160,   1e-160,    1e10};
    const double sign = byte(2) ? -1 : 1;
    switch (byte(4)) {
    case 0:
        return nextafter(neighbour, sign * INFINITY);
    case 1:
        return neighbour;
    case 2: {
        const double fraction = 1 + byte(256) / 256.0;
        return sign * ldexp(fraction, 9 * byte(256) - 1150);
    }
    default:
        return sign * specials[byte((int)COUNT(specials))];
    }
}

/* Now and then rescales the values, and replaces a few. */
static void spoil(double *values, chebport_int count, bool rescale) {
    const double scale = rescale && byte(4) == 1 ? hostile_real(1) : 1;
    for (chebport_int i = 0; i < count; i++)
        values[i] *= scale;
    for (int changes = 0; changes < 4 && count > 0 && byte(count > 1 ? 5 : 12) == 1; changes++) {
        const chebport_int i = byte(256) % count;
        values[i] = hostile_real(values[i > 0 ? i - 1 : 0]);
    }
}

static void spoil_reals(const argument *a, const double range[2]) {
    const bool is_input = a->kind == IS_ABSCISSAE || a->kind == IS_REALS;
    const bool is_abscissa = a->kind != IS_REALS && a->kind != IS_REAL;
    const double **const pointer = a->at;
    double *const values = is_input ? memcpy(temporary(a->count, sizeof(double)), *pointer,
                                             (size_t)a->count * sizeof(double))
                                    : a->at;
    /* From [1, 3] to a plain, huge, tiny or bad interval. */
    for (chebport_int i = 0; is_abscissa && i < a->count; i++)
        values[i] = range[0] * ((3 - values[i]) / 2) + range[1] * ((values[i] - 1) / 2);
    spoil(values, a->count, !is_abscissa);
    if (is_input)
        *pointer = input(values, a->count);
}

static void spoil_integer(const argument *a) {
    chebport_int *spoilt = a->at;
    if (a->kind == IS_INTEGERS) {
        const chebport_int **const pointer = a->at;
        chebport_int *const copy = temporary(a->count, sizeof *copy);
        *pointer = memcpy(copy, *pointer, (size_t)a->count * sizeof *copy);
        spoilt = copy + byte(256) % a->count;
    }
    const chebport_int choices[] = {0,           -1,          -LARGEST_INT - 1,
                                    *spoilt - 1, LARGEST_INT, LARGEST_INT / 2 + 1};
    *spoilt = choices[byte(a->kind == IS_COUNT ? 4 : 6)];
}

/* Only one integer is spoilt, so that its partners stay true of the arrays. */
static void spoil_arguments(const argument_list *list) {
    double range[] = {-1, 2};
    spoil(range, 2, true);
    const argument *integers[COUNT(list->each)];
    int count = 0;
    for (const argument *a = list->each; a->kind != END_OF_ARGUMENTS; a++) {
        if (a->kind == IS_COUNT || a->kind == IS_INTEGER || a->kind == IS_INTEGERS)
            integers[count++] = a;
        else if (a->kind != IS_RESULT && a->kind != IS_WORKSPACE)
            spoil_reals(a, range);
    }
    if (count > 0 && byte(4) == 1)
        spoil_integer(integers[byte(count)]);
}

hostile_outcome hostile_call(const routine *r, const uint8_t *bytes, size_t size) {
    next = bytes;
    end = bytes + size;
    const chebport_int problem_size = 3 + (byte(8) == 1 ? byte(200) : byte(48));
    seed((uint64_t)byte(256) + 256 * (uint64_t)problem_size);
    place_arrays((placement)byte(2));
    void *const call = r->make(problem_size, byte(3) > 0);
    const argument_list list = r->arguments(call);
    spoil_arguments(&list);

    last_message[0] = '\0';
    const chebport_int ifail = run_both_ways(r, call);
    hostile_outcome outcome = {ifail == 0, mixed(digest_of(r, call), &ifail, sizeof ifail), 0};
    outcome.of_messages = mixed(mixed(0, last_message, strlen(last_message)),
                                last_twin_error.message, strlen(last_twin_error.message));
    assert_in_range(ifail, 0, r->last_error);
    if (ifail == 0 || r->never_prints)
        assert_string_equal(last_message, "");
    else
        assert_failure(ifail, (int)ifail, r->name);
    if (ifail != 0 && ifail <= r->last_refusal)
        assert_true(outputs_are_untouched());
    if (ifail == 0 && r->verify != NULL)
        r->verify(call);
    assert_true(release_arrays());
    return outcome;
}

hostile_outcome seeded_hostile_call(const routine *r, int number) {
    uint8_t bytes[96];
    seed(mixed((uint64_t)number, r->name, strlen(r->name)));
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (uint8_t)whole(0, 255);
    return hostile_call(r, bytes, sizeof bytes);
}
