/* Prints the tables of docs/benchmark.md, or with --ratios only the first, or with --tables the
 * rest. --backend prints only the name of the back end. */
#include "allocations.h"
#include "race.h"

#include <stdio.h>
#include <string.h>

static void report_growth(const char *routine, double (*time_for)(chebport_int),
                          chebport_int size) {
    double time[2];
    size_t bytes[2];
    for (int i = 0; i < 2; i++) {
        allocations.last_malloc = 0;
        time[i] = time_for(i == 0 ? size : 10 * size);
        bytes[i] = allocations.last_malloc;
        release_arrays();
    }
    printf("| %s | %ld | %.3f | %.1f | %zu | %zu |\n", routine, (long)size, 1e3 * time[0],
           time[1] / time[0], bytes[0] / 1024, bytes[1] / 1024);
}

static void print_ratios(void) {
    printf("chebport %s, %s back end\n", chebport_version(), chebport_backend());
    printf(
        "\n| routine | size | peer | ours, ns | peer, ns | ratio |\n|---|--:|---|--:|--:|--:|\n");
    race_interpolation();
    race_series();
    race_transform();
    race_fit();
    race_cubics();
    race_bicubics();
    race_twins();
    race_sensitivity();
}

static void print_tables(void) {
    report_interpolation_errors();
    report_share_of_peak();
    printf("\n| routine | n | ms at n | growth to 10n | KiB at n | KiB at 10n "
           "|\n|---|--:|--:|--:|--:|--:|\n");
    report_growth("e01aef", interpolation_time, 1000);
    report_growth("e02aff", transform_time, 1000);
    report_growth("e01baf", spline_time, 100000);
    report_growth("e02baf", spline_fit_time, 100000);
    report_growth("e01bef", monotone_time, 100000);
    for (chebport_int points = 40000; points <= 400000; points *= 10) {
        report_growth("e01daf", grid_time, points);
        report_growth("e02dff", mesh_time, points);
    }
    report_growth("e02bef", smooth_curve_time, 20000);
    report_growth("e02dcf", smooth_grid_time, 90000);
    report_growth("e02ddf", smooth_scattered_time, 5000);
    report_growth("e02alf", minimax_time, 100000);
}

int main(int argc, char **argv) {
    if (argc == 2 && strcmp(argv[1], "--backend") == 0)
        puts(chebport_backend());
    if (argc < 2 || strcmp(argv[1], "--ratios") == 0)
        print_ratios();
    if (argc < 2 || strcmp(argv[1], "--tables") == 0)
        print_tables();
    return release_arrays() ? 0 : 1;
}
