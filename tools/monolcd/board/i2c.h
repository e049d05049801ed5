/* SPDX-License-Identifier: GPL-2.0 */
/* An expander, through /dev/i2c-N. */
#ifndef I2C_H
#define I2C_H

#include <linux/types.h>

#define I2C_DEVICES "/sys/bus/i2c/devices"

#define I2C_OTHER_BUS_FIX \
	"load the overlay that makes that bus above the display's, such as dtoverlay=i2c3 or dtoverlay=i2c-gpio"

/* Returns the node of the bus that an overlay's parameter names, or of i2c_arm for NULL. */
const char *i2c_node(const char *name);
bool i2c_is_arm(const char *node);
/* Returns the number of the bus that the node is, or -1 if no driver has made it one. */
int i2c_bus_of(const char *node);
bool i2c_has_driver(int bus, u32 address);
/* These return -1, and set errno, if they fail. */
int i2c_open(int bus);
/* Writes, and then reads two bytes at most. Returns those, with the first in the low byte. */
int i2c_transfer(int fd, u32 address, u8 *bytes, unsigned int writes, unsigned int reads);
/* A PCF8574 has one register: its eight pins. */
int i2c_read(int fd, u32 address);

/* What to say of a backpack that does not answer */
struct i2c_verdict {
	const char *finding, *fix;
};

/* Looks for it at the other addresses that a backpack can have, by reading alone. */
struct i2c_verdict i2c_search(int fd, int bus, u32 silent_address);

#endif
