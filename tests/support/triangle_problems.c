#include "triangle_problems.h"

#include <math.h>

typedef struct {
    double x, y;
} place;

static place lattice_point(point_layout layout, chebport_int i, chebport_int n) {
    const chebport_int side = (chebport_int)sqrt((double)n);
    const chebport_int cell = layout == MASKED_LATTICE ? i + i / 3 + i / 7 : i, row = cell / side;
    const double a = (double)row, b = (double)(cell % side);
    switch (layout) {
    case TURNED_LATTICE:
        return (place){0.8 * a - 0.6 * b, 0.6 * a + 0.8 * b};
    case DIAMOND_LATTICE:
        return (place){a - b, a + b};
    case MAP_LATTICE:
        return (place){512000.3 + 0.1 * a + 0.1 * b, 5403000.7 + 0.1 * b};
    case UNLIKE_UNITS:
        return (place){1e-3 * (a + 1) * (a + 1), 30 * b * b};
    default:
        return (place){0.1 * a, 0.1 * b};
    }
}

static place point_in(point_layout layout, chebport_int i, const scattered_data *so_far) {
    const double t = (double)i, share = t / (double)so_far->n;
    const place anywhere = {uniform(-1, 1), uniform(-1, 1)};
    switch (layout) {
    case RANDOM_POINTS:
        return anywhere;
    case ROUNDED_CIRCLE:
    case CIRCLE_AND_CENTRE:
        return layout == CIRCLE_AND_CENTRE && i == 1
                   ? (place){3, 3}
                   : (place){3 + cos(2 * PI * share), 3 + sin(2 * PI * share)};
    case TWO_LINES:
        return (place){share, (double)(i % 2) + share / 3};
    case PARABOLA:
        return (place){t - 9, (t - 9) * (t - 9)};
    case LINE_AND_POINT:
        return (place){t, i == 1 ? 50 : 2 * t};
    case ROUNDED_LINE_AND_POINT:
        return (place){0.1 * t, i == 1 ? -2 : 0.3 * t + 0.7};
    case CLOSE_PAIRS:
        if (i < 2)
            return (place){t * 0x3p-61, t * -0x7p-62};
        return i % 4 == 3 ? (place){so_far->x[i - 1] + 1e-9, so_far->y[i - 1] + 2e-9} : anywhere;
    default:
        return lattice_point(layout, i, so_far->n);
    }
}

static scattered_data noise(chebport_int n) {
    return (scattered_data){n, uniform_array(n, 0, 0), uniform_array(n, 0, 0),
                            uniform_array(n, -1, 1)};
}

scattered_data laid_out(point_layout layout, chebport_int n) {
    const scattered_data data = noise(n);
    for (chebport_int i = 0; i < n; i++) {
        const place p = point_in(layout, i, &data);
        data.x[i] = p.x;
        data.y[i] = p.y;
    }
    return data;
}

scattered_data shuffled_and_scaled(const scattered_data *data, int exponent, chebport_int *from) {
    const scattered_data moved = noise(data->n);
    from = from != NULL ? from : temporary(data->n, sizeof *from);
    for (chebport_int i = 0; i < data->n; i++) {
        const chebport_int j = whole(0, i);
        from[i] = from[j];
        from[j] = i;
    }
    for (chebport_int i = 0; i < data->n; i++) {
        moved.x[i] = ldexp(data->x[from[i]], exponent);
        moved.y[i] = ldexp(data->y[from[i]], exponent);
        moved.f[i] = data->f[from[i]];
    }
    return moved;
}
