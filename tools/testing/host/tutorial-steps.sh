# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Takes the steps that tutorial-steps.awk has made, in the Debian root or in the guest.
# The caller defines `on_pi COMMAND...`, which runs a command there as root.

# usage: as_reader 'COMMANDS' [WRAPPER...]
# The working directory lasts from one block to the next, and /tmp does not outlast a boot.
as_reader() {
	# shellcheck disable=SC2016 # for the reader's shell
	on_pi setpriv --reuid user --regid user --init-groups env -i HOME=/home/user USER=user \
		PATH=/home/stand-ins:/home/compiler:/usr/local/bin:/usr/bin:/usr/sbin LANG=C.UTF-8 \
		URL=file:///srv/origin CFLAGS=-O0 "${@:2}" bash -eo pipefail -c '
		cd "$(cat /tmp/directory 2>/dev/null || echo ~)"
		eval "$0"
		pwd >/tmp/directory' "$1" 2>&1
}

# usage: take_step FILE
# Leaves what the commands have printed in $printed.
take_step() {
	local line status=0 expected=0

	case $1 in
	*.sh) printed=$(as_reader "$(cat "$1")") || status=$? ;;
	*.endless)
		expected=124
		printed=$(as_reader "$(cat "$1")" timeout -s INT 5) || status=$?
		;;
	*.output)
		while read -r line; do
			contains "$printed" "$line"
		done <"$1"
		;;
	esac
	[ $status = $expected ] || fail "status $status from step ${1##*/}:
$(cat "$1")
$printed"
}

# usage: print_picture FILE
# Words that the picture's description quotes must be on the glass, and only a blank one is blank.
# So a broken display cannot be passed by drawing the pictures again.
print_picture() {
	local name description words

	{ read -r name && read -r description; } <"$1"
	while read -r words; do
		contains "$(cat "$P/text")" "$words"
	done < <(awk -F '"' '{ for (i = 2; i < NF; i += 2) print $i }' <<<"$description")
	if [[ $description == *blank* ]]; then
		same "$(lit_dots)" ''
	else
		[ -n "$(lit_dots)" ] || fail "the glass is blank for $name"
	fi
	# The viewer needs the number of lines to draw a character module's row of boxes.
	{ sed '/^$/,$d' "$P/glass" && sed -n '/^lines /p' "$P/state" && echo && dots; } |
		sed "s/^/glass $name:/"
}
