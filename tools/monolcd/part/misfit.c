// SPDX-License-Identifier: GPL-2.0
/* Refuses a display of another kind, which our wiring could destroy, and says what it is. */
#include <ctype.h>
#include <err.h>

#include "controllers/others.h"
#include "lib/files.h"
#include "lib/tool.h"
#include "title.h"

/* Where a word may start: shops also join one to a size, to a series or to "LCD". */
#define JOINT	"(\\<|[0-9][A-Z]?|LC[DM]|OLED)"
#define HUE	"(BLUE|GREEN|YELLOW|WHITE|BLACK|RED|AMBER|ORANGE|GR[AE]Y|MONO|SINGLE)"
#define LAMP	"(LEDS?|BACK[ -]?(LIGHT|LIT|GROUND))"
#define COLOUR	"(RGB|COLOU?R)"

/* @way_out is a sentence, or NULL. */
static noreturn void refuse(const char *clue, const struct other_display *other,
			    const char *way_out)
{
	errx(STATUS_NO_DRIVER, "no driver fits: \"%s\" suggests %s.\n%s%s%s", clue,
	     other->what,
	     other->driver ? compose("The kernel's driver for that is %s.", other->driver) :
			     "No kernel driver is known for it.",
	     way_out ? "\n" : "", way_out ?: "");
}

static bool is_oled(const struct controller *controller)
{
	return controller->oled;
}

static bool has_serial_mode(const struct controller *controller)
{
	return monolcd_model_features(controller->model) & HAS_SERIAL_MODE;
}

static bool is_graphic(const struct controller *controller)
{
	return monolcd_model_is_graphic(controller->model);
}

/* Says how to tell each of our controllers that the module could still have. */
static const char *ways_out(bool (*could_be)(const struct controller *), const struct size *size)
{
	const char *text = NULL;

	for (const struct controller *const *each = controllers; *each; each++) {
		if (!could_be(*each) || (size->width && is_graphic(*each) &&
					 !controller_fits(*each, size->width, size->height)))
			continue;
		text = compose("%s%sIf it has %s, it may have the %s: add that to the name.",
			       text ?: "", text ? "\n" : "", (*each)->sign, (*each)->name);
	}
	return text;
}

void refuse_other_chips(const char *text)
{
	struct match match;

	for (const struct other_display *other = other_displays; other->what; other++)
		if (other->chips && text_has(text, compose(JOINT "(%s)", other->chips), &match))
			refuse(match.group[2], other, NULL);
}

void refuse_spaced_chips(const struct title *title)
{
	char *closed = compose("%s", title->rest), *end = closed;

	for (const char *at = title->rest; *at; at++)
		if (*at != ' ' || end == closed || !isupper(end[-1]) || !isdigit(at[1]))
			*end++ = *at;
	*end = '\0';
	refuse_other_chips(closed);
}

void refuse_other_expanders(const struct title *title, const struct interface *interface)
{
	struct match match;

	/* Adafruit's backpack has a 74HC595 as well, for its SPI mode. */
	if (interface->expander == &mcp23008)
		return;
	for (const char *const *chips = other_expanders; *chips; chips++) {
		if (!text_has(title->rest, compose(JOINT "(%s)", *chips), &match))
			continue;
		errx(STATUS_NO_DRIVER,
		     "no overlay fits: \"%s\" suggests a module behind an expander or a shift\n"
		     "register other than the PCF8574, MCP23008 and MCP23017. It needs an overlay of\n"
		     "your own. The manual's page overlays.rst has an example for a 74HC595.",
		     match.group[2]);
	}
}

void refuse_other_boards(const struct title *title)
{
	const char *way_out = "If its datasheet names a controller, add that to the name.";
	struct match match;

	for (const struct other_display *other = other_displays; other->what; other++)
		if (text_has_word(title->whole, other->boards, &match))
			refuse(match.group[0], other, way_out);
}

static void refuse_colour(const struct title *title)
{
	struct title scan = { .rest = compose("%s", title->whole) };
	struct match match;

	/* Monochrome glass and its backlight have a colour too. */
	title_take_all(&scan, "(" COLOUR "[ -]+)+(" HUE "|" LAMP ")");
	title_take_all(&scan, "(" HUE "|" LAMP ")([ -]*" COLOUR ")+");
	if (text_has(scan.rest, JOINT COLOUR, &match))
		refuse(match.group[2], &colour_tft, NULL);
}

/* Returns the diagonal that @title gives, if few modules with a chip of ours are so small. */
static const char *small_diagonal(const struct title *title, const struct size *size)
{
	struct title scan = { .rest = compose("%s", title->whole) };
	struct match match;

	title_take_all(&scan, "\\<(V|VER|VERSION|REV)[ .]*[0-9]\\.[0-9]+");
	title_take_all(&scan, "[0-9.]+ ?(V|VDC|MM|GHZ)\\>");
	/* Glass of 32 rows is a narrow strip, and commonly has 2.4 inches. */
	if (size->height == 32)
		title_take_all(&scan, "\\<2\\.[0-9]+");
	if (text_has(scan.rest,
		     "(^|[^0-9.])(([01]\\.[0-9]+|2|2\\.[0-7][0-9]?)[ -]*(INCH|ZOLL|IN$))", &match))
		return compose("%s", match.group[2]);
	/* The sign for inches has been dropped, so the usual figures count without a unit. */
	if (text_has_word(scan.rest, "0\\.(42|49|66|91|96)|1\\.(3|14|44|54|77|8)|2\\.(23|42?)",
			  &match))
		return compose("%s", match.group[0]);
	return NULL;
}

void refuse_low_voltage_glass(const struct title *title, const struct size *size)
{
	bool characters = size->width && !size_is_graphic(size);
	const char *diagonal = small_diagonal(title, size);
	struct match match;

	if (text_has(title->whole, JOINT "(COG|CHIP.ON.GLASS)($|[^A-Z]|LC[DM])", &match))
		refuse(match.group[2], characters ? &serial_character : &serial_graphic, NULL);
	/* A known maker's series tells more than these words do. */
	if (characters || (prefix_is_known(size->prefix) && !word_is_filler(size->prefix)) ||
	    text_has_word(title->whole, "NHD-[0-9]{5}|F[DE]CG", NULL))
		return;
	refuse_colour(title);
	if (diagonal)
		refuse(diagonal, size->height > 64 ? &colour_tft :
		       text_has(title->whole, "LCD", NULL) ? &serial_graphic : &graphic_oled,
		       ways_out(is_graphic, size));
}

static void refuse_glass(const struct title *title, const struct size *size,
			 const struct controller *controller)
{
	bool characters = size->width && !size_is_graphic(size);
	struct match match;

	if (text_has(title->whole, "TFT|\\<(IPS|HDMI|DSI|65K|262K|RGB565)\\>", &match))
		refuse(match.group[0], &colour_tft, NULL);
	if (text_has(title->whole, "OLED", NULL) && !(controller && controller->oled))
		refuse("OLED", characters ? &character_oled : &graphic_oled,
		       size_is_graphic(size) ? NULL : ways_out(is_oled, size));
	if (!controller)
		refuse_low_voltage_glass(title, size);
}

static void refuse_serial(const struct size *size, const struct interface *interface,
			  const struct controller *controller)
{
	const char *clue = interface->spi ? "SPI" : "serial";

	/* Adafruit's backpack has both, and any backpack is sold as serial. */
	if (interface->expander == &mcp23008 ||
	    !(interface->spi || (interface->serial && !interface->expander)))
		return;
	if (controller && (has_serial_mode(controller) || interface->parallel))
		return;
	if (controller)
		errx(STATUS_NO_DRIVER,
		     "no driver fits: the name says \"%s\", but the %s's driver needs parallel pins.\n"
		     "If the board has those too, add \"parallel\"%s.", clue, controller->name,
		     is_graphic(controller) ? "" : ", or for a backpack on I2C \"i2c\"");
	if (!size->width || size_is_graphic(size))
		refuse(clue, &serial_graphic, ways_out(has_serial_mode, size));
	refuse(clue, interface->spi ? &serial_character : &own_processor,
	       "If it has a backpack for I2C, give only its size and the backpack's chip.");
}

static void refuse_own_i2c(const struct title *title, const struct size *size,
			   const struct interface *interface)
{
	const char *way_out = "If it has a backpack with a PCF8574, add that to the name.";
	unsigned int address = interface->address, block = address & ~7;

	if (!interface->expander || interface->expander_named)
		return;
	if (size_is_graphic(size))
		refuse("I2C", &graphic_oled,
		       "A backpack is for character modules; for a parallel one, try \"mcp23017\".");
	/* A backpack has one bit for its light, and these addresses only with a jumper closed. */
	if (text_has_word(title->whole, "RGB", NULL))
		refuse("RGB", &serial_character, way_out);
	if (address == 0x3c || address == 0x3e || (address && block != 0x20 && block != 0x38))
		refuse(compose("%#x", address), &serial_character, way_out);
}

void refuse_other_sizes(const struct title *title, const struct size *size)
{
	const char *dots = compose("%ux%u", size->width, size->height);
	struct match match;

	if (!size_is_graphic(size))
		return;
	if (size->turned)
		dots = compose("%s %ux%u", dots, size->height, size->width);
	for (const struct other_display *other = other_displays; other->what; other++)
		if (other->sizes && text_has_word(dots, compose("(%s)\\>", other->sizes), &match))
			refuse(match.group[0], other, ways_out(is_graphic, size));
	if (text_has_word(title_unread(title) ?: "", "[A-Z]{1,4}[0-9]{4,5}[A-Z]?\\>", &match) ||
	    text_has(size->series, "^[A-Z]{2,4}[0-9]{4}[A-Z]?$", &match))
		errx(STATUS_NO_DRIVER, "\"%s\" looks like a chip, and no driver is known for it.\n"
		     "If it is only the shop's number, leave it out.", match.group[0]);
	/* Most modules of this size are now made for a low supply, and for other chips. */
	if (size->width == 128 && size->height == 64 && *size->prefix &&
	    !prefix_is_known(size->prefix))
		errx(STATUS_NO_DRIVER, "the series of \"%s\" is not known, and it may be %s.\n%s",
		     size->word, serial_graphic.what, ways_out(is_graphic, size));
}

void refuse_other_kinds(const struct title *title, const struct size *size,
			const struct interface *interface, const struct controller *controller)
{
	struct match match;

	refuse_glass(title, size, controller);
	if (text_has_word(title->whole, "UART|RS[ -]?232|RS[ -]?485|USB\\>", &match))
		refuse(match.group[0], &own_processor, NULL);
	refuse_serial(size, interface, controller);
	if (!controller || !is_graphic(controller))
		refuse_own_i2c(title, size, interface);
}
