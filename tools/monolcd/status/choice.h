/* SPDX-License-Identifier: GPL-2.0 */
/* What the user wants on the status screen. */
#ifndef CHOICE_H
#define CHOICE_H

#include <linux/types.h>

#define MAX_INTERFACES 16

/* In their usual order */
enum field {
	FIELD_HOST,
	FIELD_TIME,
	FIELD_ADDRESS,
	FIELD_LOAD,
	FIELD_TEMPERATURE,
	FIELD_DISK,
	FIELDS
};

/* An empty list stands for the usual. */
extern struct choice {
	enum field fields[FIELDS];
	const char *interfaces[MAX_INTERFACES];	/* as fnmatch() takes them */
	unsigned int field_count, interface_count;
	const char *disk_path;
	bool fahrenheit;
} choice;

/* These two take an option's value, with commas, and end the program if it is bad. */
void choice_add_fields(const char *text);
void choice_add_interfaces(const char *text);
bool choice_has(enum field field);

#endif
