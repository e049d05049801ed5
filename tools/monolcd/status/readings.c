// SPDX-License-Identifier: GPL-2.0
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/statvfs.h>
#include <time.h>
#include <unistd.h>

#include "status.h"

static bool read_number(const char *path, double *number)
{
	FILE *file = fopen(path, "r");
	bool done = file && fscanf(file, "%lf", number) == 1;

	if (file)
		fclose(file);
	return done;
}

static void read_host(struct reading *host)
{
	gethostname(host->full, sizeof(host->full) - 1);
	SET(host->brief, "%.*s", (int)strcspn(host->full, "."), host->full);
}

static void read_time(struct reading *reading)
{
	struct timespec now;
	struct tm *local;

	/* time() lags by a kernel tick, and would give the minute that has just ended. */
	clock_gettime(CLOCK_REALTIME, &now);
	local = localtime(&now.tv_sec);
	strftime(reading->brief, sizeof(reading->brief), "%H:%M", local);
	strftime(reading->full, sizeof(reading->full), "%a %d %b %H:%M", local);
}

static void read_load(struct reading *reading)
{
	double load;

	if (!read_number("/proc/loadavg", &load))
		return;
	SET(reading->full, "Load %.2f", load);
	SET(reading->brief, "Load %.*f", load < 9.95, load);
}

static bool read_sensor(const char *pattern, double *millicelsius)
{
	bool done = false;
	glob_t found;

	if (glob(pattern, 0, NULL, &found))
		return false;
	for (char **path = found.gl_pathv; *path && !done; path++)
		done = read_number(*path, millicelsius);
	globfree(&found);
	return done;
}

/* A Pi's first thermal zone is its processor. */
static void read_temperature(struct reading *reading)
{
	double millicelsius, degrees;

	if (!read_sensor("/sys/class/thermal/thermal_zone*/temp", &millicelsius) &&
	    !read_sensor("/sys/class/hwmon/hwmon*/temp1_input", &millicelsius)) {
		if (choice.field_count)
			*reading = (struct reading){ "No temp", "No temperature" };
		return;
	}
	degrees = choice.fahrenheit ? millicelsius * 9 / 5000 + 32 : millicelsius / 1000;
	SET(reading->brief, "%.0f°%c", degrees, choice.fahrenheit ? 'F' : 'C');
	SET(reading->full, "Temp %.0f°%c", degrees, choice.fahrenheit ? 'F' : 'C');
}

/* The share is df's: of what a user can fill, and rounded up. */
static void read_disk(struct reading *reading, const char *path)
{
	const char *unit = "KMGTP";
	unsigned int percent;
	struct statvfs disk;
	u64 used, usable;
	double left;

	if (statvfs(path, &disk))
		return;
	used = disk.f_blocks - disk.f_bfree;
	usable = used + disk.f_bavail;
	if (!usable)
		return;
	percent = (100 * used + usable - 1) / usable;
	for (left = (double)disk.f_bavail * disk.f_frsize / 1024; left >= 999.5 && unit[1]; unit++)
		left /= 1024;
	SET(reading->brief, "Disk %u%%", percent);
	SET(reading->full, "Disk %u%% %.*f%c free", percent, left < 9.95, left, *unit);
}

void readings_take(struct readings *readings)
{
	memset(readings, 0, sizeof(*readings));
	read_host(&readings->of[FIELD_HOST]);
	read_time(&readings->of[FIELD_TIME]);
	read_load(&readings->of[FIELD_LOAD]);
	read_temperature(&readings->of[FIELD_TEMPERATURE]);
	read_disk(&readings->of[FIELD_DISK], choice.disk_path);
	addresses_read(readings->addresses);
}
