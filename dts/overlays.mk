# SPDX-License-Identifier: GPL-2.0

OVERLAYS := $(patsubst dts/%.dts,build/overlays/%.dtbo,$(wildcard dts/*.dts))

define compile_overlay
@mkdir -p $(@D)
cpp -nostdinc -undef -x assembler-with-cpp -P -Idts -Iinclude -o $(@:.dtbo=.dts) $<
dtc -@ $(dtc_flags) -Wno-unit_address_vs_reg -Wno-alias_paths -I dts -O dtb -o $@ $(@:.dtbo=.dts)
endef

build/overlays/%.dtbo: dts/%.dts $(wildcard dts/*.dtsi) include/monolcd/defaults.h
	$(compile_overlay)
