#include "stage.h"

ek_scroll_view *add_scroller(ek_view *parent, double width, double height)
{
	ek_scroll_view *scroller = ek_scroll_view_create(parent);

	ek_scroll_view_set_content_size(scroller, (ek_size){ width, height });
	next_frame();
	return scroller;
}

double offset_x(ek_scroll_view *scroller)
{
	return ek_scroll_view_offset(scroller).x;
}

double offset_y(ek_scroll_view *scroller)
{
	return ek_scroll_view_offset(scroller).y;
}

void jump_to(ek_scroll_view *scroller, double x, double y)
{
	ek_scroll_view_set_offset(scroller, (ek_point){ x, y }, false);
}

void stroke(double x, double y, double dx, double dy)
{
	finger_down(0, x, y);
	for (int step = 1; step <= 10; step++) {
		pass_time(0.01);
		finger_move(0, x + dx * step / 10, y + dy * step / 10);
	}
}

void fling(double x, double y, double dx, double dy)
{
	stroke(x, y, dx, dy);
	finger_up(0);
}

void rest_and_lift(void)
{
	pass_time(0.2);
	finger_up(0);
}

void check_rest(struct place place)
{
	pass_time(5);
	if (!ek_headless_is_idle(app))
		fail_at(place, "something is still running");
}

void check_between(struct place place, double actual, double low, double high)
{
	if (!(actual >= low && actual <= high))
		fail_at(place, "%g is not between %g and %g", actual, low, high);
}
