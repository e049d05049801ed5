/* SPDX-License-Identifier: GPL-2.0 */
/* All that the tool knows of each controller, beyond the driver's own description of it. */
#ifndef CONTROLLER_H
#define CONTROLLER_H

#include <monolcd/defaults.h>
#include <monolcd/model.h>

/* A control pin of the module. Its data pins follow from the driver's traits. */
struct control_pin {
	const char *name;	/* as the datasheet has it; after a slash, it is active low */
	const char *parameter;	/* that gives its GPIO */
	unsigned int gpio;	/* the default on the header, or 0 if it has none */
};

/* The pins that no GPIO drives, numbered beyond any line */
enum {
	FG = 32,
	VSS,
	VDD,
	V0,
	VEE,
	PSB,
	VOUT,
	UNUSED,
	PINOUT_END
};

/* A chip that behaves as the controller does */
struct compatible_chip {
	const char *name;		/* in capitals, and before any name that it starts with */
	unsigned int high_percent;	/* if its inputs need more than the controller's */
};

/* The least that an input takes for high */
struct input_levels {
	unsigned int high_percent;	/* of the supply */
	unsigned int ttl_high_mv;	/* in place of that on 5 V, if any */
	u32 cmos_lines;			/* if one of these is wired, the percentage holds */
};

#define SUGGESTED_GPIOS 8

/* The line of a chip that only large modules have, and for which the overlay has no default */
struct extra_chip {
	enum monolcd_line line;
	u32 width, height;		/* the least that has it, or 0 if none does */
	const char *instead;		/* a parameter that makes the line needless, or NULL */
	u8 gpios[SUGGESTED_GPIOS];	/* the best first */
};

/* Where "monolcd part" gives a hint */
enum hint_kind {
	HINT_GUESS,		/* under "Not certain", if only the size chose this controller */
	HINT_DOUBT,		/* under "Not certain" */
	HINT_WARNING,
	HINT_NOTE,
};

/* What may be true of a module and its wiring */
#define IS_DEFAULT_SIZE		BIT(0)
#define IS_ON_HEADER		BIT(1)
#define IS_SERIAL		BIT(2)
#define IS_READ			BIT(3)
#define WITH_DATASHEET		BIT(4)
#define WITH_DECODER		BIT(5)
#define WITH_EXTRA_CHIP		BIT(6)

struct hint {
	enum hint_kind kind;
	u32 when, unless;	/* all of the first must hold, and none of the second */
	const char *text;
};

/* What "monolcd rom" shows */
struct rom_guide {
	unsigned int first, end;	/* the other codes are CG RAM */
	const char *advice;
	struct rom_name {
		const char *name;
		enum monolcd_rom rom;
	} roms[MONOLCD_ROMS];
};

struct controller {
	const char *name;			/* as the datasheet has it */
	const struct monolcd_model *model;	/* for its modules of any maker */
	const char *overlay;			/* for those, without "monolcd-" */
	const char *variant;			/* the "controller" parameter that picks it there */
	u32 width, height;			/* that overlay's default size */
	bool no_contrast_pwm;			/* no one circuit could make its V0 */
	const struct control_pin *pins;		/* MONOLCD_LINES of them */

	/* How a module is recognised */
	struct compatible_chip chips[12];	/* up to one with no name */
	/* These two are patterns as in others.h, or NULL. */
	const char *companions;			/* chips that drive its glass, and tell nothing */
	const char *boards;			/* that usually have it, whatever their size */
	const char *sign;			/* how to tell it, as in "it has ..." */
	const char *fordata_makers;		/* its codes in a graphic module's number */
	const char *other_size;			/* for an example, or NULL if it has only one */

	/* How it is wired */
	const u8 *pinout;			/* lines and other pins, up to PINOUT_END */
	bool usual_order;			/* nearly all boards keep to that order */
	struct input_levels levels;
	struct {
		unsigned int min_ua, max_ua;
	} pull_up;				/* on RS, R/W and the data lines, if any */
	unsigned int pot_ohms;
	bool oled;				/* it has no backlight, and no contrast pin */
	bool needs_reset;			/* from a GPIO */
	struct extra_chip extra_chip;
	const struct hint *hints;		/* up to one with no text */

	/* How it is tested */
	bool status_rs;				/* RS is asserted to read the status */
	bool address_wraps;			/* so data can be sent for ever, with no command */
	const struct rom_guide *rom_guide;	/* NULL if the driver draws the text */
};

/* NULL ends it. */
extern const struct controller *const controllers[];
/* What a character module has unless its name says otherwise */
#define CHARACTER_CONTROLLER (controllers[0])

const struct controller *controller_of(const struct monolcd_model *model);
/* Returns the one that the "controller" parameter picks, or NULL. @variant may be NULL too. */
const struct controller *controller_variant(const char *variant);
/* Whether its driver takes a graphic module of that many dots */
bool controller_fits(const struct controller *controller, u32 width, u32 height);
bool controller_has_pin(const struct controller *controller, unsigned int pin);

#endif
