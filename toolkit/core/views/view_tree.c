/* Putting views into trees and taking them out. */
#include "core/views/damage.h"
#include "core/views/placement.h"
#include "core/views/subview_index.h"
#include "core/views/view.h"
#include "core/windows/controller.h"
#include "core/windows/window.h"

#include <glib.h>

static struct eki_subview_walk *walks;

void eki_subview_walk_begin(struct eki_subview_walk *walk, const ek_view *view, bool top_first)
{
	*walk = (struct eki_subview_walk){ top_first ? view->last_subview : view->first_subview,
					   top_first, walks };
	walks = walk;
}

void eki_subview_walk_end(const struct eki_subview_walk *walk)
{
	walks = walk->outer;
}

static int levels_above(const ek_view *view)
{
	int levels = 0;

	for (; view; view = view->superview)
		levels++;
	return levels;
}

static int levels_below(const ek_view *view)
{
	int levels = 0;

	for (const ek_view *subview = view->first_subview; subview; subview = subview->next) {
		int below = levels_below(subview);

		levels = MAX(levels, below);
	}
	return levels + 1;
}

static const char *insertion_fault(ek_view *view, ek_view *subview, const ek_view *sibling)
{
	if (!eki_alive(view) || !eki_alive(subview))
		return "one of them is destroyed";
	if (ek_is(ek_window, subview))
		return "a window has no superview";
	if (ek_view_contains(subview, view))
		return "it would be its own ancestor";
	if (sibling && sibling->superview != view)
		return "the sibling is not there";
	/* A tree that is in no window yet keeps no level for one; joining one is checked too. */
	if (levels_above(view) + levels_below(subview) > EK_MAX_VIEW_DEPTH)
		return "the tree would be more than 1000 levels deep";
	return NULL;
}

static void link_below(ek_view *view, ek_view *subview, ek_view *sibling)
{
	eki_subview_index_drop(view);
	view->subview_count++;
	subview->superview = view;
	subview->next = sibling;
	subview->previous = sibling ? sibling->previous : view->last_subview;
	*(subview->next ? &subview->next->previous : &view->last_subview) = subview;
	*(subview->previous ? &subview->previous->next : &view->first_subview) = subview;
}

static void unlink_view(ek_view *view)
{
	ek_view *superview = view->superview;

	if (!superview)
		return;
	for (struct eki_subview_walk *walk = walks; walk; walk = walk->outer) {
		if (walk->upcoming == view)
			eki_subview_walk_next(walk);
	}
	eki_damage_subtree(view);
	*(view->next ? &view->next->previous : &superview->last_subview) = view->previous;
	*(view->previous ? &view->previous->next : &superview->first_subview) = view->next;
	view->superview = view->next = view->previous = NULL;
	superview->subview_count--;
	eki_subview_index_drop(superview);

	if (superview->spill == EKI_SPILL_YES)
		eki_spill_forget(superview);
	eki_view_subviews_changed(superview);
}

static void set_window(ek_view *view, ek_window *window, GPtrArray **to_tell)
{
	view->window = window;
	if (eki_alive(view) && eki_view_overrides(view, window_changed)) {
		if (!*to_tell)
			*to_tell = g_ptr_array_new();
		g_ptr_array_add(*to_tell, view);
	}
	for (ek_view *subview = view->first_subview; subview; subview = subview->next)
		set_window(subview, window, to_tell);
}

/* The tree is whole again before anybody hears of the change. */
static void settle(ek_view *view)
{
	ek_window *old_window = view->window;
	ek_window *window = view->superview ? view->superview->window : NULL;
	g_autoptr(GPtrArray) to_tell = NULL;

	if (window != old_window)
		set_window(view, window, &to_tell);
	eki_damage_subtree(view);

	ek_dispatch_begin();
	if (old_window)
		eki_window_lost_views(old_window);
	for (unsigned i = 0; to_tell && i < to_tell->len; i++) {
		ek_view *moved = to_tell->pdata[i];

		if (eki_alive(moved))
			eki_view_methods(moved)->window_changed(moved);
	}
	if (old_window || window)
		eki_controllers_update_appearance(view);
	ek_dispatch_end();
}

bool eki_view_insert(ek_view *view, ek_view *subview, ek_view *sibling, const char *call)
{
	const char *fault = insertion_fault(view, subview, sibling);

	if (fault) {
		ek_log_client_bug(call, "cannot put %s in %s: %s", eki_name(subview),
				  eki_name(view), fault);
		return false;
	}
	if (sibling == subview)
		return true;

	unlink_view(subview);
	link_below(view, subview, sibling);
	if (subview->fills_parent)
		eki_view_fill_parent(subview);
	eki_spill_note_subview(subview);
	if (subview->needs_layout || subview->needs_layout_below)
		eki_view_note_layout_below(view);
	eki_view_subviews_changed(view);
	settle(subview);
	return true;
}

void eki_view_remove(ek_view *view)
{
	unlink_view(view);
	settle(view);
}

bool ek_view_add_subview(ek_view *view, ek_view *subview)
{
	return eki_expect(ek_view, view) && eki_expect(ek_view, subview) &&
	       eki_view_insert(view, subview, NULL, __func__);
}

bool ek_view_insert_subview(ek_view *view, ek_view *subview, ek_view *sibling)
{
	return eki_expect(ek_view, view) && eki_expect(ek_view, subview) &&
	       (!sibling || eki_expect(ek_view, sibling)) &&
	       eki_view_insert(view, subview, sibling, __func__);
}

void ek_view_detach(ek_view *view)
{
	if (eki_expect(ek_view, view) && view->superview)
		eki_view_remove(view);
}

ek_view *ek_view_superview(ek_view *view)
{
	return eki_expect(ek_view, view) ? view->superview : NULL;
}

ek_view *ek_view_first_subview(ek_view *view)
{
	return eki_expect(ek_view, view) ? view->first_subview : NULL;
}

ek_view *ek_view_last_subview(ek_view *view)
{
	return eki_expect(ek_view, view) ? view->last_subview : NULL;
}

ek_view *ek_view_next_sibling(ek_view *view)
{
	return eki_expect(ek_view, view) ? view->next : NULL;
}

ek_view *ek_view_previous_sibling(ek_view *view)
{
	return eki_expect(ek_view, view) ? view->previous : NULL;
}

ek_window *ek_view_window(ek_view *view)
{
	return eki_expect(ek_view, view) ? view->window : NULL;
}

ek_controller *ek_view_controller(ek_view *view)
{
	return eki_expect(ek_view, view) ? view->controller : NULL;
}

bool ek_view_contains(ek_view *view, ek_view *other)
{
	if (!eki_expect(ek_view, view) || (other && !eki_expect(ek_view, other)))
		return false;
	while (other && other != view)
		other = other->superview;
	return other != NULL;
}
