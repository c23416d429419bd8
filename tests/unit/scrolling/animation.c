/* Animation of a view's properties and of plain numbers. */
#include "stage.h"

#define LINEAR(...) EK_STRUCT(ek_timing, .easing = EK_EASE_LINEAR, .duration = 1, __VA_ARGS__)
#define NOTED LINEAR(.on_end = note_done)
#define SPRING(amount) \
	EK_STRUCT(ek_timing, .easing = EK_EASE_SPRING, .duration = 0.5, .bounce = (amount))

static struct trace {
	double time, value, greatest;
	size_t calls;
} trace;

static void follow(ek_view *view, double value, void *data)
{
	trace = (struct trace){ ek_now(), value, fmax(trace.greatest, value), trace.calls + 1 };
}

static void note_done(ek_view *view, bool finished, void *data)
{
	note("%s %s", ek_object_name(view), finished ? "finished" : "stopped");
}

static ek_view *add_box(void)
{
	ek_view *box = add_view(content, "box", 0, 0, 100, 100);

	ek_view_set_background(box, EK_COLOR_ACCENT);
	pass_time(0.1);
	return box;
}

static ek_animation *add_number(void)
{
	trace = (struct trace){ 0 };
	return ek_animation_create(add_box(), follow, NULL);
}

TEST(each_easing_follows_its_curve)
{
	for (ek_easing easing = EK_EASE_IN_OUT; easing <= EK_EASE_LINEAR; easing++) {
		ek_animation *number = add_number();
		const double start = ek_now();

		ek_animation_start(number, 1,
				   EK_STRUCT(ek_timing, .easing = easing, .duration = 1));
		pass_time(0.3);

		const double t = trace.time - start;
		const double curves[] = { 3 * t * t - 2 * t * t * t, pow(t, 3), 1 - pow(1 - t, 3),
					  t };
		assert_between(t, 0.28, 0.301);
		assert_near(trace.value, curves[easing]);
		come_to_rest();
		assert_true(trace.value == 1 && trace.greatest == 1);
	}
}

TEST(a_value_changes_once_a_frame_and_by_default_for_a_quarter_second)
{
	ek_animation *number = add_number();

	ek_animation_start(number, 10, NULL);
	pass_time(0.24);
	assert_true(ek_animation_is_running(number));
	pass_time(0.03);
	assert_false(ek_animation_is_running(number));
	assert_between((double)trace.calls, 15, 17);
	next_frame();
	assert_true(ek_headless_is_idle(app));
}

TEST(only_a_spring_with_bounce_overshoots)
{
	ek_animation_start(add_number(), 100, SPRING(0));
	come_to_rest();
	assert_true(trace.value == 100 && trace.greatest == 100);

	/* A damping ratio of 0.5 overshoots by 16.3%. */
	ek_animation_start(add_number(), 100, SPRING(0.5));
	come_to_rest();
	assert_between(trace.greatest, 116, 116.4);
	assert_true(trace.value == 100);
}

TEST(a_spring_keeps_the_velocity_of_what_it_interrupts)
{
	ek_animation *number = add_number();

	ek_animation_start(number, 1000, LINEAR());
	pass_time(0.5);
	assert_near(ek_animation_velocity(number), 1000);

	/* Sent off at v from its goal, it gets v / (e w) away. */
	const double here = ek_animation_value(number);
	ek_animation_start(number, here, SPRING(0));
	come_to_rest();
	assert_between(trace.greatest - here, 29, 29.3);
	assert_near(trace.value, here);
}

TEST(nothing_moves_during_the_delay)
{
	ek_animation_start(add_number(), 100, LINEAR(.delay = 0.5, .on_end = note_done));
	pass_time(0.49);
	assert_int_equal(trace.calls, 0);
	pass_time(1);
	assert_between(trace.value, 97, 99.1);
	expect_no_calls();
	come_to_rest();
	expect_calls("box finished");
}

TEST(a_moving_view_is_hit_where_it_is_seen)
{
	ek_view *box = add_box();

	ek_view_animate_frame(box, (ek_rect){ 300, 0, 100, 200 }, NOTED);
	pass_time(0.5);
	assert_pixel(window, 200, 140, EK_COLOR_ACCENT);
	assert_pixel(window, 50, 50, EK_COLOR_WINDOW);
	tap(50, 50);
	tap(350, 50);
	expect_no_calls();
	tap(200, 140);
	come_to_rest();
	expect_calls("box began, box ended, box finished");
	assert_rect(ek_view_frame(box), 300, 0, 100, 200);
}

TEST(a_turn_stays_rigid_and_goes_the_short_way)
{
	ek_view *box = add_box();
	const ek_transform end = ek_transform_rotation(-2.5);

	ek_view_set_transform(box, ek_transform_rotation(2.5));
	ek_view_animate_transform(box, end, LINEAR());
	pass_time(0.5);
	assert_between(ek_view_transform(box).xx, -1, -0.999);
	come_to_rest();

	const ek_transform now = ek_view_transform(box);
	assert_memory_equal(&now, &end, sizeof end);
}

TEST(a_mirror_image_comes_by_a_flip_and_not_a_turn)
{
	for (int sign = -1; sign <= 1; sign += 2) {
		ek_view *box = add_box();

		ek_view_animate_transform(box, ek_transform_scale(sign, -sign), LINEAR());
		pass_time(0.25);
		assert_near(ek_view_transform(box).yx, 0);
		assert_near(sign < 0 ? ek_view_transform(box).yy : ek_view_transform(box).xx, 1);
	}
}

TEST(a_bouncing_alpha_or_size_stays_in_range)
{
	ek_view *box = add_box();

	ek_view_animate_alpha(box, 0, SPRING(0.5));
	ek_view_animate_frame(box, (ek_rect){ 0, 0, 0, 0 }, SPRING(0.5));
	pass_time(0.3);
	assert_near(ek_view_alpha(box), 0);
	assert_near(ek_view_frame(box).width, 0);
	come_to_rest();
}

TEST(setting_a_property_interrupts_only_that_one_and_tells_from_the_loop)
{
	ek_view *box = add_box();

	ek_view_animate_frame(box, (ek_rect){ 300, 0, 100, 100 }, NOTED);
	ek_view_animate_alpha(box, 0.5, NOTED);
	pass_time(0.5);
	ek_view_set_frame(box, (ek_rect){ 1, 2, 3, 4 });
	expect_no_calls();
	come_to_rest();
	expect_calls("box stopped, box finished");
	assert_rect(ek_view_frame(box), 1, 2, 3, 4);
	assert_near(ek_view_alpha(box), 0.5);
}

TEST(a_second_animation_starts_from_where_the_first_got)
{
	ek_view *box = add_box();

	ek_view_animate_alpha(box, 0, NOTED);
	pass_time(0.5);
	ek_view_animate_alpha(box, 1, NOTED);
	pass_time(0.5);
	ek_view_stop_animations(box);
	come_to_rest();
	assert_between(ek_view_alpha(box), 0.73, 0.77);
	expect_calls("box stopped, box stopped");
}

TEST(a_destroyed_view_is_told_nothing)
{
	ek_view *box = add_box();

	ek_view_animate_alpha(box, 0, NOTED);
	ek_view_animate_frame(box, (ek_rect){ 300, 0, 100, 100 }, NOTED);
	pass_time(0.5);
	ek_view_set_alpha(box, 1);
	ek_destroy(box);
	pass_time(0.05);
	assert_true(ek_headless_is_idle(app));
	expect_no_calls();
}

TEST(a_view_that_leaves_the_screen_jumps_to_the_end)
{
	ek_view *box = add_box();

	ek_view_animate_alpha(box, 0.25, NOTED);
	pass_time(0.1);
	ek_view_detach(box);
	settle();
	expect_calls("box finished");
	assert_near(ek_view_alpha(box), 0.25);

	ek_view_add_subview(content, box);
	ek_view_animate_alpha(box, 1, NOTED);
	ek_view_set_hidden(window, true);
	settle();
	expect_calls("box finished");
	come_to_rest();
}

static void destroy_when_done(ek_view *view, bool finished, void *victim)
{
	note_done(view, finished, NULL);
	ek_destroy(victim);
}

static void fade_back(ek_view *view, bool finished, void *data)
{
	ek_view_animate_alpha(view, 1, LINEAR(.on_end = destroy_when_done, .data = window));
	ek_view_animate_frame(view, (ek_rect){ 300, 0, 100, 100 }, NOTED);
}

TEST(done_may_start_another_or_destroy_the_window)
{
	ek_view_animate_alpha(add_box(), 0, LINEAR(.on_end = fade_back));
	pass_time(1.9);
	expect_no_calls();
	come_to_rest();
	expect_calls("box finished");
}

TEST(a_bad_timing_or_end_is_a_client_bug_and_interrupts_nothing)
{
	ek_view *box = add_box();

	ek_view_animate_alpha(box, 0.5, NOTED);
	ek_view_animate_alpha(box, 0, LINEAR(.delay = -1));
	expect_client_bug("ek_view_animate_alpha");
	ek_view_animate_alpha(box, 0, SPRING(1));
	expect_client_bug("ek_view_animate_alpha");
	ek_view_animate_alpha(box, NAN, NULL);
	expect_client_bug("ek_view_animate_alpha");
	ek_view_animate_frame(box, (ek_rect){ 0, 0, -1, 0 }, NULL);
	expect_client_bug("ek_view_animate_frame");
	come_to_rest();
	expect_calls("box finished");
	assert_near(ek_view_alpha(box), 0.5);
}
