/* A statement may have only 255 continuation lines, so the arrays are filled by many short DATA
 * statements. The arrays count from 0, as they do in C. */
#include "source.h"

#include <stdarg.h>
#include <string.h>

/* The evaluation of each form of curve, in the order of curve_form. n is the length of a. */
static const char *const bodies[] = {
    "  ! The series a(0)/2 + a(1) T1(t) + ..., where t runs from -1 to 1, is summed by\n"
    "  ! Clenshaw's recurrence in Reinsch's form. e is the nearer end, and u = 2(t - e).\n"
    "  if (x - xmin < xmax - x) then\n"
    "    e = -1d0\n"
    "    u = 4d0 * ((x - xmin) / (xmax - xmin))\n"
    "  else\n"
    "    e = 1d0\n"
    "    u = 4d0 * ((x - xmax) / (xmax - xmin))\n"
    "  end if\n"
    "  b = 0d0\n"
    "  d = 0d0\n"
    "  i = n - 1\n"
    "  do while (i > 0)\n"
    "    d = a(i) + u * b + e * d\n"
    "    b = d + e * b\n"
    "    i = i - 1\n"
    "  end do\n"
    "  y = a(0) / 2d0 + u / 2d0 * b + e * d\n",

    "  ! Horner's rule sums a(0) + a(1) t + ..., where t runs from -1 to 1.\n"
    "  t = (x - (xmin / 2d0 + xmax / 2d0)) / (xmax / 2d0 - xmin / 2d0)\n"
    "  y = 0d0\n"
    "  do i = n - 1, 0, -1\n"
    "    y = y * t + a(i)\n"
    "  end do\n",

    "  ! De Boor's recurrence sums the four B-splines that are not zero there.\n"
    "  b = a(i - 3:i)\n"
    "  do k = 1, 3\n"
    "    do j = 3, k, -1\n"
    "      left = knot(i - 3 + j)\n"
    "      right = knot(i + 1 + j - k)\n"
    "      b(j) = (right - x) / (right - left) * b(j - 1) + (x - left) / (right - left) * b(j)\n"
    "    end do\n"
    "  end do\n"
    "  y = b(3)\n",

    "  ! The cubic takes the values a and the slopes at those two knots.\n"
    "  h = knot(i + 1) - knot(i)\n"
    "  t = (x - knot(i)) / h\n"
    "  u = (knot(i + 1) - x) / h\n"
    "  y = u * u * ((1d0 + 2d0 * t) * a(i) + t * h * slope(i)) + &\n"
    "      t * t * ((1d0 + 2d0 * u) * a(i + 1) - u * h * slope(i + 1))\n"};

static const char *const variables[] = {
    "  double precision :: y, e, u, b, d\n  integer :: i\n",
    "  double precision :: y, t\n  integer :: i\n",
    "  double precision :: y, b(0:3), left, right\n  integer :: i, j, k\n",
    "  double precision :: y, h, t, u\n  integer :: i, j, k\n"};

static const char bisection[] =
    "  ! Bisection finds the piece from knot(i) to knot(i + 1) that holds x.\n"
    "  i = %d\n"
    "  j = %s\n"
    "  do while (j - i > 1)\n"
    "    k = (i + j) / 2\n"
    "    if (x < knot(k)) then\n"
    "      j = k\n"
    "    else\n"
    "      i = k\n"
    "    end if\n"
    "  end do\n\n";

void check_fortran_name(const char *name) {
    static const char intrinsics[] =
        "aimag aint all anint any ceiling char cmplx conjg count dble digits dim epsilon exponent "
        "fraction huge index int kind len matmul max maxval merge min minval mod modulo nearest "
        "nint pack precision present product radix range rank real repeat reshape scale scan shape "
        "sign size spacing spread sum tiny transfer transpose trim verify ieee_arithmetic "
        "ieee_value ieee_quiet_nan alog alog10 amax1 amin1 dabs datan dcos dexp dlog dlog10 dprod "
        "dsin dsqrt dtan float sngl lbound ubound logical not null dot_product";
    if (!is_identifier(name) || strlen(name) > 63)
        stop("--name must be an identifier: a letter, and then up to 62 letters, digits or "
             "underscores");
    if (is_listed(span_of(name), intrinsics) || is_mathematical_function(span_of(name)))
        stop("--name must be an identifier that is free, but Fortran already uses \"%s\"", name);
}

/* Prints code. No variable may have the name of its function, so one that would, as k does with
 * --name k, gets an underscore after it. */
static void print_code(const char *name, const char *format, ...) {
    static const char locals[] = "a b d e h i j k n t u x y knot slope left right xmin xmax";
    char code[1024];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(code, sizeof code, format, arguments);
    va_end(arguments);
    for (span word = {code, code}; *word.start != '\0'; word.start = word.end) {
        while (is_letter(*word.end) || is_one_of(*word.end, DIGITS "_"))
            word.end++;
        word.end += is_empty(word);
        printf("%.*s%s", (int)length_of(word), word.start,
               spells(word, name) && is_listed(word, locals) ? "_" : "");
    }
}

static void print_data(const char *name, constants array) {
    enum { IN_A_LINE = 3, IN_A_STATEMENT = 90 };
    for (size_t first = 0; first < array.count; first += IN_A_STATEMENT) {
        const size_t end =
            first + IN_A_STATEMENT < array.count ? first + IN_A_STATEMENT : array.count;
        print_code(name, "  data %s(%lu:%lu) /", array.name, (unsigned long)first,
                   (unsigned long)end - 1);
        for (size_t i = first; i < end; i++)
            printf("%s%s%s", i % IN_A_LINE == 0 ? " &\n    " : " ",
                   format_constant(&(decimal){""}, array.values[i], 'd'),
                   i + 1 < end ? "," : " /\n");
    }
}

void print_fortran_function(const curve *c, x_notation notation, const char *name) {
    print_description(c, notation, "! ", "! ");
    printf("\nfunction %s", name);
    print_code(name,
               "(x) result(y)\n"
               "  use, intrinsic :: ieee_arithmetic, only: ieee_value, ieee_quiet_nan\n"
               "  implicit none\n"
               "  double precision, intent(in) :: x\n"
               "  double precision, parameter :: xmin = %s, xmax = %s\n"
               "  integer, parameter :: n = %lu\n%s",
               format_constant(&(decimal){""}, c->xmin, 'd'),
               format_constant(&(decimal){""}, c->xmax, 'd'), (unsigned long)c->terms,
               variables[c->form]);
    constants arrays[3];
    const size_t count = arrays_of(c, arrays);
    for (size_t k = 0; k < count; k++)
        print_code(name, "  double precision, save :: %s(0:%lu)\n", arrays[k].name,
                   (unsigned long)arrays[k].count - 1);
    for (size_t k = 0; k < count; k++)
        print_data(name, arrays[k]);
    print_code(name, "\n  if (.not. (xmin <= x .and. x <= xmax)) then\n"
                     "    y = ieee_value(x, ieee_quiet_nan)\n"
                     "    return\n"
                     "  end if\n\n");
    if (c->knots > 0)
        print_code(name, bisection, c->form == CUBIC_SPLINE ? 3 : 0,
                   c->form == CUBIC_SPLINE ? "n" : "n - 1");
    print_code(name, "%s", bodies[c->form]);
    printf("end function %s\n", name);
}
