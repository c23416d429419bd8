#include "widgets/layout/room.h"

#include <ekiden/grid.h>
#include <ekiden/log.h>
#include <ekiden/painter.h>
#include <ekiden/stack.h>
#include <math.h>

bool eki_is_length(double length, const char *call)
{
	if (isfinite(length) && length >= 0)
		return true;
	ek_log_client_bug(call, "%g is negative or not finite", length);
	return false;
}

bool eki_padding_set(struct eki_padding *padding, ek_insets insets, const char *call)
{
	if (!eki_is_length(insets.top, call) || !eki_is_length(insets.right, call) ||
	    !eki_is_length(insets.bottom, call) || !eki_is_length(insets.left, call))
		return false;
	*padding = (struct eki_padding){ true, insets };
	return true;
}

bool eki_arranges_subviews(ek_view *view)
{
	return ek_is(ek_stack, view) || ek_is(ek_grid, view);
}

ek_insets eki_padding_of(ek_view *container, const struct eki_padding *padding)
{
	const bool outermost = ek_view_fills_parent(container) &&
			       !eki_arranges_subviews(ek_view_superview(container));
	const double side = outermost ? 2 * EK_GRID : 0;

	return padding->is_set ? padding->insets : (ek_insets){ side, side, side, side };
}

double eki_width_inside(double width, ek_insets padding)
{
	return width < 0 ? width : fmax(0, width - padding.left - padding.right);
}

ek_rect eki_room_inside(ek_view *container, ek_insets padding)
{
	const ek_rect own = ek_view_frame(container);

	return (ek_rect){ padding.left, padding.top, eki_width_inside(own.width, padding),
			  fmax(0, own.height - padding.top - padding.bottom) };
}

GPtrArray *eki_visible_subviews(ek_view *container)
{
	GPtrArray *views = g_ptr_array_new();

	ek_for_each_subview (subview, container) {
		if (!ek_view_is_hidden(subview))
			g_ptr_array_add(views, subview);
	}
	return views;
}

/* Narrows a span of the room to where a view of that length sits in it. */
static void align_span(ek_align align, double length, double *start, double *room)
{
	if (align == EK_ALIGN_FILL || length >= *room)
		return;
	if (align != EK_ALIGN_START)
		*start += align == EK_ALIGN_END ? *room - length : floor((*room - length) / 2);
	*room = length;
}

void eki_place_in_cell(ek_view *view, ek_align horizontal, ek_align vertical, ek_size asked,
		       ek_rect cell)
{
	const double most = ek_view_max_width(view);

	align_span(ek_view_align(view, EK_HORIZONTAL, horizontal), asked.width, &cell.x,
		   &cell.width);
	align_span(ek_view_align(view, EK_VERTICAL, vertical), asked.height, &cell.y, &cell.height);
	if (most >= 0)
		align_span(EK_ALIGN_CENTER, most, &cell.x, &cell.width);
	ek_view_set_frame(view, cell);
}
