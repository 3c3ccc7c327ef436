/* Prints the tables of docs/benchmark.md. */
#include "allocations.h"
#include "race.h"

#include <stdio.h>

static void report_growth(const char *routine, double (*time_for)(chebport_int)) {
    double time[2];
    size_t bytes[2];
    for (int i = 0; i < 2; i++) {
        allocations.last_malloc = 0;
        time[i] = time_for(i == 0 ? 1000 : 10000);
        bytes[i] = allocations.last_malloc;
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
