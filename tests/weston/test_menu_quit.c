/* weston drops what a client sent just before it hung up, and crashes if that leaves it a submenu
 * to clear away. So an app has to wait until its last requests are read. */
#include <string.h>

#include "expect.h"
#include "menus.h"
#include "session/slate.h"

static void an_app_that_ends_with_a_submenu_open_leaves_weston_running(void **state)
{
	/* It is a race, which weston loses about every other time. */
	enum { TRIES = 10 };

	rig_start(RIG_DESKTOP);
	for (int i = 0; i < TRIES; i++) {
		struct process *slate = rig_launch(SLATE_PROGRAM, NULL);
		rig_keys(KEY_COMPOSE);
		expect_popups(1);
		rig_keys(KEY_DOWN);
		rig_keys(KEY_RIGHT);
		expect_popups(2);
		rig_close();
		expect_clean_exit(slate);
		expect_popups(0);
	}
}

static void an_app_that_ends_leaves_no_error_in_westons_log(void **state)
{
	rig_start(RIG_DESKTOP);
	struct process *slate = rig_launch(SLATE_PROGRAM, NULL);
	rig_close();
	expect_clean_exit(slate);
	rig_settle();
	assert_null(strstr(process_errors(rig_compositor()), "libwayland:"));
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(an_app_that_ends_with_a_submenu_open_leaves_weston_running),
		weston_test(an_app_that_ends_leaves_no_error_in_westons_log),
	};
	return run_weston_tests(tests, argc, argv);
}
