/* What the functions in the two languages have in common. */
#include "source.h"

#include "reading/rows.h"

#include <float.h>
#include <string.h>

size_t arrays_of(const curve *c, constants arrays[3]) {
    arrays[0] = (constants){"a", c->terms, c->a};
    arrays[1] = (constants){"knot", c->knots, c->knot};
    arrays[2] = (constants){"slope", c->knots, c->slope};
    return c->form == HERMITE_CUBICS ? 3 : c->form == CUBIC_SPLINE ? 2 : 1;
}

/* Compilers warn of subnormal constants, so those become 0. A spline's coefficients decay to them
 * along a run of zeros in the table. */
const char *format_constant(decimal *room, double x, char exponent) {
    format_exactly(room, fabs(x) < DBL_MIN ? 0 : x);
    char *const letter = strchr(room->text, 'e');
    const size_t length = strlen(room->text);
    if (letter != NULL)
        *letter = exponent;
    else if (exponent != 'e' || strchr(room->text, '.') == NULL)
        memcpy(room->text + length, exponent == 'e' ? ".0" : "d0", 3);
    return room->text;
}

void print_description(const curve *c, x_notation notation, const char *first, const char *margin) {
    printf("%sMethod: %s, from chebport %s.\n", first, c->method, chebport_version());
    if (notation.is_date)
        printf("%sx is a date, in days since 1970-01-01%s, from %s to %s.\n", margin,
               notation.is_utc ? " UTC" : "", X_TEXT(notation, c->xmin), X_TEXT(notation, c->xmax));
    if (has_warned())
        printf("%sWARNING: chebport gave a warning about this curve. It may be of no use.\n",
               margin);
    printf("%sRange: %s <= x <= %s. Outside it the result is NaN.", margin, EXACTLY(c->xmin),
           EXACTLY(c->xmax));
}

bool is_identifier(const char *name) {
    const char *at = name;
    while (is_letter(*at) || is_one_of(*at, DIGITS "_"))
        at++;
    return is_letter(*name) && *at == '\0';
}

bool is_mathematical_function(span name) {
    return is_listed(name, "abs acos acosh asin asinh atan atan2 atanh cos cosh erf erfc exp floor "
                           "gamma hypot isnan lgamma log log10 sin sinh sqrt tan tanh");
}
