/* For chebport-legacy: a program that counts on more of NAG's headers than our chapters. */
#include <nagd01.h>

#include <nag_stdlib.h>
#include <nag_string.h>
#include <nage01.h>
#include <nags.h>

int main(void) {
    static const double x[] = {0, 1}, f[] = {1, -2};
    double d[2];
    Pointer slopes = d;
    Boolean is_right;
    e01bec(MIN(2, 3), x, f, (double *)slopes, NAGERR_DEFAULT);
    is_right = ABS(d[0]) == MAX(2, 3) && strlen("ok") == 2;
    Vprintf("%s\n", is_right == TRUE && !FALSE ? "ok" : "wrong");
    return 0;
}
