# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2119,SC2120 # the suites give the optional arguments
# For the suites that run Debian's LCDd

export PATH=$PATH:/usr/sbin POLLS=60 POLL_S=0.25
start-our-udev || exit
echo 'nobody::65534:65534::/:/bin/false' >>/etc/passwd
mkdir -p /var/lock /var/run
hostname pi
echo 127.0.0.1 localhost >/etc/hosts
ip link set lo up

# usage: block TEXT [PAGE]
# Prints the page's literal block that holds TEXT.
block() {
	awk -v RS= -v text="$1" '/^    / && index($0, text) { print; found++ }
		END { exit found != 1 }' "/opt/${2:-lcdproc}.rst" | sed 's/^    //'
	holds "${PIPESTATUS[0]}" -eq 0
}

# usage: manual TEXT
# Prints the command of LCDproc's set-up that holds TEXT.
manual() {
	block 'apt install lcdproc' | sed 's/^sudo //' | grep -F -- "$1"
}

has_text() {
	grep -q "$1" "$P/text" || fail "$(cat "$P/text" log)"
}

# usage: configure [LINE...]
configure() {
	zcat /usr/share/doc/lcdproc/LCDd.conf.gz >/etc/LCDd.conf
	eval "$(manual /etc/LCDd.conf)"
	printf '%s\n' "$@" >>/etc/LCDd.conf
}

# usage: background COMMAND...
# It ends with the case.
background() {
	"$@" &>>log &
	trap 'kill $(jobs -p) 2>/dev/null || true; wait' EXIT
}

# usage: serve [OPTION...]
# As Debian's unit does, but for the log.
serve() {
	: >log
	background LCDd -s 0 -f -c /etc/LCDd.conf "$@"
	server=$!
	soon grep -q '^Uid:.65534' /proc/$server/status || fail "$(<log)"
}

# usage: send COMMAND...
send() {
	local reply

	printf '%s\n' "$@" >&3
	while (($#)); do
		read -r -t 5 reply <&3 || fail "no answer to $1: $(<log)"
		case $reply in
		success) shift ;;
		huh*) fail "$1: $reply" ;;
		esac
	done
	settle 0.6
}

connect() {
	exec 3<>/dev/tcp/127.0.0.1/13666
	echo hello >&3
	# shellcheck disable=SC2034 # for the caller
	read -r greeting <&3
	send 'screen_add s' 'screen_set s -priority foreground -heartbeat off'
}

# usage: widgets 'TYPE ARGUMENT...'...
# Takes the place of those before.
widgets() {
	local commands=() widget

	for ((; count; count--)); do
		commands+=("widget_del s w$count")
	done
	for widget; do
		commands+=("widget_add s w$((++count)) ${widget%% *}" "widget_set s w$count ${widget#* }")
	done
	send "${commands[@]}"
}

# usage: start_session [CONFIGURATION_LINE...]
start_session() {
	configure "$@"
	serve
	connect
}
