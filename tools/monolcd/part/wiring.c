// SPDX-License-Identifier: GPL-2.0
/* A circuit as text: ratings, where each pin goes, and the parts. wiring-page.sh reads this too. */
#include <stdio.h>
#include <string.h>

#include <monolcd/curve.h>

#include "circuit.h"
#include "lib/files.h"
#include "setup/setup.h"

static void print_drive(const struct monolcd_curve *curve)
{
	const struct monolcd_drive *at = curve->points;

	for (; at < curve->points + curve->count; at++)
		if (at->celsius == MONOLCD_ROOM_CELSIUS)
			printf("  %-18s%g to %s\n", "Vdd - V0 at 25 C", at->min_mv / 1000.0,
			       volts(at->max_mv));
}

static void print_ratings(const struct circuit *circuit)
{
	const struct datasheet *datasheet = circuit->part->datasheet;
	const struct led *led = circuit->led;

	if (!datasheet || circuit->setup->model != monolcd_models[datasheet->model])
		return;
	puts("\nRatings:");
	printf("  %-18s%s\n", "Vdd", rail_name(circuit->supply));
	printf("  %-18s%s\n", "input high from",
	       volts(circuit_high_mv(circuit)));
	if (circuit->has_v0)
		print_drive(monolcd_curve_of(circuit->setup->model->name));
	else
		printf("  %-18sfixed\n", "Vdd - V0 at 25 C");
	if (!led)
		return;
	printf("  %-18s%g to %s\n", "LED voltage", led->min_mv / 1000.0, volts(led->max_mv));
	printf("  %-18s%u mA, %u at most\n", "LED current", led->typical_ma, led->max_ma);
	if (circuit->part->codes[SUPPLY] == part_decode(datasheet->name).codes[SUPPLY])
		printf("  %-18s%s\n", "LED+ rated", volts(led->pin_mv));
	printf("  %-18s%s\n", "LED resistor",
	       circuit->led_ohms ? ohms(circuit->led_ohms) : "built in");
}

static void print_rail(enum rail rail)
{
	if (rails[rail].header_pin)
		printf("%s, header pin %u", rail_name(rail), rails[rail].header_pin);
	else
		printf("a %s supply", rail_name(rail));
}

static const char *pot_end(const struct part *part)
{
	return part_has(part, TEMPERATURE, "DHE") ? "a negative supply" :
	       part_has_vee(part) ? "Vee" : "ground";
}

static void print_contrast(const struct circuit *circuit)
{
	const struct setup *setup = circuit->setup;

	if (!circuit->pwm_contrast)
		printf("wiper of a %s pot between Vdd and %s",
		       ohms(setup->controller->pot_ohms), pot_end(circuit->part));
	else
		printf("%s, through the %s", gpio_label(setup, LINE_CONTRAST_PWM),
		       part_needs_negative_v0(circuit->part) ? "PNP stage" : "filter");
}

static void print_destination(const struct circuit *circuit, const struct contact *contact)
{
	const struct chip *chip = contact->chip;

	switch (contact->hookup) {
	case TO_NOTHING:
		printf("nothing");
		break;
	case TO_RAIL:
		if (contact->rail == circuit->supply && contact->name[0] != 'V')
			printf("Vdd");
		else
			print_rail(contact->rail);
		break;
	case TO_GPIO:
		printf("%s", header_label(contact->gpio));
		if (chip)
			printf(", through U%u: %s from the Pi, %s to the module", chip->number,
			       chip->type->pi_pins[contact->channel],
			       chip->type->module_pins[contact->channel]);
		break;
	case TO_EXPANDER:
		printf("%s, pin %u of the MCP23017",
		       expander_pin_label(&mcp23017, contact->gpio),
		       mcp23017_pin(contact->gpio));
		break;
	case TO_CONTRAST:
		print_contrast(circuit);
		break;
	case TO_VEE:
		printf("%s, and nothing else",
		       circuit->pwm_contrast ? "the PNP stage" : "one end of that pot");
		break;
	case TO_LED_RESISTOR:
		print_rail(contact->rail);
		printf(", THROUGH A RESISTOR of %s", ohms(circuit->led_ohms));
		break;
	case TO_LED_SWITCH:
		printf("collector of the %sNPN transistor",
		       circuit->switch_count > 1 ? "first " : "");
		break;
	}
}

static void print_contacts(const struct circuit *circuit, unsigned int first, unsigned int end)
{
	printf("  %3s  %-5s %s\n", "pin", "name", "to");
	for (unsigned int i = first; i < end; i++) {
		printf("  %3s  %-5s ", circuit->contacts[i].number, circuit->contacts[i].name);
		print_destination(circuit, &circuit->contacts[i]);
		putchar('\n');
	}
}

static void print_table(const struct circuit *circuit)
{
	if (circuit->expander_contacts) {
		puts("\nThe MCP23017, in a 28-pin DIP:");
		print_contacts(circuit, 0, circuit->expander_contacts);
	}
	printf("\nWiring%s:\n", !circuit->numbered ? " (take the pin numbers from its datasheet)" :
	       part_is_plate(circuit->part) ? " (none: it plugs onto header pins 1 to 26)" :
	       circuit->part->backpack ? " (the backpack's usual order; go by the names on it)" :
	       circuit->part->datasheet ? "" :
	       " (the usual pin order; confirm it in the datasheet)");
	print_contacts(circuit, circuit->expander_contacts, circuit->count);
}

/* In a sentence, "VCC 20 to 5 V" would read as a range of voltages. */
static const char *spell_pins(const char *label)
{
	const char *space = strchr(label, ' ');

	if (!space)
		return label;
	return compose("pin%s%s (%.*s)", strchr(space + 1, ' ') ? "s" : "", space,
		       (int)(space - label), label);
}

static void list_chip(const struct circuit *circuit, const struct chip *chip)
{
	const struct chip_type *type = chip->type;
	const char *spare = chip_spare_pins(chip);

	printf("- U%u, %s (%s):", chip->number, type->name, type->role);
	for (const struct tie *tie = type->ties; tie->pins; tie++)
		printf("%s\n  %s to %s", tie == type->ties ? "" : ";", spell_pins(tie->pins),
		       rail_name(tie_rail(circuit, tie)));
	if (type->direction_pin)
		printf(";\n  %s to GPIO %u", spell_pins(type->direction_pin),
		       circuit->direction->gpio);
	if (spare)
		printf(";\n  spare pins %s to ground", spare);
	putchar('\n');
}

static void list_contrast(const struct circuit *circuit)
{
	const struct setup *setup = circuit->setup;
	unsigned int gpio = setup->gpios[LINE_CONTRAST_PWM];

	if (!circuit->pwm_contrast) {
		printf("- %s potentiometer, for contrast\n",
		       ohms(setup->controller->pot_ohms));
	} else if (part_needs_negative_v0(circuit->part)) {
		printf("- %s PNP transistor: base to ground, collector to V0\n", PNP);
		printf("- %s resistor, from GPIO %u to its emitter\n", ohms(EMITTER_OHMS),
		       gpio);
		printf("- %s resistor, from V0 to %s\n", ohms(COLLECTOR_OHMS),
		       pot_end(circuit->part));
		printf("- %d µF capacitor, from V0 to ground, with + at ground\n", COLLECTOR_UF);
	} else {
		printf("- %s resistor, from GPIO %u to V0\n", ohms(FILTER_OHMS), gpio);
		printf("- %d µF capacitor, from V0 to ground, with + at V0\n", FILTER_UF);
		printf("- %s resistor, from V0 to ground, to keep the module's %s off the GPIO\n",
		       ohms(BLEED_OHMS), rail_name(circuit->supply));
	}
}

static void print_parts(const struct circuit *circuit)
{
	printf("\nParts:\n- %s\n",
	       part_is_plate(circuit->part) ? "none" : "a breadboard and jumper wires");
	if (circuit->expander_contacts)
		printf("- MCP23017 (I2C expander), with %d nF from VDD to VSS\n", DECOUPLING_NF);
	for (unsigned int i = 0; i < circuit->chip_count; i++)
		list_chip(circuit, &circuit->chips[i]);
	if (circuit->direction)
		printf("- %s resistor, from GPIO %u to %s, which holds %s while no driver does\n",
		       ohms(PULL_OHMS), circuit->direction->gpio,
		       rail_name(circuit->direction_rest), circuit->direction->name);
	if (circuit->has_v0)
		list_contrast(circuit);
	if (circuit->led_ohms)
		printf("- %s resistor, for the backlight%s%s%s\n", ohms(circuit->led_ohms),
		       circuit->led_rating ? ", of at least " : "", circuit->led_rating ?: "",
		       circuit->part->backpack ? ", unless the module has its own" : "");
	for (unsigned int i = 0; i < circuit->switch_count; i++) {
		printf("- %s NPN transistor, with its emitter to %s\n", NPN,
		       i + 1 < circuit->switch_count ? "the next one's collector" : "ground");
		printf("- %s resistor, from %s to its base\n", ohms(BASE_OHMS),
		       circuit->setup->expander ? gpio_label(circuit->setup, LINE_BACKLIGHT) :
						  header_label(circuit->switches[i]));
	}
}

void part_print_wiring(const struct circuit *circuit)
{
	print_ratings(circuit);
	print_table(circuit);
	print_parts(circuit);
	printf("\nWarnings:\n%s", part_warnings(circuit));
	printf("\nNotes:\n%s", part_notes(circuit));
}
