# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build
# Left to themselves, demo, shell and run take a kernel that needs no compiling.
chosen_kernel := $(or $(KERNEL),quickest)
KERNEL ?= 6.12

define HELP
Try it, with no hardware (Debian 12 or 13):
  make demo              drive five virtual modules under QEMU, and draw them
  make shell             a bash prompt in that guest
  make run CMD='...'     one command in that guest
On a Raspberry Pi:
  sudo make install      drivers, overlays and tool; MODULE=fdcc1604a prints its line
  sudo make uninstall    remove them
  make deb               Debian packages, in build/deb
  make modules           only the drivers, for the kernel in KDIR; the default
  make overlays          only the overlays, in build/overlays
With a logic analyser's capture, on any Linux:
  make replay VCD=capture.vcd PANEL='model=fdcc1604a'
                         show what a module makes of it, and the rules that it breaks
To work on it:
  make test              the suites; SUITES='chardev fbdev' runs those
  make soak              the same, with long random runs
  make bench             the benchmark; FULL=1 adds details, ONLY=ks0108 picks rows,
                         and PI=zero, pi4 or pi5 adds the modelled cost of that board's GPIO
  make lint              the linters
  make compile-arm       compile for 32-bit ARM; compile-newest, for the newest kernel
  make generate          rewrite what follows from the table of parameters and from the tool
  sudo make tutorial-pictures
                         follow the tutorials, and draw their pictures of the display again
  make manual            the manual, in build/manual
  make clean             remove build/
KERNEL=... chooses the guest's kernel: 6.12, 6.18, newest, 6.1, 6.12-debug or 6.1-debug.
Without it, demo, shell and run use the prebuilt 6.18, and the other targets compile 6.12.
endef
export HELP

modules:
	@[ -e '$(KDIR)/Makefile' ] || { printf '%s\n' \
		'There are no kernel headers in $(KDIR), so `make` cannot build the drivers.' \
		'To build them: sudo apt install linux-headers-$$(uname -r)' '' "$$HELP" >&2; exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

help:
	@echo "$$HELP"

include dts/overlays.mk

overlays: $(OVERLAYS)

# MODULE chooses the config.txt line to print, and KVER a kernel other than the running one.
install uninstall deb:
	@tools/packaging/$@.sh

guest:
	@tools/vm/build.sh $(KERNEL)

as_users = kernel=$$(tools/vm/prepare.sh $(chosen_kernel) guest gnu python) && \
	tools/vm/run.sh --kernel "$$kernel" --extra gnu --extra python

run: export GUEST_COMMAND := $(value CMD)
run:
	@$(as_users) "$$GUEST_COMMAND"

demo:
	@tools/vm/demo.sh $(chosen_kernel)

shell:
	@$(as_users) --interactive "play $$(tput cols || echo 80) $$(tput lines || echo 24)"

# KERNELS and SUITES narrow or widen the run: see Documentation/testing.rst.
test soak: export KERNELS ?= $(KERNEL)
soak: export SOAK := 1
test soak:
	@tools/testing/run.sh $(SUITES)

bench: export GUEST_COMMAND := PI='$(PI)' FULL='$(FULL)' ONLY='$(value ONLY)' bench.sh
bench: guest
	@tools/vm/run.sh --kernel $(KERNEL) $(if $(filter zero,$(PI)),--half-speed) \
		--extra gnu --extra lcdproc "$$GUEST_COMMAND"

replay:
	@$(MAKE) -s -f tools/host.mk build/host/replay
	@build/host/replay $${VCD:+"$$VCD"} $$PANEL

compile-arm compile-newest:
	@tools/vm/compile.sh $(@:compile-%=%)

generate:
	@$(MAKE) -s -C tools/monolcd
	@tools/manual/parameters.sh build/tool/monolcd '' dts/*.dts* \
		Documentation/devicetree/bindings/*/*.yaml Documentation/overlays.rst
	@tools/monolcd/part/wiring-page.sh

tutorial-pictures:
	@DRAW=1 tools/testing/host/install-tutorials.sh

manual:
	@tools/lint/run.sh manual

lint:
	@tools/lint/run.sh $(CHECKS)

clean:
	rm -rf build

.PHONY: modules help overlays install uninstall deb guest run demo shell test soak bench \
	replay compile-arm compile-newest generate tutorial-pictures manual lint clean
