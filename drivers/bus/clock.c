// SPDX-License-Identifier: GPL-2.0
/* The bus's clock: sleeps through long waits and spins through short ones. */
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/processor.h>
#include <linux/sched.h>
#include <linux/timekeeping.h>

#include <monolcd/gpio.h>

/* A shorter sleep costs about as much CPU time as it saves. */
#define MIN_SLEEP_NS 25000
/* Waking up takes time, so a sleep ends this early and a spin finishes the wait. */
#define WAKE_UP_NS 7000
/* Waits of this length are execution times, not the edges of one strobe. */
#define MIN_YIELD_NS 2000

u64 monolcd_now_ns(void)
{
	return ktime_get_ns();
}

void monolcd_wait_until(u64 deadline_ns)
{
	s64 left_ns;

	while ((left_ns = deadline_ns - ktime_get_ns()) > 0) {
		if (left_ns >= max_t(s64, MIN_SLEEP_NS, hrtimer_resolution)) {
			ktime_t wake = ns_to_ktime(deadline_ns - WAKE_UP_NS);

			set_current_state(TASK_IDLE);
			schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
		} else if (left_ns >= MIN_YIELD_NS) {
			cond_resched();
		} else {
			cpu_relax();
		}
	}
}

/*
 * The clock moves in steps, a whole microsecond on the first Raspberry Pi, so a
 * reading may be up to one step old. No API tells the step, but the smallest
 * change seen is an upper bound on it.
 */
u32 monolcd_clock_step_ns(void)
{
	u64 step_ns = U32_MAX;

	for (int i = 0; i < 8; i++) {
		u64 before = ktime_get_ns(), after;

		do {
			after = ktime_get_ns();
		} while (after == before);
		step_ns = min(step_ns, after - before);
	}
	return step_ns;
}
