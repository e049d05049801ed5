# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# What every suite that runs in the guest starts with.

SIM=/sys/kernel/debug/lcdsim

# Suites unbind drivers, empty the kernel's log and suspend, so none may start on a real machine.
if [ ! -e $SIM/control ] || ! command -v kernel-is-quiet >/dev/null; then
	printf '%s\n' 'KTAP version 1' "1..0 # SKIP needs the simulator's guest: see make test"
	exit 4
fi
# kselftest's runner starts a suite in the collection's folder, which has its helper programs.
case $0 in ./*) PATH=$PWD:$PATH ;; esac
. ktap.sh

# usage: logged REQUIRED [ALLOWED]
# Requires a kernel message that matches the first, and no warning that matches neither.
logged() {
	dmesg | grep -Eq "$1" || fail "not logged: $1
$(dmesg | tail -n 5)"
	kernel-is-quiet "$1${2:+|$2}"
}

# Takes away every overlay and panel, and undoes the simulator's settings.
unplug_all() {
	local dir

	echo 'i2c-fail 0' >$SIM/control
	echo 'refuse 0' >$SIM/control
	overlay remove all
	for dir in "$SIM"/*/; do
		dir=${dir%/}
		[ ! -e "$dir/glass" ] || echo "remove ${dir##*/}" >$SIM/control
	done
	echo 'queue 0' >$SIM/control
}

# A kernel warning fails the case. It is also how a virtual panel reports a broken rule.
after_case() {
	local status=0

	unplug_all || status=1
	kernel-is-quiet && return $status
}

# The cases below work on one panel named p, bound as display 0.
P=$SIM/p
LCD=/sys/class/monolcd/monolcd0
LIGHT=/sys/class/backlight/monolcd0
BACKPACK='data=x27.4,x27.5,x27.6,x27.7 rs=x27.0 rw=x27.1 e=x27.2'
export P LCD LIGHT BACKPACK

# Time is virtual, so waiting costs nothing. Starting a program does, on the debug kernel.
[ -p /tmp/silence ] || mkfifo /tmp/silence
settle() {
	# shellcheck disable=SC3045 # busybox has it
	! read -r -t "${1:-0.3}" _ <>/tmp/silence
}

# usage: put VALUE FILE
put() {
	echo "$1" >"$2"
}

# A probe that has to wait for a supplier ends after `overlay add` does.
await() {
	local tries=0

	until [ -e "$1" ]; do
		[ $((tries += 1)) -lt 400 ] || fail "no $1: $(dmesg | tail -n 3)"
		settle 0.05
	done
}

# usage: [POLLS=COUNT POLL_S=SECONDS] soon COMMAND...
# Gives another program the time to make the command succeed.
soon() {
	local tries="${POLLS:-100}"

	until ("$@") >/dev/null 2>&1 || [ $((tries -= 1)) -lt 0 ]; do
		settle "${POLL_S:-0.1}"
	done
	"$@"
}

# usage: add_overlay MODEL[-EXPANDER] [PARAMETER...]
add_overlay() {
	local name=$1

	shift
	case $name in ws0010*) name=hd44780${name#ws0010} && set -- controller=ws0010 "$@" ;; esac
	overlay add "monolcd-$name" "$@" >/dev/null
	await $LCD
}

# usage: attach MODEL[-EXPANDER] [PANEL_OPTION...] [-- OVERLAY_PARAMETER...]
# MODEL-i2c is wired as a backpack. One argument may hold several options, with spaces between.
attach() {
	local model=$1 options=''

	shift
	while [ $# -gt 0 ] && [ "$1" != -- ]; do
		options="$options $1"
		shift
	done
	[ $# -eq 0 ] || shift
	case $model in *-i2c) options="$BACKPACK $options" ;; esac
	panel p "${model%-*}" "$options"
	add_overlay "$model" "$@"
}

PROBE_FAILED='probe (with driver monolcd|of .*) failed'

# usage: rejects MESSAGE MODEL [PARAMETER|EDIT]...
# Probe must fail with that message, and hold nothing.
rejects() {
	local message=$1 model=$2

	shift 2
	overlay add "monolcd-$model" "$@" >/dev/null
	logged "monolcd .*: $message" "$PROBE_FAILED"
	holds_nothing
}

holds_nothing() {
	holds ! -e $LCD -a ! -e $LIGHT -a ! -e /dev/fb0 -a ! -e /dev/monolcd0
	same "$(cat $SIM/lines)" ''
}

# usage: say FORMAT [ARGUMENT...]
say() {
	# shellcheck disable=SC2059 # the format is the point
	printf "$@" >"${DEVICE:-/dev/lcd}"
	settle
}

# charlcd keeps its switches from one display, and so one case, to the next.
reset_lcd() {
	say '\f\e[LD\e[Lc\e[Lb\e[Lf\e[LN\e[L+'
}

# usage: value stats|state|glass KEY [PANEL_DIRECTORY]
value() {
	sed -n "s/^$2 //p" "${3:-$P}/$1"
}

zero_stats() {
	put 0 $P/stats
	put 0 $SIM/stats
}

# usage: costs COUNT KEY COMMAND...
# The command must add exactly that much to one of the panel's counters.
costs() {
	local count=$1 key=$2

	shift 2
	zero_stats
	"$@"
	same "$(value stats "$key")" "$count"
}

light_is() {
	same "$(value glass backlight)" "$1"
}

# usage: shows ROW...
# Trailing spaces and empty rows at the bottom need not be given.
shows() {
	local IFS='
'
	local expected="$*"

	same "$(sed 's/ *$//' "$P/text")" "$expected"
}

# Prints the dots on the glass.
dots() {
	sed '1,/^$/d' "${1:-$P}/glass"
}

# usage: cell COLUMN ROW
# Prints the dots of one character cell, on one line.
cell() {
	awk -v x="$1" -v y="$2" -v width="${CELL_WIDTH:-5}" '
		top && int((NR - top) / 8) == y { rows = rows " " substr($0, x * width + 1, width) }
		!NF { top = NR + 1 }
		END { print substr(rows, 2) }' "$P/glass"
}

# usage: shows_picture FILE [PANEL_DIRECTORY]
shows_picture() {
	dots "${2:-$P}" | cmp - "$1" || fail "the glass differs from $1"
}

# The same check for fbtool's step `sh`. The file's name goes after it.
export JUDGE="sed '1,/^\$/d' $P/glass | cmp -"

# Prints the position of every dot that is on, as X,Y.
lit_dots() {
	dots | awk '{ for (at = 0; (n = index(substr($0, at + 1), "#")); at += n)
		print at + n - 1 "," NR - 1 }' | xargs
}

# usage: noise SEED
# Makes the file `picture`, of the size of the glass.
noise() {
	# shellcheck disable=SC2046 # width and height
	pattern noise "$1" $(value glass size) >picture
}

draws_noise() {
	noise "$1"
	fbtool draw picture sync
	shows_picture picture
}

attach_and_draw() {
	attach "$@"
	draws_noise 1
}

# Every compatible that the built driver says it serves
COMPATIBLES=/opt/compatibles

# Prints a model for each of the driver's controllers: Fordata's where there is one.
controllers() {
	sed '/^fordata,/d; s/.*,//; s/-gpio$//
		s/splc780/fdcc1604a/; s/t6963c/fecg24064b/; s/ks0108/fdcd0131h/' $COMPATIBLES |
		sort | grep . || fail "the driver names no controller"
}

# usage: driver bind|unbind ['DEVICE...']
# Without a list, it takes every display.
driver() {
	local devices="${2:-}" device

	[ -n "$devices" ] || devices=$(grep -lFf $COMPATIBLES /sys/bus/platform/devices/*/modalias) ||
		fail "there is no display to $1"
	for device in $devices; do
		device=${device%/modalias}
		put "${device##*/}" "/sys/bus/platform/drivers/monolcd/$1" || return
	done
}

# usage: codes_are 'HEX...' [ROW]
# Compares the first cells of a row.
codes_are() {
	same "$(sed -n "$((${2:-0} + 1))p" $P/codes | cut -c "1-${#1}")" "$1"
}

inject() {
	put "inject p $*" $SIM/control
}

# usage: heals FAULT...
# The faults must spoil the glass, and one repair must restore it.
heals() {
	local fault

	dots >healthy
	for fault; do
		inject "$fault"
	done
	settle
	dots | never cmp -s - healthy
	put 1 $LCD/refresh
	shows_picture healthy
}

# usage: sleep_and_wake SECONDS
# The kernel suspends every device, and wakes them again by itself.
sleep_and_wake() {
	put devices /sys/power/pm_test
	put "$1" /sys/module/suspend/parameters/pm_test_delay
	put freeze /sys/power/state
}

on_debug_kernel() {
	[ -e /sys/kernel/debug/kmemleak ]
}

soaking() {
	[ "${SOAK:-0}" != 0 ]
}

# usage: rounds USUAL IN_A_SOAK
# The debug kernel is ten times slower, and gets a quarter of a soak.
rounds() {
	if ! soaking; then
		echo "$1"
	else
		on_debug_kernel && echo $(($2 / 4)) || echo "$2"
	fi
}

# usage: example PAGE TEXT [SED_SCRIPT]
# Runs the one example on that page of the manual which holds TEXT.
example() {
	local file

	file=$(grep -lF -- "$2" /opt/examples/"$1"-*) || true
	[ -e "$file" ] || fail "$1 has not exactly one example with: $2"
	touch "/tmp/ran-${file##*/}"
	sed "${3:-}" "$file" >/tmp/example
	case $file in
	*.py) python3 /tmp/example ;;
	*) bash -e /tmp/example ;;
	esac
}

# usage: examples_all_ran FILE...
examples_all_ran() {
	local file

	holds $# -gt 0
	for file; do
		[ -e "/tmp/ran-${file##*/}" ] || fail "no test runs ${file##*/}: $(cat "$file")"
	done
}

# Prints the kernel's slab and vmalloc memory, in KiB.
kernel_memory() {
	awk '/^(Slab|VmallocUsed):/ { sum += $2 } END { print sum }' /proc/meminfo
}

# Attaches a module whose wiring allows reads, with R/W or /RD on GPIO 16.
attach_readable() {
	local module=$1 pin=rw

	shift
	[ "$module" != fecg24064b ] || pin=rd
	case " $* " in *' -- '*) ;; *) set -- "$@" -- ;; esac
	attach "$module" reads $pin=16 "$@" pin_$pin=16 read_enable
}

# Loads the kernel's own HD44780 driver.
load_stock() {
	insmod /modules/hd44780_common.ko
	insmod /modules/hd44780.ko
}

# Adds a panel named stock, with a node for that driver.
plug_stock() {
	panel stock fdcc2002d data=0,1,2,3 rs=4 e=5 state=8bit
	overlay add monolcd-fdcc2002d pin_d4=0 pin_d5=1 pin_d6=2 pin_d7=3 pin_rs=4 pin_en=5 \
		display_width=20 display_height=2 --string compatible=hit,hd44780 >/dev/null
}

# usage: works SEED
# Shows something on display 0, whatever its kind, and checks the glass.
works() {
	if [ -e $LCD/framebuffer ]; then
		draws_noise "$1"
	else
		printf '\ec\e[LG00e11110e;\000 works %s' "$1" >/dev/monolcd0
		sync /dev/monolcd0
		shows "▒ works $1"
	fi
}
