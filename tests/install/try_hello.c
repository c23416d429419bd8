/* Runs a hello that was built elsewhere under weston, and taps its button.
 *
 *	try-hello PROGRAM
 *	try-hello --why-not    succeeds, with the reason, if there is no weston to try it on */
#include <stdio.h>
#include <string.h>

#include "expect.h"

static const char *program;

static void a_tap_changes_the_label(void **state)
{
	const ek_rect label = { 0, 0, 320, 36 };

	rig_start(RIG_KIOSK);
	rig_launch(program, NULL);
	const uint32_t before = look_of(label);
	rig_tap((ek_point){ 160, 64 });
	expect_new_look(label, before);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = { weston_test(a_tap_changes_the_label) };

	if (argc != 2)
		return 2;
	if (strcmp(argv[1], "--why-not") == 0)
		return !rig_unavailable() || puts(rig_unavailable()) < 0;
	program = argv[1];
	return run_weston_test_array(tests, 1, NULL);
}
