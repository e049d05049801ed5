# SPDX-License-Identifier: GPL-2.0
# Programs that run on the build machine.

USER_CFLAGS := -std=gnu11 -O2 -D_GNU_SOURCE -Wall -Wextra -Werror \
	-Wno-unused-parameter -Wno-missing-field-initializers

build/host/glass: $(wildcard tools/sim/view/*.[ch])
	@mkdir -p $(@D)
	$(CC) $(USER_CFLAGS) -o $@ $(filter %.c,$^) -lpng -lm

# An owner builds the first, with a C compiler alone. The tests run the second.
build/host/replay-sanitized: replay_cflags = $(sanitize) -O0
build/host/replay build/host/replay-sanitized: $(wildcard tools/sim/replay/* tools/sim/panel/*)
	@mkdir -p $(@D)
	$(CC) $(USER_CFLAGS) $(replay_cflags) -iquote tools/sim/panel -o $@ $(filter %.c,$^) -lm

overlay_sources := $(wildcard tools/vm/overlay/*.[ch] $(addprefix tools/monolcd/lib/,files.* tool.*))
%/overlay: USER_CFLAGS += -iquote tools/monolcd -isystem tools/include

build/host/overlay: $(overlay_sources)
	@mkdir -p $(@D)
	$(CC) $(USER_CFLAGS) -o $@ $(filter %.c,$^) -lfdt

# The driver code that needs no kernel
text_sources := $(wildcard drivers/charset/*.c) \
	$(addprefix drivers/text/,glyphs.c habit.c hold.c marquee.c parser.c raster.c screen.c \
		utf8.c view.c writer.c)
PORTABLE_SOURCES := $(text_sources) $(wildcard drivers/controller/*.c) \
	$(addprefix drivers/bus/,burst.c bus.c poll.c) \
	drivers/display/flatten.c drivers/light/curves.c \
	drivers/fb/convert.c $(wildcard drivers/config/*.c)
PORTABLE_HEADERS := $(wildcard include/monolcd/*.h drivers/*/*.h tools/include/linux/*.h)
PORTABLE_CFLAGS := -Iinclude -isystem tools/include

tool_sources := $(wildcard tools/monolcd/*.[ch] tools/monolcd/*/*.[ch]) tools/monolcd/Makefile \
	$(PORTABLE_SOURCES) $(PORTABLE_HEADERS)

build/host/monolcd: $(tool_sources)
	+$(MAKE) -C tools/monolcd O=$(CURDIR)/$(@D) CFLAGS='$(USER_CFLAGS) $(sanitize)'
	@touch $@

# A new folder, since an object whose source has gone would still count
.PHONY: host-layers
host-layers:
	rm -rf build/layers
	+$(MAKE) -C tools/monolcd O=$(CURDIR)/build/layers CFLAGS=-O0
	tools/lint/layers.sh build/layers/objects

build/host/font-sheet: tools/font/sheet.c $(wildcard drivers/charset/*.c) $(PORTABLE_HEADERS)
	@mkdir -p $(@D)
	$(CC) $(USER_CFLAGS) $(PORTABLE_CFLAGS) -o $@ $(filter %.c,$^)

unit_tests := $(shell grep -l '^TEST.' tools/testing/unit/*.c)
unit_shared := $(PORTABLE_SOURCES) $(wildcard tools/sim/panel/*.c) \
	$(filter-out $(unit_tests),$(wildcard tools/testing/unit/*.c))
sanitize := -g -fsanitize=address,undefined -fno-sanitize-recover=all

build/unit/obj/%.o: %.c $(PORTABLE_HEADERS) $(wildcard tools/sim/panel/*.h tools/testing/unit/*.h)
	@mkdir -p $(@D)
	$(CC) $(USER_CFLAGS) $(PORTABLE_CFLAGS) -Itools/sim/panel $(sanitize) -c -o $@ $<

build/unit/shared.a: $(unit_shared:%.c=build/unit/obj/%.o)
	rm -f $@
	$(AR) rcs $@ $^

build/unit/%: build/unit/obj/tools/testing/unit/%.o build/unit/shared.a
	$(CC) $(sanitize) -o $@ $^

build/fuzz/text: tools/testing/fuzz/text.c tools/testing/unit/terminal.c $(text_sources) \
		$(PORTABLE_HEADERS)
	@mkdir -p $(@D)
	clang $(USER_CFLAGS) $(PORTABLE_CFLAGS) $(sanitize) -fsanitize=fuzzer \
		-Dfuzz_one=LLVMFuzzerTestOneInput -o $@ $(filter %.c,$^)

# The tool's own Makefile links it. libFuzzer brings main(), so the tool's is renamed.
build/fuzz/tool: $(tool_sources) $(wildcard tools/testing/fuzz/tool*)
	rm -f $@
	+$(MAKE) -C tools/monolcd O=$(CURDIR)/$(@D) PROGRAM=$(@F) CC=clang \
		CPPFLAGS='-Dmain=tool_main -Dfuzz_one=LLVMFuzzerTestOneInput' \
		CFLAGS='-O1 -std=gnu2x $(sanitize) -fsanitize=fuzzer' \
		MORE_SOURCES='$(wildcard tools/testing/fuzz/tool*.c)' \
		LDFLAGS=-Wl,--wrap=exit,--wrap=errx,--wrap=image_allocate

# What an owner builds, and what `make demo` does, with warnings as errors
.PHONY: host-optimised
host-optimised: build/host/glass build/host/overlay build/host/replay
	+$(MAKE) -C tools/monolcd O=$(CURDIR)/build/optimised CFLAGS='$(USER_CFLAGS)'
	+$(MAKE) -C tools/lcdproc O=$(CURDIR)/build/optimised CFLAGS='$(USER_CFLAGS)'

host-overlays: $(OVERLAYS) build/host/overlay
host-tests: $(unit_tests:tools/testing/unit/%.c=build/unit/%) host-overlays build/host/glass \
	build/host/monolcd build/host/font-sheet

host-tests: build/host/replay-sanitized

.PHONY: host-overlays host-tests
.SECONDARY:
