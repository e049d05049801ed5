// SPDX-License-Identifier: GPL-2.0
/* Finds a display, and reads and writes its settings. Failures are negative error numbers. */
#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "driver.h"
#include "lcdd.h"

#define CHARACTER_WIDTH_DOTS 5
#define SETTING_BYTES 16

/*
 * LCDd starts its drivers as root, and then becomes `nobody`, who could not open a display
 * that has come back. It changes only its user, so a group that it joins now stays.
 */
void device_keep_access(const char *group_name, const char *what)
{
	const struct group *group = getgrnam(group_name);
	int count = getgroups(0, NULL);
	gid_t groups[count + 1];

	if (geteuid() || (group && group_member(group->gr_gid)))
		return;
	if (group && getgroups(count, groups) == count) {
		groups[count] = group->gr_gid;
		if (!setgroups(count + 1, groups))
			return;
	}
	report(REPORT_WARNING, "monolcd: cannot join the group %s (%s): %s may stay lost",
	       group_name, group ? strerror(errno) : "there is none", what);
}

static int open_setting(const struct device *device, const char *class, const char *file, int flags)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "/sys/class/%s/%s/%s", class, device->name, file);
	fd = open(path, flags | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}

static int read_setting(const struct device *device, const char *class, const char *file,
			char text[SETTING_BYTES])
{
	int fd = open_setting(device, class, file, O_RDONLY), ret;

	if (fd < 0)
		return fd;
	memset(text, 0, SETTING_BYTES);
	ret = read(fd, text, SETTING_BYTES - 1) < 0 ? -errno : 0;
	close(fd);
	text[strcspn(text, "\n")] = '\0';
	return ret;
}

int device_get(const struct device *device, const char *class, const char *file)
{
	char text[SETTING_BYTES];

	return read_setting(device, class, file, text) ?: atoi(text);
}

bool device_is(const struct device *device, const char *file, const char *word)
{
	char text[SETTING_BYTES];

	return !read_setting(device, "monolcd", file, text) && !strcmp(text, word);
}

int device_set(const struct device *device, const char *class, const char *file, int value)
{
	int fd = open_setting(device, class, file, O_WRONLY), ret;

	if (fd < 0)
		return fd;
	ret = dprintf(fd, "%d\n", value) < 0 ? -errno : 0;
	close(fd);
	return ret;
}

/* By its number, since the path may be any link to it */
static int identify(struct device *device)
{
	char link[64], target[PATH_MAX];
	int columns, rows, width_dots;
	struct stat status;

	if (stat(device->path, &status))
		return -errno;
	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(status.st_rdev),
		 minor(status.st_rdev));
	if (!S_ISCHR(status.st_mode) || !realpath(link, target))
		return -ENOTTY;
	snprintf(device->name, sizeof(device->name), "%s", basename(target));

	columns = device_get(device, "monolcd", "columns");
	rows = device_get(device, "monolcd", "rows");
	width_dots = device_get(device, "monolcd", "width");
	if (columns <= 0 || rows <= 0)
		return -ENOTTY;
	device->size = (struct size){
		.columns = MIN(columns, MAX_COLUMNS),
		.rows = MIN(rows, MAX_ROWS),
		.cell_width_dots = width_dots > 0 ? width_dots / columns : CHARACTER_WIDTH_DOTS,
	};
	return 0;
}

/* -ENOTTY means that the path is something else, which is then not even opened. */
int device_open(struct device *device)
{
	int ret = identify(device);

	if (ret)
		return ret;
	device->fd = open(device->path, O_WRONLY | O_CLOEXEC);
	if (device->fd < 0)
		return -errno;
	if (device_get(device, "monolcd", "raw") > 0)
		report(REPORT_WARNING, "monolcd: %s has raw on, which garbles bars and icons",
		       device->path);
	return 0;
}

void device_close(struct device *device)
{
	if (device->fd >= 0)
		close(device->fd);
	device->fd = -1;
}
