/* SPDX-License-Identifier: GPL-2.0 */
/* What the status screen tells about this machine, as text. */
#ifndef READINGS_H
#define READINGS_H

#include <stdio.h>

#include "choice.h"

#define MAX_ADDRESSES 32
#define READING_BYTES 80
#define SET(text, ...) snprintf(text, sizeof(text), __VA_ARGS__)

/* One fact in two wordings. Both are empty for what the machine cannot tell. */
struct reading {
	char brief[READING_BYTES], full[READING_BYTES];
};

/* Only FIELD_ADDRESS has more than one, so the others are in @of. */
struct readings {
	struct reading of[FIELDS], addresses[MAX_ADDRESSES];
};

void readings_take(struct readings *readings);

/* addresses.c: IPv4 comes first. With none, there is one that says so. @addresses starts zeroed. */
void addresses_read(struct reading addresses[MAX_ADDRESSES]);

#endif
