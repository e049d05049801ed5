/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASS_VIEW_H
#define GLASS_VIEW_H

#include "canvas.h"
#include "dump.h"

void terminal_draw(const struct dump *dump);
struct canvas picture_draw(const struct dump *dump);
void sheet_save(const char *path, const struct dump *dumps, int count);

#endif
