#include "wayland/scroll.h"

/* In one frame. Clicks and sums have no bound of their own, and a recording's numbers do. */
enum { FARTHEST_SCROLL = 1000000 };

void eki_scroll_set_source(struct eki_scroll *scroll, enum wl_pointer_axis_source source)
{
	/* Only fingers are sure to end with axis_stop, so only they make a stroke. */
	scroll->frame.has_source = true;
	scroll->frame.from_fingers = source == WL_POINTER_AXIS_SOURCE_FINGER;
}

void eki_scroll_add_distance(struct eki_scroll *scroll, uint32_t stamp, uint32_t axis,
			     double distance)
{
	scroll->stamp = stamp;
	if (axis < EKI_SCROLL_AXES)
		scroll->frame.axes[axis].distance += distance;
}

void eki_scroll_add_discrete(struct eki_scroll *scroll, uint32_t axis, int32_t discrete)
{
	if (axis < EKI_SCROLL_AXES)
		scroll->frame.axes[axis].discrete += discrete;
}

void eki_scroll_add_value120(struct eki_scroll *scroll, uint32_t axis, int32_t value120)
{
	if (axis < EKI_SCROLL_AXES)
		scroll->frame.axes[axis].value120 += value120;
}

void eki_scroll_stop(struct eki_scroll *scroll, uint32_t stamp, uint32_t axis)
{
	scroll->stamp = stamp;
	if (axis < EKI_SCROLL_AXES)
		scroll->frame.axes[axis].stopped = true;
}

/* Clicks come first because compositors disagree on the distance of one. */
static double axis_pixels(const struct eki_scroll_axis *axis)
{
	double pixels = axis->distance;

	if (axis->value120 != 0)
		pixels = axis->value120 * EK_WHEEL_STEP / 120;
	else if (axis->discrete != 0)
		pixels = axis->discrete * EK_WHEEL_STEP;
	return CLAMP(pixels, -FARTHEST_SCROLL, FARTHEST_SCROLL);
}

static bool is_stroking(const struct eki_scroll *scroll)
{
	return scroll->stroking[WL_POINTER_AXIS_HORIZONTAL_SCROLL] ||
	       scroll->stroking[WL_POINTER_AXIS_VERTICAL_SCROLL];
}

/* One axis may stop while the other goes on. */
static bool ends_stroke(const struct eki_scroll *scroll)
{
	bool stopped = false;
	for (int i = 0; i < EKI_SCROLL_AXES; i++) {
		if (scroll->frame.axes[i].stopped)
			stopped |= scroll->stroking[i];
		else if (scroll->frame.axes[i].distance != 0)
			return false;
	}
	return stopped;
}

static void report(const struct eki_scroll *scroll, struct eki_seat *seat, ek_scroll_kind kind,
		   ek_point delta)
{
	ek_input input = { .type = EK_INPUT_SCROLL, .scroll = { .kind = kind, .delta = delta } };
	eki_seat_report_at(seat, scroll->stamp, input);
}

static void end_stroke(struct eki_scroll *scroll, struct eki_seat *seat)
{
	if (is_stroking(scroll))
		report(scroll, seat, EK_SCROLL_LIFT, (ek_point){ 0 });
	memset(scroll->stroking, 0, sizeof(scroll->stroking));
}

void eki_scroll_end_frame(struct eki_scroll *scroll, struct eki_seat *seat)
{
	const struct eki_scroll_frame *frame = &scroll->frame;
	ek_point delta = {
		.x = axis_pixels(&frame->axes[WL_POINTER_AXIS_HORIZONTAL_SCROLL]),
		.y = axis_pixels(&frame->axes[WL_POINTER_AXIS_VERTICAL_SCROLL]),
	};
	bool moved = delta.x != 0 || delta.y != 0;
	bool fingers = frame->has_source ? frame->from_fingers : is_stroking(scroll);

	if (moved && fingers) {
		report(scroll, seat, EK_SCROLL_FINGERS, delta);
		scroll->stroking[WL_POINTER_AXIS_HORIZONTAL_SCROLL] |= delta.x != 0;
		scroll->stroking[WL_POINTER_AXIS_VERTICAL_SCROLL] |= delta.y != 0;
	} else if (moved) {
		end_stroke(scroll, seat);
		report(scroll, seat, EK_SCROLL_WHEEL, delta);
	}
	if (ends_stroke(scroll))
		end_stroke(scroll, seat);
	scroll->frame = (struct eki_scroll_frame){ 0 };
}
