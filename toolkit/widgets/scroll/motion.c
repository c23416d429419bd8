/* How the content moves once it is let go: momentum, the spring at an edge, and pages. */
#include "scroll.h"

/* Momentum keeps 0.998 of its velocity each millisecond; this is that as a rate for seconds. */
#define FRICTION (-1000 * log(0.998))
#define SPRING_PERIOD 0.45
#define GLIDE_TIME 0.3
enum { SLOWEST = 10, FLICK = 200 }; /* pixels a second */

static void spring(ek_view *view, struct scroll_axis *axis, double velocity, double goal)
{
	const double offset = eki_scroll_offset(view, axis->axis);

	if (offset == goal && velocity == 0)
		return;
	axis->motion = SCROLL_SPRINGING;
	axis->goal = goal;
	ek_animation_set(axis->animation, offset, velocity);
	ek_animation_start(
		axis->animation,
		EK_STRUCT(ek_timing, .easing = EK_EASE_SPRING, .duration = SPRING_PERIOD), goal);
}

static void coast(ek_view *view, struct scroll_axis *axis, double time)
{
	const double velocity = axis->fling_velocity * exp(-FRICTION * time);
	const double offset = axis->fling_start + (axis->fling_velocity - velocity) / FRICTION;
	const double within = clamp(offset, 0, eki_scroll_limit(view, axis->axis));

	if (offset != within)
		ek_animation_stop(axis->animation);
	eki_scroll_show_along(view, axis->axis, within);
	if (offset != within && STATE_OF(scroll_view, view)->bounces) {
		/* However hard the fling, the bounce stays within a quarter of the view. */
		const double most =
			eki_scroll_viewport(view, axis->axis) / 4 * M_E * 2 * M_PI / SPRING_PERIOD;

		spring(view, axis, clamp(velocity, -most, most), within);
	}
}

static void step(ek_view *view, double value, void *data)
{
	struct scroll_axis *axis = data;

	if (axis->motion == SCROLL_COASTING)
		coast(view, axis, value);
	else
		eki_scroll_show_along(view, axis->axis, value);
	/* The content may have shrunk on the way. */
	if (!ek_animation_is_running(axis->animation))
		ek_view_set_needs_layout(view);
}

void eki_scroll_motion_init(ek_view *view, struct scroll_axis *axis)
{
	axis->animation = ek_animation_create(view, step, axis);
}

void eki_scroll_halt(ek_view *view)
{
	const struct scroll_view *state = STATE_OF(scroll_view, view);

	ek_animation_stop(state->axes[EK_HORIZONTAL].animation);
	ek_animation_stop(state->axes[EK_VERTICAL].animation);
}

static bool axis_is_coasting(ek_view *view, const struct scroll_axis *axis)
{
	if (!ek_animation_is_running(axis->animation) || axis->motion == SCROLL_GLIDING)
		return false;
	/* The tail of a spring looks like rest, and a tap then means the content. */
	return axis->motion == SCROLL_COASTING ||
	       fabs(axis->goal - eki_scroll_offset(view, axis->axis)) > 2;
}

bool eki_scroll_is_coasting(ek_view *view)
{
	const struct scroll_view *state = STATE_OF(scroll_view, view);

	return axis_is_coasting(view, &state->axes[EK_HORIZONTAL]) ||
	       axis_is_coasting(view, &state->axes[EK_VERTICAL]);
}

void eki_scroll_glide(ek_view *view, ek_axis which, double goal)
{
	struct scroll_axis *axis = &STATE_OF(scroll_view, view)->axes[which];

	if (goal == eki_scroll_offset(view, which))
		return;
	axis->motion = SCROLL_GLIDING;
	axis->goal = goal;
	ek_animation_set(axis->animation, eki_scroll_offset(view, which), 0);
	ek_animation_start(axis->animation,
			   EK_STRUCT(ek_timing, .easing = EK_EASE_OUT, .duration = GLIDE_TIME),
			   goal);
}

/* A flick goes to the next page that way, and anything slower to the nearest. */
static double page_for(double offset, double page_size, double velocity)
{
	const double page = offset / page_size;

	if (fabs(velocity) < FLICK)
		return round(page) * page_size;
	return (velocity > 0 ? ceil(page) : floor(page)) * page_size;
}

void eki_scroll_release(ek_view *view, ek_axis which, double velocity)
{
	struct scroll_view *state = STATE_OF(scroll_view, view);
	struct scroll_axis *axis = &state->axes[which];
	const double offset = eki_scroll_offset(view, which);
	const double limit = eki_scroll_limit(view, which);
	const double viewport = eki_scroll_viewport(view, which);

	if (offset < 0 || offset > limit || limit == 0 || viewport == 0) {
		spring(view, axis, 0, clamp(offset, 0, limit));
	} else if (state->paging) {
		const double goal = clamp(page_for(offset, viewport, velocity), 0, limit);
		/* Any faster and the spring would overshoot the page. */
		const double most = fabs(goal - offset) * 2 * M_PI / SPRING_PERIOD;

		spring(view, axis, clamp(velocity, -most, most), goal);
	} else if (fabs(velocity) > SLOWEST) {
		const double duration = log(fabs(velocity) / SLOWEST) / FRICTION;

		axis->motion = SCROLL_COASTING;
		axis->fling_start = offset;
		axis->fling_velocity = velocity;
		ek_animation_set(axis->animation, 0, 0);
		ek_animation_start(
			axis->animation,
			EK_STRUCT(ek_timing, .easing = EK_EASE_LINEAR, .duration = duration),
			duration);
	}
}
