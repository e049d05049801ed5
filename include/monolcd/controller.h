/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A controller knows its command set, remembers what the chip holds, and sends
 * the difference between that and a picture. Builds on the host too.
 */
#ifndef MONOLCD_CONTROLLER_H
#define MONOLCD_CONTROLLER_H

#include <linux/types.h>

#include <monolcd/bus.h>
#include <monolcd/picture.h>

/* Held values are kept in a u16, so that this one differs from every byte. */
#define MONOLCD_UNKNOWN 0xffff

struct monolcd_controller;

struct monolcd_controller_ops {
	/* Of the controller's own state, which starts with a struct monolcd_controller */
	size_t size;
	/* Gains the chip's attention from any state, and forgets what it holds. */
	void (*resync)(struct monolcd_controller *ctl, const struct monolcd_picture *picture);
	void (*update)(struct monolcd_controller *ctl, const struct monolcd_picture *picture);
};

struct monolcd_controller {
	const struct monolcd_controller_ops *ops;
	struct monolcd_bus bus;
	struct monolcd_geometry geometry;
};

/* Records that a register is about to hold @wanted, and tells whether it must be sent. */
static inline bool monolcd_changes(u16 *held, u16 wanted)
{
	bool changes = *held != wanted;

	*held = wanted;
	return changes;
}

extern const struct monolcd_controller_ops monolcd_hd44780_ops;
extern const struct monolcd_controller_ops monolcd_ks0108_ops;
extern const struct monolcd_controller_ops monolcd_t6963c_ops;

#endif
