/* Draws the data and the curve as an SVG picture. */
#ifndef TOOLS_PLOT_H
#define TOOLS_PLOT_H

#include "curves/curve.h"
#include "reading/reader.h"

/* The table gives the names of the axes. The residuals, if wanted, go in a second panel below. */
void write_plot(const char *path, const curve *c, const points *data, const table *file,
                bool with_residuals);

#endif
