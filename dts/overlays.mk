# SPDX-License-Identifier: GPL-2.0

OVERLAYS := $(patsubst dts/%.dts,build/overlays/%.dtbo,$(wildcard dts/*.dts))

build/overlays/%.dtbo: dts/%.dts $(wildcard dts/*.dtsi dts/*.h)
	@mkdir -p $(@D)
	cpp -nostdinc -undef -x assembler-with-cpp -P -o $(@:.dtbo=.dts) $<
	dtc -@ -Wno-unit_address_vs_reg -I dts -O dtb -o $@ $(@:.dtbo=.dts)
