#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# usage: completion.sh [MONOLCD]
#
# Types at an interactive bash, presses Tab, and reads the line that results.
. "$(dirname "$0")/lib.sh"

program=$(realpath "${1:-$BUILD/host/monolcd}")

script=$tmp/share/bash-completion/completions/monolcd
install -D -m 644 "$TOP/tools/monolcd/completion.bash" "$script"
mkdir "$tmp/home"
touch "$tmp/home/my logo.png"
# Ctrl-T saves the line, and empties it.
cat >"$tmp/rc" <<END
PATH=${program%/*}:\$PATH HISTFILE=
. $script
bind -x '"\C-t": echo "\$READLINE_LINE" >$tmp/line; READLINE_LINE='
END

# usage: completes TYPED EXPECTED
completes() {
	# A line that stays as it is proves nothing, unless another changes.
	[ "$1" != "$2" ] || completes 'list --j' 'list --json'
	rm -f "$tmp/line"
	printf 'monolcd %s\t\024exit\n' "$1" |
		(cd "$tmp/home" && INPUTRC=/dev/null TERM=xterm bash --rcfile "$tmp/rc" -i) &>/dev/null
	same "$(sed 's/ $//' "$tmp/line")" "monolcd $2"
}

while IFS='|' read -r typed expected; do
	check "$typed becomes $expected" completes "$typed" "$expected"
done <<'END'
doc|doctor
--v|--version
se|selftest
selftest --w|selftest --wait
list --j|list --json
list --h|list --help
list --st|list --st
check --st|check --step
check --step fecg|check --step fecg24064b
check --chip fecg|check --chip fecg
part hd44780-i|part hd44780-i2c
check fdcc1604a back|check fdcc1604a backlight_timeout_s=
check fdcc1604a dith|check fdcc1604a dith
check t6963c,wra|check t6963c,wrap
check t6963c dither=o|check t6963c dither=ordered
check t6963c,rotate=90,dith|check t6963c,rotate=90,dither=
part 1602A rom=cy|part 1602A rom=cyrillic
parameters st7|parameters st7920
show my|show my\ logo.png
show -d 0 my|show -d 0 my\ logo.png
nonsense --|nonsense --
END
finish
