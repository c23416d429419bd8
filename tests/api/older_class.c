/* A class as an app compiled it before the tables had all their slots. Each table is an object of
 * just that size, so the sanitizer sees a read past its end. */
#include "fixture/fixture.h"

struct older_responder_methods {
	size_t size;
	ek_responder *(*next)(ek_responder *self);
	ek_touches_handler touches_began;
};

struct older_view_methods {
	size_t size;
	ek_view *(*hit_test)(ek_view *self, ek_point point, const ek_event *event);
	bool (*point_inside)(ek_view *self, ek_point point, const ek_event *event);
};

struct veteran {
	int touches;
};
EK_DECLARE_CLASS(veteran);

static void count_touch(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	ek_state(veteran, self)->touches++;
	ek_super(veteran, responder)->touches_began(self, touches, event);
}

static bool is_in_left_half(ek_view *self, ek_point point, const ek_event *event)
{
	return point.x < 50;
}

static const struct older_responder_methods responder_table = { sizeof responder_table,
								.touches_began = count_touch };
static const struct older_view_methods view_table = { sizeof view_table,
						      .point_inside = is_in_left_half };

EK_DEFINE_CLASS(veteran, ek_button, { .level = ek_responder_class, .methods = &responder_table },
		{ .level = ek_view_class, .methods = &view_table });

static void count_click(ek_control *sender, void *clicks)
{
	++*(int *)clicks;
}

TEST(a_class_with_shorter_tables_has_its_own_methods_and_inherits_the_later_ones)
{
	ek_button *button = ek_new(veteran, content);
	int clicks = 0;

	ek_view_set_frame(button, (ek_rect){ 0, 0, 100, 44 });
	ek_control_on(button, EK_CONTROL_PRIMARY_ACTION, count_click, &clicks);
	assert_int_equal(take_picture(window)->pixels[20 * WINDOW_SIDE + 20],
			 ek_color_resolve(EK_COLOR_CONTROL));
	tap(80, 20);
	tap(20, 20);
	assert_int_equal(ek_state(veteran, button)->touches, 1);
	assert_int_equal(clicks, 1);
}
