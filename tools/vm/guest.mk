# SPDX-License-Identifier: GPL-2.0
# Builds the guest's kernel modules, programs, device tree and initramfs.
# build.sh supplies KERNEL, KDIR, SYSROOT, GPIOD2, which has libgpiod 2, and CODECS,
# which has the libraries for JPEG, GIF and WebP.

out := build/$(KERNEL)
bin := build/guest

guest: demo-guest $(out)/board-2.dtb $(out)/initramfs.cpio
demo-guest: $(out)/Image $(out)/board-1.dtb $(out)/demo.cpio

include dts/overlays.mk
include tools/host.mk

# Programs: one for each of these C files, and one for each of these folders.
single_sources := $(wildcard tools/examples/*.c tools/testing/selftests/*.c)
folders := tools/sim/view tools/testing/bench/measure tools/testing/stress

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
$(eval $(call program,overlay,$(overlay_sources)))

static := -static
libm := -lm
# usage: $(call guest_tool,LIBGPIOD_VERSION,ITS_ROOT)
guest_tool = $(MAKE) -C tools/monolcd O=$(CURDIR)/$(bin) PROGRAM=$(@F) GPIOD_API=$1 \
	CC=aarch64-linux-gnu-gcc CFLAGS='$(USER_CFLAGS)' LIBS='-lgpiod -lpng16 -lz $(libm)' \
	LIB_CFLAGS='$(foreach r,$2 $(SYSROOT) $(CODECS),-isystem $r/usr/include) \
		-isystem $(CODECS)/usr/include/aarch64-linux-gnu' \
	LDFLAGS='$(static) -s $(foreach r,$2 $(SYSROOT) $(CODECS),-L$r/usr/lib/aarch64-linux-gnu)' && \
	touch $@

programs += $(bin)/monolcd $(bin)/monolcd-gpiod2
$(bin)/monolcd: $(tool_sources) | $(bin)
	+$(call guest_tool,1)
# They share all objects but one, so they take turns.
$(bin)/monolcd-gpiod2: $(bin)/monolcd
	+$(call guest_tool,2,$(GPIOD2))

lcdproc_sources := $(wildcard tools/lcdproc/*) $(tool_sources)
# usage: $(call install_lcdproc,LIBGPIOD_VERSION,ITS_ROOT)
install_lcdproc = $(MAKE) -C tools/lcdproc O=$(CURDIR)/$(bin)/lcdproc-gpiod$1 GPIOD_API=$1 \
	CC=aarch64-linux-gnu-gcc CFLAGS='$(USER_CFLAGS)' LIB_CFLAGS='-isystem $2/usr/include' \
	LIBS='$2/usr/lib/aarch64-linux-gnu/libgpiod.a -Wl,--exclude-libs,ALL' \
	DESTDIR=$(CURDIR)/$(root) install

# iconv loads code pages only into a program that shares glibc, as the sets gnu and gconv have it.
programs += $(bin)/monolcd-dynamic
$(bin)/monolcd-dynamic: private static := -Wl,-Bstatic
$(bin)/monolcd-dynamic: private libm := -Wl,-Bdynamic -lm
$(bin)/monolcd-dynamic: $(bin)/monolcd-gpiod2
	+$(call guest_tool,1)

test_modules := tools/sim tools/vm/loader tools/testing/bench/plain
# Kbuild writes beside the sources, so each build gets its own tree of links.
module_sources := $(shell find Kbuild dkms.conf drivers include $(test_modules) -type f)

link_sources = mkdir -p $(addprefix $1/,$(sort $(dir $(module_sources)))) && \
	find $1 -type l -delete $(foreach file,$(module_sources),&& ln -s $(CURDIR)/$(file) $1/$(file))
kbuild = $(MAKE) -C $(KDIR) M=$(CURDIR)/$1 ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- \
	W=1 KCFLAGS=-Werror $2 modules 2>$1/log; status=$$?; \
	grep -v '^WARNING: modpost: .*\(undefined\|unresolved\)' $1/log >&2; exit $$status
kbuild_all = for folder in $(out)/src $(addprefix $(out)/src/,$(test_modules)); do \
	($(call kbuild,$$folder,$1)) || exit; done

# The driver is first built as for a kernel without charlcd, which changes few of its objects.
# Only a prebuilt kernel has modpost warn of symbols: see kernel/prebuilt.sh.
$(out)/modules.stamp: $(module_sources) $(KDIR)/.stamp | $(out)
	echo '  MODULES $(KERNEL)' >&2
	$(call link_sources,$(out)/src)
	+$(call kbuild,$(out)/src,CONFIG_CHARLCD=)
	cp $(out)/src/monolcd.ko $(out)/no-charlcd.ko
	+$(call kbuild_all)
	touch $@

sparse: $(out)/modules.stamp
	+$(call kbuild_all,C=2 CF=-Wsparse-error)

# Raspberry Pi OS has these two for its gpio-key overlay, and no guest kernel comes with them.
$(out)/input/gpio_keys.ko: $(KDIR)/.stamp
	mkdir -p $(@D)
	ln -sf $(addprefix $(KDIR)/source/drivers/input/,evdev.c *.h keyboard/gpio_keys.c) $(@D)
	echo 'obj-m := evdev.o gpio_keys.o' >$(@D)/Kbuild
	+$(call kbuild,$(@D),W= KCFLAGS=-g0)

# Overlays that add to a shipped one what it has no parameter for
test_overlays := $(patsubst %.dts,build/guest/%.dtbo,$(notdir $(wildcard tools/testing/selftests/*.dts)))

build/guest/%.dtbo: tools/testing/selftests/%.dts $(wildcard dts/*.dts*) \
		include/monolcd/defaults.h | $(bin)
	$(compile_overlay)

# dtc takes its parameter `gpio` for a list of lines.
$(bin)/gpio-key.dtbo: dtc_flags := -Wno-gpios_property

# The node that the manual gives, as it stands there
test_overlays += $(bin)/manual-74hc595.dtbo
$(bin)/manual-74hc595.dtbo: Documentation/overlays.rst | $(bin)
	sed -n '/^    \/dts-v1\//,/^    };/p' $< | dtc -@ -I dts -O dtb -o $@

$(out)/Image: $(KDIR)/.stamp | $(out)
	cp $(KDIR)/arch/arm64/boot/Image $@

# The guest uses only as many CPUs as its device tree describes.
$(out)/board-%.dtb: tools/sim/board.dtso tools/vm/run.sh | $(out)
	tools/vm/run.sh --kernel $(KERNEL) $(if $(filter 2,$*),--two-cpus) --dump-dtb $@.qemu
	dtc -q -O dtb -o $@ $@.qemu
	dtc -@ -I dts -O dtb -o $@.overlay $<
	fdtoverlay -i $@ -o $@ $@.overlay

pack = cd $(root) && find . | cpio --quiet -o -H newc -R 0:0 >$(CURDIR)/$@
$(out)/%.cpio: root = $(@:.cpio=)

# All that `make demo` needs, so that it does not wait for the rest
demo_programs := $(addprefix $(bin)/,overlay fbdraw) $(wildcard tools/vm/guest/* tools/examples/*.sh)

$(out)/demo.cpio: $(out)/modules.stamp $(demo_programs) $(OVERLAYS)
	rm -rf $(root)
	mkdir -p $(addprefix $(root)/,dev proc sys tmp modules overlays opt/bin opt/busybox usr/bin usr/lib)
	ln -s usr/bin usr/lib $(root)/
	cp $(SYSROOT)/bin/busybox $(root)/opt/busybox/
	cp $(demo_programs) $(root)/opt/bin/
	mv $(root)/opt/bin/init $(root)/
	cp $(OVERLAYS) $(root)/overlays/
	find $(out)/src $(KDIR)/guest-modules -name '*.ko' -exec cp {} $(root)/modules/ \;
	$(pack)

test_programs := $(filter-out $(demo_programs),$(programs)) \
	$(wildcard tools/testing/selftests/*.sh tools/testing/bench/bench*)
udev_files := $(wildcard tools/packaging/udev/*)
pages := README.md $(wildcard Documentation/*.rst)

$(out)/tests.cpio: $(lcdproc_sources) $(out)/input/gpio_keys.ko
$(out)/tests.cpio: $(out)/modules.stamp $(test_programs) $(test_overlays) $(udev_files) $(pages) \
		tools/testing/examples.awk tools/packaging/monolcd.terminfo
	rm -rf $(root)
	mkdir -p $(addprefix $(root)/,modules overlays opt/bin opt/udev opt/examples etc)
	tic -o $(root)/etc/terminfo tools/packaging/monolcd.terminfo
	awk -v folder=$(root)/opt/examples -f tools/testing/examples.awk $(pages)
	cp Documentation/recipes.rst Documentation/wiring.rst $(root)/opt/
	cp $(test_programs) $(root)/opt/bin/
	+$(call install_lcdproc,2,$(GPIOD2))
	+$(call install_lcdproc,1,$(SYSROOT)) DRIVER_PATH=/opt/gpiod1
	cp $(out)/input/*.ko $(root)/modules/
	cp Documentation/lcdproc.rst Documentation/buttons.rst $(root)/opt/
	cp $(udev_files) $(root)/opt/udev/
	cp $(test_overlays) $(root)/overlays/
	cp $(out)/no-charlcd.ko $(root)/modules/
	tr '\0' '\n' <$(out)/src/monolcd.ko | sed -n 's/^alias=of:N\*T\*C\([^*]*\)$$/\1/p' \
		>$(root)/opt/compatibles
	$(pack)

$(out)/initramfs.cpio: $(out)/demo.cpio $(out)/tests.cpio
	cat $^ >$@

$(out) $(bin):
	mkdir -p $@

.PHONY: guest demo-guest sparse
.DELETE_ON_ERROR:
