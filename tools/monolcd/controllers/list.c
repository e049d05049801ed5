// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "controller.h"

#define CONTROLLER(name) extern const struct controller name;
#include "list.h"
#undef CONTROLLER

const struct controller *const controllers[] = {
#define CONTROLLER(name) (&(name)),
#include "list.h"
#undef CONTROLLER
	NULL
};

const struct controller *controller_of(const struct monolcd_model *model)
{
	for (const struct controller *const *each = controllers; *each; each++)
		if ((*each)->model->ops == model->ops)
			return *each;
	abort();
}

const struct controller *controller_variant(const char *variant)
{
	for (const struct controller *const *each = controllers; variant && *each; each++)
		if ((*each)->variant && !strcmp((*each)->variant, variant))
			return *each;
	return NULL;
}

bool controller_fits(const struct controller *controller, u32 width, u32 height)
{
	const struct monolcd_traits *traits = controller->model->traits;

	return width && width <= traits->width.max && !(width % traits->width.step) &&
	       height && height <= traits->height.max && !(height % traits->height.step);
}

bool controller_has_pin(const struct controller *controller, unsigned int pin)
{
	const u8 *at = controller->pinout;

	while (*at != PINOUT_END && *at != pin)
		at++;
	return *at == pin;
}
