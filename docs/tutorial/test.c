#include "thermostat.h"

#include <stdio.h>

static int failures;

static void expect(bool acted, const char *reading)
{
	if (acted && ek_test_count(reading) == 1)
		return;
	(void)fprintf(stderr, "the panel should show %s\n", reading);
	failures++;
}

int main(void)
{
	ek_app *app = ek_test_app_create("org.example.Thermostat");
	ek_window *window = thermostat_open(app);

	expect(ek_test_tap(ek_test_find("warmer")), "21.5°");
	expect(ek_test_press(window, "-"), "21.0°");
	expect(ek_test_long_press(ek_test_find("warmer"), 10), "30.0°");
	expect(ek_test_tap_at(ek_test_find("ring"), (ek_point){ 140, 20 }), "20.0°");

	expect(ek_test_tap_segment(ek_test_find("mode"), "Off"), "20.0°");
	expect(ek_test_tap(ek_test_find("cooler")), "20.0°");

	ek_destroy(app);
	return failures > 0;
}
