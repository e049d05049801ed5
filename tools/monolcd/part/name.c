// SPDX-License-Identifier: GPL-2.0
/* Puts together what the words of a name say, and refuses a name that contradicts itself. */
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "lib/files.h"
#include "lib/tool.h"
#include "title.h"

#define DIGITS "0123456789"

/* What has been read so far */
struct reading {
	struct title title;
	struct interface interface;
	struct size size;
	const char *chip;			/* as it was named, or NULL */
	const struct controller *controller;	/* of that chip, or of the series */
	const struct controller *variant;	/* a parameter names one as well as a word does */
	unsigned int supplies;
};

/* A shop calls anything of its class by the name of the best known. */
static bool is_kind_of(const struct controller *special, const struct controller *general)
{
	return special == general ||
	       (general == CHARACTER_CONTROLLER && !strcmp(special->overlay, general->overlay));
}

static bool take_chip(struct title *title, const char *name)
{
	int letters = strcspn(name, DIGITS);

	if (!strstr(title->rest, name + letters))
		return false;
	/* A chip's own suffix, such as a letter for its revision, goes with it. */
	return title_take_all(title, compose("%.*s[ -]?%s([A-Z]{1,3}([0-9]{1,2}\\>)?)?", letters,
					     name, name + letters));
}

static void take_chips(struct reading *reading)
{
	for (const struct controller *const *each = controllers; *each; each++) {
		for (const struct compatible_chip *chip = (*each)->chips; chip->name; chip++) {
			if (!take_chip(&reading->title, chip->name))
				continue;
			if (reading->chip && !is_kind_of(*each, reading->controller))
				errx(STATUS_BAD_INPUT,
				     "the name gives two controllers, %s and %s; give only yours",
				     reading->chip, chip->name);
			/* Of two compatible chips, the one that needs more is wired for. */
			if (*each != reading->controller || chip->high_percent)
				reading->chip = chip->name;
			reading->controller = *each;
		}
		if ((*each)->companions)
			title_take_all(&reading->title, compose("(%s)[A-Z]?", (*each)->companions));
	}
}

/* Tells whether the series chose the controller. A chip that is named counts for more. */
static bool find_series(struct reading *reading)
{
	const struct size *size = &reading->size;

	for (const struct controller *const *each = controllers; *each; each++) {
		if (!text_has_word(reading->title.whole, (*each)->boards, NULL) ||
		    size_is_graphic(size) != monolcd_model_is_graphic((*each)->model) ||
		    *each == reading->controller ||
		    (reading->chip && !is_kind_of(*each, reading->controller)))
			continue;
		reading->controller = *each;
		reading->chip = NULL;
		return true;
	}
	return false;
}

/* Returns the first that fits, or else the widest, which is then said not to. */
static const struct controller *guess_graphic(const struct part *part)
{
	const struct controller *widest = controllers[0];

	for (const struct controller *const *each = controllers; *each; each++) {
		if (controller_fits(*each, part->width, part->height))
			return *each;
		if ((*each)->model->traits->width.max > widest->model->traits->width.max)
			widest = *each;
	}
	return widest;
}

/* Figures that are no usual size are taken for one only if nothing else could be. */
static void take_odd_size(struct reading *reading)
{
	const char *rest = squash(title_unread(&reading->title) ?: "");
	struct size *size = &reading->size;
	struct part part = { };
	int length;

	if (starts_with(rest, "LCD") || starts_with(rest, "LCM"))
		rest += strlen("LCD");
	length = strspn(rest, DIGITS);
	if (!length || (length < 4 && (reading->chip || rest[length])))
		return;
	part.graphic = reading->chip ? monolcd_model_is_graphic(reading->controller->model) :
				       length > 4;
	part_decode_size(&part, rest, length);
	*size = (struct size){ part.width, part.height };
	snprintf(size->word, sizeof(size->word), "%s", rest);
	*reading->title.rest = '\0';
}

static void set_size(struct part *part, const struct reading *reading)
{
	const struct size *size = &reading->size;
	const char *digits = compose("%02u%02u", size->width, size->height);

	if (!reading->controller)
		part->graphic = strlen(digits) > 4 || (size->width >= 48 && size->height >= 16);
	if (!part->graphic)
		part_decode_size(part, digits, strlen(digits));
	part->width = size->width;
	part->height = size->height;
	/* A chip that can drive upright glass is taken at its word. */
	if (reading->chip && part->graphic && size->turned &&
	    controller_fits(part->controller, size->height, size->width)) {
		part->width = size->height;
		part->height = size->width;
	}
	part->sized = true;
}

static noreturn void refuse_nothing(const struct title *title)
{
	/* One word was meant as a number, and this says what is wrong with it. */
	if (!strchr(title->whole, ' '))
		part_decode(squash(title->whole));
	errx(STATUS_BAD_INPUT,
	     "the name has no size like 1602 or 128x64, no controller and no known part number");
}

static struct part read_name(struct reading *reading)
{
	struct part part = { .generic = true, .packing = 'C', .supplies = reading->supplies };
	struct title *title = &reading->title;
	const struct size *size = &reading->size;

	if (!reading->chip)
		refuse_other_boards(title);
	part.by_series = find_series(reading);
	if (part.by_series && !reading->controller->oled)
		refuse_low_voltage_glass(title, size);
	refuse_other_kinds(title, size, &reading->interface,
			   reading->variant ?: reading->controller);
	if (!size->width)
		take_odd_size(reading);
	if (!reading->controller)
		refuse_other_sizes(title, size);
	if (!size->width && !reading->chip && (!reading->interface.expander || title_unread(title)))
		refuse_nothing(title);
	title_take_series(title, size, &part);

	part.controller_named = reading->chip;
	part.controller = reading->controller ?: CHARACTER_CONTROLLER;
	part.graphic = monolcd_model_is_graphic(part.controller->model);
	part.width = part.controller->width;
	part.height = part.controller->height;
	if (size->width)
		set_size(&part, reading);
	if (part.graphic && !reading->controller)
		part.controller = guess_graphic(&part);
	snprintf(part.name, sizeof(part.name), "%.16s%s%.40s", reading->chip ?: "",
		 reading->chip && size->width ? " " : "",
		 reading->chip || size->width ? size->word : part.controller->name);
	return part;
}

static noreturn void contradict(const struct part *part, const char *what)
{
	errx(STATUS_BAD_INPUT, "the name gives %s that %s does not have; go by the board's label",
	     what, part->name);
}

/* Where only the series is given, the supply need not be that of its one datasheet. */
static void check_supply(struct part *part, unsigned int supplies)
{
	part->supplies = supplies;
	if (!supplies || !*part->codes ||
	    supplies & (part_supply(part) == RAIL_5V ? SAYS_5V : SAYS_LOW))
		return;
	if (!part->assumed)
		contradict(part, "a supply");
	/* These codes leave the LED without a resistor of its own. */
	part->codes[SUPPLY] = supplies & SAYS_LOW ? '9' : '4';
}

static struct part read_fordata(const struct reading *reading, const char *number)
{
	const struct controller *named = reading->controller;
	const struct size *size = &reading->size;
	struct part part = part_decode(number);
	struct size own = { part.width, part.height };

	refuse_other_kinds(&reading->title, &own, &reading->interface, reading->variant ?: named);
	if (part.custom)
		return part;
	if (size->width && (size->width != part.width || size->height != part.height))
		contradict(&part, "a size");
	if (named && (part.graphic != monolcd_model_is_graphic(named->model) ||
		      (part.graphic && *part.codes && named->fordata_makers &&
		       !part_has(&part, MAKER, named->fordata_makers)) ||
		      (part.datasheet &&
		       named != controller_of(monolcd_models[part.datasheet->model]))))
		contradict(&part, "a controller");
	part.controller = named;
	check_supply(&part, reading->supplies);
	return part;
}

static void read_glass(struct part *part, struct title *title)
{
	title_take_all(title, "\\<NEGATIVE (VOLTAGE|SUPPLY)");
	part->negative |= title_take_all(title, "\\<NEGATIVE\\>");
	part->cyrillic |= title_take_all(title, "\\<(CYRILLIC|RUSSIAN)\\>");
	part->high_voltage_light |= title_take_all(title, "\\<(CCFL|EL BACKLIGHT)\\>");
	/* An Arduino shield has the Arduino's pins. */
	part->own_order |= title_take_all(title, "\\<(KEYPAD|SHIELD)\\>");
}

static void attach(struct part *part, const struct interface *interface, struct dtoverlay *given)
{
	size_t kept = 0;

	part->expander = interface->expander;
	part->backpack = part->expander && !part->graphic;
	part->address = interface->address;
	if (part->controller && monolcd_model_features(part->controller->model) & HAS_SERIAL_MODE) {
		part->serial = (interface->spi || interface->serial) && !interface->parallel;
		return;
	}
	/* So "serial" was only a word of the name. */
	for (size_t i = 0; i < given->count; i++)
		if (given->parameters[i].value || strcmp(given->parameters[i].name, "serial"))
			given->parameters[kept++] = given->parameters[i];
	given->count = kept;
}

struct part part_identify(struct dtoverlay *words)
{
	struct reading reading = { title_split(words) };
	struct title *title = &reading.title;
	const char *number;
	struct part part;

	reading.variant = controller_variant(dtoverlay_get(words, "controller"));
	reading.interface = title_take_interface(title);
	number = title_take_fordata(title);
	take_chips(&reading);
	refuse_other_chips(title->rest);
	refuse_other_expanders(title, &reading.interface);
	reading.supplies = title_take_joined_supply(title);
	title_join_prefix(title);
	reading.size = title_take_size(title);
	refuse_spaced_chips(title);
	/* A board's version is no voltage, and a count no size. */
	title_take_all(title, "\\<(V|VER[ .]*|REV[ .]*)[0-9]+(\\.[0-9]+)?\\>");
	title_take_all(title, "\\<[0-9]+[ -]?(PINS?|PCS?|PACK|PIECES?)\\>");
	reading.supplies = title_take_supplies(title, reading.supplies);
	part = number ? read_fordata(&reading, number) : read_name(&reading);
	read_glass(&part, title);
	attach(&part, &reading.interface, words);
	part.unread = title_unread(title);
	return part;
}
