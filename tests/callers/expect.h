/* For the C89 callers: ends the program unless two numbers agree. */
#ifndef CALLERS_EXPECT_H
#define CALLERS_EXPECT_H

#include <stdio.h>
#include <stdlib.h>

static void expect(double got, double want) {
    if (!(got - want < 1e-12 && want - got < 1e-12)) {
        printf("got %.17g but wanted %.17g\n", got, want);
        exit(1);
    }
}

#endif
