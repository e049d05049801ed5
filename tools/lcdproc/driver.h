/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of LCDd's driver that face the display and LCDd.conf. frame.h has the drawing. */
#ifndef LCDPROC_DRIVER_H
#define LCDPROC_DRIVER_H

#include <iconv.h>
#include <limits.h>

#include <monolcd/charset.h>

#include "buttons/plate.h"
#include "frame.h"

/* device.c: a display's text device, and its files in sysfs */

struct device {
	char path[PATH_MAX];
	int fd;				/* -1 while the display is away */
	char name[NAME_MAX + 1];	/* in sysfs */
	struct size size;
};

void device_keep_access(const char *group_name, const char *what);
int device_open(struct device *device);
void device_close(struct device *device);
int device_get(const struct device *device, const char *class, const char *file);
bool device_is(const struct device *device, const char *file, const char *word);
int device_set(const struct device *device, const char *class, const char *file, int value);

/*
 * halves.c: LCDd cuts scrollers and titles by bytes, which can leave half a UTF-8 character at
 * an end.
 */

enum encoding { UNKNOWN, UTF8, LATIN1 };

struct halves {
	size_t first_bytes, last_bytes;
	enum encoding encoding;		/* of the bytes between them */
};

/* For text that is known to be UTF-8 */
struct halves halves_of(const char *text);
/* For text that may be ISO 8859-1. It learns from what was drawn at that place before. */
struct halves halves_guess(const struct size *size, int x, int y, const char *text);

/* charset.c: what the bytes of a client's text mean */

struct charset {
	enum { CHARSET_GUESSED, CHARSET_UTF8, CHARSET_CODE_PAGE, CHARSET_ROM } kind;
	iconv_t code_page;
	enum monolcd_rom rom;
	bool display_has_rom;
};

bool charset_configure(struct charset *charset);
void charset_adopt(struct charset *charset, const struct device *device);
void charset_release(struct charset *charset);
void charset_draw(const struct charset *charset, struct frame *frame, int x, int y,
		  const char *text);

/* keys.c: a plate's buttons as LCDd's keys */

struct keys {
	bool wanted;
	char names[BUTTONS][41];
	struct plate plate;
	bool found;			/* the display has buttons, though perhaps not for us */
	int reported_error;
	u64 retry_ms;
	int repeating;			/* a button, or -1 */
	u64 repeat_ms;
};

bool keys_configure(struct keys *keys);
void keys_adopt(struct keys *keys, const struct device *device);
void keys_release(struct keys *keys);
/* Returns NULL if no button has been pressed. */
const char *keys_next(struct keys *keys);

/* levels.c: backlight and contrast, in thousandths */

#define LEVEL_UNKNOWN (-1)

struct levels {
	int contrast, brightness, off_brightness;
	bool lit;
	/* What the display was last given */
	struct {
		int contrast, brightness, power;
	} held;
};

bool levels_configure(struct levels *levels);
void levels_adopt(struct levels *levels, const struct device *device);
void levels_forget(struct levels *levels);
void levels_apply(struct levels *levels, const struct device *device, FILE *escapes);

#endif
