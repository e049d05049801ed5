// SPDX-License-Identifier: GPL-2.0
/* Does the display have its pins, its backpack and its PWM to itself? */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "board/gpio.h"
#include "board/i2c.h"
#include "board/claims.h"
#include "doctor.h"

#define MOVE_IT "move the wire to a free pin and give that in config.txt, or remove what has this one; then reboot"

void check_backpack(const struct panel *panel)
{
	const char *chip = panel->providers[MONOLCD_STROBE], *remedy;
	u32 address = panel->setup.address;
	struct i2c_verdict verdict;
	int bus, fd;

	if (!panel->setup.backpack)
		return;
	bus = i2c_bus_of(tree_parent(chip));
	if (bus < 0)
		problem(compose("the I2C bus of %s is off", panel->name),
			!i2c_is_arm(tree_parent(chip)) ? I2C_OTHER_BUS_FIX ", and reboot" :
			"add dtparam=i2c_arm=on to config.txt, see that /etc/modprobe.d does not block its driver, and reboot");

	fd = i2c_open(bus);
	if (fd < 0) {
		remedy = errno == ENOENT ? "needs sudo modprobe i2c-dev" : "needs sudo";
		unchecked(compose("which addresses answer on i2c-%d", bus), remedy);
		if (!i2c_has_driver(bus, address))
			problem(compose("the kernel has found no backpack at %#x", address),
				"look for its address: sudo modprobe i2c-dev && sudo monolcd doctor");
		return;
	}
	if (i2c_read(fd, address) < 0) {
		verdict = i2c_search(fd, bus, address);
		problem(verdict.finding, compose("%s, and reboot", verdict.fix));
	}
	close(fd);
	if (!i2c_has_driver(bus, address))
		problem(compose("the backpack answers at %#x, but has no driver", address),
			compose("sudo modprobe %s; or reboot, if it was plugged in since",
				panel->setup.expander->module));
	passed("the backpack answers at %#x on i2c-%d", address, bus);
}

void check_colour(const struct panel *panel)
{
	const char *device;

	if (!panel->colour)
		return;
	device = tree_device(panel->colour, "/sys/bus/platform/devices/*");
	if (!device || !file_exists(compose("%s/driver", device)))
		problem(compose("%s waits for its coloured backlight, which has no driver",
				panel->name),
			"sudo modprobe monolcd-colour; it is built only for a kernel with CONFIG_LEDS_CLASS_MULTICOLOR. If it is loaded, dmesg says which line it lacks");
	passed("the coloured backlight of %s has its driver", panel->name);
}

static bool is_same_pin(const struct panel *a, unsigned int a_line, const struct panel *b,
			unsigned int b_line)
{
	return b->setup.wired & BIT(b_line) && a->setup.gpios[a_line] == b->setup.gpios[b_line] &&
	       !strcmp(a->providers[a_line], b->providers[b_line]);
}

static void check_unshared(const struct panel *panel, unsigned int line, const char *subject,
			   const struct panel *others)
{
	for (; others; others = others->next)
		for (unsigned int other = 0; other < LINES; other++)
			if ((others != panel || other != line) &&
			    is_same_pin(panel, line, others, other))
				problem(compose("%s is also %s of %s", subject,
						others->setup.names[other], others->name),
					"give each a pin of its own in config.txt, and reboot");
}

/* Returns false if it may not look. */
static bool check_free(const struct panel *panel, unsigned int line, const char *subject)
{
	const char *device = tree_device(panel->providers[line], "/sys/bus/gpio/devices/*");
	struct gpio_chip_info info;
	struct gpiod_chip *chip;
	char consumer[64];

	/* The kernel's log will tell of a chip that is missing. */
	if (!device)
		return true;
	chip = gpiod_chip_open(compose("/dev/%s", basename(device)));
	if (!chip)
		return false;
	info = gpio_chip_describe(chip);
	if (panel->setup.gpios[line] >= info.lines)
		problem(compose("%s does not exist: %s has lines 0 to %u", subject, info.label,
				info.lines - 1),
			"give the GPIO's number in config.txt, and reboot");
	if (gpio_is_taken(chip, panel->setup.gpios[line], consumer, sizeof(consumer)) > 0)
		problem(compose("%s is taken by %s", subject, *consumer ? consumer : "the kernel"),
			MOVE_IT);
	gpiod_chip_close(chip);
	return true;
}

void check_pins(const struct panel *panel, const struct panel *panels)
{
	bool looked = true;

	for (unsigned int line = 0; line < LINES; line++) {
		const char *reserved, *subject;
		const struct mux *mux;

		if (!(panel->setup.wired & BIT(line)))
			continue;
		reserved = reserved_as(panel->providers[line], panel->setup.gpios[line]);
		if (reserved)
			problem(compose("%s of %s is on GPIO %u, and here that is %s",
					panel->setup.names[line], panel->name,
					panel->setup.gpios[line], reserved), RESERVED_FIX);
		subject = compose("%s of %s", line_label(&panel->setup, line), panel->name);
		check_unshared(panel, line, subject, panels);
		/* Both drivers bind, and the later one has the pin. */
		mux = mux_holder(panel->providers[line], panel->setup.gpios[line], panel->node);
		if (mux)
			problem(compose("%s is muxed for %s by %s", subject, mux->job, mux->device),
				MOVE_IT);
		if (!panel->display)
			looked &= check_free(panel, line, subject);
	}
	if (looked)
		passed("nothing else has the pins of %s", panel->name);
	else
		unchecked(compose("who has the pins of %s", panel->name), "needs sudo");
}

void check_rivals(const struct panel *panel)
{
	for (unsigned int line = 0; line < LINES; line++) {
		const char *rival = panel->setup.wired & BIT(line) ?
			rival_for(panel->providers[line], panel->setup.gpios[line]) : NULL;

		if (rival)
			problem(compose("%s of %s is also wanted by %s, whose driver has not bound",
					line_label(&panel->setup, line), panel->name, rival),
				"move the wire to a free pin and give that in config.txt, or remove the other device's line; then reboot");
	}
}

void check_audio(const struct panel *panel, const struct config *config)
{
	const struct statement *audio = config ? scope_switch(config, "audio") : NULL, *diverted;

	if (!audio || !tree_has(panel->node, "pwms") || !board_has_headphones())
		return;
	diverted = scope_diverted(config, audio, "audio");
	if (diverted)
		remark("%s gives audio to %s, and not to the jack: remove it", diverted->place,
		       scope_overlay(config, diverted));
	problem(compose("%s and the headphone jack fight over the PWM: %s has audio on",
			panel->display, audio->place),
		"change that line itself to dtparam=audio=off, or switch the backlight with pin_bl and set the contrast by hand; then reboot");
}
