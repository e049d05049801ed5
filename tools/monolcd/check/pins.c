// SPDX-License-Identifier: GPL-2.0
/*
 * The bus's lines and clock, in user space.
 *
 * A Pi may turn a line that is released into an input, but keeps its pull. So
 * each line is pulled towards its resting level: no strobe, read or reset then
 * begins when we leave, however we leave.
 */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "lib/clock.h"
#include "lib/tool.h"
#include "check.h"

#define CONSUMER "monolcd-check"
#define NS_PER_S 1000000000
/* A sleep may overrun by the timer slack, which is as long as this. */
#define MIN_SLEEP_NS 50000
/* Ten time constants of a 50 kOhm pull and 100 pF of wire */
#define SETTLE_NS 50000

struct monolcd_pins {
	const struct setup *setup;
	struct backpack *backpack;	/* or else: */
	struct gpio *gpios[LINES];
	struct gpio *undrained;		/* written last, and perhaps still queued */
	bool pull_asserted;
};

u64 monolcd_now_ns(void)
{
	return now_ns();
}

void monolcd_wait_until(u64 deadline_ns)
{
	struct timespec deadline = { deadline_ns / NS_PER_S, deadline_ns % NS_PER_S };
	u64 now_ns;

	while ((now_ns = monolcd_now_ns()) < deadline_ns)
		if (deadline_ns - now_ns >= MIN_SLEEP_NS)
			clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &deadline, NULL);
}

static bool is_high(const struct monolcd_pins *pins, unsigned int line, u32 asserted)
{
	return (asserted ^ pins->setup->active_low) & BIT(line);
}

static noreturn void fail(const struct monolcd_pins *pins, unsigned int line, const char *verb)
{
	int error = errno;

	errx(error == EBUSY ? STATUS_TAKEN : STATUS_SYSTEM, "cannot %s %s: %s", verb,
	     line_label(pins->setup, line), strerror(error));
}

static int answered(int result)
{
	if (result < 0)
		err(STATUS_FAULT, "the backpack has stopped answering");
	return result;
}

int monolcd_pins_set(struct monolcd_pins *pins, u32 lines, u32 levels)
{
	if (pins->backpack) {
		answered(backpack_set(pins->backpack, lines, levels ^ pins->setup->active_low));
		return 0;
	}
	for (unsigned int line = 0; line < LINES; line++) {
		if (!(lines & BIT(line)))
			continue;
		if (gpio_set(pins->gpios[line], is_high(pins, line, levels)))
			fail(pins, line, "set");
		pins->undrained = pins->gpios[line];
	}
	return 0;
}

int monolcd_pins_turn(struct monolcd_pins *pins, u32 lines, bool input, u32 levels)
{
	if (pins->backpack && input) {
		answered(backpack_listen(pins->backpack, lines));
		return 0;
	}
	if (pins->backpack)
		return monolcd_pins_set(pins, lines, levels);
	for (unsigned int line = 0; line < LINES; line++) {
		struct gpio_mode mode = {
			.input = input,
			.high = is_high(pins, line, levels),
			.pull_up = is_high(pins, line, input && pins->pull_asserted ? lines : 0),
		};

		if (!(lines & BIT(line)))
			continue;
		if (gpio_configure(pins->gpios[line], mode))
			fail(pins, line, "turn");
		pins->undrained = pins->gpios[line];
	}
	return 0;
}

int monolcd_pins_get(struct monolcd_pins *pins, u32 lines)
{
	u32 levels = 0;

	if (pins->backpack)
		return (answered(backpack_get(pins->backpack, lines)) ^ pins->setup->active_low) &
		       lines;
	for (unsigned int line = 0; line < LINES; line++) {
		int level = lines & BIT(line) ? gpio_get(pins->gpios[line]) : 0;

		if (level < 0)
			fail(pins, line, "read");
		levels |= level << line;
	}
	return (levels ^ pins->setup->active_low) & lines;
}

/* A Pi 5 queues its GPIO writes, and a read cannot overtake them. */
void monolcd_pins_drain(struct monolcd_pins *pins)
{
	if (pins->undrained && pins->setup->config.wiring.read_back)
		gpio_get(pins->undrained);
	pins->undrained = NULL;
}

void pins_settle(struct monolcd_pins *pins)
{
	monolcd_pins_drain(pins);
	monolcd_wait_until(monolcd_now_ns() + SETTLE_NS);
}

void pins_pull(struct monolcd_pins *pins, bool asserted)
{
	pins->pull_asserted = asserted;
}

struct monolcd_pins *pins_request(struct gpiod_chip *chip, const struct setup *setup)
{
	struct monolcd_pins *pins = allocate(sizeof(*pins));

	pins->setup = setup;
	/* Strobes and R/W come first, so that the module is off the bus before we drive it. */
	for (int line = LINES - 1; line >= 0; line--) {
		bool high = is_high(pins, line, setup->resting);
		struct gpio_mode mode = { .high = high, .pull_up = high };

		if (!(setup->wired & BIT(line)))
			continue;
		pins->gpios[line] = gpio_request(chip, &setup->gpios[line], 1, mode, CONSUMER);
		if (!pins->gpios[line])
			fail(pins, line, "claim");
	}
	return pins;
}

struct monolcd_pins *pins_of_backpack(struct backpack *backpack, const struct setup *setup)
{
	struct monolcd_pins *pins = allocate(sizeof(*pins));

	pins->setup = setup;
	pins->backpack = backpack;
	/* A PCF8574 powers up all high, which is a read. That must end before others move. */
	monolcd_pins_set(pins, BIT(MONOLCD_STROBE), 0);
	return pins;
}

/* Strobes and R/W go last, at rest, so that the module stays off the bus while we drive it. */
void pins_release(struct monolcd_pins *pins)
{
	const struct setup *setup = pins->setup;

	for (int line = LINES - 1; line >= MONOLCD_RS; line--) {
		if (pins->gpios[line])
			gpio_set(pins->gpios[line], is_high(pins, line, setup->resting));
		else if (pins->backpack && setup->wired & BIT(line))
			backpack_set(pins->backpack, BIT(line), setup->resting ^ setup->active_low);
	}
	pins_settle(pins);
	for (unsigned int line = 0; line < LINES; line++)
		if (pins->gpios[line])
			gpio_release(pins->gpios[line]);
	free(pins);
}
