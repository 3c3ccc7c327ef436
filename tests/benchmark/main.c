/* Prints the tables of docs/benchmark.md. */
#include "race.h"

#include <stdio.h>

/* The linker sends the library's allocations here. */
static size_t last_allocation;

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
void *__real_malloc(size_t size), *__wrap_malloc(size_t size);
void *__wrap_malloc(size_t size) { return __real_malloc(last_allocation = size); }
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

static void report_growth(const char *routine, double (*time_for)(chebport_int)) {
    double time[2];
    size_t bytes[2];
    for (int i = 0; i < 2; i++) {
        last_allocation = 0;
        time[i] = time_for(i == 0 ? 1000 : 10000);
        bytes[i] = last_allocation;
    }
    printf("| %s | %.3f | %.3f | %.1f | %zu | %zu |\n", routine, 1e3 * time[0], 1e3 * time[1],
           time[1] / time[0], bytes[0] / 1024, bytes[1] / 1024);
}

int main(void) {
    printf("chebport %s, %s back end\n", chebport_version(), chebport_backend());
    printf(
        "\n| routine | size | peer | ours, ns | peer, ns | ratio |\n|---|--:|---|--:|--:|--:|\n");
    race_interpolation();
    race_series();
    race_transform();
    race_fit();
    report_interpolation_errors();
    report_share_of_peak();
    printf("\n| routine | ms at 1000 | ms at 10,000 | growth | KiB at 1000 | KiB at 10,000 "
           "|\n|---|--:|--:|--:|--:|--:|\n");
    report_growth("e01aef", interpolation_time);
    report_growth("e02aff", transform_time);
    return release_arrays() ? 0 : 1;
}
