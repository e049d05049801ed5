/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "readings.h"
#include "text/grid.h"

/* Returns pages of @size, one under the other. The caller clears the grid. */
struct grid layout_readings(const struct readings *readings, struct size size);
unsigned int layout_pages(const struct grid *grid, struct size size);

#endif
