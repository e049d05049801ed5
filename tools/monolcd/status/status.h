/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of "monolcd status" share. */
#ifndef STATUS_H
#define STATUS_H

#include <linux/types.h>
#include <stdio.h>

#include "text/layout.h"

/* choice.c: what the user wants on the status screen. */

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

/* events.c: all that wakes the status screen. It sleeps otherwise. */

enum event {
	EVENT_STOP,	/* SIGTERM, SIGINT or SIGHUP */
	EVENT_NETWORK,	/* an address or a link has changed */
	EVENT_TICK,
	EVENT_MINUTE,	/* or the clock was set */
	EVENTS
};

void events_open(void);
/* The first tick comes @interval_s from now. */
void events_start_ticks(double interval_s);
enum event events_wait(void);

/* interface.c: tells the network interfaces that lead only to containers or virtual machines. */
bool interface_is_for_containers(const char *name);

/* readings.c: what the status screen tells about this machine, as text. */

#define MAX_ADDRESSES 32
#define READING_BYTES 80
#define SET(text, ...) snprintf(text, sizeof(text), __VA_ARGS__)

/* One fact in two wordings. Both are empty for what the machine cannot tell. */
struct reading {
	char brief[READING_BYTES], full[READING_BYTES];
};

/* Only FIELD_ADDRESS has more than one, so the others are in @of. */
struct readings {
	struct reading of[FIELDS], addresses[MAX_ADDRESSES];
};

void readings_take(struct readings *readings);

/* addresses.c: IPv4 comes first. With none, there is one that says so. @addresses starts zeroed. */
void addresses_read(struct reading addresses[MAX_ADDRESSES]);

/* layout.c */

/* Returns pages of @size, one under the other. The caller clears the grid. */
struct grid layout_readings(const struct readings *readings, struct size size);
unsigned int layout_pages(const struct grid *grid, struct size size);

#endif
