#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# guest: --extra gnu
# kernels: any one
# monolcd status on the glass. Addresses go on the guest's loopback interface, its only one.
# host/service.sh has the systemd unit, and IPv6.
. "$(dirname "$0")/lib.sh"

if [ ! -e /proc/net ]; then
	check "monolcd status" skip 'this kernel has no sockets'
	finish
	exit
fi

# A machine with known readings. The guest has no sensor, so /sys/class gets one.
SENSOR=/sys/class/thermal/thermal_zone0/temp
mkdir -p class/thermal/thermal_zone0 sys disk
mount -t sysfs sysfs sys
ln -s /tmp/sys/class/{monolcd,backlight} class/
mount --bind class /sys/class
touch loadavg
mount --bind loadavg /proc/loadavg
mount -t tmpfs -o size=4m tmpfs disk
head -c 1M /dev/zero >disk/file
ip link set lo up

# usage: start [OPTION...]
start() {
	hostname raspberrypi
	put 48312 $SENSOR
	put '0.42 0.30 0.20 1/50 99' loadavg
	ip addr flush dev lo
	ip addr add 127.0.0.1/8 dev lo
	ip addr add 192.0.2.17/32 dev lo
	date -s '2026-12-21 12:34:00' >/dev/null
	monolcd status --disk disk "$@" &
	pid=$!
	trap 'kill $pid 2>/dev/null || true; wait' EXIT
	settle 1
}

# usage: sized COLUMNS ROWS
sized() {
	attach hd44780 "size=$1x$2" rom=a02 -- "display_width=$1" "display_height=$2" rom=a02
}

# usage: pages COLUMNS ROWS 'ROW|ROW'...
pages() {
	local page rows

	sized "$1" "$2"
	start
	for page in "${@:3}" "$3"; do
		IFS='|' read -ra rows <<<"$page"
		shows "${rows[@]}"
		settle 5
	done
}
check "A 16x2 turns two pages" pages 16 2 'raspberrypi|192.0.2.17' 'Load 0.4    48°C|Disk 25%   12:34'
check "A 20x4 has one" pages 20 4 'raspberrypi    12:34|192.0.2.17|Load 0.4        48°C|Disk 25%'
check "So has a 40x2" pages 40 2 \
	'raspberrypi  12:34            192.0.2.17|Load 0.4  48°C                  Disk 25%'
check "An 8x2 keeps an address on one page" pages 8 2 'raspberr|ypi' '192.0.2.|17' 'Load 0.4|48°C' \
	'Disk 25%|12:34'
check "A 16x1 turns four" pages 16 1 raspberrypi 192.0.2.17 'Load 0.4    48°C' 'Disk 25%   12:34'

graphic() {
	attach "$1"
	printf '%s\n' raspberrypi 'lo 192.0.2.17' 'Load 0.42' 'Temp 48°C' 'Disk 25% 3.0M free' \
		'Mon 21 Dec 12:34' >/dev/monolcd0
	sync /dev/monolcd0
	dots >expected
	echo other >/dev/monolcd0
	for setting in raw wrap scroll replace marquee; do
		put 1 $LCD/$setting
	done
	start
	shows_picture expected
}
for module in fecg24064b fdcd0131h; do
	check "$module gives each reading a row, with every setting on" graphic $module
done

follows() {
	sized 16 2
	start --interval 3600
	ip addr del 192.0.2.17/32 dev lo
	settle
	shows raspberrypi 'No IP'
	ip addr add 198.51.100.200/32 dev lo
	settle
	shows raspberrypi 198.51.100.200
	ip link set lo down
	settle
	shows raspberrypi 'No IP'
	ip link set lo up
	settle
	shows raspberrypi 198.51.100.200
}
check "Addresses and links are followed with no tick" follows

turns_back() {
	sized 16 2
	start
	settle 5
	ip addr add 192.0.2.18/32 dev lo
	settle
	shows raspberrypi 192.0.2.17
	settle 5
	shows 192.0.2.18 'Load 0.4    48°C'
}
check "A new address turns back to the first page" turns_back

chosen_fields() {
	sized 16 2
	start --fields temperature,time --fields address --fahrenheit
	shows '119°F      12:34' 192.0.2.17
	put -40000 $SENSOR
	settle 5
	shows '-40°F      12:34' 192.0.2.17
	rm $SENSOR
	settle 5
	shows 'No temp    12:34' 192.0.2.17
}
check "--fields chooses and orders, and --fahrenheit converts" chosen_fields

# usage: addresses 'NAME=ADDRESS...' 'SHOWN...' [OPTION...]
# Labels stand in for interfaces, and the folders below for what sysfs says of them.
addresses() {
	local pair

	sized 20 4
	start --fields address "${@:3}"
	ip addr flush dev lo
	for pair in $1; do
		label-address "${pair%=*}" "${pair#*=}"
	done
	settle
	same "$(grep -oE '[0-9.]{7,}|No address' $P/text | xargs)" "$2"
}
mkdir -p class/net/{eth0/device,{br0,lan,custom}/lower_veth1,lan/lower_eth0.2,eth0.2/lower_eth0}
docker='docker0=172.17.0.1 br-0123456789ab=172.18.0.1 veth1=169.254.9.9'
check "Docker's addresses and 169.254 are left out" \
	addresses "$docker eth0:avahi=169.254.1.2 wlan0=192.0.2.1" 192.0.2.1
check "Unless there is no other" \
	addresses 'docker0=172.17.0.1 eth0=169.254.1.2' '169.254.1.2 172.17.0.1'
check "br0 and a bridge to a real port stay, and a bridge of containers alone goes" \
	addresses "$docker br0=192.0.2.1 lan=192.0.2.2 custom=10.0.0.1" '192.0.2.1 192.0.2.2'
check "--interface chooses and orders, a container bridge too" \
	addresses "$docker eth0=192.0.2.1 wlan0:1=192.0.2.2" '192.0.2.2 172.17.0.1' \
	--interface 'wl*,docker0'
check "One that is missing has no address" addresses eth0=192.0.2.1 'No address' --interface usb0

# usage: count status|io KEY
count() {
	awk -v key="$2:" '$1 == key { print $2 }' "/proc/$pid/$1"
}

idles() {
	local before

	sized 20 4
	start
	zero_stats
	before=$(count status voluntary_ctxt_switches)
	settle 3
	same "$(count status voluntary_ctxt_switches)" "$before"
	settle 48
	# Ten ticks. Asking for the addresses may sleep too.
	holds $(($(count status voluntary_ctxt_switches) - before)) -le 20
	same "$(value stats data_writes)" 0
	put 49000 $SENSOR
	settle 10
	shows 'raspberrypi    12:35' 192.0.2.17 'Load 0.4        49°C' 'Disk 25%'
	same "$(value stats data_writes)" 2
}
check "It sleeps between ticks, and two changed digits are two writes" idles

clock() {
	sized 20 4
	start --interval 3600
	rm $SENSOR
	hostname kitchen.example.org
	date -s 07:59:58 >/dev/null
	settle
	shows 'kitchen        07:59' 192.0.2.17 'Load 0.4    Disk 25%'
	settle 2
	shows 'kitchen        08:00' 192.0.2.17 'Load 0.4    Disk 25%'
}
check "The clock follows a jump and turns on the minute; a missing sensor is left out" clock

ends() {
	sized 16 2
	start
	kill $pid
	wait $pid
	shows
	start
	driver unbind
	returns 4 wait $pid
}
check "SIGTERM blanks the glass, and losing the display is status 4" ends

bad_options() {
	refused 'not 0.5 to 3600' monolcd status --interval 0
	refused '/none: No such file' monolcd status --disk /none
	refused '"uptime" is not one of host, time' monolcd status --fields host,uptime
	refused 'interface needs a name' monolcd status --interface ''
	refused 'there is no eht0' monolcd status --interface eht0
	refused 'interval: "0"' monolcd status --int 0
	refused 'no display' monolcd status
}
check "Bad options, and no display, are named" bad_options

umount /sys/class
finish
