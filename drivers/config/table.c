// SPDX-License-Identifier: GPL-2.0
/*
 * Every parameter. Probe, sysfs, the tool and its completion read this table, and "make generate"
 * writes the overlays' plain overrides, the common bindings and the manual's tables from it.
 */
#include <linux/stddef.h>

#include <monolcd/config.h>
#include <monolcd/defaults.h>

#ifdef __KERNEL__
#define KEEPS_HELP 0
#else
#define KEEPS_HELP 1
#endif

#define ROW(name, property, topic, needs, help, ...) \
	{ name, property, KEEPS_HELP ? (help) : NULL, TOPIC_##topic, needs, __VA_ARGS__ }
#define TO(member) .field = offsetof(struct monolcd_config, member)
#define WORDS(...) .words = (const char *const []){ __VA_ARGS__, NULL }

#define ALWAYS 0
#define VARIES MONOLCD_UNSET
#define RANGE(kind, low, high, value) .type = kind, .min = low, .max = high, .initial = value
#define SWITCH(on) RANGE(TYPE_SWITCH, 0, 1, on)
#define NUMBER(low, high, value) RANGE(TYPE_NUMBER, low, high, value)
#define CHOICE(value, ...) .type = TYPE_CHOICE, .initial = value, WORDS(__VA_ARGS__)
#define WORD(value, ...) .type = TYPE_WORD, .initial = value, WORDS(__VA_ARGS__)
#define STRING .type = TYPE_STRING, .initial = VARIES
#define LEVEL(active_low) RANGE(TYPE_POLARITY, 0, 1, active_low)

#define BUS_NS NUMBER(0, 1000000, VARIES)
#define BUSY_US NUMBER(1, 100000, VARIES)
#define PERIOD_NS(initial) NUMBER(1, 1000000000, initial)
#define PWM_PIN CHOICE(VARIES, "12", "13", "18", "19")

/* A control pin also needs a controller that has it. */
#define PIN(name, lines, needs, parameter, help) \
	ROW(name, lines "-gpios", PINS, needs, help, RANGE(TYPE_PIN, 0, 511, VARIES), \
	    .polarity = parameter)
#define DATA_PIN(bit, needs) \
	PIN("pin_d" #bit, "data", needs, "data_active_low", "The GPIO that is wired to DB" #bit ".")
#define POLARITY(name, lines, needs, initial, pins) \
	ROW(name, lines "-gpios", PINS, needs, \
	    "1 makes " pins " active low, and 0 active high.", LEVEL(initial))
#define I2C_BUS(n) \
	ROW("i2c" #n, NULL, I2C, HAS_EXPANDER, "The I2C board is on bus " #n ".", SWITCH(0))

const struct monolcd_parameter monolcd_parameters[] = {
	DATA_PIN(0, HAS_WIRES), DATA_PIN(1, HAS_WIRES),
	DATA_PIN(2, HAS_WIRES), DATA_PIN(3, HAS_WIRES),
	DATA_PIN(4, ALWAYS), DATA_PIN(5, ALWAYS), DATA_PIN(6, ALWAYS), DATA_PIN(7, ALWAYS),
	PIN("pin_rs", "rs", ALWAYS, "rs_active_low",
	    "The GPIO that is wired to RS. Some modules call that pin D/I or A0."),
	PIN("pin_en", "enable", ALWAYS, "en_active_low",
	    "The GPIO that is wired to E, or to E1 if the module has two enable pins."),
	PIN("pin_en2", "enable", HAS_ANY_MAKER | HAS_WIRES, "en_active_low",
	    "The GPIO that is wired to E2, which enables the lower or right half of the screen."),
	PIN("pin_rw", "rw", HAS_RW, "rw_active_low",
	    "The GPIO that is wired to R/W. You do not need one if R/W is grounded."),
	PIN("pin_cs1", "cs", ALWAYS, "cs_active_low",
	    "The GPIO that is wired to CS1, which selects the left chip."),
	PIN("pin_cs2", "cs", ALWAYS, "cs_active_low",
	    "The GPIO that is wired to CS2, which selects the second chip."),
	PIN("pin_cs3", "cs", HAS_ANY_MAKER, "cs_active_low",
	    "The GPIO that is wired to CS3, for a third chip. It also sets the width to 192."),
	PIN("pin_cd", "cd", ALWAYS, "cd_active_low",
	    "The GPIO that is wired to C/D. The driver makes it active to send a command."),
	PIN("pin_wr", "wr", ALWAYS, "wr_active_low", "The GPIO that is wired to /WR."),
	PIN("pin_rd", "rd", ALWAYS, "rd_active_low",
	    "The GPIO that is wired to /RD. You do not need one if /RD is tied to Vdd."),
	PIN("pin_ce", "cs", ALWAYS, "ce_active_low",
	    "The GPIO that is wired to /CE. You do not need one if /CE is grounded."),
	PIN("pin_fs", "font-select", ALWAYS, "fs_active_low",
	    "The GPIO that is wired to FS. The driver makes it active for the narrow font."),
	PIN("pin_reset", "reset", ALWAYS, "reset_active_low",
	    "The GPIO that is wired to the module's reset pin."),
	PIN("pin_bl", "backlight", HAS_ONE_COLOUR, "bl_active_low",
	    "The GPIO that switches the backlight. You can use it together with bl_pwm."),
	PIN("pin_red", "red", HAS_THREE_COLOURS, NULL,
	    "The expander's bit that switches the red backlight."),
	PIN("pin_green", "green", HAS_THREE_COLOURS, NULL,
	    "The expander's bit that switches the green backlight."),
	PIN("pin_blue", "blue", HAS_THREE_COLOURS, NULL,
	    "The expander's bit that switches the blue backlight."),
	POLARITY("data_active_low", "data", HAS_WIRES, 0, "the data lines"),
	POLARITY("rs_active_low", "rs", HAS_WIRES, 0, "RS"),
	POLARITY("en_active_low", "enable", HAS_WIRES, 0, "every enable pin"),
	POLARITY("rw_active_low", "rw", HAS_WIRES, 0, "R/W"),
	POLARITY("cs_active_low", "cs", HAS_WIRES, 0, "every chip select pin"),
	POLARITY("cd_active_low", "cd", HAS_WIRES, 0, "C/D"),
	POLARITY("wr_active_low", "wr", HAS_WIRES, 1, "/WR"),
	POLARITY("rd_active_low", "rd", HAS_WIRES, 1, "/RD"),
	POLARITY("ce_active_low", "cs", HAS_WIRES, 1, "/CE"),
	POLARITY("fs_active_low", "font-select", HAS_WIRES, 0, "FS"),
	POLARITY("reset_active_low", "reset", HAS_WIRES, 1, "the reset pin"),
	POLARITY("bl_active_low", "backlight", ALWAYS, 0, "the backlight's switch"),

	ROW("controller", NULL, SIZE, HAS_CHARACTERS | HAS_ANY_MAKER,
	    "The module's controller chip. Choose ws0010 for a character OLED.",
	    WORD(0, "hd44780", "ws0010")),
	ROW("display_width", "display-width-chars", SIZE, HAS_CHARACTERS,
	    "The number of characters in each row.",
	    NUMBER(1, MONOLCD_HD44780_COLUMNS, VARIES), TO(geometry.columns)),
	ROW("display_height", "display-height-chars", SIZE, HAS_CHARACTERS,
	    "The number of rows of characters.",
	    CHOICE(VARIES, "1", "2", "4"), TO(geometry.rows)),
	ROW("split", "split-row", SIZE, HAS_CHARACTERS | HAS_ANY_MAKER,
	    "The controller addresses the single row as two halves. Most 16x1 modules do.",
	    SWITCH(0), TO(split)),
	ROW("width", "display-width-dots", SIZE, HAS_DOTS | HAS_ANY_WIDTH,
	    "The width of the screen, in dots.",
	    NUMBER(8, MONOLCD_MAX_WIDTH, VARIES), TO(geometry.width)),
	ROW("height", "display-height-dots", SIZE, HAS_DOTS | HAS_ANY_HEIGHT,
	    "The height of the screen, in dots.",
	    NUMBER(8, MONOLCD_MAX_HEIGHT, VARIES), TO(geometry.height)),
	ROW("font_width", "font-width", SIZE, HAS_TWO_FONTS,
	    "The width of a character, in dots. It must match the level on the FS pin.",
	    CHOICE(8, "6", "8"), TO(geometry.font_width)),
	ROW("ram_size", "ram-size", SIZE, HAS_RAM_CHIP,
	    "The size of the module's RAM chip, in bytes. It must be a power of two.",
	    NUMBER(MONOLCD_MIN_RAM_BYTES, MONOLCD_MAX_RAM_BYTES, 0), TO(geometry.ram_bytes)),
	ROW("cs_coding", "cs-coding", SIZE, HAS_SELECTS | HAS_ANY_WIDTH,
	    "The levels of CS1 and CS2 that select each of three chips, such as 00-01-10.",
	    STRING),
	ROW("serial", "serial-mode", SIZE, HAS_SERIAL_MODE,
	    "The driver uses three signal wires and no data lines. PSB must be grounded.",
	    SWITCH(0), TO(serial)),
	ROW("negative", "negative-glass", SIZE, HAS_ANY_MAKER,
	    "The module shows light dots on a dark background.",
	    SWITCH(0), TO(negative_glass)),

	ROW("addr", NULL, I2C, HAS_EXPANDER, "The board's I2C address, such as 0x3f.",
	    NUMBER(0x08, 0x77, VARIES)),
	I2C_BUS(0), I2C_BUS(1), I2C_BUS(2), I2C_BUS(3), I2C_BUS(4), I2C_BUS(5), I2C_BUS(6),
	ROW("i2c-path", NULL, I2C, HAS_EXPANDER,
	    "The device-tree path of the bus that the I2C board is on.", STRING),

	ROW("rom", "character-rom", TEXT, HAS_CHARACTERS,
	    "The character set that is built into the controller. a00 is Japanese, a02 European.",
	    WORD(VARIES, [MONOLCD_ROM_A00] = "a00", [MONOLCD_ROM_A02] = "a02",
		 [MONOLCD_ROM_CYRILLIC] = "cyrillic", [MONOLCD_ROM_WESTERN1] = "western1",
		 [MONOLCD_ROM_WESTERN2] = "western2"), TO(text_settings[MONOLCD_ROM])),
	ROW("raw", "raw-text", TEXT, ALWAYS,
	    "The driver takes each byte as a code in the character ROM, instead of as UTF-8.",
	    SWITCH(0), TO(text_settings[MONOLCD_RAW])),
	ROW("wrap", "wrap-text", TEXT, ALWAYS, "A long line continues on the next row.",
	    SWITCH(0), TO(text_settings[MONOLCD_WRAP])),
	ROW("scroll", "scroll-text", TEXT, ALWAYS,
	    "When text goes past the last row, all the rows move up.",
	    SWITCH(0), TO(text_settings[MONOLCD_SCROLL])),
	ROW("replace", "replace-text", TEXT, ALWAYS,
	    "Writing with the shell's > starts a new screen, and writing with >> adds to it.",
	    SWITCH(0), TO(text_settings[MONOLCD_REPLACE])),
	ROW("marquee", "marquee-text", TEXT, ALWAYS, "A row that is too long scrolls sideways.",
	    SWITCH(0), TO(text_settings[MONOLCD_MARQUEE])),
	ROW("marquee_step_ms", "marquee-step-ms", TEXT, ALWAYS,
	    "The time between two steps of a row that scrolls sideways, in milliseconds.",
	    NUMBER(50, 10000, 400), TO(text_settings[MONOLCD_MARQUEE_STEP_MS])),
	ROW("text_mode", "text-mode", TEXT, HAS_DOTS,
	    "How text is combined with the picture. attribute shows text styles but no picture.",
	    WORD(MONOLCD_TEXT_OR, [MONOLCD_TEXT_OR] = "or", [MONOLCD_TEXT_XOR] = "xor",
		 [MONOLCD_TEXT_AND] = "and", [MONOLCD_TEXT_ATTRIBUTE] = "attribute"),
	    TO(text_settings[MONOLCD_TEXT_MODE])),
	ROW("cursor_height", "cursor-height", TEXT, HAS_DOTS, "The height of the cursor, in dots.",
	    NUMBER(1, MONOLCD_GLYPH_ROWS, 1), TO(text_settings[MONOLCD_CURSOR_HEIGHT])),

	ROW("depth", "bits-per-pixel", PICTURES, HAS_DOTS,
	    "The framebuffer's number of bits per pixel, when the driver starts.",
	    CHOICE(16, "1", "16", "32"), TO(format.settings[MONOLCD_DEPTH])),
	ROW("msb_first", "msb-first", PICTURES, HAS_DOTS,
	    "At one bit per pixel, the leftmost pixel of each byte is bit 7 instead of bit 0.",
	    SWITCH(0), TO(format.settings[MONOLCD_MSB_FIRST])),
	ROW("invert", "invert-dots", PICTURES, HAS_DOTS,
	    "A dark pixel turns its dot on, and a bright one turns it off.",
	    SWITCH(0), TO(format.settings[MONOLCD_INVERT])),
	ROW("rotate", "rotation", PICTURES, HAS_DOTS,
	    "The angle by which the driver turns the picture clockwise, in degrees.",
	    CHOICE(0, "0", "90", "180", "270"), TO(degrees)),
	ROW("dither", "dither", PICTURES, HAS_DOTS,
	    "With threshold, grey becomes black or white. With ordered, it becomes a pattern.",
	    WORD(0, "threshold", "ordered"), TO(format.settings[MONOLCD_ORDERED_DITHER])),
	ROW("console", "no-console", PICTURES, HAS_DOTS,
	    "The Linux console, with its login prompt, may appear on this display.",
	    SWITCH(1), TO(format.settings[MONOLCD_CONSOLE])),

	ROW("brightness", "default-brightness", LIGHT, ALWAYS,
	    "The brightness of the backlight when the driver starts.",
	    NUMBER(0, MONOLCD_MAX_BRIGHTNESS, MONOLCD_MAX_BRIGHTNESS), TO(brightness)),
	ROW("backlight_timeout_s", "backlight-timeout-sec", LIGHT, ALWAYS,
	    "The backlight goes off after this many seconds with no new content. 0 means never.",
	    NUMBER(0, 86400, 0), TO(backlight_timeout_s)),
	ROW("dark_at_poweroff", "dark-at-poweroff", LIGHT, ALWAYS,
	    "The screen goes blank and the backlight goes off when the system powers off.",
	    SWITCH(0), TO(dark_at_poweroff)),
	ROW("bl_pwm", "pwms", LIGHT, HAS_HEADER, "The GPIO whose PWM dims the backlight.",
	    PWM_PIN, .polarity = "bl_pwm_inverted"),
	ROW("bl_pwm_period_ns", "pwms", LIGHT, HAS_HEADER,
	    "The period of the backlight's PWM, in nanoseconds.", PERIOD_NS(BACKLIGHT_PERIOD_NS)),
	ROW("bl_pwm_inverted", "pwms", LIGHT, HAS_HEADER,
	    "1 makes the backlight's PWM active low, and 0 active high.",
	    LEVEL(0)),
	ROW("contrast", "default-contrast", LIGHT, HAS_CONTRAST_PWM,
	    "The contrast when the driver starts. A higher number gives stronger contrast.",
	    NUMBER(0, MONOLCD_MAX_CONTRAST, 128), TO(contrast.level)),
	ROW("contrast_pwm", "pwms", LIGHT, HAS_CONTRAST_PWM,
	    "The GPIO whose PWM sets the contrast.",
	    PWM_PIN, .polarity = "contrast_pwm_inverted"),
	ROW("contrast_pwm_period_ns", "pwms", LIGHT, HAS_CONTRAST_PWM,
	    "The period of the contrast's PWM, in nanoseconds.", PERIOD_NS(CONTRAST_PERIOD_NS)),
	ROW("contrast_pwm_inverted", "pwms", LIGHT, HAS_CONTRAST_PWM,
	    "1 makes the contrast's PWM active low, and 0 active high.", LEVEL(0)),
	ROW("contrast_duty_light", "contrast-duty-percent", LIGHT, HAS_CONTRAST_PWM,
	    "The PWM's duty cycle at the weakest contrast, in percent.", NUMBER(0, 100, VARIES)),
	ROW("contrast_duty_dark", "contrast-duty-percent", LIGHT, HAS_CONTRAST_PWM,
	    "The PWM's duty cycle at the strongest contrast, in percent.", NUMBER(0, 100, VARIES)),
	ROW("contrast_span_mv", "contrast-span-millivolt", LIGHT, HAS_CONTRAST_PWM,
	    "How far V0 moves, in millivolts, as the duty cycle goes from 0 to 100 percent.",
	    NUMBER(100, 50000, VARIES), TO(contrast.span_mv)),
	ROW("contrast_curve", "contrast-curve", LIGHT, HAS_CONTRAST_PWM,
	    "Vdd - V0 in millivolts at several temperatures, such as 4800@-20/4550@25/4300@70.",
	    STRING),

	ROW("address_setup_ns", "address-setup-ns", TIMING, ALWAYS,
	    "The time from setting the select and direction lines to the start of the strobe.",
	    BUS_NS, TO(timing.address_setup_ns)),
	ROW("address_hold_ns", "address-hold-ns", TIMING, ALWAYS,
	    "The time from the end of the strobe to a change of the select and direction lines.",
	    BUS_NS, TO(timing.address_hold_ns)),
	ROW("data_setup_ns", "data-setup-ns", TIMING, ALWAYS,
	    "The time from setting the data lines to the end of the strobe.",
	    BUS_NS, TO(timing.data_setup_ns)),
	ROW("data_hold_ns", "data-hold-ns", TIMING, ALWAYS,
	    "The time from the end of the strobe to a change of the data lines.",
	    BUS_NS, TO(timing.data_hold_ns)),
	ROW("data_delay_ns", "data-delay-ns", TIMING, ALWAYS,
	    "In a read, the time from the start of the strobe until the data is valid.",
	    BUS_NS, TO(timing.data_delay_ns)),
	ROW("pulse_width_ns", "pulse-width-ns", TIMING, ALWAYS,
	    "The time from the start of the strobe to its end.",
	    BUS_NS, TO(timing.pulse_width_ns)),
	ROW("pulse_gap_ns", "pulse-gap-ns", TIMING, ALWAYS,
	    "The time from the end of one strobe to the start of the next.",
	    BUS_NS, TO(timing.pulse_gap_ns)),
	ROW("cycle_time_ns", "cycle-time-ns", TIMING, ALWAYS,
	    "The time from the start of one strobe to the start of the next.",
	    BUS_NS, TO(timing.cycle_time_ns)),
	ROW("execution_time_us", "execution-time-us", TIMING, ALWAYS,
	    "The time that the controller needs for a command or a data byte.",
	    BUSY_US, TO(timing.execution_us)),
	ROW("long_execution_time_us", "long-execution-time-us", TIMING, HAS_LONG_COMMANDS,
	    "The time that the controller needs for a slow command, such as clearing the screen.",
	    BUSY_US, TO(timing.long_execution_us)),
	ROW("power_on_delay_ms", "power-on-delay-ms", TIMING, ALWAYS,
	    "The time from power-on, or from the end of a reset, to the first command.",
	    NUMBER(0, 10000, VARIES), TO(timing.power_on_ms)),
	ROW("reset_duration_us", "reset-duration-us", TIMING, HAS_DOTS,
	    "The length of the pulse on the reset pin.",
	    BUSY_US, TO(timing.reset_us)),

	ROW("number", "display-number", OTHER, ALWAYS,
	    "The N in /dev/monolcdN. By default a display takes the lowest free number.",
	    NUMBER(0, MONOLCD_MAX_DISPLAYS - 1, VARIES), TO(number)),
	/* The glass takes 150 ms to respond, so more is wasted. */
	ROW("frame_rate_hz", "frame-rate-hz", OTHER, ALWAYS,
	    "The driver updates the screen at most this many times a second.",
	    NUMBER(1, 1000, 20), TO(frame_rate_hz)),
	ROW("refresh_interval_ms", "refresh-interval-ms", OTHER, ALWAYS,
	    "The milliseconds between repairs, which undo the effects of noise. 0 means never.",
	    NUMBER(100, 86400000, VARIES), .or_zero = true, TO(refresh_ms)),
	ROW("read_enable", "read-enable", OTHER, ALWAYS,
	    "The driver may read the module. Beware that a 5 V module then drives 5 V onto its lines.",
	    SWITCH(0), TO(read_enable)),
	ROW("learn_timing", "no-learned-timing", OTHER, ALWAYS,
	    "If it may read, the driver measures the chip's speed and sends data at that pace.",
	    SWITCH(1), TO(learns_pace)),
	ROW("read_back", "no-read-back", OTHER, HAS_HEADER,
	    "The driver reads a GPIO before each wait, which makes a Pi 5 finish queued writes.",
	    SWITCH(1), TO(wiring.read_back)),
	{ }
};
