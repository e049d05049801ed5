// SPDX-License-Identifier: GPL-2.0
/* What a name leaves open, and what can go wrong. */
#include <assert.h>
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include <monolcd/curve.h>

#include "circuit.h"
#include "lib/files.h"

#define COLUMNS 78

/* The driver's defaults are for these circuits, to a tenth of a volt. */
static_assert(PI_MV * BLEED_OHMS / (BLEED_OHMS + FILTER_OHMS) / 100 * 100 ==
	      MONOLCD_FILTER_SPAN_MV, "the filter's span");
static_assert((PI_MV - JUNCTION_MV) * COLLECTOR_OHMS / EMITTER_OHMS / 100 * 100 ==
	      MONOLCD_STAGE_SPAN_MV, "the PNP stage's span");

/* A figure stays with its unit. */
static size_t word_length(const char *text)
{
	size_t length = strcspn(text, " ");

	if (text[length] && isdigit((unsigned char)text[length - 1]))
		length += 1 + strcspn(text + length + 1, " ");
	return length;
}

/* Adds a paragraph, whose lines are filled anew. */
[[gnu::format(printf, 2, 3)]]
static void say(const char **advice, const char *format, ...)
{
	char text[512], lines[2 * sizeof(text)] = "-";
	size_t column = 1;
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(text, sizeof(text), format, arguments);
	va_end(arguments);
	for (char *at = text; (at = strchr(at, '\n')); )
		*at = ' ';
	for (const char *word = text; *word; word += strspn(word, " ")) {
		size_t length = word_length(word);

		if (column + 1 + length > COLUMNS) {
			strcat(lines, "\n ");
			column = 1;
		}
		strncat(strcat(lines, " "), word, length);
		column += 1 + length;
		word += length;
	}
	*advice = compose("%s%s\n", *advice, lines);
}

/* Returns which of the conditions of a hint hold. */
static u32 conditions(const struct circuit *circuit)
{
	const struct setup *setup = circuit->setup;
	const struct controller *controller = setup->controller;
	const struct extra_chip *extra = &controller->extra_chip;
	const struct part *part = circuit->part;
	bool default_size = part->width == controller->width && part->height == controller->height;

	return (default_size ? IS_DEFAULT_SIZE : 0) |
	       (setup->expander ? 0 : IS_ON_HEADER) |
	       (setup->config.serial ? IS_SERIAL : 0) |
	       (setup->config.read_enable ? IS_READ : 0) |
	       (part->datasheet ? WITH_DATASHEET : 0) |
	       (setup_has_decoder(setup) ? WITH_DECODER : 0) |
	       (extra->width && setup->wired & BIT(extra->line) ? WITH_EXTRA_CHIP : 0);
}

/* Adds the controller's own hints of this @kind. */
static void say_hints(const char **advice, const struct circuit *circuit, enum hint_kind kind)
{
	/* A parameter may have replaced the controller that was guessed. */
	const struct hint *hint = kind == HINT_GUESS ? circuit->part->controller->hints :
						      circuit->setup->controller->hints;
	u32 holding = conditions(circuit);

	for (; hint->text; hint++)
		if (hint->kind == kind && !(hint->when & ~holding) && !(hint->unless & holding))
			say(advice, "%s", hint->text);
}

static void doubt_supply(const char **advice, const struct circuit *circuit)
{
	const struct part *part = circuit->part;
	const char *supply = rail_name(circuit->supply);

	if (*part->codes || circuit->supply == RAIL_5V)
		return;
	if (part->supplies & SAYS_5V)
		say(advice, "The name gives two supplies, and shops often sell two boards under\n"
		    "one title. This wiring is for %s, which harms neither. If yours is made for\n"
		    "%s, it stays faint or blank: run this again with only \"5V\" in the name.",
		    supply, rail_name(RAIL_5V));
	if (circuit->has_v0 && !part_needs_negative_v0(part))
		say(advice, "On %s, glass needs V0 below ground unless the board makes that\n"
		    "itself. If it stays faint, see its datasheet.", supply);
}

static void doubt_glass(const char **advice, const struct circuit *circuit)
{
	const struct part *part = circuit->part;
	const char *supply = rail_name(circuit->supply);
	bool oled = circuit->setup->controller->oled;

	if (oled && part->supplies)
		say(advice, "Its jumpers must be set for the 6800 bus. Check that on the board.");
	else if (oled)
		say(advice, "The name does not tell the supply or the interface: assuming %s, and\n"
		    "jumpers set for the 6800 bus. Check both on the board.", supply);
	else if (!part->supplies && (part->negative || part->high_voltage_light))
		say(advice, "The name does not tell the supply: assuming %s. Check it on the\n"
		    "board.", supply);
	else if (!part->supplies)
		say(advice, "The name does not tell the supply, the glass or the backlight:\n"
		    "assuming %s, positive glass and an LED. Check the supply on the board. For\n"
		    "light dots on a dark ground, add \"negative\".", supply);
	else if (!part->negative)
		say(advice, "The name does not tell the glass: assuming positive glass. For light\n"
		    "dots on a dark ground, add \"negative\".");
	if (!oled && !part->graphic && !part->cyrillic)
		say(advice, "%s tell the ROM: assuming the Japanese one. \"monolcd rom\"\n"
		    "shows which it is.",
		    part->supplies && part->negative ? "The name does not" : "Nor does it");
}

static void doubt_name(const char **advice, const struct circuit *circuit)
{
	const struct part *part = circuit->part;

	if (part->by_series)
		say(advice, "The name gives no chip, but such boards usually have the %s. This\n"
		    "wiring is only for a board that has %s.", part->controller->name,
		    part->controller->sign);
	else if (!part->controller_named)
		say_hints(advice, circuit, HINT_GUESS);
	if (!part->sized && part->controller->other_size)
		say(advice, "The name does not tell the size: assuming %ux%u. For another, add it\n"
		    "to the name, as in %s.", part->width, part->height,
		    part->controller->other_size);
	if (part->own_order && !part->backpack && circuit->setup->controller->usual_order)
		say(advice, "Some makers' series have the backlight first, or Vdd and Vss\n"
		    "exchanged, so no pin numbers are given. Go by the names in its datasheet.");
	if (part->maker && part->expander == &pcf8574)
		say(advice, "This is for a module with a backpack soldered to it. No driver fits\n"
		    "one whose own controller speaks I2C, as some of %s's do.", part->maker);
	doubt_glass(advice, circuit);
}

static void doubt_number(const char **advice, const struct circuit *circuit)
{
	const struct part *part = circuit->part;

	if (part->short_prefix)
		say(advice, "No datasheet that we have explains FC numbers. This one is read by\n"
		    "the codes of the FD series: confirm the supply and the backlight.");
	if (part->assumed)
		say(advice, "Only the series was given: the rest is from its one known datasheet.");
	else if (!*part->codes)
		say(advice, "Only the series was given: assuming %s, %s glass, an LED and\n"
		    "%s ROM.", rail_name(circuit->supply),
		    part->negative ? "negative" : "positive",
		    part->cyrillic ? "Russian" : "Japanese");
	if (!part->datasheet ||
	    circuit->setup->model->traits != monolcd_models[part->datasheet->model]->traits)
		say(advice, "The number names at most the chip's maker: confirm the chip in the\n"
		    "datasheet.");
	if (part->packing != 'C')
		say(advice, "Chip-on-glass and TAB modules are often serial, and then no driver\n"
		    "fits.");
	if (!part->graphic && part_has(part, FONT, "UK"))
		say(advice, "European ROMs differ: \"monolcd rom\" shows whether this one is a02.");
	if (!part->graphic && part_has(part, FONT, "HN"))
		say(advice, "The driver has no table for this ROM: rely on ASCII at most.");
}

const char *part_doubts(const struct circuit *circuit)
{
	const struct part *part = circuit->part;
	const char *advice = "";

	if (part->generic)
		doubt_name(&advice, circuit);
	else
		doubt_number(&advice, circuit);
	doubt_supply(&advice, circuit);
	if (part->unread)
		say(&advice, "These words were not fully read, and may matter: %.200s.",
		    part->unread);
	if (!part->graphic && part->height == 1 && part->width >= 16 &&
	    !circuit->setup->config.geometry.split)
		say(&advice, "If only the left half shows, add \"split\".");
	say_hints(&advice, circuit, HINT_DOUBT);
	if (part->backpack && part->expander != &pcf8574)
		say(&advice, "The line is for Adafruit's board, at address %#x, which \"addr\"\n"
		    "changes. Other makers' may use other bits: give those as pin_rs and so on.",
		    circuit->setup->address);
	else if (part->backpack)
		say(&advice, "The line is for address %#x, which \"addr\" changes. A PCF8574 is\n"
		    "usually at 0x27, and a PCF8574A at 0x3f.", circuit->setup->address);
	return advice;
}

static void warn_of_levels(const char **advice, const struct circuit *circuit)
{
	unsigned int buffered = circuit_lines_through(circuit, &buffer);
	const char *expander_high = volts(rails[circuit->supply].mv * MCP230XX_HIGH_PERCENT / 100);
	const char *supply = rail_name(circuit->supply);

	if (circuit->supply == RAIL_3V3)
		say(advice, "Supply this module from %s, never %s. Only then is read_enable\n"
		    "safe.", supply, rail_name(RAIL_5V));
	else if (part_is_plate(circuit->part))
		say(advice, "It runs on %s and has no level shifter. A board that pulls SDA and\n"
		    "SCL up to that can DESTROY a Pi: first power it alone, and see that neither\n"
		    "is high. The Pi's %s is less than the %s that the MCP23017's sheet asks\n"
		    "for. If it is unreliable, wire it through a level shifter.", supply,
		    volts(PI_MV), expander_high);
	else if (circuit->expander_contacts)
		say(advice, "On %s the MCP23017 needs %s on SDA and SCL, and pulling them up\n"
		    "to that can DESTROY a Pi. Do not leave out the level shifter.", supply,
		    expander_high);
	else if (circuit->part->backpack)
		say(advice, "Most backpacks pull SDA and SCL up to %s, which can DESTROY a Pi.\n"
		    "Do not leave out the level shifter.", supply);
	else if (circuit->direction)
		say(advice, "When the module is read, it drives %s onto the data lines, which\n"
		    "can DESTROY a Pi. With %s on a GPIO, do not leave out the level shifter or\n"
		    "the %s resistor.",
		    supply, circuit->direction->name, ohms(PULL_OHMS));
	else if (!circuit->setup->config.serial)
		say(advice, "When the module is read, it drives %s onto the data lines, which\n"
		    "can DESTROY a Pi. Keep %s. Use read_enable only behind a level shifter.",
		    supply,
		    controller_has_pin(circuit->setup->controller, MONOLCD_RD) ?
		    "/RD tied to Vdd" : "R/W grounded");
	say_hints(advice, circuit, HINT_WARNING);
	if (buffered)
		say(advice, "The module's inputs need %s, which is more than a Pi gives. That is\n"
		    "why %u lines pass through %s buffers.",
		    volts(circuit_high_mv(circuit)), buffered, buffer.name);
	if (part_needs_negative_v0(circuit->part))
		say(advice, "V0 and its supply are negative voltages, below ground. They must\n"
		    "never reach a GPIO.");
}

static void warn_of_light(const char **advice, const struct circuit *circuit)
{
	const struct part *part = circuit->part;

	if (part->high_voltage_light)
		say(advice, "An EL or CCFL backlight runs at a high voltage. Keep it away from\n"
		    "the Pi.");
	if (!circuit->led_ohms)
		return;
	if (part->backpack)
		say(advice, "A backpack may feed the backlight straight from VCC. Unless the\n"
		    "module has a resistor of its own, put %s in place of the backpack's jumper.",
		    ohms(circuit->led_ohms));
	else if (circuit->led)
		say(advice, "The backlight has no resistor of its own, and takes %u mA at most.\n"
		    "Without the %s resistor, the backlight can burn out, even on %s.",
		    circuit->led->max_ma, ohms(circuit->led_ohms), volts(PI_MV));
	else
		say(advice, "The backlight %s resistor of its own, and its rating is not known.\n"
		    "%s keeps it under %u mA. If the light is too dim, work out the resistor\n"
		    "from the module's datasheet.",
		    *part->codes ? "has no" : "may have no", ohms(circuit->led_ohms),
		    unknown_led.max_ma);
	if (circuit->led_rating)
		say(advice, "The %s resistor gets warm. Use one that is rated for at least %s.",
		    ohms(circuit->led_ohms), circuit->led_rating);
}

/* A chip select's polarity may be the module's own. */
static void warn_of_omissions(const char **advice, const struct circuit *circuit)
{
	const struct setup *setup = circuit->setup;

	if (circuit->part->backpack)
		return;
	if (setup->wired & LIGHT_LINES && !circuit->switch_count)
		say(advice, "No circuit is given for pin_bl or bl_pwm: this module has no LED-\n"
		    "pin to switch.");
	for (unsigned int line = 0; line < LINES; line++) {
		if (!(setup->wired & ~MONOLCD_CS_LINES & BIT(line)) ||
		    !!(setup->active_low & BIT(line)) == (setup->names[line][0] == '/'))
			continue;
		say(advice, "The parameters invert a line (%s), but this circuit has no inverter.\n"
		    "Add one to each such line, or leave the parameter out.", setup->names[line]);
		break;
	}
}

const char *part_warnings(const struct circuit *circuit)
{
	const char *advice = "";

	warn_of_levels(&advice, circuit);
	warn_of_light(&advice, circuit);
	warn_of_omissions(&advice, circuit);
	return advice;
}

static void note_conflicts(const char **advice, const struct setup *setup)
{
	const struct control_pin *pins = setup->controller->pins;
	const char *on_one_wire = NULL;
	bool on_i2s = false;

	for (unsigned int line = 0; line < LINES; line++) {
		u32 gpio = setup->gpios[line];

		if (!(setup->wired & BIT(line)))
			continue;
		on_i2s |= gpio >= FIRST_I2S_GPIO && gpio <= LAST_I2S_GPIO;
		if (gpio == ONE_WIRE_GPIO)
			on_one_wire = setup->names[line];
	}
	if (on_i2s)
		say(advice, "The default GPIO 19 to 21, like 18, are also every I2S sound HAT's.\n"
		    "Beside one, give %s=25,%s=16,%spin_bl=4. That leaves no PWM but GPIO 13's,\n"
		    "and a HAT may use further pins.", pins[MONOLCD_RS].parameter,
		    pins[MONOLCD_STROBE].parameter, setup->config.serial ? "" : "pin_d6=12,");
	/* The pins for a sound HAT include it. */
	if (on_one_wire || on_i2s)
		say(advice, "GPIO %d, %s%s, is also the default of dtoverlay=w1-gpio, for\n"
		    "1-Wire sensors. Beside that, move the wire, or give w1-gpio another gpiopin.",
		    ONE_WIRE_GPIO, on_one_wire ? "here " : "in those parameters",
		    on_one_wire ?: "");
	if (setup->wired & BIT(LINE_BACKLIGHT_PWM) && setup->wired & BIT(LINE_CONTRAST_PWM) &&
	    setup->gpios[LINE_BACKLIGHT_PWM] % 2 == setup->gpios[LINE_CONTRAST_PWM] % 2)
		say(advice, "Before the Pi 5, GPIO %u and %u are one PWM channel. For two, take\n"
		    "12 or 18 for one job and 13 or 19 for the other.",
		    setup->gpios[LINE_BACKLIGHT_PWM], setup->gpios[LINE_CONTRAST_PWM]);
	say(advice, "PWM (bl_pwm, contrast_pwm) collides with dtparam=audio=on, which drives the\n"
	    "headphone jack with it. To use PWM, change that line of config.txt to audio=off.\n"
	    "Do not add a second: below dtoverlay=vc4-kms-v3d, it silences HDMI instead.");
}

static void note_expander(const char **advice, const struct part *part)
{
	if (part->backpack)
		say(advice, "The %s's own potentiometer sets the contrast.",
		    part_is_plate(part) ? "plate" : "backpack");
	else
		say(advice, "A whole new frame takes a second or so over I2C, and a small change\n"
		    "far less. pin_bl adds a transistor that switches the backlight.");
	if (part->expander == &mcp23008)
		say(advice, "Adafruit marks SDA as DAT, and SCL as CLK. Leave LAT and the SPI\n"
		    "jumper open.");
}

const char *part_notes(const struct circuit *circuit)
{
	const struct setup *setup = circuit->setup;
	const struct controller *controller = setup->controller;
	const char *advice = "";

	if (circuit->part->negative)
		say(&advice, "Negative glass is unreadable with its backlight off.");
	say_hints(&advice, circuit, HINT_NOTE);
	if (setup->bus)
		say(&advice, "The wiring shows the usual bus, on GPIO %d and %d. For %.64s,\n"
		    "take SDA and SCL from that bus's own pins, which may need pull-up resistors.",
		    SDA_GPIO, SCL_GPIO, setup->bus);
	if (setup->backpack) {
		if (!controller->oled)
			note_expander(&advice, circuit->part);
		return advice;
	}
	if (controller->pull_up.max_ua && circuit->supply == RAIL_5V)
		say(&advice, "%s up to %s with %u to %u µA, which reaches the GPIOs. To keep\n"
		    "that small current away from the Pi, pass those lines through a %s.",
		    circuit->direction ? "The module pulls RS and R/W" :
		    "Even with R/W grounded, the module pulls RS and the data lines",
		    rail_name(circuit->supply), controller->pull_up.min_ua,
		    controller->pull_up.max_ua, buffer.name);
	if (circuit->pwm_contrast && part_needs_negative_v0(circuit->part))
		say(&advice, "At full duty, the PWM raises V0 by up to %s. The datasheets give\n"
		    "neither Vee nor the load on V0, so the resistors around the PNP transistor\n"
		    "are only a starting point. Find the best V0 with a potentiometer first.",
		    volts(MONOLCD_STAGE_SPAN_MV));
	if (circuit->has_led && !(setup->wired & LIGHT_LINES))
		say(&advice, "The backlight is always on. To switch or dim it, give pin_bl or\n"
		    "bl_pwm: it draws more than a GPIO can give, so that adds a transistor.");
	note_conflicts(&advice, setup);
	return advice;
}
