// SPDX-License-Identifier: GPL-2.0
/* Decides where each pin of a module goes, and through what. */
#include <linux/minmax.h>
#include <stdlib.h>
#include <string.h>

#include "circuit.h"
#include "lib/files.h"
#include "setup/setup.h"

#define FURTHER_CHIPS (BIT(MONOLCD_STROBE2) | BIT(MONOLCD_CS + 1) | BIT(MONOLCD_CS + 2))
#define DIRECTION_LINES (BIT(MONOLCD_RW) | BIT(MONOLCD_RD))

static const char *const power_names[PINOUT_END] = {
	[FG] = "FG", [VSS] = "Vss", [VDD] = "Vdd", [V0] = "V0", [VEE] = "Vee", [UNUSED] = "NC",
	[PSB] = "PSB", [VOUT] = "Vout",
};

/* Even a usual order ends where there is a second E, or the LED comes first. */
static bool order_is_known(const struct part *part, const struct setup *setup)
{
	if (part->backpack)
		return part->expander != &mcp23008;
	if (part_has(part, LIGHT_PINS, "0") || part->own_order || part->packing != 'C')
		return false;
	if (!setup->controller->usual_order)
		return part->datasheet && !(setup->wired & BIT(MONOLCD_CS + 2)) &&
		       !setup_has_decoder(setup) &&
		       monolcd_models[part->datasheet->model]->traits == setup->model->traits;
	return !(setup->wired & BIT(MONOLCD_STROBE2));
}

static void number(struct contact *contact, unsigned int pin)
{
	contact->number = compose("%u", pin);
}

static struct contact *add(struct circuit *circuit, const char *name, enum hookup hookup)
{
	struct contact *contact = &circuit->contacts[circuit->count++];

	*contact = (struct contact){ "?", name, hookup };
	if (circuit->numbered)
		number(contact, circuit->count - circuit->expander_contacts);
	return contact;
}

static struct contact *add_tie(struct circuit *circuit, const char *name, bool high)
{
	struct contact *contact = add(circuit, name, TO_RAIL);

	contact->rail = high ? circuit->supply : RAIL_GROUND;
	return contact;
}

/* A chip takes only neighbouring lines, so that no wires cross between it and the module. */
static struct contact *add_gpio(struct circuit *circuit, const char *name, unsigned int gpio,
				const struct chip_type *type)
{
	struct chip *chip = circuit->chip_count ? &circuit->chips[circuit->chip_count - 1] : NULL;
	struct contact *contact = add(circuit, name, TO_GPIO);

	contact->gpio = gpio;
	if (!type)
		return contact;
	if (!chip || chip->type != type || chip->used == CHIP_CHANNELS) {
		chip = &circuit->chips[circuit->chip_count++];
		*chip = (struct chip){ type, circuit->chip_count };
	}
	contact->chip = chip;
	contact->channel = chip->used++;
	return contact;
}

unsigned int circuit_high_mv(const struct circuit *circuit)
{
	const struct controller *controller = circuit->setup->controller;
	const struct input_levels *levels = &controller->levels;
	unsigned int supply_mv = rails[circuit->supply].mv;

	for (const struct compatible_chip *chip = controller->chips; chip->name; chip++)
		if (chip->high_percent && strstr(circuit->part->name, chip->name))
			return supply_mv * chip->high_percent / 100;
	if (levels->ttl_high_mv && supply_mv == HEADER_MV &&
	    !(circuit->setup->wired & levels->cmos_lines))
		return levels->ttl_high_mv;
	return supply_mv * levels->high_percent / 100;
}

static const struct chip_type *chip_for(const struct circuit *circuit, unsigned int line)
{
	const struct setup *setup = circuit->setup;
	unsigned int supply_mv = rails[circuit->supply].mv;

	/* Even without read_enable, a GPIO on R/W or /RD is one slip away from a read. */
	if (BIT(line) & MONOLCD_DATA_LINES && setup->wired & DIRECTION_LINES && supply_mv > PI_MV)
		return setup->wired & BIT(MONOLCD_RD) ? &rd_shifter :
		       circuit->supply == RAIL_5V ? &rw_shifter : &low_rw_shifter;
	return circuit_high_mv(circuit) > PI_MV ? &buffer : NULL;
}

static void add_line(struct circuit *circuit, unsigned int line)
{
	const struct setup *setup = circuit->setup;
	const char *name = setup->names[line];
	bool high = line == MONOLCD_RD || line == MONOLCD_RESET || setup->resting & BIT(line);

	if (setup->wired & BIT(line) && setup->expander) {
		add(circuit, name, TO_EXPANDER)->gpio = setup->gpios[line];
	} else if (setup->wired & BIT(line)) {
		struct contact *contact = add_gpio(circuit, name, setup->gpios[line],
						   chip_for(circuit, line));

		if (BIT(line) & DIRECTION_LINES && !setup->config.serial) {
			circuit->direction = contact;
			circuit->direction_rest = high ? RAIL_3V3 : RAIL_GROUND;
		}
	} else if (BIT(line) & MONOLCD_DATA_LINES) {
		add(circuit, name, TO_NOTHING);
	} else if (!(BIT(line) & FURTHER_CHIPS)) {
		add_tie(circuit, name, high);
	}
}

static void add_pin(struct circuit *circuit, unsigned int pin)
{
	if (pin == V0 && !circuit->has_v0)
		pin = UNUSED;
	if (pin < LINES)
		add_line(circuit, pin);
	else if (pin == V0)
		add(circuit, power_names[pin], TO_CONTRAST);
	else if (pin == VEE && !part_has(circuit->part, TEMPERATURE, "DHE"))
		add(circuit, power_names[pin], TO_VEE);
	else if (pin == PSB)
		add_tie(circuit, power_names[pin], !circuit->setup->config.serial);
	else if (pin == VEE || pin == VOUT || pin == UNUSED)
		add(circuit, power_names[pin], TO_NOTHING);
	else
		add_tie(circuit, power_names[pin], pin == VDD);
}

static void rate_led(struct circuit *circuit)
{
	const struct part *part = circuit->part;

	circuit->has_led = (!*part->codes && !part->high_voltage_light) ||
			   (part_has(part, LIGHT, "SLH") && !part_has(part, LIGHT_PINS, "6"));
	if (part->datasheet) {
		struct part documented = part_decode(part->datasheet->name);

		if (part->codes[LIGHT] == documented.codes[LIGHT] &&
		    part->codes[LIGHT_COLOUR] == documented.codes[LIGHT_COLOUR])
			circuit->led = &part->datasheet->led;
	}
	if (circuit->has_led && !part_has(part, SUPPLY, "258") && !part_is_plate(part)) {
		const struct led *led = circuit->led ?: &unknown_led;
		/* A backpack feeds the LED from its VCC. */
		unsigned int supply_mv = rails[part->backpack ? circuit->supply : RAIL_LED].mv;

		circuit->led_ohms = led_ohms(led, supply_mv);
		circuit->led_rating = led_resistor_rating(led, supply_mv);
	}
}

static void add_cathode(struct circuit *circuit)
{
	const struct setup *setup = circuit->setup;

	/* Then it is joined to Vss on the board. */
	if (part_has(circuit->part, LIGHT_PINS, "34")) {
		add(circuit, "NC", TO_NOTHING);
		return;
	}
	for (unsigned int line = 0; line < LINES; line++)
		if (setup->wired & LIGHT_LINES & BIT(line))
			circuit->switches[circuit->switch_count++] = setup->gpios[line];
	add(circuit, "LED-", circuit->switch_count ? TO_LED_SWITCH : TO_RAIL)->rail = RAIL_GROUND;
}

static void add_led(struct circuit *circuit)
{
	const struct part *part = circuit->part;
	struct contact *first = &circuit->contacts[circuit->count];
	bool swapped = part_has(part, LIGHT_PINS, "024");

	if (swapped)
		add_cathode(circuit);
	add(circuit, "LED+", circuit->led_ohms ? TO_LED_RESISTOR : TO_RAIL)->rail = RAIL_LED;
	if (!swapped)
		add_cathode(circuit);

	/* The LED follows the other pins, if that is one of the places that its code allows. */
	for (int i = 0; i < 2; i++) {
		if (part_has(part, LIGHT_PINS, "05"))
			first[i].number = compose("%c", (swapped ? "12" : "AK")[i]);
		else if (circuit->count - circuit->expander_contacts > 20)
			first[i].number = "?";
	}
}

static const struct chip_type *chip_for_i2c(const struct circuit *circuit)
{
	return circuit->supply == RAIL_3V3 ? NULL : &i2c_shifter;
}

/* It shares the module's supply, so that no line between the two needs a shifter. */
static void add_mcp23017(struct circuit *circuit)
{
	static const char *const straps[] = { "A0", "A1", "A2" };

	number(add_tie(circuit, "VDD", true), 9);
	number(add_tie(circuit, "VSS", false), 10);
	number(add_gpio(circuit, "SDA", SDA_GPIO, chip_for_i2c(circuit)), 13);
	number(add_gpio(circuit, "SCL", SCL_GPIO, chip_for_i2c(circuit)), 12);
	for (unsigned int i = 0; i < 3; i++)
		number(add_tie(circuit, straps[i], circuit->setup->address & BIT(i)), 15 + i);
	number(add_tie(circuit, "/RES", true), 18);
	circuit->expander_contacts = circuit->count;
}

static void add_plate(struct circuit *circuit)
{
	number(add_tie(circuit, "VCC", true), rails[circuit->supply].header_pin);
	number(add_gpio(circuit, "SDA", SDA_GPIO, NULL), header_pin(SDA_GPIO));
	number(add_gpio(circuit, "SCL", SCL_GPIO, NULL), header_pin(SCL_GPIO));
	number(add_tie(circuit, "GND", false), rails[RAIL_GROUND].header_pin);
}

static void add_backpack(struct circuit *circuit)
{
	const struct chip_type *type = chip_for_i2c(circuit);

	add_tie(circuit, "GND", false);
	add_tie(circuit, "VCC", true);
	add_gpio(circuit, "SDA", SDA_GPIO, type);
	add_gpio(circuit, "SCL", SCL_GPIO, type);
}

void circuit_design(struct circuit *circuit, const struct part *part, const struct setup *setup)
{
	*circuit = (struct circuit){
		part, setup, part_supply(part), order_is_known(part, setup),
		.has_v0 = !setup->model->fixed_contrast && !part->backpack,
		.pwm_contrast = setup->wired & BIT(LINE_CONTRAST_PWM),
	};
	if (!setup->controller->oled)
		rate_led(circuit);
	if (part->backpack) {
		(part_is_plate(part) ? add_plate : add_backpack)(circuit);
		return;
	}
	if (part->expander)
		add_mcp23017(circuit);
	for (const u8 *pin = setup->controller->pinout; *pin != PINOUT_END; pin++)
		add_pin(circuit, *pin);
	if (circuit->has_led)
		add_led(circuit);
}

unsigned int circuit_lines_through(const struct circuit *circuit, const struct chip_type *type)
{
	unsigned int lines = 0;

	for (unsigned int i = 0; i < circuit->chip_count; i++)
		if (circuit->chips[i].type == type)
			lines += circuit->chips[i].used;
	return lines;
}

static const char *pins_from(const char *const *pins, unsigned int channel)
{
	int first = atoi(pins[channel]), last = atoi(pins[CHIP_CHANNELS - 1]);

	return first == last ? pins[channel] :
			       compose("%d to %d", min(first, last), max(first, last));
}

const char *chip_spare_pins(const struct chip *chip)
{
	const struct chip_type *type = chip->type;

	if (chip->used == CHIP_CHANNELS || !type->pi_pins[chip->used])
		return NULL;
	if (!type->direction_pin)
		return pins_from(type->pi_pins, chip->used);
	/* Either side of a shifter is an input at times. */
	return compose("%s, %s", pins_from(type->pi_pins, chip->used),
		       pins_from(type->module_pins, chip->used));
}

const char *rail_name(enum rail rail)
{
	return rail == RAIL_GROUND ? "ground" : volts(rails[rail].mv);
}
