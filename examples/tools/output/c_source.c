#include "source.h"

#include <string.h>

/* The evaluation of each form of curve, in the order of curve_form. n is the length of a. */
static const char *const bodies[] = {
    "    /* The series a[0]/2 + a[1] T1(t) + ..., where t runs from -1 to 1, is summed by\n"
    "     * Clenshaw's recurrence in Reinsch's form. e is the nearer end, and u = 2(t - e). */\n"
    "    e = x - xmin < xmax - x ? -1 : 1;\n"
    "    u = 4 * ((x - (e < 0 ? xmin : xmax)) / (xmax - xmin));\n"
    "    for (i = n - 1; i > 0; i--) {\n"
    "        d = a[i] + u * b + e * d;\n"
    "        b = d + e * b;\n"
    "    }\n"
    "    return a[0] / 2 + u / 2 * b + e * d;\n",

    "    /* Horner's rule sums a[0] + a[1] t + ..., where t runs from -1 to 1. */\n"
    "    t = (x - (xmin / 2 + xmax / 2)) / (xmax / 2 - xmin / 2);\n"
    "    for (i = n - 1; i >= 0; i--)\n"
    "        b = b * t + a[i];\n"
    "    return b;\n",

    "    /* De Boor's recurrence sums the four B-splines that are not zero there. */\n"
    "    for (j = 0; j < 4; j++)\n"
    "        b[j] = a[i - 3 + j];\n"
    "    for (k = 1; k < 4; k++) {\n"
    "        for (j = 3; j >= k; j--) {\n"
    "            const double left = knot[i - 3 + j], right = knot[i + 1 + j - k];\n"
    "            b[j] = (right - x) / (right - left) * b[j - 1] + (x - left) / (right - left) * "
    "b[j];\n"
    "        }\n"
    "    }\n"
    "    return b[3];\n",

    "    /* The cubic takes the values a and the slopes at those two knots. */\n"
    "    h = knot[i + 1] - knot[i];\n"
    "    t = (x - knot[i]) / h;\n"
    "    u = (knot[i + 1] - x) / h;\n"
    "    return u * u * ((1 + 2 * t) * a[i] + t * h * slope[i]) +\n"
    "           t * t * ((1 + 2 * u) * a[i + 1] - u * h * slope[i + 1]);\n"};

static const char *const variables[] = {"    double e, u, b = 0, d = 0;\n    long i;\n",
                                        "    double t, b = 0;\n    long i;\n",
                                        "    double b[4];\n    long i = 3, j = n, k;\n",
                                        "    double h, t, u;\n    long i = 0, j = n - 1, k;\n"};

static const char bisection[] =
    "    /* Bisection finds the piece from knot[i] to knot[i + 1] that holds x. */\n"
    "    while (j - i > 1) {\n"
    "        k = (i + j) / 2;\n"
    "        if (x < knot[k])\n"
    "            j = k;\n"
    "        else\n"
    "            i = k;\n"
    "    }\n\n";

static bool is_taken(span name) {
    return is_mathematical_function(name) ||
           is_listed(name, "cbrt ceil copysign exp2 expm1 fabs fdim fma fmax fmin fmod frexp ilogb "
                           "ldexp llrint llround log1p log2 logb lrint lround modf nan nearbyint "
                           "nextafter nexttoward pow remainder remquo rint round scalbln scalbn "
                           "tgamma trunc j0 j1 jn y0 y1 yn carg cimag conj creal");
}

/* Each function of <math.h> has two more forms, whose names end in f and l. */
void check_c_name(const char *name) {
    static const char reserved[] =
        "auto break case char const continue default do double else enum extern float for goto if "
        "inline int long register restrict return short signed sizeof static struct switch typedef "
        "union unsigned void volatile while asm bool false true main abort exit free malloc printf "
        "puts isfinite isinf isnormal signbit fpclassify float_t double_t math_errhandling";
    const span whole = span_of(name);
    if (!is_identifier(name + (name[0] == '_')))
        stop("--name must be an identifier: a letter, and then letters, digits or underscores");
    const span stem = {whole.start, whole.end - is_one_of(whole.end[-1], "fl")};
    const bool has_capitals = has_any_of(whole, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (has_capitals ? strcmp(name, "NAN") == 0 || strcmp(name, "INFINITY") == 0 ||
                           strncmp(name, "HUGE_VAL", 8) == 0 || strncmp(name, "FP_", 3) == 0 ||
                           name[0] == '_'
                     : is_listed(whole, reserved) || is_taken(whole) || is_taken(stem))
        stop("--name must be an identifier that is free, but C already uses \"%s\"", name);
}

void print_c_function(const curve *c, x_notation notation, const char *name) {
    decimal room;
    print_description(c, notation, "/* ", " * ");
    printf(" */\n#include <math.h> /* for NAN alone */\n\ndouble %s(double x);\n\n", name);
    printf("double %s(double x) {\n", name);
    constants arrays[3];
    for (size_t k = 0, count = arrays_of(c, arrays); k < count; k++) {
        printf("    static const double %s[%lu] = {", arrays[k].name,
               (unsigned long)arrays[k].count);
        for (size_t i = 0; i < arrays[k].count; i++)
            printf("%s%s,", i % 3 == 0 ? "\n        " : " ",
                   format_constant(&room, arrays[k].values[i], 'e'));
        printf("\n    };\n");
    }
    printf("    const double xmin = %s", format_constant(&room, c->xmin, 'e'));
    printf(", xmax = %s;\n", format_constant(&room, c->xmax, 'e'));
    printf("    const long n = %lu;\n%s\n", (unsigned long)c->terms, variables[c->form]);
    printf("    if (!(xmin <= x && x <= xmax))\n        return (double)NAN;\n\n");
    printf("%s%s}\n", c->knots > 0 ? bisection : "", bodies[c->form]);
}
