// SPDX-License-Identifier: GPL-2.0
/* A bright pixel turns its dot on. */
#include <monolcd/convert.h>

/* BT.601 weights, scaled so that white is 255 */
static unsigned int luma_rgb565(u16 pixel)
{
	return ((pixel >> 11) * 630 + (pixel >> 5 & 0x3f) * 609 + (pixel & 0x1f) * 240) >> 8;
}

void monolcd_convert(struct monolcd_frame *frame, const void *pixels,
		     const struct monolcd_format *format)
{
	const u16 *pixel = pixels;

	for (unsigned int y = 0; y < format->height; y++) {
		for (unsigned int x = 0; x < format->width; x++) {
			u8 *byte = &frame->rows[y][x / 8];

			*byte = *byte << 1 | (luma_rgb565(*pixel++) >= 128);
		}
	}
}
