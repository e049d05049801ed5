# SPDX-License-Identifier: GPL-2.0
# Builds the guest's kernel modules, programs, device tree and initramfs.
# build.sh supplies KERNEL, KDIR and SYSROOT.

out := build/$(KERNEL)
root := $(out)/root
bin := build/guest

guest: $(out)/Image $(out)/board.dtb $(out)/initramfs.cpio

include dts/overlays.mk
include tools/host.mk

# Programs: one for each of these C files, and one for each of these folders.
single_sources := $(wildcard tools/examples/*.c tools/testing/selftests/*.c tools/testing/bench/*.c)
folders := $(wildcard tools/vm/overlay tools/sim/view)

guest_cc = aarch64-linux-gnu-gcc $(USER_CFLAGS) -static -s \
	-idirafter $(SYSROOT)/usr/include -L$(SYSROOT)/usr/lib/aarch64-linux-gnu \
	-o $@ $(filter %.c,$^) -lfdt -lpng16 -lz -lm

define program
programs += $(bin)/$1
$(bin)/$1: $2 | $(bin)
	echo '  CC      $$@' >&2
	$$(guest_cc)
endef

$(foreach c,$(single_sources),$(eval $(call program,$(basename $(notdir $c)),$c)))
$(foreach d,$(folders),$(eval $(call program,$(subst view,glass,$(notdir $d)),$(wildcard $d/*.[ch]))))

# Kbuild writes beside the sources, so each kernel gets its own tree of links.
module_dirs := $(patsubst %/Kbuild,%,$(wildcard ./Kbuild tools/sim/Kbuild tools/vm/loader/Kbuild))
module_sources := $(shell find $(wildcard Kbuild drivers include tools/sim tools/vm/loader) -type f)

$(out)/modules.stamp: $(module_sources) $(KDIR)/.stamp | $(out)
	echo '  MODULES $(KERNEL)' >&2
	mkdir -p $(out)/src
	find $(out)/src -type l -delete
	for file in $(module_sources); do \
		mkdir -p $(out)/src/$$(dirname $$file) && ln -s $(CURDIR)/$$file $(out)/src/$$file; \
	done
	for dir in $(module_dirs); do \
		$(MAKE) -C $(KDIR) M=$$(realpath $(out)/src/$$dir) ARCH=arm64 \
			CROSS_COMPILE=aarch64-linux-gnu- W=1 KCFLAGS=-Werror modules || exit; \
	done
	touch $@

$(out)/Image: $(KDIR)/.stamp | $(out)
	cp $(KDIR)/arch/arm64/boot/Image $@

$(out)/board.dtb: $(wildcard tools/sim/board.dtso) tools/vm/run.sh | $(out)
	tools/vm/run.sh --kernel $(KERNEL) --dump-dtb $@.qemu
	dtc -q -O dtb -o $@ $@.qemu
	$(foreach o,$(filter %.dtso,$^),dtc -@ -I dts -O dtb -o $@.overlay $o && fdtoverlay -i $@ -o $@ $@.overlay)

scripts := $(wildcard tools/vm/guest/* tools/examples/*.sh tools/testing/selftests/*.sh \
	tools/testing/bench/*.sh)

$(out)/initramfs.cpio: $(out)/modules.stamp $(programs) $(OVERLAYS) $(scripts)
	rm -rf $(root)
	mkdir -p $(addprefix $(root)/,dev proc sys tmp modules overlays opt/bin opt/busybox)
	cp $(SYSROOT)/bin/busybox $(root)/opt/busybox/
	cp $(programs) $(scripts) $(root)/opt/bin/
	mv $(root)/opt/bin/init $(root)/
	$(foreach o,$(OVERLAYS),cp $o $(root)/overlays/;)
	find $(out)/src $(KDIR)/drivers/auxdisplay -name '*.ko' -exec cp {} $(root)/modules/ \;
	cd $(root) && find . | cpio --quiet -o -H newc -R 0:0 >../initramfs.cpio

$(out) $(bin):
	mkdir -p $@

.PHONY: guest
.DELETE_ON_ERROR:
