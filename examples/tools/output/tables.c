#include "tables.h"

#include "reading/rows.h"

static void warn_of_overflow(const double *values, size_t count) {
    static bool has_overflowed;
    for (size_t i = 0; i < count && !has_overflowed; i++)
        if (!(fabs(values[i]) < HUGE_VAL)) {
            has_overflowed = true;
            warn("some results overflow; rescale the table");
        }
}

void print_coefficients(const curve *c, x_notation notation) {
    if (c->form == CUBIC_SPLINE) {
        printf("# knot, coefficient of the B-spline that starts there\n");
        for (size_t i = 0; i < c->knots; i++) {
            printf("%22s", X_TEXT(notation, c->knot[i]));
            if (i < c->terms)
                printf(" %22.15g", c->a[i]);
            printf("\n");
        }
    } else {
        if (c->form == POWER_SERIES)
            printf("# a(0) + a(1) t + a(2) t^2 + ..., where t = (x - %s)/%s\n",
                   EXACTLY(middle_of(c)), EXACTLY(half_width_of(c)));
        else if (notation.is_date)
            printf("# a(0)/2 + a(1) T1 + ... on [%s, %s]\n", X_TEXT(notation, c->xmin),
                   X_TEXT(notation, c->xmax));
        else
            printf("# a(0)/2 + a(1) T1 + ... on [%.17g, %.17g]\n", c->xmin, c->xmax);
        printf("#%4s %24s\n", "i", "a(i)");
        for (size_t i = 0; i < c->terms; i++)
            printf("%5lu %24.17g\n", (unsigned long)i, c->a[i]);
    }
    warn_of_overflow(c->a, c->terms);
}

/* All the dates of a table have one form, since programs that read them expect that. */
static void print_rows(const curve *c, table_columns columns, abscissae at, x_notation notation,
                       bool is_csv) {
    double *values[3];
    for (size_t k = 0; k < columns.count; k++)
        values[k] = evaluate(c, columns.column[k], at.count, at.x);
    int decimals = DATE_ALONE;
    for (size_t i = 0; i < at.count && notation.is_date; i++)
        decimals = decimals_needed(at.x[i]) > decimals ? decimals_needed(at.x[i]) : decimals;
    for (size_t i = 0; i < at.count; i++) {
        decimal x;
        if (notation.is_date)
            format_date(x.text, sizeof x.text, at.x[i], decimals, notation.is_utc);
        else
            format_exactly(&x, at.x[i]);
        printf("%*s", is_csv ? 0 : 22, x.text);
        for (size_t k = 0; k < columns.count; k++)
            if (is_csv)
                printf(",%s", EXACTLY(values[k][i]));
            else
                printf(" %22.15g", values[k][i]);
        printf("\n");
    }
    for (size_t k = 0; k < columns.count; k++) {
        warn_of_overflow(values[k], at.count);
        free(values[k]);
    }
}

void print_text_table(const curve *c, table_columns columns, abscissae at, x_notation notation) {
    printf("# %s\n", columns.heading);
    print_rows(c, columns, at, notation, false);
}

/* A spreadsheet runs a cell that starts with =, +, - or @ as a formula, even in quotes, and
 * converts one that looks like a number, a date, 50% or TRUE. An apostrophe in front keeps it as
 * text. Where cells are split at semicolons, what follows one starts a cell too. */
static void print_csv_heading(const char *name, const char *usual) {
    const span text = trimmed(span_of(name[0] != '\0' ? name : usual));
    const bool needs_quotes = has_any_of(text, ",;\"");
    written_date date;
    printf("%s", needs_quotes ? "\"" : "");
    const bool is_value = is_number(text) || parse_date(text, &date) ||
                          is_listed(text, "true false") ||
                          (has_any_of(text, DIGITS) &&
                           skip_over(text.start, text.end, DIGITS " .,:/%$()+-") == text.end);
    if (is_value)
        putchar('\'');
    bool starts_cell = !is_value;
    for (const char *at = text.start; at < text.end; at++) {
        if (starts_cell && is_one_of(*at, "=+-@"))
            putchar('\'');
        if (*at == '"')
            putchar('"');
        putchar(*at);
        starts_cell = *at == ';' || (starts_cell && is_one_of(*at, " \""));
    }
    printf("%s", needs_quotes ? "\"" : "");
}

void print_csv_table(const curve *c, table_columns columns, abscissae at, const table *file) {
    static const char *const names[] = {"y", "derivative", "second derivative", "integral"};
    print_csv_heading(file->x_name, "x");
    for (size_t k = 0; k < columns.count; k++) {
        putchar(',');
        print_csv_heading(columns.column[k] == VALUE ? file->y_name : "", names[columns.column[k]]);
    }
    putchar('\n');
    print_rows(c, columns, at, file->notation, true);
}
