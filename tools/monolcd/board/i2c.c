// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>

#include "lib/files.h"
#include "i2c.h"
#include "tree.h"

#define ADDRESSES_A_CHIP 8

const char *i2c_node(const char *name)
{
	return name ? tree_find(name) : tree_labelled("i2c_arm");
}

bool i2c_is_arm(const char *node)
{
	return node && !strcmp(node, i2c_node(NULL) ?: "");
}

int i2c_bus_of(const char *node)
{
	const char *adapter = tree_device(node, I2C_DEVICES "/i2c-*");

	return adapter ? atoi(strrchr(adapter, '-') + 1) : -1;
}

bool i2c_has_driver(int bus, u32 address)
{
	return file_exists(compose(I2C_DEVICES "/%d-%04x/driver", bus, address));
}

int i2c_open(int bus)
{
	return open(compose("/dev/i2c-%d", bus), O_RDWR);
}

int i2c_transfer(int fd, u32 address, u8 *bytes, unsigned int writes, unsigned int reads)
{
	u8 answer[2] = { };
	struct i2c_msg both[] = {
		{ .addr = address, .len = writes, .buf = bytes },
		{ .addr = address, .flags = I2C_M_RD, .len = reads, .buf = answer },
	};
	struct i2c_rdwr_ioctl_data messages = { writes ? both : both + 1, writes && reads ? 2 : 1 };

	return ioctl(fd, I2C_RDWR, &messages) < 0 ? -1 : answer[0] | answer[1] << 8;
}

int i2c_read(int fd, u32 address)
{
	return i2c_transfer(fd, address, NULL, 0, 1);
}

struct i2c_verdict i2c_search(int fd, int bus, u32 silent_address)
{
	/* Of the PCF8574 and MCP230xx, and of the PCF8574A */
	static const u32 bases[] = { 0x20, 0x38 };
	const char *list = "";
	unsigned int count = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(bases) * ADDRESSES_A_CHIP; i++) {
		u32 address = bases[i / ADDRESSES_A_CHIP] + i % ADDRESSES_A_CHIP;

		/* What has a driver is something else, and may mind even a read. */
		if (!i2c_has_driver(bus, address) && i2c_read(fd, address) >= 0)
			list = compose("%s%s%#x", list, count++ ? " and " : "", address);
	}
	if (!count)
		return (struct i2c_verdict){
			compose("nothing answers at %#x on i2c-%d, nor at another free address",
				silent_address, bus),
			compose("check its supply and ground, and that %s",
				bus == i2c_bus_of(i2c_node(NULL)) ?
				"SDA is on header pin 3 and SCL on pin 5" :
				"SDA and SCL are on that bus's pins"),
		};
	return (struct i2c_verdict){
		compose("nothing answers at %#x on i2c-%d, but something does at %s",
			silent_address, bus, list),
		count == 1 ? compose("give the parameter addr=%s", list) :
			     "give the one that is the backpack as the parameter addr",
	};
}
