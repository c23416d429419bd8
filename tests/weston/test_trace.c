/* The trace of the chain demo, read as an outside tool would read it. */
#include "expect.h"

#include <glib.h>

#define LAST_TREE "map(select(.type == \"tree\"))[-1].views"

static char trace[4096];

static struct process *start_traced_chain(enum rig_shell shell)
{
	char *jq = g_find_program_in_path("jq");

	if (!jq)
		skip();
	g_free(jq);
	rig_start(shell);
	g_snprintf(trace, sizeof trace, "%s/trace.jsonl", session_dir());
	rig_setenv("EKIDEN_TRACE", trace);
	return rig_launch("demos/chain", NULL);
}

/* The filter gets all the records as one array. */
static const char *query(const char *filter)
{
	return process_output(session_run("jq", "--slurp", "--raw-output", filter, trace));
}

static double button_frame(const char *member)
{
	char filter[256];

	g_snprintf(filter, sizeof filter, LAST_TREE "[] | select(.name == \"button\").frame.%s",
		   member);
	return g_ascii_strtod(query(filter), NULL);
}

static void the_tree_has_the_names_that_the_demo_prints(void **state)
{
	start_traced_chain(RIG_KIOSK);
	assert_string_equal(
		query(LAST_TREE " | map(.name | select(test(\"^[a-z]+$\"))) | join(\" \")"),
		"window root panel label field button diagram\n");
}

/* Its very corners, so that an offset in any direction would show. */
static void expect_button_where_the_tree_says(enum rig_shell shell)
{
	struct process *chain = start_traced_chain(shell);
	const ek_point corner = { button_frame("x") + 1, button_frame("y") + 1 };

	rig_click(corner);
	expect_output(chain, "touches-began button\naction save controller\n");
	rig_tap((ek_point){ corner.x + button_frame("width") - 2,
			    corner.y + button_frame("height") - 2 });
	expect_output(chain, "touches-began button\naction save controller\n");
	assert_string_equal(query(".[] | select(.type == \"hit\").view"), "button\nbutton\n");
	assert_string_equal(query(".[] | select(.type == \"action\").target"),
			    "controller\ncontroller\n");
}

static void a_tap_where_the_tree_says_hits_the_button(void **state)
{
	expect_button_where_the_tree_says(RIG_KIOSK);
}

static void the_tree_counts_in_the_frame_and_its_shadow(void **state)
{
	expect_button_where_the_tree_says(RIG_DESKTOP);
	assert_string_equal(
		query(LAST_TREE "[] | select(.name == \"root\").frame | [.x, .y] | @csv"),
		"16,60\n");
}

static void the_account_goes_to_standard_error(void **state)
{
	rig_start(RIG_KIOSK);
	rig_setenv("EKIDEN_DEBUG", "events");

	struct process *chain = rig_launch("demos/chain", NULL);
	rig_tap((ek_point){ 70, 250 });
	rig_close();
	assert_int_equal(process_wait(chain), 0);
	assert_string_equal(process_errors(chain),
			    "touch began at (70, 250) in window\n"
			    "  hit button\n"
			    "  began: button; consumed by button\n"
			    "touch ended at (70, 250) in window\n"
			    "  action save from button: asked button, panel, root, controller; "
			    "controller took it\n"
			    "  ended: button; consumed by button\n");
}

int main(int argc, char *argv[])
{
	const struct CMUnitTest tests[] = {
		weston_test(the_tree_has_the_names_that_the_demo_prints),
		weston_test(a_tap_where_the_tree_says_hits_the_button),
		weston_test(the_tree_counts_in_the_frame_and_its_shadow),
		weston_test(the_account_goes_to_standard_error),
	};
	return run_weston_tests(tests, argc, argv);
}
