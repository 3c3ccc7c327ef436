#include "axis.h"

#include <float.h>
#include <string.h>

/* The least of 1, 2, 5, 10, 20 and so on, times any power of ten, that is at least `step`. */
static double round_step(double step) {
    const double power = pow(10, floor(log10(step)));
    return power * (step <= power ? 1 : step <= 2 * power ? 2 : step <= 5 * power ? 5 : 10);
}

/* The first of an increasing list that is at least `step`, or else the last. */
static double first_at_least(double step, const double *list, size_t count) {
    size_t i = 0;
    while (i + 1 < count && list[i] < step)
        i++;
    return list[i];
}

/* Puts a tick on each multiple of a step. */
static void tick_multiples(axis *a, double step) {
    for (size_t i = 0; i < MOST_TICKS; i++) {
        const double tick = (ceil(a->low / step) + (double)i) * step;
        if (tick <= a->high)
            a->tick[a->ticks++] = tick;
    }
}

/* Each label has the digits down to the place of the step. */
static void tick_numbers(axis *a, double least_step) {
    const double step = round_step(least_step), largest = fmax(fabs(a->low), fabs(a->high));
    const int last_place = (int)floor(log10(step) + 0.01), first_place = (int)floor(log10(largest));
    const int places = first_place - last_place + 1, digits = places < 1    ? 1
                                                              : places > 17 ? 17
                                                                            : places;
    tick_multiples(a, step);
    for (size_t i = 0; i < a->ticks; i++)
        if (last_place >= -5 && (first_place < 7 || last_place < 4))
            (void)snprintf(a->label[i], sizeof *a->label, "%.*f", last_place < 0 ? -last_place : 0,
                           a->tick[i] + 0.0); /* which turns -0 into 0 */
        else
            (void)snprintf(a->label[i], sizeof *a->label, "%.*g", digits, a->tick[i] + 0.0);
}

/* Puts a tick on the first of every so many months. */
static void tick_months(axis *a, int months) {
    for (int month = 12 * date_of(a->low, 0).year / months * months; a->ticks < MOST_TICKS;
         month += months) {
        const double tick = first_of_month(0, month + 1);
        if (tick > a->high)
            return;
        if (tick >= a->low)
            a->tick[a->ticks++] = tick;
    }
}

/* The step is a round number of years, months, days, hours, minutes or seconds, and each label is
 * the ISO form down to that unit. */
static void tick_dates(axis *a, double least_step) {
    static const double months[] = {1, 2, 3, 6, 12};
    static const double seconds[] = {1,   2,   5,    10,   15,   30,    60,    120,   300,
                                     600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400};
    const double in_seconds = least_step * SECONDS_IN_A_DAY;
    const char *form = "2000-01-01";
    if (least_step > 15) {
        const double step = least_step > 365 ? 12 * round_step(least_step / 365)
                                             : first_at_least(least_step / 31, months, 5);
        tick_months(a, (int)step);
        form = step >= 12 ? "2000" : "2000-01";
    } else if (least_step > 0.5) {
        tick_multiples(a, round_step(fmax(least_step, 1)));
    } else {
        const double step = in_seconds < 0.5 ? round_step(in_seconds)
                                             : first_at_least(in_seconds, seconds,
                                                              sizeof seconds / sizeof *seconds);
        tick_multiples(a, step / SECONDS_IN_A_DAY);
        form = step >= 60     ? "2000-01-01T00:00"
               : step >= 1    ? "2000-01-01T00:00:00"
               : step >= 1e-3 ? "2000-01-01T00:00:00.000"
                              : "2000-01-01T00:00:00.000000";
    }
    for (size_t i = 0; i < a->ticks; i++) {
        format_date(a->label[i], sizeof *a->label, a->tick[i], strlen(form) > 23 ? 6 : 3, false);
        a->label[i][strlen(form)] = '\0';
    }
}

static void measure_labels(axis *a) {
    for (size_t i = 0; i < a->ticks; i++)
        if (strlen(a->label[i]) > a->longest_label)
            a->longest_label = strlen(a->label[i]);
}

/* Halves are subtracted, so that no width overflows. */
axis make_axis(double least, double greatest, size_t most, x_notation notation) {
    const double size = fmax(fabs(least), fabs(greatest)), half_width = greatest / 2 - least / 2;
    const double margin = half_width > 0  ? fmax(half_width * 0.06, fmax(size * 4e-15, 1e-305))
                          : size > 1e-300 ? size / 10
                                          : 1;
    axis a = {.low = fmax(least - margin, -DBL_MAX), .high = fmin(greatest + margin, DBL_MAX)};
    (notation.is_date ? tick_dates : tick_numbers)(&a, (a.high / 2 - a.low / 2) / (double)most * 2);
    measure_labels(&a);
    return a;
}

bool is_lopsided(size_t count, const double *values, double least, double greatest) {
    size_t crowded = 0;
    for (size_t i = 0; i < count; i++)
        crowded += values[i] - least < (greatest - least) / 50;
    return least >= DBL_MIN && least <= greatest / 100 && 2 * crowded > count;
}

axis make_logarithmic_axis(double least, double greatest, size_t most) {
    const double low = log10(least), high = log10(greatest), margin = (high - low) * 0.03;
    axis a = {true, .low = low - margin, .high = fmin(high + margin, log10(DBL_MAX))};
    tick_multiples(&a, round_step(fmax(1, (a.high - a.low) / (double)most)));
    for (size_t i = 0; i < a.ticks; i++) {
        a.tick[i] = pow(10, a.tick[i]);
        (void)snprintf(a.label[i], sizeof *a.label, "%g", a.tick[i]);
    }
    measure_labels(&a);
    return a;
}

double pixel_of(const axis *a, double value) {
    if (a->is_logarithmic)
        value = value > 0 ? log10(value) : a->low;
    const double fraction = (value / 2 - a->low / 2) / (a->high / 2 - a->low / 2);
    return a->start + fmin(1, fmax(0, fraction)) * (a->end - a->start);
}
