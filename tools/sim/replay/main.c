// SPDX-License-Identifier: GPL-2.0
/* Replays a logic analyser's capture through a virtual panel. */
#include <err.h>
#include <getopt.h>
#include <stdlib.h>

#include "replay.h"

static const char usage[] =
	"usage: replay FILE.vcd model=MODEL [PIN=CHANNEL...] [PANEL-OPTION...]\n"
	"       make replay VCD=FILE.vcd PANEL='model=MODEL ...'\n"
	"\n"
	"Prints what a module shows after the capture, and the rules that the capture breaks.\n"
	"Channels that are named after pins need no options. For others, give for example\n"
	"rs=D0 e=D1 data=D2,D3,D4,D5. Documentation/simulator.rst lists models and options.\n"
	"Documentation/replay.rst says how to make a capture.\n"
	"\n"
	"  --rate HZ        the sample rate, such as 24MHz, where the file does not give it\n"
	"  --until SECONDS  stop at this time of the capture\n"
	"  --view NAME      print glass, text, codes, ram, state or stats, as the simulator does\n"
	"\n"
	"The status is 1 if a rule is broken, and 2 for bad input.\n";

struct request {
	double rate_hz;
	long long until_ns;
	int view;		/* or -1 */
};

static int parse_view(const char *name)
{
	for (int view = 0; view < SIM_VIEW_VIOLATIONS; view++)
		if (!strcmp(name, sim_view_names[view]))
			return view;
	errx(EXIT_BAD_INPUT, "--view takes glass, text, codes, ram, state or stats, not '%s'",
	     name);
}

static long long parse_until_ns(const char *text)
{
	char *end;
	double ns = strtod(text, &end) * NS_PER_S;

	if (end == text || *end || !(ns >= 0 && ns <= MAX_TIME_NS))
		errx(EXIT_BAD_INPUT, "--until takes seconds, such as 1.5, not '%s'", text);
	return ns + 0.5;
}

static struct request parse_request(int argc, char **argv)
{
	static const struct option options[] = {
		{ "rate", required_argument, NULL, 'r' },
		{ "until", required_argument, NULL, 'u' },
		{ "view", required_argument, NULL, 'v' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	struct request request = { .until_ns = MAX_TIME_NS, .view = -1 };
	int option;

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1 && option != '?') {
		if (option == 'h') {
			fputs(usage, stdout);
			exit(0);
		} else if (option == 'u') {
			request.until_ns = parse_until_ns(optarg);
		} else if (option == 'v') {
			request.view = parse_view(optarg);
		} else {
			request.rate_hz = parse_rate_hz(optarg);
			if (!request.rate_hz)
				errx(EXIT_BAD_INPUT, "--rate takes a rate such as 24MHz, not '%s'",
				     optarg);
		}
	}
	if (option == '?' || optind == argc) {
		fputs(usage, stderr);
		exit(EXIT_BAD_INPUT);
	}
	return request;
}

static long long choose_sample_ns(const struct capture *capture, double rate_hz, FILE *out)
{
	long long ns;

	if (!rate_hz && capture->simulated) {
		fputs("Times: exact, from the simulator.\n", out);
		return 0;
	}
	ns = rate_hz ? sample_ns_at(capture, rate_hz) : sample_ns_at_most(capture);
	fprintf(out, "Times: %s %lld ns, so a time that is short by no more than that passes.\n",
		rate_hz ? "a sample lasts" : "without --rate, a sample is taken to last", ns);
	return ns;
}

int main(int argc, char **argv)
{
	static struct capture capture;
	static struct wiring wiring;
	static struct replay replay;
	struct request request = parse_request(argc, argv);
	/* A view is for another program to read, so it has the standard output to itself. */
	FILE *out = request.view < 0 ? stdout : stderr;
	struct sim_panel *panel = &replay.panel;
	unsigned int broken;

	vcd_read(&capture, argv[optind]);
	wire_panel(panel, &wiring, &capture, argv + optind + 1);
	fprintf(out, "Pins:%s\n", wiring.pins);
	panel->sample_ns = choose_sample_ns(&capture, request.rate_hz ?: capture.rate_hz, out);

	play(&replay, &capture, &wiring, request.until_ns);
	if (!panel->strobed) {
		fflush(out);
		errx(EXIT_BAD_INPUT, "%s has no strobe%s: check the pins, and the sample rate",
		     capture.path, request.until_ns < MAX_TIME_NS ? " by then" : "");
	}

	if (request.view < 0)
		print_glass(&replay);
	else
		print_view(&replay, request.view);
	broken = print_rules(&replay, out);
	if (replay.narrow_strobes)
		fprintf(out, "Strobes that last one sample: %u. %s\n", replay.narrow_strobes,
			"If others fell between samples, all of this is wrong: sample faster.");

	if (fflush(stdout) || ferror(stdout))
		err(EXIT_BAD_INPUT, "standard output");
	return broken ? EXIT_BROKEN_RULE : 0;
}
