/* SPDX-License-Identifier: GPL-2.0 */
/* What the status screen tells about this machine, as text. */
#ifndef READINGS_H
#define READINGS_H

#include "addresses.h"

struct readings {
	struct reading host, time, load, temperature, disk;
	struct reading addresses[MAX_ADDRESSES];
};

void readings_take(struct readings *readings);

#endif
