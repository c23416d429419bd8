/* What stacks and grids share: padding, and placing a view in a cell. */
#pragma once

#include <ekiden/view.h>
#include <glib.h>

struct eki_padding {
	bool is_set;
	ek_insets insets;
};

/* These two return false, with a client bug in `call`, for what is negative or not finite. */
bool eki_is_length(double length, const char *call);
bool eki_padding_set(struct eki_padding *padding, ek_insets insets, const char *call);

/* Whether it is a stack or a grid. */
bool eki_arranges_subviews(ek_view *view);
ek_insets eki_padding_of(ek_view *container, const struct eki_padding *padding);
/* `width` can be EK_UNBOUNDED. */
double eki_width_inside(double width, ek_insets padding);
ek_rect eki_room_inside(ek_view *container, ek_insets padding);

/* A copy, since measuring runs app code that may change the tree. */
GPtrArray *eki_visible_subviews(ek_view *container);
/* The alignments apply where the view has none of its own. */
void eki_place_in_cell(ek_view *view, ek_align horizontal, ek_align vertical, ek_size asked,
		       ek_rect cell);
