// SPDX-License-Identifier: GPL-2.0
/*
 * usage: [CHIP=LABEL] sim-wiggle STEP...
 *
 * Holds the first lines of a simulated GPIO chip as low outputs, and then takes steps:
 *   N=LEVEL   set line N
 *   N?        print the level of line N
 *   N^UP      print it as an input, pulled up (1) or down (0); the rest go low
 *   +US       sleep
 */
#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define LINES	12

static int open_chip(const char *label, struct gpiochip_info *info)
{
	glob_t found = {};

	glob("/dev/gpiochip*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		int chip = open(found.gl_pathv[i], O_RDWR);

		if (!ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, info) && !strcmp(info->label, label))
			return chip;
		close(chip);
	}
	errx(1, "no GPIO chip is labelled %s", label);
}

static void make_input(int lines, unsigned int line, int up)
{
	struct gpio_v2_line_config config = { .num_attrs = 1 };

	config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
	config.attrs[0].mask = 1 << line;
	config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_FLAGS;
	config.attrs[0].attr.flags = GPIO_V2_LINE_FLAG_INPUT |
		(up ? GPIO_V2_LINE_FLAG_BIAS_PULL_UP : GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN);
	if (ioctl(lines, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config))
		err(1, "cannot make line %u an input", line);
}

static void take_step(int lines, const char *step)
{
	struct gpio_v2_line_values values = {};
	unsigned int number, level = 0;
	char action;

	if (sscanf(step, "+%u", &number) == 1) {
		usleep(number);
		return;
	}
	if (sscanf(step, "%u%c%u", &number, &action, &level) < 2 || number >= LINES)
		errx(1, "bad step %s", step);

	if (action == '^')
		make_input(lines, number, level);
	values.mask = 1 << number;
	values.bits = level ? values.mask : 0;
	if (ioctl(lines, action == '=' ? GPIO_V2_LINE_SET_VALUES_IOCTL :
		  GPIO_V2_LINE_GET_VALUES_IOCTL, &values))
		err(1, "%s", step);
	if (action != '=')
		printf("%d", !!values.bits);
}

int main(int argc, char **argv)
{
	struct gpio_v2_line_request request = { .config.flags = GPIO_V2_LINE_FLAG_OUTPUT };
	struct gpiochip_info info;
	int chip = open_chip(getenv("CHIP") ?: "lcdsim", &info);

	request.num_lines = info.lines < LINES ? info.lines : LINES;
	for (int line = 0; line < LINES; line++)
		request.offsets[line] = line;
	if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request))
		err(1, "cannot hold the lines");

	for (int i = 1; i < argc; i++)
		take_step(request.fd, argv[i]);
	return 0;
}
