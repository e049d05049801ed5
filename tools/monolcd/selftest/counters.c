// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdio.h>

#include "selftest.h"
#include "lib/files.h"

struct counters counters_read(const char *display)
{
	const char *text = file_load(compose("/sys/kernel/debug/monolcd/%s", display), NULL);
	struct counters counters = { };

	if (!text && (errno == EACCES || errno == EPERM))
		return (struct counters){ "debugfs is closed to this user; try sudo" };
	if (!text)
		return (struct counters){ "debugfs is not mounted, or the loaded driver is older" };
	if (sscanf(text, "stored_bytes %u reads %u burst_bytes %u busy_ns %u overruns %u",
		   &counters.stored_bytes, &counters.reads, &counters.burst_bytes,
		   &counters.busy_ns, &counters.overruns) != 5)
		return (struct counters){ "the loaded driver is of another version" };
	return counters;
}
