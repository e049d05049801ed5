#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The devices under the programs that people write with, each as it is commonly used.
# guest: --extra gnu --extra python --slow-cpu
# kernels: any one
. "$(dirname "$0")/lib.sh"

# usage: gives 'COMMAND' ROW...
gives() {
	attach fdcc2002d
	bash -ec "$1"
	settle
	shows "${@:2}"
}

# shellcheck disable=SC2016 # for the shell that runs them
for DEVICE in /dev/lcd /dev/monolcd0; do
	export DEVICE
	check "$DEVICE: bash's echo -e, a write to a line" gives 'echo -e "\f21°C\nnext" >$DEVICE' 21ﾟC next
	check "$DEVICE: a here-document" gives $'cat >$DEVICE <<END\n\fone\ntwo\nEND' one two
	check "$DEVICE: coreutils in a pipe" \
		gives '{ env printf "\f"; seq 9 | tail -n 2; } | tee $DEVICE >/dev/null' 8 9
	check "$DEVICE: dd, a byte to a write" gives 'printf "\fä°\nb" | dd bs=1 status=none of=$DEVICE' äﾟ b
	check "$DEVICE: gawk pads by characters" \
		gives 'gawk "BEGIN { printf \"\f%-4s|\n%4.1f\", \"ä°\", 1.25 >\"$DEVICE\" }"' 'äﾟ  |' ' 1.2'
	check "$DEVICE: Python's print" \
		gives 'python3 -c "print(\"\f21°C\", \"next\", sep=\"\n\", file=open(\"$DEVICE\", \"w\"))"' 21ﾟC next
done

for terminal in linux xterm-256color; do
	check "tput clears, moves and erases with TERM=$terminal" gives "export TERM=$terminal
		{ echo old; clear; echo abcdef; tput cup 0 3; tput el; tput cup 1 5; printf x; } >/dev/monolcd0" \
		abc '     x'
done

# usage: steady 'COMMAND' ROW...
steady() {
	gives "$@"
	zero_stats
	bash -ec "for _ in {1..5}; do $1; sleep 0.03; done"
	settle
	same "$(value stats data_writes)" 0
	shows "${@:2}"
}

# shellcheck disable=SC2016 # for the shell that runs them
for DEVICE in /dev/lcd /dev/monolcd0; do
	check "$DEVICE: bash's printf redraws without a write" \
		steady 'printf "\fLine one\nLine two" >$DEVICE' 'Line one' 'Line two'
	check "$DEVICE: so do clear and echo, in two processes and opens" \
		steady 'TERM=monolcd clear >$DEVICE; env echo Hello >$DEVICE' Hello
	check "$DEVICE: so does a byte to a write" \
		steady 'printf "\fä°\nb" | dd bs=1 status=none of=$DEVICE' äﾟ b
	check "$DEVICE: tput's screen is right with TERM=monolcd" gives 'export TERM=monolcd
		{ clear; echo abcdef; tput cup 0 3; tput el; tput sgr0; tput cup 1 5; tput rev; printf x
		tput civis; tput cub1; tput cub1; printf y; } >$DEVICE' abc '    yx'
done
check "clear and echo do not flicker with TERM=linux either" \
	steady '{ TERM=linux clear; echo Hello; } >/dev/monolcd0' Hello

python_redraws() {
	attach fdcc2002d
	python3 - <<-END
		import os, time
		rows = ["Line one", "Line two"]
		def redraw():
		    for name in "/dev/lcd", "/dev/monolcd0":
		        with open(name, "w") as d:
		            print("\f", end="", file=d, flush=True)
		            for row in rows:
		                time.sleep(0.04)
		                print(row, file=d, flush=True)
		        with open(name, "wb", 0) as d:
		            os.writev(d.fileno(), [b"\f", b"Line one\n", b"Line two"])
		    time.sleep(0.3)
		redraw()
		open("$P/stats", "wb", 0).write(b"0")
		redraw()
	END
	same "$(value stats data_writes)" 0
	shows 'Line one' 'Line two'
}
check "Python's print and writev redraw without a write, however slowly" python_redraws

never_pauses() {
	attach fdcc2002d
	for ((count = 0; ; count++)); do
		printf '\f%d\nsteady' $count >"$1"
	done &
	settle 0.3
	zero_stats
	seen=$(for _ in 1 2 3 4; do settle 0.15 && xargs <$P/text; done)
	kill $!
	wait
	same "$(grep ' steady$' <<<"$seen" | sort -u | wc -l)" 4
}
check "/dev/lcd: a writer that never pauses updates the glass, and never blanks it" never_pauses /dev/lcd
check "/dev/monolcd0: the same" never_pauses /dev/monolcd0

check "tee -a and awk's >> append" gives 'echo hi | tee -a /dev/monolcd0 >/dev/null
	awk "BEGIN { print \"there\" >>\"/dev/monolcd0\" }"' hi there
check "nohup leaves a redirection alone" gives 'nohup echo hi >/dev/monolcd0 2>/dev/null' hi

ordinary_file() {
	attach fdcc2002d
	same "$(stty size </dev/monolcd0)" '2 20'
	printf 'file ' >piece
	python3 - <<-'END'
		import os, select
		with open("/dev/monolcd0", "a") as d:
		    d.write("a ")
		fd = os.open("/dev/monolcd0", os.O_WRONLY)
		assert os.get_terminal_size(fd) == (20, 2)
		os.sendfile(fd, os.open("piece", os.O_RDONLY), 0, 5)
		out, into = os.pipe()
		os.write(into, b"pipe\n")
		os.splice(out, fd, 5)
		for poller in select.poll(), select.epoll():
		    poller.register(fd, select.POLLOUT)
		    assert poller.poll(0) == [(fd, select.POLLOUT)]
		import logging
		logging.basicConfig(filename="/dev/monolcd0", format="%(message)s")
		logging.warning("logged")
	END
	settle
	shows 'a file pipe' logged
}
check "Append, sendfile, splice, poll, epoll, logging and the terminal's size work" ordinary_file

terminals() {
	attach fdcc2002d
	cat >screen.py <<-'END'
		import curses, os, sys
		def draw(screen):
		    for corner in "xy":
		        screen.erase()
		        screen.addstr(0, 3, "title", curses.A_REVERSE)
		        screen.addstr(1, 0, "%dx%d" % screen.getmaxyx())
		        screen.insstr(1, 19, corner)
		        screen.refresh()
		    os.fsync(1)
		    sys.stderr.write(open(os.environ["P"] + "/text").read())
		curses.wrapper(draw)
	END
	for terminal in monolcd linux vt100 xterm-256color; do
		export TERM=$terminal
		# For a VT100 these pad with NULs, at the speed of the terminal on standard error.
		{ clear && tput sgr0; } >/dev/monolcd0
		settle
		same "$(lit_dots)" ''
		{ clear && tput sgr0 && printf ok; } 1<>/dev/monolcd0 2>&1
		settle
		shows ok
		same "$(example text 'python3 screen.py' "s/=monolcd/=$terminal/" 2>&1)" \
			"$(printf '%-20s\n' '   title' '2x20               y')"
	done
}
check "tput sgr0 and curses are right with TERM=monolcd, linux, vt100 and xterm-256color" terminals

watches() {
	attach fdcc2002d
	seq 2 >/tmp/news
	example text 'watch -t' 's/date/cat news/' 2>/dev/null &
	settle 2
	shows 1 2
	echo later >/tmp/news
	settle 2
	shows later
	pkill -x watch
	wait
}
check "watch keeps a command's output on the glass" watches

scripts() {
	attach fdcc1604a
	status.sh
	settle
	same "$(sed -n 1p $P/text)|$(sed -n 2p $P/text | cut -c 1-7)" "▒ monolcd       |Linux $(uname -r | cut -c 1)"
	zero_stats
	status.sh
	settle
	holds "$(value stats data_writes)" -le 4
	printf '\fCPU %s' "$(bargraph.sh 25 8)" >/dev/monolcd0
	settle
	same "$(cell 5 0 | tr -d '# ')|$(cell 6 0 | tr -d '. ')" '|'
}
check "The example scripts run under dash" scripts

python_draws() {
	attach fdcd0131h
	python3 - <<-'END'
		import mmap, os
		fd = os.open("/dev/fb0", os.O_RDWR)
		pixels = memoryview(mmap.mmap(fd, 128 * 64 * 2)).cast("H")
		pixels[0] = pixels[63 * 128 + 127] = 0xffff
		os.fsync(fd)
	END
	same "$(lit_dots)" '0,0 127,63'
}
check "Python draws through mmap" python_draws

finish
