/* SPDX-License-Identifier: GPL-2.0 */
/* The two forms of a circuit: wiring.c prints text, and diagram.c draws SVG. */
#ifndef PART_OUTPUT_H
#define PART_OUTPUT_H

#include "circuit.h"

void part_print_wiring(const struct circuit *circuit);
/* @snippet is the lines for config.txt. */
void part_draw(const struct circuit *circuit, const char *snippet);

#endif
