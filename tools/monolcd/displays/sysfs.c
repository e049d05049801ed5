// SPDX-License-Identifier: GPL-2.0
/* The driver's files in /sys and /dev. */
#include <ctype.h>
#include <dirent.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/fb.h>
#include <linux/vt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lib/files.h"
#include "lib/tool.h"
#include "sysfs.h"

#define CLASS "/sys/class/monolcd"

static int is_display(const struct dirent *entry)
{
	return entry->d_name[0] != '.';
}

char **displays(void)
{
	struct dirent **entries;
	int count = scandir(CLASS, &entries, is_display, versionsort);
	char **names;

	if (count <= 0)
		errx(STATUS_NO_DEVICE, "no display: %s", count ?
		     "the driver is not loaded; is the dtoverlay line in config.txt?" :
		     "the driver has bound none; see dmesg, and the dtoverlay line in config.txt");
	names = allocate((count + 1) * sizeof(*names));
	for (int i = 0; i < count; i++)
		names[i] = entries[i]->d_name;
	free(entries);
	return names;
}

/* Takes "1", "monolcd1", either device file, or a link to one. */
static bool is_named(const char *display, const char *wanted)
{
	char path[PATH_MAX];

	if (isdigit((unsigned char)wanted[0]))
		return !strcmp(display + strlen("monolcd"), wanted);
	if (strchr(wanted, '/') && realpath(wanted, path))
		wanted = path;
	wanted = basename(wanted);
	return !strcmp(display, wanted) || (*wanted && display_is(display, "framebuffer", wanted));
}

const char *display_pick(const char *wanted, bool (*able)(const char *display),
			 const char *ability)
{
	for (char **name = displays(); *name; name++) {
		if (wanted && !is_named(*name, wanted))
			continue;
		if (!able || able(*name))
			return *name;
		if (wanted)
			errx(STATUS_NO_DEVICE, "%s cannot show %s", *name, ability);
	}
	if (wanted)
		errx(STATUS_NO_DEVICE, "no display \"%s\"; see monolcd list", wanted);
	errx(STATUS_NO_DEVICE, "no display can show %s; see monolcd list", ability);
}

static struct value get(const char *class, const char *display, const char *attribute)
{
	struct value value = { };
	char path[PATH_MAX];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s/%s", class, display, attribute);
	file = fopen(path, "r");
	if (!file && errno == ENOENT)
		return value;
	if (!file || !fgets(value.text, sizeof(value.text), file))
		err(STATUS_SYSTEM, "%s", path);
	fclose(file);
	value.text[strcspn(value.text, "\n")] = '\0';
	return value;
}

struct value display_get(const char *display, const char *attribute)
{
	return get(CLASS, display, attribute);
}

struct value backlight_get(const char *display, const char *attribute)
{
	return get("/sys/class/backlight", display, attribute);
}

unsigned int display_number(const char *display, const char *attribute)
{
	return atoi(display_get(display, attribute).text);
}

bool display_is(const char *display, const char *attribute, const char *text)
{
	return !strcmp(display_get(display, attribute).text, text);
}

bool display_has_console(const char *display)
{
	struct value name = display_get(display, "framebuffer");
	bool mapped = false;
	int fd;

	if (!*name.text || display_is(display, "console", "0"))
		return false;
	fd = open(compose("/dev/%s", name.text), O_RDONLY);
	if (fd < 0)
		return false;
	for (struct fb_con2fbmap map = { 1 }; map.console <= MAX_NR_CONSOLES; map.console++)
		mapped |= !ioctl(fd, FBIOGET_CON2FBMAP, &map) &&
			  map.framebuffer == strtoul(name.text + strlen("fb"), NULL, 10);
	close(fd);
	return mapped;
}

char *display_path(const char *display, const char *attribute)
{
	return compose(CLASS "/%s/%s", display, attribute);
}

bool display_set(const char *display, const char *attribute, const char *text)
{
	char *path = display_path(display, attribute);
	bool done = file_store(path, text);

	if (!done)
		warn("cannot write %s", path);
	free(path);
	return done;
}

int device_open(const char *path)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0)
		err(STATUS_SYSTEM, "cannot open %s", path);
	return fd;
}

void device_write(int fd, const void *bytes, size_t size)
{
	while (size) {
		ssize_t done = write(fd, bytes, size);

		if (done <= 0)
			err(STATUS_SYSTEM, "cannot write to the display");
		bytes = (const char *)bytes + done;
		size -= done;
	}
}
