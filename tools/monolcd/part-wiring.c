// SPDX-License-Identifier: GPL-2.0
/* Where each pin of a module goes, and what can go wrong there. */
#include <stdio.h>
#include <string.h>

#include "part.h"

#define GROUND "ground, header pin 6"

/* The pins that no GPIO drives, numbered on from the lines */
enum {
	FG = LINES,
	VSS,
	VDD,
	V0,
	VEE,
	UNUSED,
	END
};

#define DATA 0, 1, 2, 3, 4, 5, 6, 7

/* In the order of the datasheets. A second E or third CS is on no module whose order we know. */
static const u8 pinouts[][24] = {
	[MONOLCD_HD44780] = { VSS, VDD, V0, MONOLCD_RS, MONOLCD_RW, MONOLCD_STROBE, DATA,
			      MONOLCD_STROBE2, END },
	[MONOLCD_KS0108] = { VSS, VDD, V0, MONOLCD_RS, MONOLCD_RW, MONOLCD_STROBE, DATA, MONOLCD_CS,
			     MONOLCD_CS + 1, MONOLCD_RESET, VEE, MONOLCD_CS + 2, END },
	[MONOLCD_T6963C] = { FG, VSS, VDD, V0, MONOLCD_STROBE, MONOLCD_RD, MONOLCD_CS, MONOLCD_RS,
			     VEE, MONOLCD_RESET, DATA, MONOLCD_FS, UNUSED, END },
};

static const char *const power_names[END] = {
	[FG] = "FG", [VSS] = "Vss", [VDD] = "Vdd", [V0] = "V0", [VEE] = "Vee", [UNUSED] = "NC",
};

static bool is_5v(const struct part *part)
{
	return !part_is_3v(part) && !part_is_3v6(part);
}

static bool has_led(const struct part *part)
{
	return part_has(part, LIGHT, "SL");
}

static bool needs_buffer(const struct part *part, const struct setup *setup)
{
	return is_5v(part) && setup->model->family == MONOLCD_KS0108;
}

/* Character modules share one order, unless they have two chips or the LED comes first. */
static bool order_is_known(const struct part *part, const struct setup *setup)
{
	if (part_has(part, LIGHT_PINS, "0") || part->packing != 'C')
		return false;
	if (part->graphic)
		return part->sheet && monolcd_models[part->sheet->model].family == setup->model->family;
	return !(setup->wired & BIT(MONOLCD_STROBE2));
}

static const char *fixed_destination(const struct part *part, unsigned int pin)
{
	switch (pin) {
	case VDD:
		return is_5v(part) ? "5 V, header pin 2" :
		       part_is_3v(part) ? "3.3 V, header pin 1" : "a 3.6 V supply";
	case V0:
		if (part_has(part, TEMPERATURE, "DHE"))
			return "wiper of a 10k pot between Vdd and a negative supply";
		return part->graphic ? "wiper of a 20k pot between Vdd and Vee" :
				       "wiper of a 10k pot between Vdd and ground";
	case VEE:
		return "one end of that pot, and nothing else";
	case MONOLCD_RD:
	case MONOLCD_RESET:
		return "Vdd";
	case FG:
	case VSS:
	case MONOLCD_RW:
	case MONOLCD_CS:
	case MONOLCD_FS:
		return GROUND;
	default:
		return "nothing";
	}
}

static void print_row(const char *number, const char *name, const char *destination)
{
	printf("  %3s  %-5s %s\n", number, name, destination);
}

static void print_led(const struct part *part, const char *first, const char *second)
{
	bool swapped = part_has(part, LIGHT_PINS, "024");
	bool both = part_has(part, LIGHT_PINS, "0125");
	const char *anode = part_has(part, SUPPLY, "258") ? "5 V, header pin 4" :
			    "5 V, header pin 4, THROUGH A RESISTOR";

	if (!has_led(part) || part_has(part, LIGHT_PINS, "6"))
		return;
	if (part_has(part, LIGHT_PINS, "05")) {
		first = swapped ? "1" : "A";
		second = swapped ? "2" : "K";
	}
	if (swapped)
		print_row(first, both ? "LED-" : "NC", both ? GROUND : "nothing");
	print_row(swapped ? second : first, "LED+", anode);
	if (!swapped)
		print_row(second, both ? "LED-" : "NC", both ? GROUND : "nothing");
}

static void print_table(const struct part *part, const struct setup *setup)
{
	bool numbered = order_is_known(part, setup);
	char number[12] = "?", next[12] = "?";
	unsigned int count = 0;

	printf("\nWiring%s:\n", !numbered ? " (take the pin numbers from its datasheet)" :
	       part->sheet ? "" : " (the usual pin order; confirm it in the datasheet)");
	print_row("pin", "name", needs_buffer(part, setup) ? "to (GPIOs through the buffer)" : "to");
	for (const u8 *at = pinouts[setup->model->family]; *at != END; at++) {
		unsigned int pin = *at == V0 && setup->model->fixed_contrast ? UNUSED : *at;
		bool wired = pin < LINES && setup->wired & BIT(pin);

		if (!wired && (pin == MONOLCD_STROBE2 || pin == MONOLCD_CS + 1 || pin == MONOLCD_CS + 2))
			continue;
		if (numbered)
			sprintf(number, "%u", ++count);
		print_row(number, pin < LINES ? setup->names[pin] : power_names[pin],
			  wired ? gpio_label(setup, pin).text : fixed_destination(part, pin));
	}
	/* The LED follows the other pins, if that is one of the places that its code allows. */
	if (numbered && count <= 18) {
		sprintf(number, "%u", count + 1);
		sprintf(next, "%u", count + 2);
	} else {
		strcpy(number, "?");
	}
	print_led(part, number, next);
}

static void print_warnings(const struct part *part, const struct setup *setup)
{
	bool t6963c = setup->model->family == MONOLCD_T6963C;

	puts("\nWarnings:");
	if (part_is_3v(part))
		puts("- Supply it from 3.3 V, never 5 V. Only then is read_enable safe.");
	else
		printf("- When it is read, this module drives %s V onto the data lines, which can DESTROY\n"
		       "  a Pi. Keep %s. Use read_enable only behind a level shifter.\n",
		       is_5v(part) ? "5" : "3.6", t6963c ? "/RD tied to Vdd" : "R/W grounded");
	if (needs_buffer(part, setup))
		puts("- Its inputs need 3.5 V, more than a Pi gives. Put a 5 V buffer, such as a\n"
		     "  74AHCT245, in every line from a GPIO.");
	if (t6963c)
		puts("- Writing to a T6963C without reading its status is outside its datasheet. The\n"
		     "  driver allows for that, but a level shifter and read_enable are better.");
	if (part->graphic || part_has(part, TEMPERATURE, "DHE"))
		puts("- V0 and its supply are below ground. They must never reach a GPIO.");
	if (has_led(part) && !part_has(part, SUPPLY, "258"))
		puts("- The backlight has no resistor of its own. From 5 V, a white one needs about\n"
		     "  2 V divided by its rated current: 150 ohms for 15 mA, 33 ohms for 60 mA.");
	if (has_led(part))
		puts("- The backlight draws more than a GPIO can give. To switch it with pin_bl or\n"
		     "  bl_pwm, use a transistor.");
	if (part_has(part, LIGHT, "FETC"))
		puts("- An EL or CCFL backlight runs at a high voltage. Keep it away from the Pi.");
	if (part_is_negative(part))
		puts("- Negative glass is unreadable with its backlight off.");
}

void part_print_wiring(const struct part *part, const struct setup *setup)
{
	print_table(part, setup);
	print_warnings(part, setup);
}
