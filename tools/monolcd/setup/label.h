/* SPDX-License-Identifier: GPL-2.0 */
/* The header of every Pi with 40 pins */
#ifndef LABEL_H
#define LABEL_H

#include "setup.h"

#define HEADER_PINS 40

/* Returns 0 if @gpio is not on the header. */
unsigned int header_pin(unsigned int gpio);
/* As in "GPIO 6, header pin 31" */
const char *header_label(unsigned int gpio);

#endif
