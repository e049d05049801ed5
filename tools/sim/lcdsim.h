/* SPDX-License-Identifier: GPL-2.0 */
/* Between the parts of lcdsim.ko. */
#ifndef LCDSIM_H
#define LCDSIM_H

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/list.h>
#include <linux/platform_device.h>
#include <linux/seq_file.h>
#include <linux/spinlock.h>

#include "panel/panel.h"

#define LCDSIM_NAME_BYTES	32
#define LCDSIM_PWM_PINS		4

struct lcdsim_panel {
	struct list_head node;
	char name[LCDSIM_NAME_BYTES];
	struct dentry *directory;
	struct lcdsim_recording *recording;	/* or NULL */
	struct lcdsim_file {
		struct lcdsim_panel *panel;
		enum sim_view view;
	} files[SIM_VIEWS];
	struct sim_panel sim;
	char asleep[SIM_VIEW_BYTES];
	struct debugfs_blob_wrapper asleep_file;
};

struct lcdsim_counters {
	u64 gpio_sets, gpio_gets, gpio_directions, i2c_transfers, i2c_writes;
	s64 timed_sets, timed_ns;
};

struct lcdsim_board {
	spinlock_t lock;	/* for all of the simulator's state, the panels' included */
	struct list_head panels;
	struct lcdsim_counters counters;
	unsigned int requests_until_refusal;
	bool i2c_fails, has_hc595;
	unsigned int pwm_channels;
	int pwm_permille[LCDSIM_PWM_PINS];
	bool pwm_muxed[LCDSIM_PWM_PINS];
};

extern struct lcdsim_board lcdsim;
extern struct platform_driver lcdsim_gpio_driver, lcdsim_i2c_driver, lcdsim_pwm_driver;

/* Sparse does not see a guard's unlock, so each half balances itself. */
DEFINE_LOCK_GUARD_0(lcdsim,
		    ({ spin_lock_irqsave(&lcdsim.lock, _T->flags); __release(&lcdsim.lock); }),
		    ({ __acquire(&lcdsim.lock); spin_unlock_irqrestore(&lcdsim.lock, _T->flags); }),
		    unsigned long flags)

/* These take the lock. */
void lcdsim_press(unsigned int line, bool down);
void lcdsim_gpio_pull(unsigned int line, bool up);
void lcdsim_attach(struct lcdsim_panel *panel);
void lcdsim_detach(struct lcdsim_panel *panel);
int lcdsim_request(void);
void lcdsim_set_pwm(unsigned int channel, int duty_permille);
void lcdsim_mux(unsigned int pin, unsigned int function);
void lcdsim_print_last_words(void);
void lcdsim_gpio_set_queueing(bool on);
bool lcdsim_gpio_set_host(const char *name);
int lcdsim_lines_show(struct seq_file *m, void *unused);
void lcdsim_mcp_write(unsigned int index, bool first, u8 value);
u8 lcdsim_mcp_read(unsigned int index);
const char *lcdsim_start_recording(struct lcdsim_panel *panel);

/* These need it held. */
void lcdsim_drive(unsigned int line, enum sim_drive drive, s64 now_ns);
bool lcdsim_sample(unsigned int line, bool bias, s64 now_ns);
bool lcdsim_read_back(unsigned int line, bool level);
enum sim_hold lcdsim_idle_hold(unsigned int line);
bool lcdsim_lines_wired(unsigned int first, unsigned int count);
bool lcdsim_line_carries_data(unsigned int line);
bool lcdsim_is_pressed(unsigned int line);
bool lcdsim_gpio_is_pulled_up(unsigned int line);
void lcdsim_gpio_drain(void);
void lcdsim_gpio_connect(struct sim_panel *sim);
void lcdsim_i2c_connect(struct sim_panel *sim);
void lcdsim_mcp_connect(struct sim_panel *sim);
int lcdsim_mcp_at(unsigned int address);
void lcdsim_record(struct lcdsim_panel *panel, s64 now_ns);
void lcdsim_hc595_connect(struct sim_panel *sim);
void lcdsim_hc595_input(unsigned int line, enum sim_drive drive, s64 now_ns);

struct gpio_chip;
void lcdsim_buttons_give_interrupts(struct gpio_chip *chip);
int lcdsim_pinctrl_register(struct device *dev);

extern const struct dev_pm_ops lcdsim_pm_ops;

void lcdsim_control_create(struct dentry *root);
void lcdsim_remove_panels(void);
void lcdsim_board_files_create(struct dentry *root);
void lcdsim_panel_files_create(struct lcdsim_panel *panel, struct dentry *root);

#endif
