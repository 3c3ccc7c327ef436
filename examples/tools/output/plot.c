/* The size of the picture is bounded by its pixels, however many rows there are. A long table is
 * drawn as the small squares that its points fall in, and the curve by its highest and lowest
 * points in each column of pixels. The colours stay distinct under colour blindness. */
#include "plot.h"

#include "axis.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

#define DATA_COLOUR "#0072b2"
#define CURVE_COLOUR "#d55e00"

enum { WIDTH = 820, TOP = 44, MAIN_HEIGHT = 340, GAP = 20, RESIDUAL_HEIGHT = 130, BOTTOM = 62 };
enum { RIGHT = WIDTH - 40, LETTER_WIDTH = 8, MOST_DOTS = 2000, MOST_ERROR_BARS = 300 };

typedef struct {
    FILE *file;
    axis x, y;
} panel;

/* Errors are found once, when the file is closed. */
static void put(FILE *file, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    (void)vfprintf(file, format, arguments);
    va_end(arguments);
}

/* Writes a label, in which nothing from the user's file can become markup. A label that would be
 * longer than `room` pixels gets smaller letters. */
static void put_label(FILE *file, double x, double y, int angle, double room, const char *text) {
    put(file, "<text transform=\"translate(%.1f %.1f) rotate(%d)\" text-anchor=\"middle\"", x, y,
        angle);
    put(file, " font-size=\"%.0f\">", fmax(7, fmin(14, 1.7 * room / (double)(strlen(text) + 1))));
    for (; *text != '\0'; text++)
        if (is_one_of(*text, "<>&"))
            put(file, "&%s;", *text == '<' ? "lt" : *text == '>' ? "gt" : "amp");
        else
            put(file, "%c", *text);
    put(file, "</text>\n");
}

/* Draws the grid and the frame, and labels the y axis. */
static void draw_frame(const panel *p, const char *name) {
    const axis *const x = &p->x, *const y = &p->y;
    put(p->file, "<path stroke=\"#e0e0e0\" d=\"");
    for (size_t i = 0; i < x->ticks; i++)
        put(p->file, "M%.1f %.0fV%.0f", pixel_of(x, x->tick[i]), y->start, y->end);
    for (size_t i = 0; i < y->ticks; i++)
        put(p->file, "M%.0f %.1fH%.0f", x->start, pixel_of(y, y->tick[i]), x->end);
    put(p->file, "\"/>\n<path fill=\"none\" stroke=\"#555\" d=\"M%.0f %.0fH%.0fV%.0fH%.0fz\"/>\n",
        x->start, y->start, x->end, y->end, x->start);
    for (size_t i = 0; i < y->ticks; i++)
        put(p->file, "<text x=\"%.0f\" y=\"%.1f\" text-anchor=\"end\">%s</text>\n", x->start - 6,
            pixel_of(y, y->tick[i]) + 4, y->label[i]);
    put_label(p->file, 20, (y->start + y->end) / 2, -90, y->start - y->end + GAP, name);
}

/* Labels the x axis below a panel. A time goes on one line, and its date on the next. */
static void label_x_axis(const panel *p, const char *name) {
    for (size_t i = 0; i < p->x.ticks; i++) {
        static const char text[] =
            "<text x=\"%.1f\" y=\"%.0f\" text-anchor=\"middle\">%.*s</text>\n";
        const char *const label = p->x.label[i], *const time = strchr(label, 'T');
        const double x = pixel_of(&p->x, p->x.tick[i]);
        put(p->file, text, x, p->y.start + 17, 40, time != NULL ? time + 1 : label);
        if (time != NULL && (i == 0 || strncmp(label, p->x.label[i - 1], 10) != 0))
            put(p->file, text, x, p->y.start + 32, 10, label);
    }
    put_label(p->file, (p->x.start + p->x.end) / 2, p->y.start + 50, 0, p->x.end - p->x.start,
              name);
}

/* Marks the squares of 2 by 2 pixels that hold a point, and draws each vertical run of them as a
 * line with round ends. A point on its own thus becomes a dot that can be seen. */
static void draw_squares(const panel *p, size_t m, const double *x, const double *y) {
    enum { COLUMNS = WIDTH / 2, ROWS = (TOP + MAIN_HEIGHT + GAP + RESIDUAL_HEIGHT) / 2 + 2 };
    bool(*const is_marked)[ROWS] = allocate(COLUMNS, sizeof *is_marked);
    for (size_t i = 0; i < m; i++)
        is_marked[(int)pixel_of(&p->x, x[i]) / 2][(int)pixel_of(&p->y, y[i]) / 2] = true;
    for (int i = 0; i < COLUMNS; i++) {
        bool is_open = false;
        for (int j = 0, run = 0; j < ROWS; j++) {
            if (!is_marked[i][j] && run > 0) {
                put(p->file, "%sM%d %dv%d", is_open ? "" : "<path d=\"", 2 * i + 1,
                    2 * (j - run) + 1, 2 * (run - 1));
                is_open = true;
            }
            run = is_marked[i][j] ? run + 1 : 0;
        }
        put(p->file, "%s", is_open ? "\"/>\n" : "");
    }
    free(is_marked);
}

/* The half length of the error bar of a row, or 0 if there are to be none. */
static double error_bar(const points *data, size_t i) {
    return data->third_column == STANDARD_DEVIATIONS && data->m <= MOST_ERROR_BARS ? 1 / data->w[i]
                                                                                   : 0;
}

/* Draws a y for each row of the data: its own, or its residual. */
static void draw_points(const panel *p, const points *data, const double *y) {
    if (data->m > MOST_DOTS) {
        put(p->file, "<g stroke=\"" DATA_COLOUR "\" stroke-width=\"4\" stroke-linecap=\"round\""
                     " opacity=\"0.6\">\n");
        draw_squares(p, data->m, data->x, y);
    } else {
        put(p->file, "<g fill=\"" DATA_COLOUR "\">\n");
    }
    for (size_t i = 0; i < data->m && data->m <= MOST_DOTS; i++) {
        const double x = pixel_of(&p->x, data->x[i]), bar = error_bar(data, i);
        put(p->file, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%d\"/>\n", x, pixel_of(&p->y, y[i]),
            data->m <= 100 ? 3 : 2);
        if (bar > 0)
            put(p->file, "<path stroke=\"" DATA_COLOUR "\" d=\"M%.1f %.1fV%.1f\"/>\n", x,
                pixel_of(&p->y, y[i] - bar), pixel_of(&p->y, y[i] + bar));
    }
    put(p->file, "</g>\n");
}

/* Of the samples in each column of pixels, draws the lowest and the highest in their own order. */
static void draw_curve(const panel *p, size_t count, const double *x, const double *y) {
    put(p->file, "<polyline fill=\"none\" stroke=\"" CURVE_COLOUR "\" stroke-width=\"1.8\""
                 " stroke-linejoin=\"round\" points=\"");
    for (size_t i = 0; i < count;) {
        const double column = floor(pixel_of(&p->x, x[i]));
        size_t lowest = i, highest = i;
        for (; i < count && floor(pixel_of(&p->x, x[i])) == column; i++) {
            lowest = y[i] < y[lowest] ? i : lowest;
            highest = y[i] > y[highest] ? i : highest;
        }
        const size_t ends[] = {lowest < highest ? lowest : highest,
                               lowest < highest ? highest : lowest};
        for (int k = 0; k <= (lowest != highest); k++)
            put(p->file, "%.1f,%.1f ", pixel_of(&p->x, x[ends[k]]), pixel_of(&p->y, y[ends[k]]));
    }
    put(p->file, "\"/>\n");
}

/* The y axis of a panel, which covers a y for each row, its error bar, and some more values. It is
 * logarithmic only if all of those are positive, so that it hides nothing. */
static axis vertical_axis(const points *data, const double *y, size_t count, const double *more,
                          int top, int height) {
    double least = HUGE_VAL, greatest = -HUGE_VAL;
    for (size_t i = 0; i < data->m + count; i++) {
        const double value = i < data->m ? y[i] : more[i - data->m];
        const double bar = i < data->m ? error_bar(data, i) : 0;
        if (!(fabs(value) + bar < HUGE_VAL))
            stop("the curve overflows, so it cannot be drawn; rescale the table");
        least = fmin(least, value - bar);
        greatest = fmax(greatest, value + bar);
    }
    const size_t most = (size_t)height / 40 + 2;
    axis a = is_lopsided(data->m, y, least, greatest)
                 ? make_logarithmic_axis(least, greatest, most)
                 : make_axis(least, greatest, most, (x_notation){0});
    a.start = top + height;
    a.end = top;
    return a;
}

/* The x axis leaves room on its left for the labels of y, and has as many ticks as fit. */
static axis horizontal_axis(const curve *c, x_notation notation, bool is_logarithmic,
                            size_t letters_on_left) {
    const size_t left = 44 + LETTER_WIDTH * letters_on_left;
    size_t most = 10;
    axis a;
    do
        a = is_logarithmic ? make_logarithmic_axis(c->xmin, c->xmax, most)
                           : make_axis(c->xmin, c->xmax, most, notation);
    while (most-- > 3 && a.ticks * (a.longest_label + 2) * LETTER_WIDTH > RIGHT - left);
    a.start = (double)left;
    a.end = RIGHT;
    return a;
}

static int by_value(const void *left, const void *right) {
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

/* The x at which to draw a curve. A logarithmic axis needs more, evenly spaced along it. */
static double *places_to_draw(const curve *c, bool is_logarithmic, size_t *count) {
    double *const usual = sample_points(c, count);
    if (!is_logarithmic)
        return usual;
    double *const x = allocate(*count + WIDTH, sizeof *x);
    memcpy(x, usual, *count * sizeof *x);
    free(usual);
    for (size_t i = 0; i < WIDTH; i++)
        x[(*count)++] =
            fmin(c->xmax, fmax(c->xmin, exp(grid_point(log(c->xmin), log(c->xmax), i, WIDTH))));
    qsort(x, *count, sizeof *x, by_value);
    return x;
}

static FILE *start_picture(const char *path, const curve *c, int height) {
    FILE *const file = fopen(path, "wb");
    if (file == NULL)
        stop("cannot write %s: %s", path, strerror(errno));
    put(file,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\""
        " font-family=\"sans-serif\" font-size=\"12\">\n"
        "<rect width=\"%d\" height=\"%d\" fill=\"white\"/>\n",
        WIDTH, height, WIDTH, height, WIDTH, height);
    put(file,
        "<text x=\"%d\" y=\"28\" text-anchor=\"middle\" font-size=\"15\"><tspan fill=\"" DATA_COLOUR
        "\">Data</tspan> and the <tspan fill=\"" CURVE_COLOUR "\">%s</tspan>%s</text>\n",
        WIDTH / 2, c->method, has_warned() ? " (with a warning)" : "");
    return file;
}

void write_plot(const char *path, const curve *c, const points *data, const table *file,
                bool with_residuals) {
    size_t count;
    const bool has_log_x =
        !file->notation.is_date && is_lopsided(data->m, data->x, c->xmin, c->xmax);
    double *const x = places_to_draw(c, has_log_x, &count), *const y = evaluate(c, VALUE, count, x);
    double *const residuals = evaluate(c, VALUE, data->m, data->x);
    for (size_t i = 0; i < data->m; i++)
        residuals[i] = data->y[i] - residuals[i];
    const double zero = 0;
    panel upper = {.y = vertical_axis(data, data->y, count, y, TOP, MAIN_HEIGHT)}, lower = upper;
    if (with_residuals)
        lower.y =
            vertical_axis(data, residuals, 1, &zero, TOP + MAIN_HEIGHT + GAP, RESIDUAL_HEIGHT);
    const size_t letters = upper.y.longest_label > lower.y.longest_label ? upper.y.longest_label
                                                                         : lower.y.longest_label;
    upper.x = lower.x = horizontal_axis(c, file->notation, has_log_x, letters);
    upper.file = lower.file = start_picture(path, c, (int)lower.y.start + BOTTOM);

    char name[NAME_SIZE + 16];
    (void)snprintf(name, sizeof name, "%s%s", file->y_name[0] != '\0' ? file->y_name : "y",
                   upper.y.is_logarithmic ? ", log scale" : "");
    draw_frame(&upper, name);
    if (!with_residuals) { /* a curve through every point would hide them, so it goes beneath */
        draw_curve(&upper, count, x, y);
        draw_points(&upper, data, data->y);
    } else {
        draw_points(&upper, data, data->y);
        draw_curve(&upper, count, x, y);
        draw_frame(&lower, "residual");
        draw_points(&lower, data, residuals);
        draw_curve(&lower, 2, (double[]){c->xmin, c->xmax}, (double[]){0, 0});
    }
    (void)snprintf(name, sizeof name, "%s%s", file->x_name[0] != '\0' ? file->x_name : "x",
                   file->notation.is_utc ? " (UTC)"
                   : has_log_x           ? ", log scale"
                                         : "");
    label_x_axis(&lower, name);
    put(upper.file, "</svg>\n");
    const bool has_failed = ferror(upper.file) != 0;
    if (fclose(upper.file) != 0 || has_failed)
        stop("cannot write %s", path);
    free(x);
    free(y);
    free(residuals);
}
