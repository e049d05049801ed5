// SPDX-License-Identifier: GPL-2.0
#include <monolcd/reserved.h>

#include "lib/files.h"
#include "claims.h"
#include "tree.h"

const char *reserved_as(const char *controller, u32 pin)
{
	const char *name = controller ? tree_string(controller, "gpio-line-names", pin) : NULL;
	const char *why = name ? monolcd_line_reserved(name) : NULL;

	return why ? compose("%s, which %s", name, why) : NULL;
}
