/* weston grants a grab only for the serial of the latest key, be that a press or a release. */
#include "expect.h"
#include "menus.h"
#include "session/slate.h"

static void a_key_that_is_up_before_the_app_sees_it_opens_a_menu(void **state)
{
	rig_start(RIG_DESKTOP);
	struct process *slate = rig_launch(SLATE_PROGRAM, NULL);
	rig_keys(KEY_COMPOSE);
	expect_popups(1);
	rig_keys(KEY_DOWN);
	rig_keys(KEY_RIGHT);
	expect_popups(2);
	rig_keys(KEY_ENTER);
	expect_output(slate, "chose White\n");
	expect_popups(0);
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(a_key_that_is_up_before_the_app_sees_it_opens_a_menu),
	};
	return run_weston_tests(tests, argc, argv);
}
