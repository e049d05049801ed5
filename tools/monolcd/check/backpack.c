// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "board/i2c.h"
#include "lib/files.h"
#include "lib/tool.h"
#include "check.h"

enum { MCP_IODIR = 0, MCP_IPOL = 1, MCP_GPPU = 6, MCP_GPIO = 9, MCP_OLAT = 10 };

struct backpack {
	const struct setup *setup;
	int fd;
	u16 port;	/* as last written */
	u16 inputs;	/* of an MCP230xx */
};

static bool has_registers(const struct backpack *backpack)
{
	return backpack->setup->expander != &pcf8574;
}

/* An MCP230xx has each register once for each of its ports. Port A's is the low byte. */
static int get(const struct backpack *backpack, u8 reg)
{
	unsigned int ports = backpack->setup->expander->ports;
	u8 pointer = reg * ports;

	return i2c_transfer(backpack->fd, backpack->setup->address, &pointer, 1, ports);
}

static int put(const struct backpack *backpack, u8 reg, u16 value)
{
	unsigned int ports = backpack->setup->expander->ports;
	u8 bytes[] = { reg * ports, value, value >> 8 };

	return i2c_transfer(backpack->fd, backpack->setup->address, bytes, 1 + ports, 0);
}

static int set_inputs(struct backpack *backpack, u16 inputs)
{
	if (inputs == backpack->inputs)
		return 0;
	backpack->inputs = inputs;
	return put(backpack, MCP_IODIR, inputs);
}

/* Starts from what the chip holds, so that no line moves but a coloured backlight's, to white. */
static int take_registers(struct backpack *backpack)
{
	int latch = get(backpack, MCP_OLAT), inputs = get(backpack, MCP_IODIR);
	u16 colours = backpack->setup->colour_bits;

	if (latch < 0 || inputs < 0)
		return -1;
	backpack->port = latch & ~colours;
	backpack->inputs = inputs;
	return put(backpack, MCP_IPOL, 0) ?: put(backpack, MCP_OLAT, backpack->port) ?:
	       set_inputs(backpack, inputs & ~colours);
}

static u16 bits_of(const struct backpack *backpack, u32 lines)
{
	u16 bits = 0;

	for (unsigned int line = 0; line < LINES; line++)
		if (lines & BIT(line))
			bits |= BIT(backpack->setup->gpios[line]);
	return bits;
}

/* Takes "1", "i2c-1" or "/dev/i2c-1". */
static int named_bus(const char *wanted)
{
	const char *name = basename(wanted);
	const char *digits = starts_with(name, "i2c-") ? name + strlen("i2c-") : name;

	if (!*digits || digits[strspn(digits, "0123456789")] ||
	    !file_exists(compose(I2C_DEVICES "/i2c-%s", digits)))
		errx(STATUS_NO_DEVICE, "%s is not an I2C bus", wanted);
	return atoi(digits);
}

struct backpack *backpack_open(const char *wanted, const struct setup *setup)
{
	int bus = wanted ? named_bus(wanted) : i2c_bus_of(i2c_node(setup->bus));
	struct backpack *backpack = allocate(sizeof(*backpack));
	int fd, port;

	if (bus < 0 && setup->bus && !i2c_is_arm(i2c_node(setup->bus)))
		errx(STATUS_NO_DEVICE, "the bus %s is %s: " I2C_OTHER_BUS_FIX ", and reboot",
		     setup->bus, i2c_node(setup->bus) ? "off" : "not in the device tree");
	if (bus < 0)
		errx(STATUS_NO_DEVICE,
		     "I2C is off: add dtparam=i2c_arm=on to config.txt, and reboot");
	if (i2c_has_driver(bus, setup->address))
		errx(STATUS_TAKEN,
		     "%#x on i2c-%d is TAKEN by a driver: remove its overlay, or run monolcd doctor",
		     setup->address, bus);
	fd = i2c_open(bus);
	if (fd < 0 && errno == ENOENT)
		errx(STATUS_NO_DEVICE, "there is no /dev/i2c-%d: run sudo modprobe i2c-dev", bus);
	if (fd < 0)
		err(STATUS_SYSTEM, "cannot open /dev/i2c-%d", bus);

	port = i2c_read(fd, setup->address);
	if (port < 0) {
		struct i2c_verdict verdict = i2c_search(fd, bus, setup->address);

		printf("FAULT: %s: %s.\n", verdict.finding, verdict.fix);
		exit(STATUS_FAULT);
	}
	printf("A chip answers at %#x on i2c-%d.\n", setup->address, bus);
	*backpack = (struct backpack){ setup, fd, port };
	if (has_registers(backpack) && take_registers(backpack) < 0)
		err(STATUS_FAULT, "it does not answer as an %s does", setup->expander->name);
	return backpack;
}

int backpack_set(struct backpack *backpack, u32 lines, u32 high)
{
	u16 bits = bits_of(backpack, lines);

	backpack->port = (backpack->port & ~bits) | bits_of(backpack, lines & high);
	if (!has_registers(backpack))
		return i2c_transfer(backpack->fd, backpack->setup->address,
				    &(u8){ backpack->port }, 1, 0);
	return put(backpack, MCP_OLAT, backpack->port) ?:
	       set_inputs(backpack, backpack->inputs & ~bits);
}

int backpack_listen(struct backpack *backpack, u32 lines)
{
	u16 bits = bits_of(backpack, lines);

	/* A PCF8574's high is weak, and is all that it has for an input. */
	if (!has_registers(backpack))
		return backpack_set(backpack, lines, lines);
	return put(backpack, MCP_GPPU, bits) ?: set_inputs(backpack, backpack->inputs | bits);
}

int backpack_get(struct backpack *backpack, u32 lines)
{
	int port = has_registers(backpack) ? get(backpack, MCP_GPIO) :
					     i2c_read(backpack->fd, backpack->setup->address);
	int high = 0;

	if (port < 0)
		return -1;
	for (unsigned int line = 0; line < LINES; line++)
		if (port & bits_of(backpack, lines & BIT(line)))
			high |= BIT(line);
	return high;
}
