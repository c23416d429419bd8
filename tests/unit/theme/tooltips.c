/* Tooltips. */
#include "fixture/fixture.h"

#include <glib.h>

enum { PROBING_SEAT = 9, MOST_WINDOWS = 16 };
static const double REST = 0.6;

static ek_view *view;
static bool probing;
static ek_window *found;

EK_DECLARE_CLASS(probed_app);

static void catch_probe(ek_app *self, const ek_event *event)
{
	if (!probing) {
		ek_super(probed_app, app)->send_event(self, event);
	} else if (ek_is(ek_popup, ek_event_window(event)) &&
		   ek_event_phase(event) == EK_PHASE_BEGAN) {
		if (found)
			note("two tooltips");
		found = ek_event_window(event);
	}
}

EK_DEFINE_STATELESS_CLASS(probed_app, ek_app, EK_OVERRIDE(app, .send_event = catch_probe));

/* The popup that shows, or NULL. It is found by touching each window with a finger that the app
 * drops. */
static ek_window *shown(void)
{
	settle();
	found = NULL;
	probing = true;
	for (uint32_t id = 1; id <= MOST_WINDOWS; id++) {
		static const ek_input_type steps[] = { EK_INPUT_TOUCH_DOWN, EK_INPUT_TOUCH_FRAME,
						       EK_INPUT_TOUCH_CANCEL };

		for (size_t i = 0; i < COUNT(steps); i++)
			ek_app_post_input(app, EK_STRUCT(ek_input, .type = steps[i],
							 .seat = PROBING_SEAT, .window = id));
	}
	settle();
	probing = false;
	return found;
}

static const char *shown_text(void)
{
	assert_non_null(shown());
	return ek_label_text(ek_cast(ek_label, ek_view_first_subview(ek_window_content(found))));
}

static void rest_at(double x, double y)
{
	mouse_move(x, y);
	pass_time(REST + 0.1);
}

static void come_back(void)
{
	mouse_move(300, 300);
	rest_at(110, 110);
	assert_non_null(shown());
}

#define TOOLTIP_TEST(name) \
	static void name##_body(void); \
	TEST(name) \
	{ \
		set_stage(); \
		name##_body(); \
	} \
	static void name##_body(void)

static void set_stage(void)
{
	ek_destroy(app);
	app = ek_app_create_with(EK_STRUCT(ek_app_options, .id = "org.example.Test",
					   .cls = probed_app_class(), .headless = true));
	window = ek_window_create(app, "window", WINDOW_SIDE, WINDOW_SIDE);
	content = ek_window_content(window);
	view = EK_VIEW(ek_button_create(content, "Save"));
	ek_view_set_frame(view, (ek_rect){ 100, 100, 120, 44 });
	ek_view_set_tooltip(view, "Save the note");
	input_start(window);
	settle();
}

TOOLTIP_TEST(it_shows_once_the_pointer_rests_and_then_the_app_sleeps)
{
	mouse_move(110, 110);
	pass_time(REST - 0.1);
	mouse_move(120, 110);
	pass_time(REST - 0.1);
	assert_null(shown());
	pass_time(0.2);
	assert_string_equal(shown_text(), "Save the note");
	assert_same(ek_popup_anchor(ek_cast(ek_popup, found)), view);
	assert_pixel(found, 4, 12, ek_color_resolve(EK_COLOR_TOOLTIP));

	const uint32_t id = ek_window_id(found);
	rest_at(130, 110);
	assert_int_equal(ek_window_id(shown()), id);
	assert_true(ek_headless_is_idle(app));
}

TOOLTIP_TEST(it_goes_when_the_pointer_leaves_the_view_or_the_window)
{
	come_back();
	mouse_move(300, 300);
	assert_null(shown());
	come_back();
	mouse_leave();
	assert_null(shown());
	mouse_move(110, 110);
	rest_at(300, 300);
	assert_null(shown());
}

TOOLTIP_TEST(a_click_still_acts_and_keeps_it_away_until_the_pointer_has_left)
{
	record_events(ek_cast(ek_control, view), EK_CONTROL_PRIMARY_ACTION);
	come_back();
	mouse_down(EK_BUTTON_PRIMARY);
	assert_null(shown());
	mouse_up(EK_BUTTON_PRIMARY);
	expect_calls("primary");
	rest_at(115, 110);
	assert_null(shown());
	come_back();
}

static void note_command(ek_key_command *command, void *data)
{
	note("command");
}

TOOLTIP_TEST(a_key_still_acts_and_dismisses_it_from_any_window)
{
	ek_window *other = ek_window_create(app, "other", 50, 50);

	ek_key_command_create_callback(app, EK_KEY_F1, 0, note_command, NULL);
	come_back();
	press_key(EK_KEY_F1);
	assert_null(shown());
	keyboard_enter(other);
	come_back();
	press_key(EK_KEY_F1);
	assert_null(shown());
	expect_calls("command, command");
}

TOOLTIP_TEST(the_wheel_a_finger_or_an_early_press_dismisses_it)
{
	come_back();
	wheel(0, 48);
	assert_null(shown());
	come_back();
	tap(300, 300);
	assert_null(shown());
	mouse_move(300, 300);
	mouse_move(110, 110);
	mouse_down(EK_BUTTON_SECONDARY);
	pass_time(1);
	assert_null(shown());
}

TOOLTIP_TEST(the_innermost_view_with_a_tooltip_shows_it)
{
	ek_view_set_tooltip(content, "Page");
	rest_at(300, 300);
	assert_string_equal(shown_text(), "Page");
	rest_at(110, 110);
	assert_string_equal(shown_text(), "Save the note");
	ek_view_set_tooltip(view, NULL);
	assert_null(shown());
	assert_string_equal(ek_view_tooltip(view), "");
	rest_at(111, 110);
	assert_string_equal(shown_text(), "Page");
}

TOOLTIP_TEST(a_disabled_control_shows_its_tooltip)
{
	ek_control_set_enabled(ek_cast(ek_control, view), false);
	rest_at(110, 110);
	assert_string_equal(shown_text(), "Save the note");
}

TOOLTIP_TEST(new_text_shows_at_once_as_plain_repaired_text)
{
	come_back();
	ek_view_set_tooltip(view, "<b>caf\xe9");
	assert_string_equal(shown_text(), "<b>caf\uFFFD");
	ek_view_set_tooltip(view, ek_view_tooltip(view));
	assert_string_equal(ek_view_tooltip(view), "<b>caf\uFFFD");
}

TOOLTIP_TEST(long_text_wraps_and_endless_text_is_cut)
{
	g_autofree char *long_text = g_strnfill(200, 'm'), *endless = g_strnfill(2000, '\n');

	come_back();
	const double line = ek_view_frame(found).height;
	ek_view_set_tooltip(view, long_text);
	assert_in_range(ek_view_frame(shown()).width, 250, 300);
	assert_true(ek_view_frame(found).height > 3 * line);
	ek_view_set_tooltip(view, endless);
	assert_in_range(ek_view_frame(shown()).height, 400, 500);
}

TOOLTIP_TEST(it_ends_with_a_view_that_is_hidden_removed_or_destroyed)
{
	mouse_move(110, 110);
	ek_view_set_hidden(view, true);
	pass_time(1);
	assert_null(shown());
	ek_view_set_hidden(view, false);
	come_back();
	ek_view_detach(view);
	assert_null(shown());
	ek_view_add_subview(content, view);
	come_back();
	ek_destroy(view);
	assert_null(shown());
	click(110, 110);
	pass_time(1);
	assert_true(ek_headless_is_idle(app));
}

TOOLTIP_TEST(a_window_may_be_hidden_or_destroyed_under_it)
{
	mouse_move(110, 110);
	ek_view_set_hidden(window, true);
	pass_time(1);
	assert_null(shown());
	ek_view_set_hidden(window, false);
	settle();
	come_back();
	ek_destroy(window);
	assert_null(shown());
}

TEST(a_tooltip_on_no_view_is_a_client_bug)
{
	ek_view_set_tooltip(NULL, "text");
	expect_client_bug("ek_view_set_tooltip");
}
