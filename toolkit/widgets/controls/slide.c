#include "slide.h"

#include <ekiden/recognizers.h>
#include <math.h>

/* Enough to tell a direction, and less than a finger needs to start a pan. */
enum { SLOP = 6 };

static bool points_sideways(ek_point shift)
{
	return fabs(shift.x) > fabs(shift.y);
}

void eki_slide_begin(struct eki_slide *slide, ek_control *control, const ek_touch *touch)
{
	*slide = (struct eki_slide){ .start = ek_touch_position(touch, EK_VIEW(control)) };
}

bool eki_slide_follow(struct eki_slide *slide, ek_control *control, const ek_touch *touch)
{
	const ek_point now = ek_touch_position(touch, EK_VIEW(control));
	const ek_point shift = { now.x - slide->start.x, now.y - slide->start.y };

	if (!isfinite(shift.x + shift.y))
		return false;
	slide->shift = shift;
	slide->is_sideways |= fabs(shift.x) >= SLOP && points_sideways(shift);
	return true;
}

/* A swipe names an edge of the window, and the control may be rotated. */
static ek_point swipe_heading(ek_swipe *swipe, ek_control *control)
{
	const bool level = ek_swipe_direction(swipe) & (EK_EDGE_LEFT | EK_EDGE_RIGHT);
	const ek_point from = ek_view_convert_point(NULL, EK_VIEW(control), (ek_point){ 0, 0 });
	const ek_point to =
		ek_view_convert_point(NULL, EK_VIEW(control), (ek_point){ level, !level });

	return (ek_point){ to.x - from.x, to.y - from.y };
}

bool eki_slide_beats(const struct eki_slide *slide, ek_control *control, ek_gesture *gesture)
{
	ek_pan *pan = ek_cast(ek_pan, gesture);
	ek_swipe *swipe = ek_cast(ek_swipe, gesture);

	if ((!pan && !swipe) || !ek_control_is_enabled(control) ||
	    ek_gesture_view(gesture) == EK_VIEW(control) ||
	    !(ek_gesture_active_source(gesture) & (EK_SOURCE_FINGER | EK_SOURCE_POINTER)) ||
	    !(ek_gesture_buttons(gesture) & EK_BUTTON_PRIMARY))
		return false;
	if (slide->is_sideways && ek_control_is_tracking(control))
		return true;
	return points_sideways(pan ? ek_pan_translation(pan, EK_VIEW(control))
				   : swipe_heading(swipe, control));
}
