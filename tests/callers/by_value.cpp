// A C++ program that wraps the headers, assigns a bool to print, and fills a spline by hand.
#include <string>
#include <vector>
extern "C" {
#include <nag.h>
#include <nage02.h>
}

#include "expect.h"

int main() {
    std::vector<double> knots(8, 0.0), c(4, 0.0);
    for (int i = 4; i < 8; i++)
        knots[i] = 2;
    c[3] = 8; // x^3
    Nag_Spline spline;
    spline.n = static_cast<Integer>(knots.size());
    spline.lamda = &knots[0];
    spline.c = &c[0];

    NagError fail;
    SET_FAIL(fail);
    fail.print = false;
    double value;
    e02bbc(1.5, &value, &spline, &fail);
    expect(value, 3.375);
    e02bbc(3, &value, &spline, &fail);
    expect(std::string(fail.message).find("NE_ABSCI_OUTSIDE_KNOT_INTVL:\n") == 0, true);

    double *grown = NAG_REALLOC(NULL, 4, double);
    expect(grown != NULL && NAG_ALLOC(-1, double) == NULL, true);
    NAG_FREE(grown);
    puts(grown == NULL ? "ok" : "not cleared");
}
