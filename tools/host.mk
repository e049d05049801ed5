# SPDX-License-Identifier: GPL-2.0
# Programs that run on the build machine.

USER_CFLAGS := -std=gnu11 -O2 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter -Werror

build/host/glass: $(wildcard tools/sim/view/*.[ch])
	@mkdir -p $(@D)
	$(CC) $(USER_CFLAGS) -o $@ $(filter %.c,$^) -lpng -lm

build/host/overlay: $(wildcard tools/vm/overlay/*.[ch])
	@mkdir -p $(@D)
	$(CC) $(USER_CFLAGS) -o $@ $(filter %.c,$^) -lfdt
