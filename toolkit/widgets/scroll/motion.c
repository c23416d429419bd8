/* How the content moves once it is let go: momentum, the spring at an edge, and pages. */
#include "scroll.h"

/* Momentum keeps 0.998 of its velocity each millisecond; this is that as a rate for seconds. */
#define FRICTION (-1000 * log(0.998))
#define SPRING_PERIOD 0.45
#define GLIDE_TIME 0.3
enum { SLOWEST = 10, FLICK = 200 }; /* pixels a second */

static void spring(struct scroll_axis *axis, double offset, double velocity, double goal)
{
	if (offset == goal && velocity == 0)
		return;
	axis->motion = SCROLL_SPRINGING;
	axis->goal = goal;
	ek_animation_set(axis->animation, offset, velocity);
	ek_animation_start(
		axis->animation, goal,
		EK_STRUCT(ek_timing, .easing = EK_EASE_SPRING, .duration = SPRING_PERIOD));
}

static void coast(ek_view *view, struct scroll_axis *axis, double time)
{
	const double velocity = axis->fling_velocity * exp(-FRICTION * time);
	const double offset = axis->fling_start + (axis->fling_velocity - velocity) / FRICTION;
	const double within = clamp(offset, 0, eki_scroll_limit(view, axis->axis));
	/* However hard the fling, the bounce stays within a quarter of the view. */
	const double most =
		eki_scroll_viewport(view, axis->axis) / 4 * M_E * 2 * M_PI / SPRING_PERIOD;

	if (offset != within)
		ek_animation_stop(axis->animation);
	if ((offset - within) * velocity > 0 && STATE_OF(scroll_view, view)->bounces &&
	    eki_scroll_limit(view, axis->axis) > 0)
		spring(axis, within, clamp(velocity, -most, most), within);
	/* Last, since the app may answer by moving the content itself. */
	eki_scroll_show_along(view, axis->axis, within);
}

/* Content that has shrunk on the way may end before the goal. */
static void approach(ek_view *view, struct scroll_axis *axis, double offset)
{
	const double limit = eki_scroll_limit(view, axis->axis);

	if (axis->goal > limit && offset >= limit) {
		ek_animation_stop(axis->animation);
		offset = limit;
	}
	eki_scroll_show_along(view, axis->axis, offset);
}

static void step(ek_view *view, double value, void *data)
{
	struct scroll_axis *axis = data;

	if (axis->motion == SCROLL_COASTING)
		coast(view, axis, value);
	else
		approach(view, axis, value);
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

	ek_animation_stop(axis->animation);
	if (goal == eki_scroll_offset(view, which))
		return;
	axis->motion = SCROLL_GLIDING;
	axis->goal = goal;
	ek_animation_set(axis->animation, eki_scroll_offset(view, which), 0);
	ek_animation_start(axis->animation, goal,
			   EK_STRUCT(ek_timing, .easing = EK_EASE_OUT, .duration = GLIDE_TIME));
}

double eki_scroll_destination(ek_view *view, ek_axis which)
{
	const struct scroll_axis *axis = &STATE_OF(scroll_view, view)->axes[which];

	return ek_animation_is_running(axis->animation) && axis->motion != SCROLL_COASTING
		       ? axis->goal
		       : eki_scroll_offset(view, which);
}

void eki_scroll_turn_pages(ek_view *view, ek_axis axis, double pages)
{
	const double size = fmax(1, eki_scroll_viewport(view, axis));
	/* From between two pages, the first turn only completes the step. */
	const double page = eki_scroll_destination(view, axis) / size;
	const double from = pages > 0 ? floor(page + 1e-6) : ceil(page - 1e-6);

	eki_scroll_glide(view, axis, clamp((from + pages) * size, 0, eki_scroll_limit(view, axis)));
}

/* A flick goes to the next page that way, and anything slower to the nearest. The last page may be
 * a short step from the one before. */
static double page_for(double offset, double page_size, double limit, double velocity)
{
	const double before = floor(offset / page_size) * page_size;
	const double after = fmin(ceil(offset / page_size) * page_size, limit);

	if (fabs(velocity) < FLICK)
		return offset - before < after - offset ? before : after;
	return velocity > 0 ? after : before;
}

void eki_scroll_release(ek_view *view, ek_axis which, double velocity)
{
	struct scroll_view *state = STATE_OF(scroll_view, view);
	struct scroll_axis *axis = &state->axes[which];
	const double offset = eki_scroll_offset(view, which);
	const double limit = eki_scroll_limit(view, which);
	const double viewport = eki_scroll_viewport(view, which);

	if (offset < 0 || offset > limit || limit == 0 || viewport == 0) {
		spring(axis, offset, 0, clamp(offset, 0, limit));
	} else if (state->paging) {
		const double goal = page_for(offset, viewport, limit, velocity);
		/* Any faster and the spring would overshoot the page. */
		const double most = fabs(goal - offset) * 2 * M_PI / SPRING_PERIOD;

		spring(axis, offset, clamp(velocity, -most, most), goal);
	} else if (fabs(velocity) > SLOWEST) {
		const double duration = log(fabs(velocity) / SLOWEST) / FRICTION;

		axis->motion = SCROLL_COASTING;
		axis->fling_start = offset;
		axis->fling_velocity = velocity;
		ek_animation_set(axis->animation, 0, 0);
		ek_animation_start(
			axis->animation, duration,
			EK_STRUCT(ek_timing, .easing = EK_EASE_LINEAR, .duration = duration));
	}
}
