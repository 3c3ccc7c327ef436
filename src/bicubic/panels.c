#include "bicubic/panels.h"

/* Each point goes to the front of its list, so they are taken from last to first. */
void chebport_sort_into_panels(const panel_lists *p, chebport_int *next) {
    chebport_int *const first = next + p->points.count;
    memset(first, 0, (size_t)count_panels(p->in_x.count, p->in_y.count) * sizeof *first);
    for (size_t i = p->points.count; i > 0; i--) {
        const size_t panel = panel_of(p, i - 1);
        next[i - 1] = first[panel];
        first[panel] = (chebport_int)i;
    }
}
