// SPDX-License-Identifier: GPL-2.0
/* Prints a test picture as rows of '#' and '.', the way a virtual glass does. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv)
{
	int noise, width, height;

	if (argc != 5 || (strcmp(argv[1], "noise") && strcmp(argv[1], "fill")))
		errx(2, "usage: pattern noise SEED|fill 0|1 WIDTH HEIGHT");
	noise = !strcmp(argv[1], "noise");
	srandom(atoi(argv[2]) + 1);
	width = atoi(argv[3]);
	height = atoi(argv[4]);

	for (int y = 0; y < height; y++) {
		for (int x = 0; x < width; x++)
			putchar((noise ? random() >> 8 & 1 : *argv[2] == '1') ? '#' : '.');
		putchar('\n');
	}
	return 0;
}
