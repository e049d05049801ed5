# SPDX-License-Identifier: GPL-2.0

# The kernel that `make` builds the drivers for
KDIR ?= /lib/modules/$(shell uname -r)/build
# The guest kernel for `make run`, `shell` and `demo`: 6.12, 6.12-debug or 6.1
KERNEL ?= 6.12

modules:
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

include dts/overlays.mk

overlays: $(OVERLAYS)

# MODULE chooses the config.txt line to print, and KVER a kernel other than the running one.
install uninstall deb:
	@tools/packaging/$@.sh

guest:
	@tools/vm/build.sh $(KERNEL)

run: export GUEST_COMMAND := $(value CMD)
run: guest
	@tools/vm/run.sh --kernel $(KERNEL) "$$GUEST_COMMAND"

demo:
	@tools/vm/demo.sh $(KERNEL)

shell: guest
	@tools/vm/run.sh --kernel $(KERNEL) --interactive \
		"play $$(tput cols || echo 80) $$(tput lines || echo 24)"

# KERNELS and SUITES narrow or widen the run: see Documentation/testing.rst.
test:
	@tools/testing/run.sh $(SUITES)

bench: guest
	@tools/vm/run.sh --kernel $(KERNEL) bench.sh

compile-arm compile-newest:
	@tools/vm/compile.sh $(@:compile-%=%)

manual:
	@tools/lint/run.sh manual

lint:
	@tools/lint/run.sh $(CHECKS)

clean:
	rm -rf build

.PHONY: modules overlays install uninstall deb guest run demo shell test bench \
	compile-arm compile-newest manual lint clean
