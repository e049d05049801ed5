/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of "monolcd check" share. */
#ifndef CHECK_H
#define CHECK_H

#include "board/gpio.h"
#include "setup/setup.h"

/* backpack.c: the lines of an expander on I2C. */

/* Opens the bus that the user named, or else the line's. Ends the program if nothing answers. */
struct backpack *backpack_open(const char *wanted, const struct setup *setup);
/* Both go by the levels on the wires, and return -1 if they fail. */
int backpack_set(struct backpack *backpack, u32 lines, u32 high);
int backpack_listen(struct backpack *backpack, u32 lines);
int backpack_get(struct backpack *backpack, u32 lines);

/* pins.c: the bus's lines, on a GPIO chip or a backpack. */

/* A line that fails ends the program, so the bus's pin functions return no errors here. */
struct monolcd_pins *pins_request(struct gpiod_chip *chip, const struct setup *setup);
struct monolcd_pins *pins_of_backpack(struct backpack *backpack, const struct setup *setup);
/*
 * Says whether lines that become inputs from now on are pulled to asserted, or
 * away from it. A backpack can only pull up.
 */
void pins_pull(struct monolcd_pins *pins, bool asserted);
/* Gives the lines time to settle, even those that only a pull moves. */
void pins_settle(struct monolcd_pins *pins);
void pins_release(struct monolcd_pins *pins);

/* The steps of the check */

/* Opens the chip that the user named, or else the Pi's. */
struct gpiod_chip *gpiochip_open(const char *wanted);
/* Prints who has each line. Returns whether all are free. */
bool gpiochip_report(struct gpiod_chip *chip, const struct setup *setup);

/* Each of these prints the faults that it finds, and returns whether there were none. */
bool outputs_rest(struct monolcd_bus *bus, const struct setup *setup, u32 lines);
bool outputs_move(struct monolcd_bus *bus, const struct setup *setup);
bool outputs_step(struct monolcd_bus *bus, const struct setup *setup);
/* These three need reads to be safe. */
bool data_lines_are_apart(struct monolcd_bus *bus, const struct setup *setup);
bool data_lines_arrive(struct monolcd_bus *bus, const struct setup *setup);
bool data_comes_back(struct monolcd_controller *ctl, const struct setup *setup,
		     const struct monolcd_picture *picture);

void pattern_make(struct monolcd_picture *picture, const struct monolcd_geometry *geometry);
void pattern_describe(const struct monolcd_picture *picture,
		      const struct monolcd_geometry *geometry);

static inline const char *level_name(const struct setup *setup, unsigned int line, u32 asserted)
{
	return (asserted ^ setup->active_low) & BIT(line) ? "high" : "low";
}

#endif
