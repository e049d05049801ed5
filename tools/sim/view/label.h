/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASS_LABEL_H
#define GLASS_LABEL_H

#include "canvas.h"

void label_draw(struct canvas *canvas, int centre_x, int centre_y, const char *text,
		uint32_t colour);

#endif
