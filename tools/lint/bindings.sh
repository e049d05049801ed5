#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Checks the device-tree bindings, their examples, and the nodes that the
# overlays make.
set -euo pipefail
. "$(dirname "$0")/../vm/lib.sh"
cd "$TOP"
need_packages yamllint dt-schema

bindings=Documentation/devicetree/bindings
tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
mkdir "$tmp/good" "$tmp/bad"
status=0
# The tool frees nothing before it ends.
export ASAN_OPTIONS=detect_leaks=0

# dt-schema's programs exit 0 whatever they find, so any output is a failure.
silent() {
	if ! "$@" >"$tmp/output" 2>&1 || [ -s "$tmp/output" ]; then
		cat "$tmp/output"
		echo "bindings.sh: $1 has findings"
		status=1
	fi >&2
}

# tree OUT MODEL [ARGUMENT...]: a Pi's tree with that overlay applied
tree() {
	build/host/overlay merge "build/overlays/monolcd-$2.dtbo" "$tmp/overlay.dtbo" "${@:3}"
	fdtoverlay -i "$tmp/base.dtb" -o "$tmp/merged.dtb" "$tmp/overlay.dtbo"
	# The unit address only tells displays apart, and the root's schema would want a "reg".
	dtc -q -O dts "$tmp/merged.dtb" | sed -E "s/($2|colour)@[0-9a-f]* \{/\1 {/" |
		dtc -q -I dts -O dtb -o "$tmp/$1.dtb"
}

# usage: every_parameter MODEL FIRST|LAST
# Gives each parameter the first or the last of the values that the table allows.
every_parameter() {
	build/host/monolcd parameters --tsv "$1" | awk -F '\t' -v end="$2" '
		# These exclude others, or depend on them, and so have trees of their own.
		$1 ~ /^(cs_coding|serial|controller|split|width|i2c-path)$/ { next }
		$1 == "read_enable" && model_lacks_rw { next }
		{ value = 1; count = split($4, values, /, or |, | or | to /) }
		$3 ~ /number|choice|word/ { value = values[end == "FIRST" ? 1 : count] }
		$3 == "switch" && $5 == "on" { value = 0 }
		$1 == "contrast_curve" { value = "4800@-20/4300@70" }
		{ print $1 "=" value }' model_lacks_rw="$([ "$1" != hd44780-mcp23008 ] || echo 1)" |
		paste -sd,
}

# Prints each setting with a number just beyond what the table allows, and its property.
beyond_the_table() {
	build/host/monolcd parameters --tsv "$1" | awk -F '\t' '
		$3 ~ /number|choice/ && $2 !~ /^(|pwms|contrast-duty.*)$/ {
			count = split($4, values, /, or |, | or | to /)
			print $2, "above", $1 "=" values[count] + 1
			least = values[$3 == "number" ? count - 1 : 1]
			if (least > 0)
				print $2, "below", $1 "=" least - 1
		}'
}

# reject PROPERTY MODEL ARGUMENT...: a node in which validation must name the property
reject() {
	tree "bad/$2.$1" "${@:2}"
}

host_make host-overlays build/host/monolcd
dtc -q -@ -O dtb -o "$tmp/base.dtb" tools/testing/host/overlays-base.dts

silent yamllint --strict -c tools/lint/yamllint.yaml "$bindings"
silent dt-doc-validate -u "$bindings" "$bindings"
silent dt-mk-schema -j -o "$tmp/schema.json" "$bindings" tools/lint/pinctrl.yaml

for binding in "$bindings"/*/*.yaml; do
	example=$tmp/good/$(basename "$binding" .yaml).example
	dt-extract-example "$binding" >"$example.dts"
	# That warning is about the wrapper that dt-extract-example adds.
	silent dtc -Wno-avoid_unnecessary_addr_size -O dtb -o "$example.dtb" "$example.dts"
done

for source in dts/monolcd-*.dts; do
	model=$(basename "$source" .dts)
	model=${model#monolcd-}
	tree "good/$model" "$model"
	for end in FIRST LAST; do
		tree "good/$model.$end" "$model" "$(every_parameter "$model" $end)"
	done
	# The boards and the Fordata modules share their bindings with the generic overlays.
	[[ $model == *-* || $model == f* ]] || while read -r property side setting; do
		tree "bad/$model-$side.$property" "$model" "$setting"
	done < <(beyond_the_table "$model")
	# A node that no binding matches would pass in silence.
	reject stray "$model" --set stray=1
done
tree good/hd44780.oled hd44780 controller=ws0010,rom=western1,pin_d0=17
tree good/ks0108.coded ks0108 cs_coding=00-01-10
tree good/hd44780.split hd44780 split,display_height=1
tree good/t6963c.wide t6963c width=320
tree good/st7920.serial st7920 serial
silent dt-validate -s "$tmp/schema.json" "$tmp"/good/*.dtb

reject data-gpios fecc1602b pin_d0=17 --truncate data-gpios=15
reject rs-gpios fecc1602b --delete rs-gpios
reject display-width-chars fecc1602b --string compatible=sunplus,splc780
reject contrast-duty-percent fecc1602b contrast_pwm=12 contrast_duty_dark=101
reject contrast-curve hd44780 contrast_curve=4.8@0/4.3@70
reject pwm-names fdcc1604a bl_pwm=12 --string pwm-names=contrast
reject character-rom hd44780 controller=ws0010,rom=a02
reject font-width fecg24064b font_width=7
reject read-enable fecc1602b read_enable
reject read-enable fdcd0131h read_enable
reject read-enable fecg24064b read_enable
reject character-rom hd44780-i2c rom=a01
reject display-height-chars hd44780 split
reject text-mode t6963c text_mode=nand
reject ram-size t6963c ram_size=5000
reject cs-coding ks0108 cs_coding=0-1-2
reject cs-gpios ks0108 cs_coding=00-01-10,pin_cs3=25
reject data-gpios st7920 serial,pin_d0=17
reject bits-per-pixel t6963c depth=8
reject rotation ks0108 rotate=45
reject dither ks0108 dither=random
dt-validate -s "$tmp/schema.json" "$tmp"/bad/*.dtb >"$tmp/rejections" 2>&1
for blob in "$tmp"/bad/*.dtb; do
	name=$(basename "$blob" .dtb)
	if ! grep -q "/$name.dtb: .*${name#*.}" "$tmp/rejections"; then
		echo "bindings.sh: a bad ${name#*.} on the ${name%%.*} was not found" >&2
		status=1
	fi
done
exit "$status"
