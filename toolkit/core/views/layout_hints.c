/* What a view tells whatever lays it out. */
#include "core/views/view.h"

#include <math.h>

static void hint_changed(ek_view *view)
{
	if (view->fills_parent && view->superview)
		eki_view_fill_parent(view);
	eki_view_subviews_changed(view->superview);
}

ek_size ek_view_preferred_size(ek_view *view)
{
	return eki_expect(ek_view, view) ? eki_view_extra(view)->preferred_size
					 : eki_plain_view_extra.preferred_size;
}

void ek_view_set_preferred_size(ek_view *view, ek_size size)
{
	if (!eki_expect(ek_view, view))
		return;
	if (!isfinite(size.width) || !isfinite(size.height)) {
		ek_log_client_bug(__func__, "the size for %s has a NaN or an infinity",
				  eki_name(view));
		return;
	}

	ek_size *preferred = &eki_view_ensure_extra(view)->preferred_size;
	if (preferred->width == size.width && preferred->height == size.height)
		return;
	*preferred = size;
	hint_changed(view);
}

double ek_view_max_width(ek_view *view)
{
	return eki_expect(ek_view, view) ? eki_view_extra(view)->max_width : EK_UNBOUNDED;
}

void ek_view_set_max_width(ek_view *view, double width)
{
	if (!eki_expect(ek_view, view))
		return;
	if (!isfinite(width) || (width < 0 && width != EK_UNBOUNDED)) {
		ek_log_client_bug(__func__, "%g is no width for %s", width, eki_name(view));
		return;
	}
	if (width == eki_view_extra(view)->max_width)
		return;
	eki_view_ensure_extra(view)->max_width = width;
	hint_changed(view);
}

double ek_view_grow(ek_view *view)
{
	return eki_expect(ek_view, view) ? eki_view_extra(view)->grow : 0;
}

void ek_view_set_grow(ek_view *view, double weight)
{
	if (!eki_expect(ek_view, view))
		return;
	if (!isfinite(weight) || weight < 0) {
		ek_log_client_bug(__func__, "%g is no weight for %s", weight, eki_name(view));
		return;
	}
	if (weight == eki_view_extra(view)->grow)
		return;
	eki_view_ensure_extra(view)->grow = weight;
	hint_changed(view);
}

static const struct eki_axis_hint *hint_of(ek_view *view, ek_axis axis, const char *call)
{
	if (!eki_object_expect(EK_OBJECT(view), ek_view_class(), call))
		return NULL;
	if (axis != EK_HORIZONTAL && axis != EK_VERTICAL) {
		ek_log_client_bug(call, "%d is no axis", (int)axis);
		return NULL;
	}
	return &eki_view_extra(view)->hints[axis];
}

ek_align ek_view_align(ek_view *view, ek_axis axis, ek_align fallback)
{
	const struct eki_axis_hint *hint = hint_of(view, axis, __func__);

	return hint && hint->has_align ? (ek_align)hint->align : fallback;
}

void ek_view_set_align(ek_view *view, ek_axis axis, ek_align align)
{
	const struct eki_axis_hint *hint = hint_of(view, axis, __func__);

	if (!hint || (hint->has_align && hint->align == align))
		return;
	if ((unsigned)align > EK_ALIGN_FILL) {
		ek_log_client_bug(__func__, "%d is no alignment", (int)align);
		return;
	}
	eki_view_ensure_extra(view)->hints[axis].has_align = true;
	view->extra->hints[axis].align = (uint8_t)align;
	hint_changed(view);
}

int ek_view_span(ek_view *view, ek_axis axis)
{
	const struct eki_axis_hint *hint = hint_of(view, axis, __func__);

	return hint ? hint->span : 1;
}

void ek_view_set_span(ek_view *view, ek_axis axis, int span)
{
	const struct eki_axis_hint *hint = hint_of(view, axis, __func__);

	if (!hint || hint->span == span)
		return;
	if (span < 1 || span > EK_MAX_SPAN) {
		ek_log_client_bug(__func__, "a span is from 1 to %d, not %d", EK_MAX_SPAN, span);
		return;
	}
	eki_view_ensure_extra(view)->hints[axis].span = (uint16_t)span;
	hint_changed(view);
}
