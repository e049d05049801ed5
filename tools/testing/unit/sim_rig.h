/* SPDX-License-Identifier: GPL-2.0 */
/* A host for the simulator's own tests: one panel, a clock and slow, correct bus cycles. */
#ifndef SIM_RIG_H
#define SIM_RIG_H

#include <stdlib.h>

#include "../../sim/panel/panel.h"
#include "unit.h"

/* Lines 0 to 7 are DB0 to DB7. */
enum { RS = 8, RW, E, E2, CS1, CS2, CS3, RST, FS, CE, CD = RS, RD = RW, WR = E };

#define DATA8		" data=0,1,2,3,4,5,6,7 "
#define DATA4		" data=4,5,6,7 "
#define CHARACTER	" rs=8 rw=9 e=10 "
#define KS0108		DATA8 CHARACTER "cs=12,13 rst=15 "
#define T6963C		DATA8 "cd=8 rd=9 wr=10 rst=15 "

#define SLOW_NS		10000		/* longer than any bus time */
#define IDLE_NS		50000000	/* longer than any wait */

static struct sim_panel panel;
static long long now_ns;
static bool is_8080;
static unsigned int strobe_line;

static inline void set(unsigned int line, enum sim_drive drive)
{
	sim_panel_set(&panel, line, drive, now_ns);
}

static inline int get(unsigned int line)
{
	return sim_panel_get(&panel, line, now_ns);
}

static inline void inject(enum sim_fault fault, uint8_t value)
{
	sim_panel_inject(&panel, fault, value, now_ns);
}

static inline void set_bus(uint8_t value)
{
	for (int bit = 0; bit < 8; bit++)
		set(bit, value >> bit & 1);
}

static inline void release_bus(void)
{
	for (int bit = 0; bit < 8; bit++)
		set(bit, SIM_INPUT);
}

static inline void power_on(const char *options)
{
	now_ns = 1000;
	EXPECT_STR(sim_panel_init(&panel, options, now_ns) ?: "", "");
	is_8080 = strstr(options, "wr=");
	strobe_line = E;
}

/* Powers on with every line at rest, as if it had been so for ever. */
static inline void plug_cold(const char *options)
{
	power_on(options);
	for (int line = 0; line <= CE; line++)
		sim_panel_preset(&panel, line, line == CS1 || line == RST ||
				 (is_8080 && (line == RD || line == WR)));
}

static inline void plug(const char *options)
{
	plug_cold(options);
	now_ns += IDLE_NS;
}

static inline void strobe(bool on)
{
	set(strobe_line, on != is_8080);
}

static inline void pulse(int ns)
{
	strobe(true);
	now_ns += ns;
	strobe(false);
}

static inline void reset_pulse(int ns)
{
	set(RST, SIM_LOW);
	now_ns += ns;
	set(RST, SIM_HIGH);
}

static inline void read_strobe(bool on)
{
	set(is_8080 ? RD : strobe_line, on != is_8080);
}

static inline void address(bool data, bool read)
{
	set(RS, data != is_8080);
	if (!is_8080)
		set(RW, read);
}

/* The strobe starts SLOW_NS from now, and has just ended on return. */
static inline void write_cycle(bool data, uint8_t value)
{
	now_ns += SLOW_NS / 2;
	address(data, false);
	set_bus(value);
	now_ns += SLOW_NS / 2;
	pulse(SLOW_NS);
}

static inline void prepare_read(bool data)
{
	now_ns += SLOW_NS / 2;
	release_bus();
	address(data, true);
	now_ns += SLOW_NS / 2;
}

static inline uint8_t read_cycle(bool data)
{
	uint8_t value = 0;

	prepare_read(data);
	read_strobe(true);
	now_ns += SLOW_NS;
	for (int bit = 0; bit < 8; bit++)
		value |= (get(bit) > 0) << bit;
	read_strobe(false);
	return value;
}

static inline void command(uint8_t value)
{
	now_ns += IDLE_NS;
	write_cycle(false, value);
}

static inline void data(uint8_t value)
{
	now_ns += IDLE_NS;
	write_cycle(true, value);
}

static inline void print(const char *text)
{
	while (*text)
		data(*text++);
}

static inline uint8_t read_status(void)
{
	now_ns += IDLE_NS;
	return read_cycle(false);
}

static inline uint8_t read_data(void)
{
	now_ns += IDLE_NS;
	return read_cycle(true);
}

static inline const char *view(enum sim_view which)
{
	static char text[SIM_VIEW_BYTES];

	EXPECT(sim_panel_show(&panel, which, now_ns, text, sizeof(text)) < sizeof(text));
	return text;
}

/* The text view with a bar at the end of each row. */
static inline const char *text(void)
{
	static char rows[4096];

	sim_panel_show(&panel, SIM_VIEW_TEXT, now_ns, rows, sizeof(rows));
	for (char *end = rows; (end = strchr(end, '\n'));)
		*end = '|';
	return rows;
}

static inline int state(const char *key)
{
	const char *row = view(SIM_VIEW_STATE);

	while (strncmp(row, key, strlen(key)) || row[strlen(key)] != ' ') {
		row = strchr(row, '\n');
		EXPECT(row);
		row++;
	}
	return atoi(row + strlen(key));
}

static inline struct sim_stats stats(void)
{
	return sim_panel_stats(&panel, now_ns);
}

static inline const char *dots(unsigned int x, unsigned int y, unsigned int count)
{
	static char row[SIM_MAX_WIDTH_DOTS + 1];

	sim_panel_dots(&panel, y, row);
	row[x + count] = '\0';
	return row + x;
}

/* The names of the rules broken so far. */
static inline const char *broken(void)
{
	static char names[512];

	names[0] = '\0';
	for (int rule = 0; rule < SIM_RULES; rule++)
		if (panel.violations[rule].count)
			strcat(strcat(names, *names ? " " : ""), sim_rule_name(rule));
	return names;
}

#endif
