/* A folder in the shape of sysfs, which the toolkit reads in place of /sys. */
#pragma once

#include "fixture/checks.h"

#include <glib.h>

/* Starts with no devices. The folder goes at the next start, or at exit. */
void sysfs_start(void);
/* Replaces an attribute of iio:deviceN at one stroke, as a reader of sysfs sees it. */
void sysfs_write(int device, const char *attribute, const char *value);
void sysfs_write_axes(int device, const char *channel, int x, int y, int z);
void sysfs_remove(int device, const char *attribute);
/* Has reads of the attribute hang. */
void sysfs_block(int device, const char *attribute);
/* Returns once one does. What is written to the result is what it reads; closing that ends it. */
int sysfs_await_read(int device, const char *attribute);
/* The two in turn. */
int sysfs_jam(int device, const char *attribute);

int count_sensor_threads(void);

/* Turns the loop and yields. Fails the test once only a fault can explain the wait. */
void turn_loop(int64_t start, const char *condition);
#define RUN_UNTIL(condition) \
	for (const int64_t start_ = g_get_monotonic_time(); !(condition);) \
	turn_loop(start_, #condition)
