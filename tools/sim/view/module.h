/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASS_MODULE_H
#define GLASS_MODULE_H

#include <stdbool.h>

struct size_mm {
	double x, y;
};

/* How a module is built */
struct module {
	const char *name;
	bool negative;		/* light dots on dark glass */
	int pins;
	struct size_mm dot, cell_gap;
	double dot_gap_mm;
	/* The rest describe the module at this size; others keep its margins. */
	int width, height;
	struct size_mm window, holes, board;
};

const struct module *module_find(const char *name);

#endif
