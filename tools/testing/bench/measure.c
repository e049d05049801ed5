// SPDX-License-Identifier: GPL-2.0
/*
 * usage: measure WORK
 *
 * Runs one workload on the virtual panel "p", and prints the means of: transfers,
 * GPIO calls that write, calls that read, I2C transfers, and in microseconds the
 * span of the strobes, CPU time, time in write() and the simulator's time in
 * one edge of a strobe.
 */
#include <err.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define BOARD "/sys/kernel/debug/lcdsim/stats"
#define PANEL "/sys/kernel/debug/lcdsim/p/stats"
#define ROUNDS 8
#define SETTLE_US 400000

enum figure { TRANSFERS, WRITES, READS, I2C, SPAN_NS, CPU_NS, CALL_NS, SIM_NS, FIGURES };

static int fd, columns, rows, width;
static uint16_t pixels[240 * 64];
static char text[256];

/* A round's data: the text, or else the pixels */
static size_t text_size;

static double field(const char *file, const char *key)
{
	const char *at = strstr(file, key);

	if (!at)
		errx(1, "no %s in the simulator's counters", key);
	return atof(at + strlen(key));
}

static void access_file(const char *path, char *contents, size_t size)
{
	int file = open(path, contents ? O_RDONLY : O_WRONLY);
	ssize_t done = contents ? read(file, contents, size - 1) : write(file, "0", 1);

	if (done <= 0)
		err(1, "%s", path);
	if (contents)
		contents[done] = '\0';
	close(file);
}

static double now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1e9 + now.tv_nsec;
}

static void send(void)
{
	ssize_t size = text_size ?: width * 64 * sizeof(*pixels);

	if ((text_size ? write(fd, text, size) : pwrite(fd, pixels, size, 0)) != size)
		err(1, "write");
}

/* Adds @weight times one round's figures to @sums. A round without @work is the baseline. */
static void measure(double *sums, bool work, double weight)
{
	char before[512], board[512], panel[512];
	double start_ns, call_ns;

	access_file(PANEL, NULL, 0);
	access_file(BOARD, NULL, 0);
	access_file(BOARD, before, sizeof(before));
	start_ns = now_ns();
	if (work)
		send();
	call_ns = now_ns() - start_ns;
	usleep(SETTLE_US);
	access_file(BOARD, board, sizeof(board));
	access_file(PANEL, panel, sizeof(panel));

	sums[TRANSFERS] += weight * field(panel, "transfers ");
	sums[WRITES] += weight * (field(board, "gpio_sets ") + field(board, "gpio_directions "));
	sums[READS] += weight * field(board, "gpio_gets ");
	sums[I2C] += weight * field(board, "i2c_transfers ");
	sums[SPAN_NS] += weight * (field(panel, "last_ns ") - field(panel, "first_ns "));
	sums[CPU_NS] += weight * (field(board, "now_ns ") - field(before, "now_ns ") -
				  field(board, "idle_ns ") + field(before, "idle_ns "));
	sums[CALL_NS] += weight * call_ns;
	sums[SIM_NS] += weight * (work ? field(board, "sim_call_ns ") : 0);
}

static void full_text(int round)
{
	char *end = stpcpy(text, "\033[H");

	for (int y = 0; y < rows; y++) {
		for (int x = 0; x < columns; x++)
			*end++ = (round % 2 ? 'a' : 'A') + random() % 26;
		if (y + 1 < rows)
			*end++ = '\n';
	}
	text_size = end - text;
}

static void status_text(int round)
{
	text_size = sprintf(text, "\fLoad: 0.4%d 0.37\nTemp: 47.2 C%s", round % 10,
			    rows > 2 ? "\nIP 192.0.2.17\nUp 12d 03:44" : "");
}

static void fill(int from_row, bool noise)
{
	for (int i = from_row * width; i < 64 * width; i++)
		pixels[i] = noise && random() >> 8 & 1 ? 0xffff : 0;
}

static void noise(int round)
{
	fill(0, true);
}

static void same_frame(int round)
{
	if (!round)
		noise(round);
}

static void one_dot(int round)
{
	same_frame(round);
	pixels[random() % (width * 64)] ^= 0xffff;
}

static void move_up(bool new_noise)
{
	memmove(pixels, pixels + 8 * width, 56 * width * sizeof(*pixels));
	fill(56, new_noise);
}

static void scroll(int round)
{
	noise(round);
	send();
	usleep(SETTLE_US);
	move_up(false);
}

static void long_scroll(int round)
{
	same_frame(round);
	move_up(true);
}

static const struct workload {
	const char *name;
	void (*prepare)(int round);
	int rounds;
	bool is_text;
} workloads[] = {
	{ "full", full_text, ROUNDS, true },
	{ "digit", status_text, ROUNDS, true },
	{ "noise", noise, ROUNDS },
	{ "dot", one_dot, ROUNDS },
	{ "same", same_frame, ROUNDS },
	{ "scroll", scroll, ROUNDS },
	{ "long-scroll", long_scroll, 100 },
	{ }
};

int main(int argc, char **argv)
{
	const struct workload *work = workloads;
	double sums[FIGURES] = { };
	char glass[128];
	int height;

	while (work->name && (argc != 2 || strcmp(work->name, argv[1])))
		work++;
	if (!work->name)
		errx(2, "usage: measure full|digit|noise|dot|same|scroll|long-scroll");

	access_file("/sys/kernel/debug/lcdsim/p/glass", glass, sizeof(glass));
	if (sscanf(glass, "model %*s size %d %d", &width, &height) != 2)
		errx(1, "cannot tell the size of the glass");
	columns = width / 5;
	rows = height / 8;
	fd = open(work->is_text ? "/dev/lcd" : "/dev/fb0", O_WRONLY);
	if (fd < 0)
		err(1, "open");

	work->prepare(0);
	send();
	usleep(SETTLE_US);
	for (int round = 1; round <= work->rounds; round++) {
		work->prepare(round);
		measure(sums, true, 1.0 / work->rounds);
		measure(sums, false, -1.0 / work->rounds);
	}

	for (int figure = 0; figure < FIGURES; figure++)
		printf("%.3f ", sums[figure] / (figure >= SPAN_NS ? 1000 : 1));
	putchar('\n');
	return 0;
}
