/* The median is found by Hoare's selection ("Algorithm 65: Find", 1961): partition the sites about
 * one of them, and go on in the part that holds the middle position. The pivots are drawn at
 * random, so the expected time is linear whatever the order of the sites. */
#include "triangles/bisect.h"

#include "triangles/random.h"

direction chebport_longer_direction(const site *sites, size_t count) {
    box bounds = EMPTY_BOX;
    for (size_t i = 0; i < count; i++)
        bounds = box_with(bounds, sites[i].at);
    const point spread = minus(bounds.high, bounds.low);
    return spread.x >= spread.y ? BY_X : BY_Y;
}

static void exchange(site *a, site *b) {
    const site kept = *a;
    *a = *b;
    *b = kept;
}

/* The median of three sites drawn at random. */
static site *choose_pivot(site *sites, size_t count, direction along, uint64_t *random) {
    site *const a = sites + random_below(random, count);
    if (count < 16)
        return a;
    site *const b = sites + random_below(random, count);
    site *const c = sites + random_below(random, count);
    const bool ab = precedes(a->at, b->at, along), bc = precedes(b->at, c->at, along);
    return ab == bc ? b : ab == precedes(a->at, c->at, along) ? c : a;
}

/* Moves the sites that precede the pivot to the front, and counts them. Every site is exchanged,
 * so that no branch depends on the order. A site that coincides with the pivot stops the work, and
 * is returned in *same. */
static inline size_t partition(site *sites, size_t count, point pivot, direction along,
                               const site **same) {
    size_t front = 0;
    for (size_t i = 0; i < count; i++) {
        const point at = sites[i].at;
        if (one_norm(minus(at, pivot)) <= 0) {
            *same = &sites[i];
            break;
        }
        exchange(&sites[i], &sites[front]);
        front += precedes(at, pivot, along);
    }
    return front;
}

bool chebport_bisect(site *sites, size_t count, direction along, size_t repeated[2]) {
    const site *const middle = sites + count / 2, *same = NULL;
    uint64_t random = count;
    while (count > 1) {
        site *const last = sites + count - 1;
        exchange(choose_pivot(sites, count, along, &random), last);
        const size_t front = along == BY_X ? partition(sites, count - 1, last->at, BY_X, &same)
                                           : partition(sites, count - 1, last->at, BY_Y, &same);
        if (same != NULL) {
            repeated[0] = min_size(same->index, last->index);
            repeated[1] = same->index > last->index ? same->index : last->index;
            return false;
        }
        exchange(sites + front, last);
        if (sites + front == middle)
            break;
        if (sites + front > middle) {
            count = front;
        } else {
            sites += front + 1;
            count -= front + 1;
        }
    }
    return true;
}
