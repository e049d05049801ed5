/* SPDX-License-Identifier: GPL-2.0 */
/* Who else has a claim on a pin, where the GPIO chip calls it free. */
#ifndef BOARD_CLAIMS_H
#define BOARD_CLAIMS_H

#include <linux/types.h>

/*
 * mux.c: pins that a driver has switched to a function of its own. Unless its kernel is strict,
 * a Pi lets such a pin be taken as a GPIO all the same, and calls it free.
 */

struct mux {
	struct mux *next;
	const char *group;	/* the node that lists the pin, below its controller's */
	u32 pin;
	const char *node;	/* of the device that wants it */
	const char *device, *job;	/* as in "fe804000.i2c" and "I2C" */
};

/* Returns the pins that @node's device gets when it is bound. */
struct mux *mux_wanted_by(const char *node);
/* Returns who has @pin of the node @controller, or NULL. The node @except does not count. */
const struct mux *mux_holder(const char *controller, u32 pin, const char *except);

/* reserved.c: pins that the board keeps for itself, and that the driver therefore refuses. */

#define RESERVED_FIX "give pins that are on the header; the manual's wiring page has lines for a 26-pin Pi"

/* Returns what @pin of the node @controller is, as in "NC, which is not connected", or NULL. */
const char *reserved_as(const char *controller, u32 pin);

/*
 * rival.c: devices that want a pin and have no driver. Whoever claims a pin first keeps it, so
 * if the display came first, nothing holds the pin but the display.
 */

/* Returns who wants @pin of the node @controller, as in "onewire@0 (w1-gpio)", or NULL. */
const char *rival_for(const char *controller, u32 pin);

#endif
