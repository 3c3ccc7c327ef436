/* A plane graph that can be edited. Each edge is a pair of directed edges, numbered 2k and 2k + 1,
 * and the directed edges that leave a site form a ring in anticlockwise order. */
#ifndef CHEBPORT_TRIANGLES_EDGES_H
#define CHEBPORT_TRIANGLES_EDGES_H

#include "triangles/bisect.h"

typedef uint32_t edge;

#define NO_EDGE UINT32_MAX

typedef struct {
    uint32_t origin;     /* a position among the sites; NO_EDGE once the edge is removed */
    edge next, previous; /* anticlockwise and clockwise about the origin */
} edge_record;

/* A plane graph on m sites has fewer than 3m edges, so 6m records are enough. */
typedef struct {
    site *sites;
    edge_record *edges;
    edge used;    /* how many records have ever been used */
    edge removed; /* the first of the removed edges, which are chained by `next` */
} graph;

static inline edge reversed(edge e) { return e ^ 1; }
static inline edge next_about(const graph *g, edge e) { return g->edges[e].next; }
static inline edge previous_about(const graph *g, edge e) { return g->edges[e].previous; }
static inline uint32_t origin_of(const graph *g, edge e) { return g->edges[e].origin; }
static inline const point *tail(const graph *g, edge e) { return &g->sites[origin_of(g, e)].at; }
static inline const point *head(const graph *g, edge e) { return tail(g, reversed(e)); }

/* The edge that follows e round the face on its left, and round the face on its right. */
static inline edge onward_left(const graph *g, edge e) { return previous_about(g, reversed(e)); }
static inline edge onward_right(const graph *g, edge e) { return next_about(g, reversed(e)); }

/* A new edge between two sites, alone in the ring at each end. */
static inline edge new_edge(graph *g, uint32_t from, uint32_t to) {
    edge e = g->removed;
    if (e != NO_EDGE) {
        g->removed = next_about(g, e);
    } else {
        e = g->used;
        g->used += 2;
    }
    g->edges[e] = (edge_record){from, e, e};
    g->edges[reversed(e)] = (edge_record){to, reversed(e), reversed(e)};
    return e;
}

/* Puts a new edge e into the ring of `before`, next after it. */
static inline void insert_after(graph *g, edge before, edge e) {
    const edge after = next_about(g, before);
    g->edges[e].previous = before;
    g->edges[e].next = after;
    g->edges[before].next = g->edges[after].previous = e;
}

/* A new edge from the head of a to the tail of b, such that all three have one face on the left. */
static inline edge join(graph *g, edge a, edge b) {
    const edge e = new_edge(g, origin_of(g, reversed(a)), origin_of(g, b));
    insert_after(g, onward_left(g, a), e);
    insert_after(g, b, reversed(e));
    return e;
}

static inline void leave_ring(graph *g, edge e) {
    g->edges[previous_about(g, e)].next = next_about(g, e);
    g->edges[next_about(g, e)].previous = previous_about(g, e);
    g->edges[e].origin = NO_EDGE;
}

static inline void remove_edge(graph *g, edge e) {
    leave_ring(g, e);
    leave_ring(g, reversed(e));
    g->edges[e].next = g->removed;
    g->removed = e;
}

#endif
