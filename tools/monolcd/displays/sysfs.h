/* SPDX-License-Identifier: GPL-2.0 */
/* The displays that the driver has bound. Each is known by its name, such as "monolcd0". */
#ifndef SYSFS_H
#define SYSFS_H

#include <linux/types.h>

struct value {
	char text[64];
};

/* Returns the names in order, and then NULL. Ends the program if there are none. */
char **displays(void);
/* Returns the display that the user named, or else the first that is @able, if that is given. */
const char *display_pick(const char *wanted, bool (*able)(const char *display),
			 const char *ability);

/* These two give an empty text for an attribute that does not exist. */
struct value display_get(const char *display, const char *attribute);
struct value backlight_get(const char *display, const char *attribute);
unsigned int display_number(const char *display, const char *attribute);
bool display_is(const char *display, const char *attribute, const char *text);
/* Whether the kernel's console draws on it now; false too if its framebuffer cannot be opened */
bool display_has_console(const char *display);
char *display_path(const char *display, const char *attribute);
/* Returns false, with a message, if it fails. */
bool display_set(const char *display, const char *attribute, const char *text);

/* Opens it for writing. */
int device_open(const char *path);
void device_write(int fd, const void *bytes, size_t size);

#endif
