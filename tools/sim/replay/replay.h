/* SPDX-License-Identifier: GPL-2.0 */
/* Between the parts of the program that replays a capture through a virtual panel. */
#ifndef REPLAY_H
#define REPLAY_H

#include "panel.h"

#define EXIT_BROKEN_RULE	1
#define EXIT_BAD_INPUT		2

#define NS_PER_S		1000000000LL
/* Three years, which leaves room for sums of times. */
#define MAX_TIME_NS		(100000000 * NS_PER_S)
#define MAX_CHANNELS		256
#define WORD_BYTES		128

struct channel {
	char name[WORD_BYTES], identifier[WORD_BYTES];
	bool is_vector;
};

struct change {
	long long ns;
	unsigned int channel;
	enum sim_drive drive;
};

struct capture {
	const char *path;
	struct channel channels[MAX_CHANNELS];
	unsigned int channel_count;
	struct change *changes;
	size_t change_count;
	double tick_ns;		/* the unit of the file's times */
	double rate_hz;		/* or 0, if the file gives none */
	bool simulated;		/* its times are exact, and so is its order within one */
};

/* A panel's lines are numbered as they are given out. */
struct wiring {
	int line_of[MAX_CHANNELS];	/* or -1 */
	unsigned int lines;
	char *pins;			/* the pin options, with channels' names */
};

struct replay {
	struct sim_panel panel;
	long long now_ns;		/* on the capture's clock */
	long long first_ns[SIM_RULES];	/* when each rule was first broken */
	long long strobe_ns[SIM_LINES];	/* when each began */
	unsigned int narrow_strobes;	/* seen in one sample only */
};

/* These end the program on bad input, and name the cause. */
void vcd_read(struct capture *capture, const char *path);
void wire_panel(struct sim_panel *panel, struct wiring *wiring, const struct capture *capture,
		char **options);

/* Takes "24 MHz", "200k" and the like. Returns 0 for anything else. */
double parse_rate_hz(const char *text);
long long sample_ns_at(const struct capture *capture, double rate_hz);
long long sample_ns_at_most(const struct capture *capture);

void play(struct replay *replay, const struct capture *capture, const struct wiring *wiring,
	  long long until_ns);
long long panel_time_ns(const struct replay *replay);

void print_view(const struct replay *replay, enum sim_view view);
void print_glass(const struct replay *replay);
unsigned int print_rules(const struct replay *replay, FILE *out);

#endif
