// SPDX-License-Identifier: GPL-2.0
/* Shows what the glass of a virtual panel shows. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "view.h"

static const char usage[] =
	"usage: glass FILE...\n"
	"       glass --png OUT.png FILE...\n"
	"\n"
	"Draws glass dumps in the terminal, or on one sheet in OUT.png. FILE may be -.\n"
	"COLUMNS overrides the terminal's width.\n";

int main(int argc, char **argv)
{
	bool png = argc > 1 && !strcmp(argv[1], "--png");
	int first = png ? 3 : 1, count = argc - first;
	struct dump *dumps;

	if (argc == 2 && !strcmp(argv[1], "--help")) {
		fputs(usage, stdout);
		return 0;
	}
	if (count < 1 || !strncmp(argv[first], "--", 2)) {
		fputs(usage, stderr);
		return 2;
	}

	dumps = allocate(count, sizeof(*dumps));
	for (int i = 0; i < count; i++)
		dump_read(&dumps[i], argv[first + i]);

	if (png)
		sheet_save(argv[2], dumps, count);
	for (int i = 0; i < count; i++) {
		if (!png)
			terminal_draw(&dumps[i]);
		free(dumps[i].dots);
	}
	free(dumps);

	if (fflush(stdout) || ferror(stdout))
		err(1, "standard output");
	return 0;
}
