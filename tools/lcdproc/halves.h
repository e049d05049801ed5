/* SPDX-License-Identifier: GPL-2.0 */
/* LCDd cuts scrollers and titles by bytes, which can leave half a UTF-8 character at an end. */
#ifndef LCDPROC_HALVES_H
#define LCDPROC_HALVES_H

#include "frame.h"

enum encoding { UNKNOWN, UTF8, LATIN1 };

struct halves {
	size_t first_bytes, last_bytes;
	enum encoding encoding;		/* of the bytes between them */
};

/* For text that is known to be UTF-8 */
struct halves halves_of(const char *text);
/* For text that may be ISO 8859-1. It learns from what was drawn at that place before. */
struct halves halves_guess(const struct size *size, int x, int y, const char *text);

#endif
