// SPDX-License-Identifier: GPL-2.0
/* The displays in the live tree, and whether they are those that config.txt asks for. */
#include <linux/kernel.h>
#include <string.h>

#include "board/i2c.h"
#include "board/claims.h"
#include "doctor.h"

#define READ_THE_LOG "reboot. If you have, \"sudo vclog --msg\" says what the firmware made of it"

static const struct monolcd_model *model_of(const char *node)
{
	static const char *const compatibles[] = {
#define MODEL(name, id, model) (name),
#include <monolcd/match.h>
#undef MODEL
	};
	const char *compatible;

	for (unsigned int i = 0; (compatible = tree_string(node, "compatible", i)); i++)
		for (unsigned int id = 0; id < MONOLCD_MODELS; id++)
			if (!strcmp(compatible, compatibles[id]))
				return monolcd_models[id];
	return NULL;
}

static void wire(struct panel *panel, unsigned int line, const char *name, const char *provider,
		 u32 gpio)
{
	panel->setup.wired |= BIT(line);
	panel->setup.names[line] = name;
	panel->setup.gpios[line] = gpio;
	panel->providers[line] = provider;
}

/* Returns how many lines the property has, of @most. */
static unsigned int read_gpios(const char *node, const char *name, unsigned int most,
			       const char **providers, u32 *gpios)
{
	const char *property = compose("%s-gpios", name);
	unsigned int count, at = 0;
	u32 cells;

	for (count = 0; count < most; count++, at += 1 + cells) {
		providers[count] = tree_follow(node, property, at);
		if (!providers[count] || !tree_cell(providers[count], "#gpio-cells", 0, &cells) ||
		    !tree_cell(node, property, at + 1, &gpios[count]))
			break;
	}
	return count;
}

static void read_lines(struct panel *panel)
{
	const struct control_pin *pins = controller_of(panel->model)->pins;
	const struct monolcd_control *control = panel->model->traits->controls;
	const char *providers[8];
	unsigned int count;
	u32 gpios[8];

	count = read_gpios(panel->node, "data", ARRAY_SIZE(gpios), providers, gpios);
	for (unsigned int i = 0, line = count == 4 ? MONOLCD_DB4 : 0; i < count; i++, line++)
		wire(panel, line, compose("DB%u", line), providers[i], gpios[i]);
	for (; control->name; control++) {
		count = read_gpios(panel->node, control->name,
				   control->one_a_chip ? MONOLCD_MAX_CHIPS : 1, providers, gpios);
		for (unsigned int i = 0, line = control->line; i < count; i++, line++)
			if (pins[line].name)
				wire(panel, line, pins[line].name, providers[i], gpios[i]);
	}
	if (read_gpios(panel->node, "backlight", 1, providers, gpios))
		wire(panel, LINE_BACKLIGHT, "backlight", providers[0], gpios[0]);
}

/* Only the overlays' own pin groups say which PWM they are for. */
static void read_pwm_pins(struct panel *panel)
{
	for (const struct mux *mux = mux_wanted_by(panel->node); mux; mux = mux->next) {
		const char *name = basename(mux->group), *provider = tree_parent(mux->group);

		if (strstr(name, "backlight"))
			wire(panel, LINE_BACKLIGHT_PWM, "backlight PWM", provider, mux->pin);
		else if (strstr(name, "contrast"))
			wire(panel, LINE_CONTRAST_PWM, "contrast PWM", provider, mux->pin);
	}
}

static const char *compatible_of(const char *node)
{
	return node ? tree_string(node, "compatible", 0) ?: "" : "";
}

static struct panel *read_panel(const char *node, const struct monolcd_model *model)
{
	struct panel *panel = allocate(sizeof(*panel));
	const char *strobe_chip, *display;

	*panel = (struct panel){ .node = node, .name = basename(node), .model = model };
	read_lines(panel);
	read_pwm_pins(panel);

	strobe_chip = panel->providers[MONOLCD_STROBE];
	panel->setup.expander = expander_compatible_with(compatible_of(strobe_chip));
	if (panel->setup.expander && panel->setup.expander->address)
		panel->setup.backpack = tree_cell(strobe_chip, "reg", 0, &panel->setup.address);
	/* Its line is no pin, but a switch in a driver. */
	if (!strcmp(compatible_of(panel->providers[LINE_BACKLIGHT]), "monolcd,rgb-backlight")) {
		panel->colour = panel->providers[LINE_BACKLIGHT];
		panel->setup.wired &= ~BIT(LINE_BACKLIGHT);
	}

	panel->device = tree_device(node, "/sys/bus/platform/devices/*");
	display = panel->device ? *files_matching(compose("%s/monolcd/*", panel->device)) : NULL;
	panel->display = display ? basename(display) : NULL;
	return panel;
}

struct panel *panels_find(void)
{
	struct panel *panels = NULL, **end = &panels;

	for (char **node = tree_nodes(); *node; node++) {
		const struct monolcd_model *model = model_of(*node);

		if (!model || !starts_with(tree_string(*node, "status", 0) ?: "okay", "ok"))
			continue;
		*end = read_panel(*node, model);
		end = &(*end)->next;
	}
	return panels;
}

static const char *where(const struct setup *setup, unsigned int line)
{
	return setup->wired & BIT(line) ? gpio_label(setup, line) : "no pin";
}

static void compare(const struct request *request, const struct panel *panel)
{
	const struct setup *asked = &request->setup, *live = &panel->setup;
	const char *bus;

	for (unsigned int line = 0; line < LINES; line++)
		if (strcmp(where(asked, line), where(live, line)))
			problem(compose("%s puts %s on %s, but the live tree has it on %s",
					request->statement->place,
					asked->names[line] ?: live->names[line], where(asked, line),
					where(live, line)), READ_THE_LOG);
	if (!asked->backpack || !live->backpack)
		return;
	bus = tree_parent(panel->providers[MONOLCD_STROBE]);
	if (strcmp(bus, i2c_node(asked->bus) ?: bus))
		problem(compose("%s puts the backpack on %s, but the live tree has it on %s",
				request->statement->place, asked->bus ?: "i2c_arm",
				bus + strlen(TREE)), READ_THE_LOG);
}

static void check_request(const struct request *request, const struct panel *panels)
{
	const struct statement *statement = request->statement;
	const char *bus = request->setup.bus;

	if (bus && !i2c_node(bus) && statement->verdict == APPLIES)
		problem(compose("%s asks for the bus %s, which is not in the device tree",
				statement->place, bus),
			"correct that, or " I2C_OTHER_BUS_FIX "; then reboot");
	for (const struct panel *panel = panels; panel; panel = panel->next) {
		if (!strcmp(panel->name, request->node_name)) {
			compare(request, panel);
			return;
		}
	}
	/* It may be the alternative to a line that did apply. */
	if (statement->verdict == MAY_APPLY && panels) {
		remark("%s has not been loaded: %s", statement->place, statement->doubt);
		return;
	}
	problem(compose("the live tree has no node %s, so %s has not been loaded%s%s",
			request->node_name, statement->place, statement->doubt ? ": " : "",
			statement->doubt ?: ""), READ_THE_LOG);
}

void check_tree(const struct request *requests, const struct panel *panels)
{
	for (; requests; requests = requests->next)
		check_request(requests, panels);
	if (!panels)
		problem("the live tree has no display",
			"run sudo monolcd doctor, which can read the boot partition");
	for (; panels; panels = panels->next)
		passed("%s is in the live tree", panels->name);
}
