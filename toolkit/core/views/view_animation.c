/* Animation of a view's frame, transform and alpha. */
#include "base/geometry.h"
#include "core/views/animation.h"
#include "core/views/view.h"

/* A transform moves as a shift, a turn, two stretches and a shear, which keeps a turn rigid. */
enum { SHIFT_X, SHIFT_Y, TURN, STRETCH_X, STRETCH_Y, SHEAR };

static void take_apart(ek_transform t, double *parts)
{
	/* A mirror image is a negative stretch along the axis that needs the smaller turn. */
	const double sign = t.xx * t.yy < t.xy * t.yx && t.xx < t.yy ? -1 : 1;
	const double turn = atan2(sign * t.yx, sign * t.xx);

	parts[SHIFT_X] = t.x0;
	parts[SHIFT_Y] = t.y0;
	parts[TURN] = turn;
	parts[STRETCH_X] = sign * hypot(t.xx, t.yx);
	parts[STRETCH_Y] = t.yy * cos(turn) - t.xy * sin(turn);
	parts[SHEAR] = t.xy * cos(turn) + t.yy * sin(turn);
}

static void apply_transform(ek_animation *animation, bool last)
{
	const double *parts = animation->values;
	ek_transform t = ek_transform_then((ek_transform){ .xx = parts[STRETCH_X],
							   .xy = parts[SHEAR],
							   .yy = parts[STRETCH_Y] },
					   ek_transform_rotation(parts[TURN]));

	t.x0 = parts[SHIFT_X];
	t.y0 = parts[SHIFT_Y];
	ek_view_set_transform(animation->view, last ? animation->exact_end : t);
}

static void apply_frame(ek_animation *animation, bool last)
{
	const double *v = animation->values;

	ek_view_set_frame(animation->view, (ek_rect){ v[0], v[1], fmax(v[2], 0), fmax(v[3], 0) });
}

static void apply_alpha(ek_animation *animation, bool last)
{
	ek_view_set_alpha(animation->view, animation->values[0]);
}

static ek_animation *animation_of(ek_view *view, enum eki_animated property, const char *call)
{
	static const struct {
		int count;
		void (*apply)(ek_animation *animation, bool last);
	} kinds[] = {
		[EKI_ANIMATED_FRAME] = { 4, apply_frame },
		[EKI_ANIMATED_TRANSFORM] = { 6, apply_transform },
		[EKI_ANIMATED_ALPHA] = { 1, apply_alpha },
	};

	if (!eki_object_expect(EK_OBJECT(view), ek_view_class(), call) || !eki_alive(view))
		return NULL;
	if (property != EKI_ANIMATED_ALPHA && view == EK_VIEW(view->window)) {
		ek_log_client_bug(call, "the compositor places a window");
		return NULL;
	}

	ek_animation **slot = &eki_view_ensure_extra(view)->animations[property];
	if (!*slot)
		*slot = eki_animation_create(view, kinds[property].count, kinds[property].apply,
					     call);
	return *slot;
}

void ek_view_animate_frame(ek_view *view, ek_rect frame, const ek_timing *timing)
{
	ek_animation *animation = animation_of(view, EKI_ANIMATED_FRAME, __func__);

	if (!animation)
		return;
	if (frame.width < 0 || frame.height < 0) {
		ek_log_client_bug(__func__, "the frame for %s has a negative size", eki_name(view));
		return;
	}

	const ek_rect now = view->frame;
	memcpy(animation->values, (double[]){ now.x, now.y, now.width, now.height },
	       4 * sizeof(double));
	eki_animation_start(animation, timing,
			    (double[]){ frame.x, frame.y, frame.width, frame.height }, __func__);
}

void ek_view_animate_transform(ek_view *view, ek_transform transform, const ek_timing *timing)
{
	ek_animation *animation = animation_of(view, EKI_ANIMATED_TRANSFORM, __func__);
	double ends[EKI_MOST_ANIMATED];

	if (!animation)
		return;
	take_apart(view->extra->transform, animation->values);
	take_apart(transform, ends);
	/* The short way round. */
	ends[TURN] =
		animation->values[TURN] + remainder(ends[TURN] - animation->values[TURN], 2 * M_PI);
	if (eki_animation_start(animation, timing, ends, __func__))
		animation->exact_end = transform;
}

void ek_view_animate_alpha(ek_view *view, double alpha, const ek_timing *timing)
{
	ek_animation *animation = animation_of(view, EKI_ANIMATED_ALPHA, __func__);

	if (!animation)
		return;
	animation->values[0] = view->extra->alpha;
	eki_animation_start(animation, timing, &alpha, __func__);
}

void eki_view_interrupt(ek_view *view, enum eki_animated property)
{
	ek_animation *animation = eki_view_extra(view)->animations[property];

	if (animation && !animation->applying)
		ek_animation_stop(animation);
}

void ek_view_stop_animations(ek_view *view)
{
	if (!eki_expect(ek_view, view))
		return;
	for (enum eki_animated property = 0; property < EKI_ANIMATED_COUNT; property++)
		eki_view_interrupt(view, property);
}
