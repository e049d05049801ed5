/* SPDX-License-Identifier: GPL-2.0 */
/* From a framebuffer's pixels to dots. Builds on the host too. */
#ifndef MONOLCD_CONVERT_H
#define MONOLCD_CONVERT_H

#include <linux/types.h>

#include <monolcd/picture.h>

struct monolcd_format {
	u32 width, height;	/* of the glass */
};

void monolcd_convert(struct monolcd_frame *frame, const void *pixels,
		     const struct monolcd_format *format);

#endif
