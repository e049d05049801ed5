// SPDX-License-Identifier: GPL-2.0
/* How far a time between two edges of a capture may be from the truth. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <strings.h>

#include "replay.h"

#define MAX_RATE_HZ	1e12

double parse_rate_hz(const char *text)
{
	static const char prefixes[] = "kmg";
	char *unit;
	double hz = strtod(text, &unit);
	const char *prefix;

	unit += *unit == ' ';
	prefix = *unit ? strchr(prefixes, tolower((unsigned char)*unit)) : NULL;
	if (prefix) {
		hz *= pow(1000, prefix - prefixes + 1);
		unit++;
	}
	if (*unit && strcasecmp(unit, "Hz"))
		return 0;
	return hz >= 1 && hz <= MAX_RATE_HZ ? hz : 0;
}

long long sample_ns_at(const struct capture *capture, double rate_hz)
{
	double ns = NS_PER_S / rate_hz, ticks = ns / capture->tick_ns;

	/* Where a sample is no whole number of ticks, as at 24 MHz, the times were rounded too. */
	return ceil(ticks == ceil(ticks) ? ns : ns + capture->tick_ns);
}

/* Two changes cannot be closer than a sample. */
long long sample_ns_at_most(const struct capture *capture)
{
	long long least_ns = NS_PER_S;

	for (size_t i = 1; i < capture->change_count; i++) {
		long long gap_ns = capture->changes[i].ns - capture->changes[i - 1].ns;

		if (gap_ns && gap_ns < least_ns)
			least_ns = gap_ns;
	}
	return least_ns;
}
