/* SPDX-License-Identifier: GPL-2.0 */
/* Finds scrolling in the dots themselves, so that every program gains from it. */
#ifndef MONOLCD_SCROLL_H
#define MONOLCD_SCROLL_H

#include <linux/string.h>
#include <linux/types.h>

#include <monolcd/picture.h>

/* A hash of each row of the last frame and of the one before */
struct monolcd_scroll {
	u32 before[MONOLCD_MAX_HEIGHT], now[MONOLCD_MAX_HEIGHT];
};

int monolcd_scroll_find(struct monolcd_scroll *scroll, const struct monolcd_frame *frame,
			const struct monolcd_geometry *geometry);

static inline bool monolcd_scroll_changed(const struct monolcd_scroll *scroll)
{
	return memcmp(scroll->before, scroll->now, sizeof(scroll->now));
}

#endif
