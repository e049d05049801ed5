/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The buttons of Adafruit's plate. LCDd's driver builds this too, so nothing here prints
 * or ends the program. Failures are negative error numbers.
 */
#ifndef PLATE_H
#define PLATE_H

#include <linux/types.h>

/* The buttons are read no more often than this, which is longer than a contact bounces. */
#define PLATE_POLL_MS 20
/* Raspberry Pi OS gives every GPIO chip to this group. */
#define PLATE_GROUP "gpio"

enum button { BUTTON_SELECT, BUTTON_RIGHT, BUTTON_DOWN, BUTTON_UP, BUTTON_LEFT, BUTTONS };

struct plate {
	char chip_path[64];
	char holder[32];		/* who has the buttons, after -EBUSY */
	struct gpiod_chip *chip;	/* NULL while it is closed */
	struct gpio *inputs;
	unsigned int held, unreported;	/* a bit for each button */
	u64 read_ms;
};

const char *button_name(enum button button);

/* Fills in @chip_path, if @display, as in "monolcd0", has buttons. */
bool plate_find(struct plate *plate, const char *display);
/* A button that is already down is no press. */
int plate_open(struct plate *plate, const char *consumer);
void plate_close(struct plate *plate);
/* Returns a button that has gone down, or else -EAGAIN. -ENODEV means that the plate has gone. */
int plate_next_press(struct plate *plate);

#endif
