// SPDX-License-Identifier: GPL-2.0
/* Turns pin changes into strobes, and checks the rules of the 6800 and 8080 buses. */
#include "internal.h"

#define ADDRESS_PINS	(SIM_BIT(SIM_RS) | SIM_BIT(SIM_RW) | SIM_BIT(SIM_CD) | SIM_CS_PINS)
#define PINS_8080	(SIM_BIT(SIM_WR) | SIM_BIT(SIM_RD) | SIM_BIT(SIM_CE))
#define STROBE_PINS	(SIM_E_PINS | PINS_8080)

static bool is_8080(const struct sim_panel *p)
{
	return p->config.wired & SIM_BIT(SIM_WR);
}

void sim_bus_init(struct sim_panel *p)
{
	struct sim_bus *bus = &p->bus;
	uint32_t wired = p->config.wired;
	unsigned int i;

	/* Floating data pins are taken for high, and the others here are active low. */
	bus->resting = SIM_DATA_PINS | PINS_8080 | SIM_BIT(SIM_RST);
	if (!(wired & SIM_BIT(SIM_CE)))
		bus->resting &= ~SIM_BIT(SIM_CE);
	if (!(wired & SIM_CS_PINS))
		bus->resting |= SIM_BIT(SIM_CS1);
	if (!(wired & SIM_BIT(SIM_VDD)))
		bus->resting |= SIM_BIT(SIM_VDD);
	if (p->config.font_width == 6)
		bus->resting |= SIM_BIT(SIM_FS);
	bus->levels = bus->resting;

	bus->address_ns = SIM_NEVER_NS;
	bus->data_ns = SIM_NEVER_NS;
	bus->reset_ns = SIM_NEVER_NS;
	bus->reset_end_ns = SIM_NEVER_NS;
	bus->end_ns = SIM_NEVER_NS;
	bus->write_end_ns = SIM_NEVER_NS;
	bus->read_end_ns = SIM_NEVER_NS;
	for (i = 0; i < SIM_COUNT(bus->strobes); i++) {
		bus->strobes[i].start_ns = SIM_NEVER_NS;
		bus->strobes[i].end_ns = SIM_NEVER_NS;
	}
}

static bool strobe_asserted(const struct sim_panel *p, unsigned int index)
{
	if (!is_8080(p))
		return sim_level(p, SIM_E1 + index);
	return !index && !sim_level(p, SIM_CE) && !(sim_level(p, SIM_WR) && sim_level(p, SIM_RD));
}

bool sim_bus_selects_data(const struct sim_panel *p)
{
	return is_8080(p) ? !sim_level(p, SIM_CD) : sim_level(p, SIM_RS);
}

static void decode_address(const struct sim_panel *p, unsigned int index, struct sim_strobe *s)
{
	s->read = is_8080(p) ? !sim_level(p, SIM_RD) : sim_level(p, SIM_RW);
	s->data = sim_bus_selects_data(p);
	s->chips = (p->bus.levels & SIM_CS_PINS) >> SIM_CS1 << index;
	if (p->config.decoded)
		s->chips = p->config.chips_of[s->chips];
}

static bool heeds_only_the_end(const struct sim_panel *p, const struct sim_strobe *s)
{
	return p->config.heeds_only_the_end && !s->read && !sim_level(p, SIM_RW);
}

static bool under_way(const struct sim_strobe *s)
{
	return s->active && !s->inherited;
}

const struct sim_strobe *sim_bus_read_under_way(const struct sim_bus *bus)
{
	const struct sim_strobe *s;

	for (s = bus->strobes; s < bus->strobes + SIM_COUNT(bus->strobes); s++)
		if (under_way(s) && s->read && s->chips)
			return s;
	return NULL;
}

static void check_driven(struct sim_panel *p, uint32_t pins)
{
	uint32_t floating = pins & p->config.wired & ~p->bus.driven;
	unsigned int line = 0;

	if (!floating)
		return;
	while (!(p->config.pins_of[line] & floating))
		line++;
	sim_violate(p, SIM_RULE_UNDRIVEN, "strobe while line %u floats", line);
}

static void begin_read(struct sim_panel *p, struct sim_strobe *s)
{
	unsigned int chip;

	s->output = 0xff;
	for (chip = 0; chip < p->config.chips; chip++)
		if (s->chips & SIM_BIT(chip))
			s->output &= sim_transfer_begin_read(p, chip, s->data, s->start_ns);
}

static void begin_strobe(struct sim_panel *p, unsigned int index, long long now_ns)
{
	const struct sim_timing *timing = &p->config.timing;
	struct sim_bus *bus = &p->bus;
	struct sim_strobe *s = &bus->strobes[index];

	sim_check_time(p, SIM_RULE_ADDRESS_SETUP, now_ns - bus->address_ns,
		       timing->address_setup_ns);
	sim_check_time(p, SIM_RULE_LOW_WIDTH, now_ns - s->end_ns, timing->low_ns);
	sim_check_time(p, SIM_RULE_CYCLE, now_ns - s->start_ns, timing->cycle_ns);
	check_driven(p, ~(SIM_DATA_PINS | SIM_ANALOG_PINS));

	decode_address(p, index, s);
	s->start_ns = now_ns;
	if (s->chips & (s->chips - 1))
		sim_violate(p, SIM_RULE_SELECT, "chips %#x selected at once", s->chips);

	if (s->read && s->chips) {
		if (!p->config.reads)
			sim_violate(p, SIM_RULE_READ, "the wiring allows no reads");
		else if (bus->driven & ~bus->weak & SIM_DATA_PINS)
			sim_violate(p, SIM_RULE_FIGHT, "read while the host drives the bus");
		else if (sim_bus_read_under_way(bus))
			sim_violate(p, SIM_RULE_FIGHT, "read from both controllers");
		begin_read(p, s);
	}
	s->active = true;

	if (!p->strobed)
		p->stats.first_ns = now_ns;
	p->strobed = true;
}

static void complete(struct sim_panel *p, const struct sim_strobe *s, long long now_ns)
{
	struct sim_faults *faults = &p->faults;
	unsigned int chips, chip;
	uint8_t value = 0;

	if (s->chips && !s->read) {
		value = sim_wires_deliver(p) ^ faults->garble;
		faults->garble = 0;
		if (faults->strobes_until_loss && !--faults->strobes_until_loss)
			return;
	}

	for (chips = s->chips, chip = 0; chips; chips >>= 1, chip++) {
		if (!(chips & 1))
			continue;
		if (s->read)
			sim_transfer_end_read(p, chip, s->data, now_ns);
		else
			sim_transfer_write(p, chip, s->data, value,
					   heeds_only_the_end(p, s) ? now_ns : s->start_ns, now_ns);
	}
}

/* The chip cannot tell this strobe from any other, but the host did not start it. */
static void end_inherited_strobe(struct sim_panel *p, struct sim_strobe *s, long long now_ns)
{
	struct sim_stats stats = p->stats;

	p->muted = true;
	s->start_ns = now_ns;
	if (s->read)
		begin_read(p, s);
	complete(p, s, now_ns);
	p->muted = false;

	stats.blank_ns = p->stats.blank_ns;
	p->stats = stats;
	s->start_ns = SIM_NEVER_NS;
	s->inherited = false;
}

static void end_strobe(struct sim_panel *p, struct sim_strobe *s, long long now_ns)
{
	const struct sim_timing *timing = &p->config.timing;
	struct sim_bus *bus = &p->bus;

	s->active = false;
	if (s->inherited) {
		end_inherited_strobe(p, s, now_ns);
		return;
	}

	sim_check_time(p, SIM_RULE_PULSE, now_ns - s->start_ns, timing->pulse_ns);
	if (s->chips && s->read) {
		sim_check_time(p, SIM_RULE_PULSE, now_ns - s->start_ns, timing->read_pulse_ns);
		bus->read_end_ns = now_ns;
	} else if (s->chips) {
		sim_check_time(p, SIM_RULE_DATA_SETUP, now_ns - bus->data_ns,
			       timing->data_setup_ns);
		check_driven(p, SIM_DATA_PINS);
		bus->write_end_ns = now_ns;
	}
	s->end_ns = now_ns;
	bus->end_ns = now_ns;
	p->stats.last_ns = now_ns;
	complete(p, s, now_ns);
}

static void strobes_changed(struct sim_panel *p, long long now_ns)
{
	unsigned int i;

	if (!(p->bus.levels & PINS_8080))
		sim_violate(p, SIM_RULE_SELECT, "/RD and /WR low at once");

	for (i = 0; i < SIM_COUNT(p->bus.strobes); i++) {
		struct sim_strobe *s = &p->bus.strobes[i];

		if (strobe_asserted(p, i) == s->active)
			continue;
		if (s->active)
			end_strobe(p, s, now_ns);
		else
			begin_strobe(p, i, now_ns);
	}
}

static void address_changed(struct sim_panel *p, long long now_ns)
{
	struct sim_bus *bus = &p->bus;
	unsigned int i;

	if (under_way(&bus->strobes[0]) && heeds_only_the_end(p, &bus->strobes[0]))
		decode_address(p, 0, &bus->strobes[0]);
	else if (under_way(&bus->strobes[0]) || under_way(&bus->strobes[1]))
		sim_violate(p, SIM_RULE_ADDRESS_HOLD, "changed during the strobe");
	else
		sim_check_time(p, SIM_RULE_ADDRESS_HOLD, now_ns - bus->end_ns,
			       p->config.timing.address_hold_ns);
	bus->address_ns = now_ns;

	for (i = 0; i < SIM_COUNT(bus->strobes); i++)
		if (bus->strobes[i].inherited)
			decode_address(p, i, &bus->strobes[i]);
}

static void data_changed(struct sim_panel *p, enum sim_drive drive, long long now_ns)
{
	const struct sim_timing *timing = &p->config.timing;
	struct sim_bus *bus = &p->bus;

	sim_check_time(p, SIM_RULE_DATA_HOLD, now_ns - bus->write_end_ns, timing->data_hold_ns);
	bus->data_ns = now_ns;

	if (!p->config.reads || drive > SIM_HIGH)
		return;
	if (sim_bus_read_under_way(bus))
		sim_violate(p, SIM_RULE_FIGHT, "the host drives the bus during a read");
	else
		sim_check_time(p, SIM_RULE_FIGHT, now_ns - bus->read_end_ns,
			       timing->output_hold_ns);
}

static void reset_chips(struct sim_panel *p)
{
	for (unsigned int chip = 0; chip < p->config.chips; chip++)
		p->config.controller->reset(p, chip);
}

static void reset_changed(struct sim_panel *p, long long now_ns)
{
	if (!sim_level(p, SIM_RST)) {
		p->bus.reset_ns = now_ns;
		reset_chips(p);
		sim_track_blank(p, now_ns);
		return;
	}

	sim_check_time(p, SIM_RULE_RESET_PULSE, now_ns - p->bus.reset_ns, p->config.reset_ns);
	p->bus.reset_end_ns = now_ns;
	/* The sheets give no time for leaving reset: allow it one instruction. */
	for (unsigned int chip = 0; chip < p->config.chips; chip++)
		p->chips[chip].busy_until_ns = now_ns + p->config.exec_ns;
}

static inline void apply_drive(struct sim_panel *p, uint32_t pins, enum sim_drive drive)
{
	struct sim_bus *bus = &p->bus;
	uint32_t levels;

	if (drive == SIM_INPUT)
		levels = bus->resting;
	else if (drive == SIM_FREED)
		levels = bus->levels;
	else
		levels = drive == SIM_LOW ? p->config.inverted : ~p->config.inverted;

	bus->levels = (bus->levels & ~pins) | (levels & pins);
	bus->driven = drive < SIM_INPUT ? bus->driven | pins : bus->driven & ~pins;
	bus->weak = drive == SIM_WEAK_HIGH ? bus->weak | pins : bus->weak & ~pins;
}

/* Takes the pins as they stand when power comes or goes. */
void sim_bus_inherit(struct sim_panel *p)
{
	unsigned int i;

	for (i = 0; i < SIM_COUNT(p->bus.strobes); i++) {
		struct sim_strobe *s = &p->bus.strobes[i];

		s->active = strobe_asserted(p, i);
		s->inherited = s->active;
		decode_address(p, i, s);
	}
	if (!sim_level(p, SIM_RST))
		reset_chips(p);
}

void sim_panel_preset(struct sim_panel *p, unsigned int line, enum sim_drive drive)
{
	apply_drive(p, p->config.pins_of[line], drive);
	p->powered = sim_supplied(p);
	sim_bus_inherit(p);
}

/* The supply pin has moved, or any pin of a module without power. */
static void changed_without_power(struct sim_panel *p, long long now_ns)
{
	unsigned int i;

	if (p->powered != sim_supplied(p)) {
		sim_cycle_power(p, now_ns);
		return;
	}
	if (p->faults.unplugged)
		return;

	for (i = 0; i < SIM_COUNT(p->bus.strobes); i++) {
		struct sim_strobe *s = &p->bus.strobes[i];

		if (strobe_asserted(p, i) == s->active)
			continue;
		if (under_way(s))
			sim_violate(p, SIM_RULE_UNPOWERED, "strobe while the supply is off");
		s->active = !s->active;
		s->inherited = false;
	}
}

static noinline void set_line(struct sim_panel *p, unsigned int line, enum sim_drive drive,
			      long long now_ns)
{
	uint32_t pins = p->config.pins_of[line];
	struct sim_bus *bus = &p->bus;
	uint32_t levels = bus->levels, driven = bus->driven;
	uint32_t toggled, changed;

	apply_drive(p, pins, drive);
	if (drive == SIM_FREED)
		return;
	if (!p->powered || !sim_level(p, SIM_VDD)) {
		changed_without_power(p, now_ns);
		return;
	}
	if (drive == SIM_INPUT && (driven & pins) && !p->config.reads)
		sim_violate(p, SIM_RULE_INPUT, "line %u turned from output to input", line);

	/* A floating line is not valid, whatever level it rests at. */
	toggled = levels ^ bus->levels;
	changed = toggled | (driven ^ bus->driven);

	if (p->config.serial)
		sim_serial_changed(p, toggled, now_ns);
	else if (changed & SIM_DATA_PINS)
		data_changed(p, drive, now_ns);
	else if (changed & ADDRESS_PINS)
		address_changed(p, now_ns);
	else if (toggled & STROBE_PINS)
		strobes_changed(p, now_ns);
	if (toggled & SIM_BIT(SIM_RST))
		reset_changed(p, now_ns);
}

/* Most calls move a driven data line while no rule is in reach; they count against benchmarks. */
void sim_panel_set(struct sim_panel *p, unsigned int line, enum sim_drive drive, long long now_ns)
{
	const struct sim_timing *timing = &p->config.timing;
	uint32_t pins = p->config.pins_of[line];
	struct sim_bus *bus = &p->bus;

	if (drive > SIM_HIGH || !(pins & SIM_DATA_PINS & bus->driven & ~bus->weak) ||
	    bus->strobes[0].active || bus->strobes[1].active ||
	    now_ns - bus->write_end_ns < timing->data_hold_ns ||
	    now_ns - bus->read_end_ns < timing->output_hold_ns) {
		set_line(p, line, drive, now_ns);
	} else if (!((bus->levels ^ p->config.inverted) & pins) != (drive == SIM_LOW)) {
		bus->levels ^= pins;
		bus->data_ns = now_ns;
	}
}
