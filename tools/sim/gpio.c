// SPDX-License-Identifier: GPL-2.0
/* A GPIO chip like the Raspberry Pi's: it does not sleep, and sets one line at a time. */
#include <linux/delay.h>
#include <linux/gpio/driver.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/timekeeping.h>

#include "compat.h"
#include "lcdsim.h"
#include "panel/hosts.h"

#define QUEUE_WRITES	256
#define FUNCTION_GPIO	0
/* Prime, so that the timed calls do not keep step with a driver's loop. */
#define SETS_PER_TIMING	61

static struct {
	bool requested[SIM_GPIO_LINES];
	bool pulled_up[SIM_GPIO_LINES];		/* outlasts the line's owner, as on a Pi */
	enum sim_drive drive[SIM_GPIO_LINES];	/* as last written, landed or not */
	unsigned int sets_since_timing;
	const struct sim_host *host;		/* whose costs each call pays, or NULL */
	bool written;
	bool queueing;
	unsigned int queued;
	struct {
		u8 line, drive;
	} queue[QUEUE_WRITES];
} gpio = {
	.drive = { [0 ... SIM_GPIO_LINES - 1] = SIM_INPUT },
};

static bool is_output(unsigned int line)
{
	return gpio.drive[line] <= SIM_HIGH;
}

static inline void pay(enum sim_access access)
{
	if (gpio.host)
		ndelay(sim_host_cost_ns(gpio.host, access, &gpio.written));
}

/* Returns whether @name is that of a host, or "none". */
bool lcdsim_gpio_set_host(const char *name)
{
	const struct sim_host *host = NULL;

	for (unsigned int i = 0; i < SIM_HOSTS; i++)
		if (!strcmp(name, sim_hosts[i].name))
			host = &sim_hosts[i];
	if (!host && strcmp(name, "none"))
		return false;

	guard(lcdsim)();
	gpio.host = host;
	return true;
}

/* Everything lands in the same instant: the worst that a posted bus can do. */
void lcdsim_gpio_drain(void)
{
	unsigned int i;
	s64 now_ns;

	if (!gpio.queued)
		return;

	now_ns = ktime_get_ns();
	for (i = 0; i < gpio.queued; i++)
		lcdsim_drive(gpio.queue[i].line, gpio.queue[i].drive, now_ns);
	gpio.queued = 0;
}

static void post(unsigned int line, enum sim_drive drive)
{
	if (gpio.queued == QUEUE_WRITES)
		lcdsim_gpio_drain();
	gpio.queue[gpio.queued].line = line;
	gpio.queue[gpio.queued++].drive = drive;
}

static inline void write_line(unsigned int line, enum sim_drive drive)
{
	if (gpio.drive[line] == drive)
		return;
	gpio.drive[line] = drive;

	if (gpio.queueing)
		post(line, drive);
	else
		lcdsim_drive(line, drive, ktime_get_ns());
}

static int read_line(unsigned int line)
{
	if (is_output(line))
		return lcdsim_read_back(line, gpio.drive[line] == SIM_HIGH);
	return lcdsim_sample(line, gpio.pulled_up[line], ktime_get_ns());
}

void lcdsim_gpio_set_queueing(bool on)
{
	guard(lcdsim)();
	lcdsim_gpio_drain();
	gpio.queueing = on;
}

void lcdsim_gpio_connect(struct sim_panel *sim)
{
	unsigned int line;

	lcdsim_gpio_drain();
	for (line = 0; line < SIM_GPIO_LINES; line++)
		if (is_output(line))
			sim_panel_preset(sim, line, gpio.drive[line]);
}

int lcdsim_lines_show(struct seq_file *m, void *unused)
{
	unsigned int line;

	for (line = 0; line < SIM_GPIO_LINES; line++) {
		bool level;

		guard(lcdsim)();
		if (!gpio.requested[line])
			continue;

		/* An input shows its idle level: a look at the bus could break the access time. */
		if (is_output(line))
			level = read_line(line);
		else
			level = sim_hold_level(lcdsim_idle_hold(line), gpio.pulled_up[line]) &&
				!lcdsim_is_pressed(line);
		seq_printf(m, "%u %s %d\n", line, is_output(line) ? "out" : "in", level);
	}
	return 0;
}

static int lcdsim_gpio_request(struct gpio_chip *chip, unsigned int line)
{
	int ret = lcdsim_request();

	guard(lcdsim)();
	gpio.requested[line] = !ret;
	return ret;
}

static void lcdsim_gpio_free(struct gpio_chip *chip, unsigned int line)
{
	guard(lcdsim)();
	gpio.requested[line] = false;
	write_line(line, SIM_FREED);
	lcdsim_gpio_drain();
}

static int lcdsim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	guard(lcdsim)();
	return is_output(line) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

/* Direction and function are one field on a Pi, so this takes the pin from the PWM. */
static int set_direction(unsigned int line, enum sim_drive drive)
{
	lcdsim_mux(line, FUNCTION_GPIO);

	guard(lcdsim)();
	lcdsim.counters.gpio_directions++;
	pay(SIM_TURN_LINE);
	write_line(line, drive);
	return 0;
}

static int lcdsim_gpio_direction_input(struct gpio_chip *chip, unsigned int line)
{
	return set_direction(line, SIM_INPUT);
}

static int lcdsim_gpio_direction_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return set_direction(line, value ? SIM_HIGH : SIM_LOW);
}

static int lcdsim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	guard(lcdsim)();
	lcdsim.counters.gpio_gets++;
	pay(SIM_READ_LINE);
	if (gpio.queued)
		lcdsim_gpio_drain();
	return read_line(line);
}

static bool is_strobe(unsigned int line)
{
	struct lcdsim_panel *panel;

	list_for_each_entry(panel, &lcdsim.panels, node)
		if (panel->sim.config.pins_of[line] & (BIT(SIM_E1) | BIT(SIM_E2) | BIT(SIM_WR)))
			return true;
	return false;
}

static void set_line(unsigned int line, int value)
{
	/* Read without the lock so that the timing includes it; a race only moves a sample. */
	bool timed = READ_ONCE(gpio.sets_since_timing) >= SETS_PER_TIMING - 1;
	u64 start_ns = timed ? ktime_get_ns() : 0;

	guard(lcdsim)();
	lcdsim.counters.gpio_sets++;
	pay(SIM_WRITE_LINE);
	if (is_output(line))
		write_line(line, value ? SIM_HIGH : SIM_LOW);

	WRITE_ONCE(gpio.sets_since_timing, timed ? 0 : gpio.sets_since_timing + 1);
	if (timed) {
		s64 end_ns = ktime_get_ns();
		/* Less the cost of reading the clock, which untimed calls do not pay. */
		s64 cost_ns = end_ns - start_ns - (ktime_get_ns() - end_ns);

		/* Other lines are set while the chip is busy, and so delay nothing. */
		if (!is_strobe(line))
			return;
		lcdsim.counters.timed_ns += cost_ns;
		lcdsim.counters.timed_sets++;
	}
}

static gpio_set_result lcdsim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	set_line(line, value);
	return (gpio_set_result)0;
}

void lcdsim_gpio_pull(unsigned int line, bool up)
{
	guard(lcdsim)();
	gpio.pulled_up[line] = up;
}

bool lcdsim_gpio_is_pulled_up(unsigned int line)
{
	return !is_output(line) && gpio.pulled_up[line];
}

static int lcdsim_gpio_set_config(struct gpio_chip *chip, unsigned int line, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);

	/* gpiolib carries on after this error and no other. */
	if (param != PIN_CONFIG_BIAS_PULL_UP && param != PIN_CONFIG_BIAS_PULL_DOWN &&
	    param != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;

	lcdsim_gpio_pull(line, param == PIN_CONFIG_BIAS_PULL_UP);
	return 0;
}

static int lcdsim_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gpio_chip *chip;
	int ret;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->label = "lcdsim";
	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = SIM_GPIO_LINES;
	chip->request = lcdsim_gpio_request;
	chip->free = lcdsim_gpio_free;
	chip->get_direction = lcdsim_gpio_get_direction;
	chip->direction_input = lcdsim_gpio_direction_input;
	chip->direction_output = lcdsim_gpio_direction_output;
	chip->get = lcdsim_gpio_get;
	chip->set = lcdsim_gpio_set;
	chip->set_config = lcdsim_gpio_set_config;
	lcdsim_buttons_give_interrupts(chip);

	ret = lcdsim_pinctrl_register(dev);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the pin controller\n");

	return devm_gpiochip_add_data(dev, chip, NULL);
}

static const struct of_device_id lcdsim_gpio_ids[] = {
	{ .compatible = "monolcd,sim-gpio" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdsim_gpio_ids);

struct platform_driver lcdsim_gpio_driver = {
	.probe = lcdsim_gpio_probe,
	.driver = {
		.name = "lcdsim-gpio",
		.of_match_table = lcdsim_gpio_ids,
		.pm = &lcdsim_pm_ops,
		.suppress_bind_attrs = true,
	},
};
