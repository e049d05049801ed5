// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>

#include "lib/tool.h"
#include "doctor.h"

static unsigned int unchecked_count;

void report(const char *tag, const char *text)
{
	printf("%-10s%s\n", tag, text);
}

void unchecked(const char *what, const char *remedy)
{
	report("unchecked", compose("%s (%s)", what, remedy));
	unchecked_count++;
}

void problem(const char *finding, const char *fix)
{
	printf("\nPROBLEM: %s.\nFix: %s\n", finding, fix);
	exit(STATUS_PROBLEM);
}

void report_nothing_to_fix(void)
{
	printf("\nNothing to fix%s. If the glass is still blank, suspect the supply\n"
	       "or the wires: take the overlay out, and run monolcd check.\n",
	       unchecked_count ? " in what could be checked" : "");
}
