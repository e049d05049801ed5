#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: overlays.sh [OVERLAY-PROGRAM]
#
# Shows that each parameter of each overlay changes what it should in the merged
# tree, and nothing else. A parameter with no expectation is a failure, unless it is
# generated: parameters.sh holds those to the table.
. "$(dirname "$0")/lib.sh"
export LC_ALL=C

program=${1:-$BUILD/host/overlay} folder=$BUILD/overlays

# Prints the base tree with the overlay applied once for each argument list.
merged() {
	local list words blobs=()

	for list; do
		read -ra words <<<"$list"
		blobs+=("$tmp/${#blobs[@]}.dtbo")
		"$program" merge "$dtbo" "${blobs[-1]}" "${words[@]}" || return
	done
	fdtoverlay -i "$tmp/base.dtb" -o "$tmp/merged.dtb" "${blobs[@]}" &&
		dtc -q -O dts "$tmp/merged.dtb" | awk -f "$HERE/overlays-flatten.awk" | sort
}

# Compares two trees. Prints each new or changed line, and "no PROPERTY" for a lost one.
difference() {
	awk 'NR == FNR { old[$0]; lost[$1]; next }
		{ delete lost[$1] }
		!($0 in old)
		END { for (name in lost) print "no", name }' "$1" "$2" | sort
}

changes() {
	# Most checks start from the same few trees.
	local before="$tmp/$model given $1"

	{ [ -s "$before" ] || merged "$1" >"$before"; } && merged "$1 $2" >"$tmp/after" &&
		diff <(printf '%s\n' "${@:3}" | sort) <(difference "$before" "$tmp/after")
}

# expect GIVEN PARAMETER LINE...: added to those GIVEN, it changes just these lines.
expect() {
	settings[${2%%=*}]=$2
	check "$2${1:+ after $1}" changes "$@"
}

defaults_are() {
	merged '' >"$tmp/after" &&
		diff <(printf '%s\n' "${identity[@]}" "$@" | sort) \
			<(difference "$tmp/base" "$tmp/after")
}

# refuses MESSAGE ARGUMENT...
refuses() {
	refused "$1" "$program" merge "$dtbo" "$tmp/refused.dtbo" "${@:2}"
}

# gpios FLAGS PIN...
gpios() {
	local pin cells=()

	for pin in "${@:2}"; do
		cells+=("&$chip $pin $1")
	done
	echo "${cells[*]}"
}

# signal NAME PROPERTY ACTIVE-LOW [LINE]: a single line, whether required or optional
signal() {
	expect '' "pin_$1=10" "$2 &gpio 10 $3" "${@:4}"
	expect "pin_$1=10" "$1_active_low=$((!$3))" "$2 &gpio 10 $((!$3))"
}

numbers() {
	local name

	for name; do
		expect '' "$name=77" "${name//_/-} 77"
	done
}

# flag PARAMETER PROPERTY
flag() {
	expect "$1" "$1=off" "no $2"
	expect '' "$1" "$2"
}

# data_pins GIVEN FIRST: each data line from DB<FIRST> up
data_pins() {
	local bit pins

	for ((bit = $2; bit < 8; bit++)); do
		pins=("${data[@]}")
		pins[bit]=9
		expect "$1" "pin_d$bit=9" "data-gpios $(gpios 0 "${pins[@]:$2}")"
	done
	expect "$1" data_active_low=1 "data-gpios $(gpios 1 "${data[@]:$2}")"
}

# pwm PREFIX NAME PERIOD [LINE]: a PWM that is the only one
pwm() {
	local pin

	for pin in 13 12; do
		expect '' "$1_pwm=$pin" "pwms &pwm $((pin - 12)) $3 0" "pwm-names $2" \
			"pinctrl-0 &monolcd-$2-$pin" 'pinctrl-names default' \
			"monolcd-$2-$pin/brcm,pins $pin" "monolcd-$2-$pin/brcm,function 4" \
			'pwm/#pwm-cells 3' 'pwm/status okay' "${@:4}"
	done
	for pin in 18 19; do
		expect '' "$1_pwm=$pin" "pwms &pwm $((pin - 18)) $3 0" "pwm-names $2" \
			"$2/pwms &pwm $((pin - 16)) $3 0" \
			"pinctrl-0 &monolcd-$2-$pin" 'pinctrl-names default' \
			"monolcd-$2-$pin/brcm,pins $pin" "monolcd-$2-$pin/brcm,function 2" \
			'pwm/#pwm-cells 3' 'pwm/status okay' "${@:4}"
	done
	expect "$1_pwm=19" "$1_pwm_period_ns=777" 'pwms &pwm 1 777 0' "$2/pwms &pwm 3 777 0"
	expect "$1_pwm=19" "$1_pwm_inverted" "pwms &pwm 1 $3 1" "$2/pwms &pwm 3 $3 1"
	expect "$1_pwm=12" "$1_pwm_period_ns=777" 'pwms &pwm 0 777 0'
	expect "$1_pwm=12" "$1_pwm_inverted" "pwms &pwm 0 $3 1"
	check "$1_pwm refuses a pin with no PWM" refuses 'is not one of' "$1_pwm=11"
}

common() {
	numbers {address,data}_{setup,hold}_ns pulse_{width,gap}_ns cycle_time_ns data_delay_ns \
		execution_time_us power_on_delay_ms frame_rate_hz refresh_interval_ms
	flag read_enable read-enable
	expect '' learn_timing=off no-learned-timing
	expect '' number=3 'display-number 3'
	expect '' brightness=77 'default-brightness 77'
	expect '' backlight_timeout_s=77 'backlight-timeout-sec 77'
}

header() {
	expect read_back=off read_back=on 'no no-read-back'
	expect '' read_back=off no-read-back
	signal bl backlight-gpios 0
	pwm bl backlight 1000000
}

# contrast LIGHT DARK
contrast() {
	local both=bl_pwm=13,contrast_pwm=12

	pwm contrast 'contrast' 50000 "contrast-duty-percent $1 $2"
	expect '' contrast=77 'default-contrast 77'
	expect '' contrast_span_mv=777 'contrast-span-millivolt 777'
	expect '' contrast_curve=4800@-20/4300@70 'contrast-curve 4800@-20/4300@70'
	expect contrast_pwm=12 contrast_duty_light=77 "contrast-duty-percent 77 $2"
	expect contrast_pwm=12 contrast_duty_dark=77 "contrast-duty-percent $1 77"

	expect bl_pwm=12 contrast_pwm=13 'pwms &pwm 0 1000000 0 &pwm 1 50000 0' \
		'pwm-names backlight contrast' "contrast-duty-percent $1 $2" \
		'pinctrl-0 &monolcd-backlight-12 &monolcd-contrast-13' \
		'monolcd-contrast-13/brcm,pins 13' 'monolcd-contrast-13/brcm,function 4'
	expect "$both" bl_pwm_period_ns=777 'pwms &pwm 1 777 0 &pwm 0 50000 0'
	expect "$both" bl_pwm_inverted 'pwms &pwm 1 1000000 1 &pwm 0 50000 0'
	expect "$both" contrast_pwm_period_ns=777 'pwms &pwm 1 1000000 0 &pwm 0 777 0'
	expect "$both" contrast_pwm_inverted 'pwms &pwm 1 1000000 0 &pwm 0 50000 1'
}

bus_6800() {
	signal rs rs-gpios 0
	signal en enable-gpios 0 "name $model@a"
	signal rw rw-gpios 0
}

text() {
	flag raw raw-text
	flag wrap wrap-text
	flag scroll scroll-text
	flag replace replace-text
	flag marquee marquee-text
	numbers marquee_step_ms
}

graphic() {
	check defaults defaults_are "data-gpios $(gpios 0 "${data[@]}")" "$@"
	data_pins '' 0
	contrast 0 100
	dots
}

dots() {
	signal reset reset-gpios 1
	numbers reset_duration_us
	expect '' depth=32 'bits-per-pixel 32'
	expect '' rotate=270 'rotation 270'
	expect '' dither=ordered 'dither ordered'
	flag msb_first msb-first
	flag invert invert-dots
	expect console=off console=on 'no no-console'
	expect '' console=off no-console
	expect '' text_mode=xor 'text-mode xor'
	numbers cursor_height
	text
	header
}

# generic COMPATIBLE UNIT WIDTH HEIGHT
generic() {
	identity=("name $model@15" "compatible $1" "display-width-$2 $3" "display-height-$2 $4")
	flag negative negative-glass
}

all_are_expected() {
	local generated

	generated=$(sed -n '/generated: /,/ end /s/^\t\t\(\w*\) = .*/\1/p' "$TOP"/dts/*.dts*)
	diff <(fdtget -p "$dtbo" /__overrides__ | grep -vxF "$generated" | sort) \
		<(printf '%s\n' "${!settings[@]}" | grep -vxF "$generated" | sort)
}

order_is_free() {
	merged "$(printf '%s\n' "${settings[@]}" | sort | xargs)" >"$tmp/before" &&
		merged "$(printf '%s\n' "${settings[@]}" | sort -r | xargs)" >"$tmp/after" &&
		diff "$tmp/before" "$tmp/after"
}

loads_twice() {
	merged bl_pwm=12 "${settings[pin_en]:-${settings[pin_wr]}} bl_pwm=13" >"$tmp/after" &&
		[ "$(grep -c compatible "$tmp/after")" = 2 ] &&
		[ "$(grep -c brcm,pins "$tmp/after")" = 2 ]
}

edits() {
	check --delete changes bl_pwm=12 '--delete pinctrl-0 --delete rs-gpios' \
		'no pinctrl-0' 'no rs-gpios'
	check --set changes '' '--set rs-gpios=1,0x10 --set flag= --set rw-gpios=&gpio,3,0' \
		'rs-gpios 1 16' flag 'rw-gpios &gpio 3 0'
	check --string changes '' '--string compatible=hit,hd44780' 'compatible hit,hd44780'
	check '--truncate follows later parameters' changes '' '--truncate data-gpios=15 pin_d0=9' \
		"data-gpios $(gpios 0 9 27 22 5 6)"
	check 'unknown parameter' refuses 'unknown parameter "pin_x"' pin_x=1
	check 'bad number' refuses 'not a 32-bit number' pin_rs=2x
	check 'edit of a missing property' refuses 'no property "x"' --delete x
	check 'edit with no argument' refuses 'needs an argument' --set
	check 'truncating to more cells' refuses 'only 3 cells' --truncate rs-gpios=4
}

for expectations in "$HERE"/overlays/*.sh; do
	# shellcheck source=/dev/null
	. "$expectations"
done
chip=gpio
data=(17 27 22 5 6 13 19 26)
declare -A settings
dtc -q -@ -O dtb -o "$tmp/base.dtb" "$HERE/overlays-base.dts" || exit
dtc -q -O dts "$tmp/base.dtb" | awk -f "$HERE/overlays-flatten.awk" | sort >"$tmp/base"

for dtbo in "$folder"/*.dtbo; do
	model=$(basename "$dtbo" .dtbo)
	model=${model#monolcd-}
	subject=$model
	settings=()
	identity=("name $model@15" "compatible fordata,$model")
	twice=loads_twice
	check 'the overlay has expectations' declare -F "overlay_${model//-/_}"
	"overlay_${model//-/_}"
	[[ $model != *-mcp23017 || $model == hd44780-* ]] || continue
	common
	check 'every parameter that is not generated has an expectation' all_are_expected
	check 'parameters work in any order' order_is_free
	check 'a second copy makes a second display' "$twice"
done

finish
