#include "api/by_value/memory.h"
#include "api/rules/interpolation.h"
#include "interp/scratch.h"
#include "nage01.h"

static const nag_routine self = {"e01aec", BY_VALUE};

void e01aec(Integer m, double xmin, double xmax, const double x[], const double y[],
            const Integer p[], Integer itmin, Integer itmax, double a[], double perf[],
            Integer *num_iter, NagError *fail) {
    const nag_call call = with_nag_error(&self, fail);
    hermite_problem problem = {.range = {xmin, xmax}, .x = x, .y = y, .order = p};
    if (!check_room(call, extent_product(9, count_of(m))) || !check_conditions(call, m, &problem) ||
        !check_interpolation_points(call, &problem))
        return;
    const size_t integers = 2 * problem.points; /* each in the room of a double */
    double *const work = allocate(call, extent_sum(integers, interpolation_scratch(&problem)));
    if (work != NULL)
        chebport_run_interpolation(
            call, &problem, (iteration_limits){itmin, itmax},
            &(interpolation_arrays){a, perf, num_iter, work + integers, (void *)work});
    free(work);
}
