// SPDX-License-Identifier: GPL-2.0
/*
 * usage: failnth N TEXT FILE
 *
 * Writes TEXT to FILE, with the Nth allocation of that write failing. Succeeds
 * if the write made that many.
 */
#include <err.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

int main(int argc, char **argv)
{
	int counter = open("/proc/self/fail-nth", O_RDWR);
	int file = argc == 4 ? open(argv[3], O_WRONLY) : -1;
	char left[16] = "";

	if (counter < 0 || file < 0 || write(counter, argv[1], strlen(argv[1])) < 0)
		err(2, "usage: failnth N TEXT FILE");
	/* Whether the write fails is the kernel's choice. */
	(void)!write(file, argv[2], strlen(argv[2]));
	if (pread(counter, left, sizeof(left) - 1, 0) < 0 || write(counter, "0", 1) < 0)
		err(2, "fail-nth");
	return left[0] != '0';
}
