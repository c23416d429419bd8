/* Finds which of very many subviews lie at a place, without a walk over all of them. */
#pragma once

#include "core/views/view.h"

#include <glib.h>

/* Runs over the subviews that may matter at a place: all that lie there, and all that no frame can
 * rule out. App code may change the tree meanwhile. Searches nest. */
struct eki_subview_search {
	const ek_view *view;
	struct eki_subview_walk walk; /* for a view with no index */
	bool is_indexed;
	unsigned base, next, end; /* its part of the shared list of candidates */
};

/* Topmost first, for a point of the view's bounds. */
void eki_subview_search_point(struct eki_subview_search *search, ek_view *view, ek_point point);
/* Bottom first, for those that may paint in a rectangle of the view's bounds. */
void eki_subview_search_rect(struct eki_subview_search *search, ek_view *view, ek_rect rect);
ek_view *eki_subview_search_next_indexed(struct eki_subview_search *search);
void eki_subview_search_end(struct eki_subview_search *search);

static inline ek_view *eki_subview_search_next(struct eki_subview_search *search)
{
	return search->is_indexed ? eki_subview_search_next_indexed(search)
				  : eki_subview_walk_next(&search->walk);
}

/* Subviews have come, gone or changed their order. */
void eki_subview_index_drop(ek_view *view);
/* Where the subview is hit or paints may have changed. */
void eki_subview_index_note_move(ek_view *subview);
