# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# A Pi for monolcd doctor to examine. There is no firmware, so cases apply overlays themselves.

BOOT=/boot/firmware
LINE=dtoverlay=monolcd-fdcc2002d
WELL='Nothing to fix\.'

mkdir -p $BOOT
cp -r /overlays $BOOT/
chmod 755 /
printf '%s::%d:%d::/tmp:/opt/busybox/sh\n' root 0 0 pi 1000 1000 >/etc/passwd
printf '%s\n' root:x:0: monolcd:x:900: >/etc/group
: >model
mount --bind model /sys/firmware/devicetree/base/model

board() {
	printf 'Raspberry Pi %s Rev 1.0\0' "$1" >model
}

config() {
	printf '%s\n' "$@" >$BOOT/config.txt
}

# usage: [BY=USER] says STATUS PATTERN...
says() {
	local status=0 pattern out

	if [ -n "${BY:-}" ]; then
		out=$(su "$BY" -c '/opt/bin/monolcd doctor' 2>&1) || status=$?
	else
		out=$("${TOOL:-monolcd}" doctor 2>&1) || status=$?
	fi
	for pattern in "${@:2}"; do
		[[ $out =~ $pattern ]] || fail "expected '$pattern', got: $out"
	done
	[ $status = "$1" ] || fail "status $status: $out"
	fix=${out##*Fix: }
}

# usage: finds PATTERN LINE...
finds() {
	config "${@:2}"
	says 8 "$1"
}

accepts() {
	config "$@"
	says 0 "$WELL" 'line [0-9]+ has monolcd-'
}

# Runs the command that was last advised, as root.
follow_advice() {
	local command=${fix% && sudo reboot}

	eval "${command//sudo /}" >/dev/null
	settle
}

# usage: scene 'What holds' FUNCTION
scene() {
	board '4 Model B'
	config "$LINE"
	check "$@"
}
