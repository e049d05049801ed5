/* SPDX-License-Identifier: GPL-2.0 */
/* The host tests' harness. Each test file is a program of its own. */
#ifndef UNIT_H
#define UNIT_H

#include <stdbool.h>
#include <stdint.h>

/* A case runs in a process of its own, and is reported with spaces for underscores. */
#define TEST(name)								\
	static void test_##name(void);							\
	static void __attribute__((constructor)) register_##name(void)		\
	{									\
		unit_register(#name, test_##name);					\
	}									\
	static void test_##name(void)

/* Each of these ends the case when it does not hold. */
#define EXPECT(condition) unit_expect(__FILE__, __LINE__, #condition, condition)
#define EXPECT_EQ(actual, expected) unit_expect_eq(__FILE__, __LINE__, #actual, actual, expected)
#define EXPECT_STR(actual, expected) unit_expect_str(__FILE__, __LINE__, actual, expected)

void unit_register(const char *name, void (*run)(void));
void unit_expect(const char *file, int line, const char *text, bool holds);
void unit_expect_eq(const char *file, int line, const char *text, long long actual,
		    long long expected);
void unit_expect_str(const char *file, int line, const char *actual, const char *expected);

unsigned int unit_rounds(unsigned int usual, unsigned int in_a_soak);

/* Repeatable random numbers. A failure reports the seed in use. */
void unit_seed(uint32_t seed);
uint32_t unit_random(uint32_t below);

#endif
