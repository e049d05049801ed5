// SPDX-License-Identifier: GPL-2.0
/* Applies a Raspberry Pi overlay, with its parameters, where there is no Pi firmware. */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "overlay.h"

static const char usage[] =
	"usage: overlay add NAME [PARAM[=VALUE]]... [EDIT]...\n"
	"       overlay merge NAME OUT.dtbo [PARAM[=VALUE]]... [EDIT]...\n"
	"       overlay remove ID|all\n"
	"\n"
	"add applies the overlay and prints its id; merge only writes it to a file.\n"
	"NAME is a path, or stands for /overlays/NAME.dtbo. Commas also separate\n"
	"parameters, from NAME and from each other, as in config.txt.\n"
	"\n"
	"An EDIT changes the display's node, after all parameters:\n"
	"  --delete PROP\n"
	"  --set PROP=CELL,...    numbers or &label; none makes a boolean\n"
	"  --string PROP=TEXT\n"
	"  --truncate PROP=CELLS\n";

static struct node *load(const char *name)
{
	const char *dot = strrchr(name, '.');

	if (strchr(name, '/') || (dot && !strcmp(dot, ".dtbo")))
		return blob_load(name);
	return blob_load(compose("/overlays/%s.dtbo", name));
}

static void apply_parameters(struct node *root, char *list)
{
	while (list) {
		char *value = strsep(&list, ",");
		const char *name = strsep(&value, "=");

		if (*name || value)
			parameter_apply(root, name, value ?: "true");
	}
}

static struct node *prepare(char *name, char **args)
{
	struct node *root = load(strsep(&name, ","));
	char **arg;

	apply_parameters(root, name);
	for (arg = args; *arg; arg++) {
		if (**arg != '-')
			apply_parameters(root, *arg);
		else if (!*++arg)
			errx(1, "%s needs an argument; see --help", arg[-1]);
	}

	fragments_fold(root);

	for (arg = args; *arg; arg++) {
		if (**arg == '-') {
			edit_apply(root, arg[0], arg[1]);
			arg++;
		}
	}
	return root;
}

int main(int argc, char **argv)
{
	struct node *root;
	size_t len;
	void *blob;

	if (argc >= 3 && !strcmp(argv[1], "add")) {
		root = prepare(argv[2], argv + 3);
		live_prune(root);
		blob = blob_build(root, &len);
		printf("%u\n", live_add(blob, len));
	} else if (argc >= 4 && !strcmp(argv[1], "merge")) {
		blob = blob_build(prepare(argv[2], argv + 4), &len);
		file_write(argv[3], blob, len);
	} else if (argc == 3 && !strcmp(argv[1], "remove")) {
		live_remove(argv[2]);
	} else if (argc == 2 && !strcmp(argv[1], "--help")) {
		fputs(usage, stdout);
	} else {
		fputs(usage, stderr);
		return 2;
	}
	return 0;
}
