/* What the kit's gestures, keys and clock do to an app. */
#include "../fixture/fixture.h"

#include <glib.h>

static ek_view *add_pad(void)
{
	ek_view *pad = ek_view_create(content);

	ek_view_set_frame(pad, (ek_rect){ 0, 0, 400, 200 });
	return pad;
}

static void note_end(ek_gesture *gesture, void *name)
{
	if (ek_gesture_get_state(gesture) == EK_GESTURE_ENDED)
		note("%s", (const char *)name);
}

TEST(two_taps_are_no_double_tap)
{
	ek_view *a = add_view(content, "a", 0, 0, 100, 100);
	ek_tap *twice = ek_tap_create(a);

	ek_tap_set_taps(twice, 2);
	ek_gesture_on(twice, note_end, "double");
	assert_true(ek_test_tap(a) && ek_test_tap(a));
	expect_calls("a began, a ended, a began, a ended");
	spy(a)->records = 0;
	assert_true(ek_test_double_tap(a));
	expect_calls("double");
}

TEST(a_long_press_lasts_as_long_as_asked)
{
	ek_view *pad = add_pad();

	ek_gesture_on(ek_long_press_create(pad), note_end, "held");
	assert_true(ek_test_long_press(pad, 0.4));
	expect_no_calls();
	assert_true(ek_test_long_press(pad, 0.6));
	expect_calls("held");
}

static void note_buttons(const ek_event *event)
{
	if (ek_event_get_type(event) == EK_EVENT_TOUCHES && ek_event_phase(event) == EK_PHASE_BEGAN)
		note("buttons %d", ek_event_buttons(event));
}

TEST(a_click_uses_its_button)
{
	ek_view *a = add_view(content, "a", 0, 0, 100, 100);

	spy(a)->inspect = note_buttons;
	assert_true(ek_test_click(a, EK_BUTTON_MIDDLE));
	expect_calls("a began, buttons 4, a ended");
	assert_true(ek_view_is_hovered(a));
}

TEST(a_drag_goes_its_distance_and_does_not_coast)
{
	ek_scroll_view *scroller = ek_scroll_view_create(content);

	ek_view_set_frame(scroller, (ek_rect){ 0, 0, 400, 400 });
	ek_scroll_view_set_content_size(scroller, (ek_size){ 400, 4000 });
	assert_true(ek_test_drag(scroller, (ek_point){ 0, -150 }) && ek_test_settle());
	/* A pan may keep back what it took to begin. */
	assert_in_range(ek_scroll_view_offset(scroller).y, 135, 150);
}

static void note_scale(ek_gesture *gesture, void *data)
{
	if (ek_gesture_get_state(gesture) == EK_GESTURE_ENDED)
		note("%.2f", ek_pinch_scale(ek_cast(ek_pinch, gesture)));
}

TEST(a_pinch_ends_at_its_scale)
{
	ek_view *pad = add_pad();

	ek_gesture_on(ek_pinch_create(pad), note_scale, NULL);
	assert_true(ek_test_pinch(pad, 2) && ek_test_pinch(pad, 0.5));
	expect_calls("2.00, 0.50");
}

TEST(text_and_shortcuts_reach_a_field_in_another_window)
{
	ek_window *other = ek_window_create(app, "Other", 200, 99);
	ek_text_field *field = ek_text_field_create(ek_window_content(other));

	ek_view_set_frame(field, (ek_rect){ 0, 0, 200, 40 });
	assert_true(ek_test_type(field, "Né+😀"));
	assert_string_equal(ek_text_field_text(field), "Né+😀");
	assert_true(ek_test_press(field, "ctrl+a") && ek_test_press(field, "Backspace"));
	assert_string_equal(ek_text_field_text(field), "");
	assert_true(ek_test_press(field, "Ctrl+Z"));
	assert_string_equal(ek_text_field_text(field), "Né+😀");
	assert_true(ek_test_press(field, "Ctrl+Shift+Z") && ek_test_press(field, "Space"));
	assert_true(ek_test_press(field, "+") && ek_test_press(field, "Shift+b"));
	assert_string_equal(ek_text_field_text(field), " +B");
}

TEST(keys_for_a_view_that_takes_none_fail)
{
	assert_false(ek_test_type(add_pad(), "x"));
	expect_error("cannot become the first responder");
}

TEST(misuse_sends_nothing)
{
	static const char *const shortcuts[] = { "", "Ctrl+", "Ctl+S", "Ctrl+F36", "\xff", NULL };
	ek_view *a = add_view(content, "a", 0, 0, 100, 100);

	make_first(a);
	for (size_t i = 0; i < COUNT(shortcuts); i++) {
		assert_false(ek_test_press(a, shortcuts[i]));
		expect_client_bug("ek_test_press");
	}
	assert_false(ek_test_type(a, "ok\xff"));
	expect_client_bug("ek_test_type");
	assert_false(ek_test_click(a, EK_BUTTON_PRIMARY | EK_BUTTON_MIDDLE));
	expect_client_bug("ek_test_click");
	assert_false(ek_test_drag(a, (ek_point){ NAN, 0 }));
	expect_client_bug("ek_test_drag");
	assert_false(ek_test_pinch(a, 0));
	expect_client_bug("ek_test_pinch");
	assert_false(ek_test_advance(-1));
	expect_client_bug("ek_test_advance");
	assert_false(ek_test_resize(window, 0, 10));
	expect_client_bug("ek_test_resize");
	assert_false(ek_test_rescale(window, 1000));
	expect_client_bug("ek_test_rescale");
	spy(a)->records = 0;
	ek_destroy(app);
	assert_false(ek_test_settle());
	expect_client_bug("there is no headless app");
}

static void tap_from_handler(ek_object *view)
{
	note("%s", ek_test_tap(ek_cast(ek_view, view)) ? "tapped" : "refused");
}

TEST(a_handler_may_not_use_the_kit)
{
	ek_view *a = add_view(content, "a", 0, 0, 100, 100);

	on_call(a, "began", tap_from_handler, a);
	assert_true(ek_test_tap(a));
	expect_calls("a began, refused, a ended");
	expect_client_bug("inside the app's loop");
}

TEST(a_gesture_outlives_the_app)
{
	ek_view *a = add_view(content, "a", 0, 0, 100, 100);

	spy(a)->records = 0;
	on_call(a, "began", ek_destroy, app);
	assert_true(ek_test_pinch(a, 2));
	assert_null(ek_app_current());
}

TEST(settling_waits_for_an_animation_but_not_for_ever)
{
	ek_view *pad = add_pad();

	ek_view_animate_alpha(pad, 0.5, EK_STRUCT(ek_timing, .duration = 3));
	assert_true(ek_test_settle());
	assert_near(ek_view_alpha(pad), 0.5);
	ek_view_animate_alpha(pad, 1, EK_STRUCT(ek_timing, .duration = 60));
	assert_false(ek_test_settle());
	expect_error("still runs after 30 seconds");
}

TEST(resizing_and_rescaling_keep_the_rest)
{
	activate(window);
	assert_true(ek_test_resize(window, 120, 80) && ek_test_rescale(window, 1.5));
	assert_rect(ek_view_bounds(window), 0, 0, 120, 80);
	assert_int_equal(ek_window_get_state(window), EK_WINDOW_ACTIVATED);

	g_autofree ek_test_picture *picture = ek_test_screenshot(window);
	assert_int_equal(picture->width, 180);
	assert_int_equal(picture->height, 120);
}
