/* The overlay of EKIDEN_DEBUG=inspect. */
#include "../fixture/fixture.h"

#include <glib.h>

#define HIT_RIM EK_RGB(0x2dd4bf)
#define FIRST_RIM EK_RGB(0xfbbf24)
#define REPAINT_RIM EK_RGB(0xf472b6)
#define TOUCH_DOT EK_RGB(0x181a23)

/* The variable is read when an app is made. */
static void restart(const char *debug)
{
	ek_destroy(app);
	g_setenv("EKIDEN_DEBUG", debug, true);
	app = ek_app_create_with(EK_STRUCT(ek_app_options, .id = "org.example.Test",
					   .cls = spy_app_class(), .headless = true));
	g_unsetenv("EKIDEN_DEBUG");
	window = add_window("window", WINDOW_SIDE, WINDOW_SIDE);
	content = ek_window_content(window);
	input_start(window);
	keyboard_enter(window);
	pass_time(1);
}

static void toggle(void)
{
	press_with(EK_MOD_CTRL | EK_MOD_SHIFT, 'I');
	pass_time(1);
}

static size_t changes_since(const struct picture *before)
{
	return compare_pictures(before, take_picture(window)).pixels;
}

static void note_tap(ek_gesture *gesture, void *data)
{
	note("tapped");
}

TEST(without_the_variable_the_key_reaches_the_app)
{
	restart("");
	make_first(add_view(content, "a", 20, 20, 100, 100));

	const struct picture *before = take_picture(window);
	toggle();
	expect_calls("a press-began, a press-ended");
	assert_int_equal(changes_since(before), 0);
}

TEST(the_key_shows_it_and_hides_it_without_a_trace)
{
	restart("inspect");
	make_first(add_view(content, "a", 20, 20, 100, 100));
	configure(window, 0, 0, 1.5);

	const struct picture *before = take_picture(window);
	toggle();
	assert_pixel(window, 30, 100, FIRST_RIM);
	mouse_move(200, 60);
	next_frame();
	toggle();
	assert_int_equal(changes_since(before), 0);
	assert_true(ek_headless_is_idle(app));
}

TEST(the_same_input_makes_the_same_calls)
{
	for (int shown = 0; shown < 2; shown++) {
		restart(shown ? "inspect" : "");
		ek_view *a = add_view(content, "a", 20, 20, 100, 100);
		ek_view *under = add_view(content, "under-the-card", 200, 300, 200, 100);

		ek_gesture_on(ek_tap_create(a), note_tap, NULL);
		make_first(a);
		pass_time(1);
		spy(under)->records |= DRAWING;
		if (shown)
			toggle();
		tap(50, 50);
		next_frame();
		click(300, 350);
		next_frame();
		press_with(EK_MOD_CTRL, 'i');
		ek_view_set_needs_display(under);
		pass_time(1);
		expect_calls("a began, tapped, a cancelled, under-the-card began, "
			     "under-the-card ended, a press-began, a press-ended, "
			     "under-the-card draw");
	}
}

TEST(a_repaint_flashes_and_then_the_app_rests)
{
	restart("inspect");
	ek_view *a = add_view(content, "a", 20, 20, 100, 100);
	mouse_move(200, 60);
	toggle();

	const struct picture *before = take_picture(window);
	ek_view_set_needs_display(a);
	next_frame();
	assert_rect(compare_pictures(before, take_picture(window)).box, 20, 20, 100, 100);
	assert_pixel(window, 20, 80, REPAINT_RIM);
	pass_time(0.5);
	assert_int_equal(changes_since(before), 0);
	assert_true(ek_headless_is_idle(app));
}

TEST(the_hit_area_follows_transforms_and_what_covers_the_view)
{
	restart("inspect");
	ek_view *a = add_view(content, "a", 75, 75, 50, 50);
	ek_view_set_transform(a, ek_transform_scale(2, 2));
	add_view(content, "cover", 123, 0, 100, 200);
	toggle();
	mouse_move(60, 100);
	next_frame();
	assert_pixel(window, 50, 100, HIT_RIM);
	assert_pixel(window, 122, 100, HIT_RIM);
	assert_int_not_equal(ek_headless_pixel(window, 149, 100), HIT_RIM);
	mouse_leave();
	next_frame();
	assert_int_not_equal(ek_headless_pixel(window, 50, 100), HIT_RIM);
}

TEST(touches_show_while_down_and_a_fate_lingers)
{
	restart("inspect");
	ek_tap_create(content);
	toggle();

	const struct picture *before = take_picture(window);
	finger_down(0, 60, 60);
	next_frame();
	assert_pixel(window, 60, 60, TOUCH_DOT);
	finger_up(0);
	pass_time(10);

	const struct difference left = compare_pictures(before, take_picture(window));
	assert_true(left.pixels > 0 && left.box.y > WINDOW_SIDE / 2.0);
	assert_true(ek_headless_is_idle(app));
}

TEST(scrolling_does_not_smear_it)
{
	restart("inspect");
	ek_scroll_view *scroll = ek_scroll_view_create(content);
	ek_view_set_frame(scroll, (ek_rect){ 0, 0, WINDOW_SIDE, WINDOW_SIDE });
	ek_view_set_background(scroll, EK_COLOR_SURFACE);
	ek_scroll_view_set_content_size(scroll, (ek_size){ WINDOW_SIDE, 2000 });
	ek_view_set_background(add_view(scroll, "a", 20, 150, 100, 100), EK_COLOR_ACCENT);
	toggle();
	for (int y = 10; y <= 50; y += 10) {
		ek_scroll_view_set_offset(scroll, (ek_point){ 0, y }, false);
		next_frame();
	}
	pass_time(5);

	const struct picture *copied = take_picture(window);
	ek_view_set_needs_display(window);
	pass_time(1);
	assert_int_equal(changes_since(copied), 0);
}

TEST(typed_text_does_not_show)
{
	restart("inspect,unmasked");
	ek_text_field *field = ek_text_field_create(content);
	ek_view_set_frame(field, (ek_rect){ 20, 20, 200, 44 });
	click(100, 40);
	toggle();

	const struct picture *before = take_picture(window);
	type_text("secret");
	pass_time(1);
	assert_string_equal(ek_text_field_text(field), "secret");

	const ek_rect box = compare_pictures(before, take_picture(window)).box;
	assert_true(box.width > 0 && box.y + box.height <= 72);
}

TEST(the_text_of_a_label_does_not_show)
{
	restart("inspect");
	ek_label *label = ek_label_create(content, "one \"secret\"\nhere");
	ek_view_set_frame(label, (ek_rect){ 20, 20, 200, 44 });
	ek_view_set_hidden(label, true);
	mouse_move(50, 40);
	toggle();

	const struct picture *before = take_picture(window);
	ek_label_set_text(label, "another");
	ek_view_set_needs_display(window);
	pass_time(1);
	assert_int_equal(changes_since(before), 0);
}

TEST(a_hit_test_may_destroy_the_window_or_the_app)
{
	for (int whole = 0; whole < 2; whole++) {
		restart("inspect");
		ek_view *a = add_view(content, "a", 20, 20, 100, 100);
		ek_weak watched = { 0 };

		mouse_move(50, 50);
		pass_time(1);
		ek_weak_set(&watched, window);
		on_call(a, "hit-test", ek_destroy, whole ? EK_OBJECT(app) : EK_OBJECT(window));
		hold_modifiers(EK_MOD_CTRL | EK_MOD_SHIFT);
		key_down('I');
		assert_null(watched.object);
	}
}
