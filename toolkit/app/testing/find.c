/* Finds views by name or caption. */
#include "kit.h"
#include "widgets/menu/panel.h"

#include <ekiden/debug.h>
#include <ekiden/segmented.h>

enum { MOST_LISTED = 4 };

/* Better ones first. */
enum match { SHOWN_NAME, SHOWN_CAPTION, HIDDEN_NAME, HIDDEN_CAPTION, NO_MATCH };

struct search {
	const char *name;
	enum match best;
	GPtrArray *views; /* that match so well */
	size_t shown;	  /* how many that show match at all */
};

static enum match match(ek_view *view, const char *wanted)
{
	const char *name = eki_name(view);
	const bool shown = eki_view_is_shown(view);

	if (name != EK_OBJECT(view)->cls->info->name && g_str_equal(name, wanted))
		return shown ? SHOWN_NAME : HIDDEN_NAME;
	/* These have the caption of their current part, which a tap in their middle would miss. */
	if (ek_is(eki_menu_rows, view) || ek_is(ek_segmented, view))
		return NO_MATCH;
	if (g_strcmp0(eki_view_methods(view)->caption(view), wanted) == 0)
		return shown ? SHOWN_CAPTION : HIDDEN_CAPTION;
	return NO_MATCH;
}

static bool is_by_caption(enum match found)
{
	return found == SHOWN_CAPTION || found == HIDDEN_CAPTION;
}

/* A view that repeats an ancestor's caption, as a row's label may, is only a part of that. */
static void visit(struct search *search, ek_view *view, bool caption_is_taken)
{
	const enum match found = match(view, search->name);

	if (found != NO_MATCH && !(caption_is_taken && is_by_caption(found))) {
		if (found < search->best)
			g_ptr_array_set_size(search->views, 0);
		search->best = MIN(search->best, found);
		if (found == search->best)
			g_ptr_array_add(search->views, view);
		search->shown += found < HIDDEN_NAME;
	}
	/* But a button "Save" in a window "Save" is a thing of its own. */
	caption_is_taken |= is_by_caption(found) && view->superview;
	for (ek_view *subview = view->first_subview; subview; subview = subview->next)
		visit(search, subview, caption_is_taken);
}

/* NULL stands for all windows. */
static struct search search_in(ek_view *root, const char *name)
{
	struct search search = { name, NO_MATCH, g_ptr_array_new(), 0 };
	const ek_app *app = ek_app_current();

	if (root)
		visit(&search, root, false);
	for (unsigned i = 0; !root && app && i < app->windows->len; i++)
		visit(&search, app->windows->pdata[i], false);
	return search;
}

static void report_ambiguity(const GPtrArray *views, const char *name, const char *call)
{
	g_autoptr(GString) list = g_string_new(NULL);

	for (unsigned i = 0; i < MIN(views->len, MOST_LISTED); i++) {
		ek_view *view = views->pdata[i];
		g_autofree char *what = ek_object_describe(EK_OBJECT(view));
		const ek_rect box = ek_view_convert_rect(view, NULL, ek_view_bounds(view));

		g_string_append_printf(list, "%s%s at (%g, %g) in window %u", i ? ", " : "", what,
				       box.x, box.y, view->window->id);
	}
	ek_log_error("%s: \"%s\" is ambiguous, as %u views match: %s%s", call, name, views->len,
		     list->str, views->len > MOST_LISTED ? ", …" : "");
}

static ek_view *find(ek_view *root, const char *name, const char *call)
{
	g_autoptr(GPtrArray) views = search_in(root, name).views;

	if (views->len == 1)
		return views->pdata[0];
	if (views->len == 0)
		ek_log_error("%s: no view has the name or caption \"%s\"", call, name);
	else
		report_ambiguity(views, name, call);
	return NULL;
}

static bool may_search(const char *name, const char *call)
{
	if (!eki_test_is_ready(call) ||
	    !eki_test_require(name && *name, "the name is NULL or empty", call))
		return false;
	/* Layout makes views, such as the rows of a list. */
	eki_test_wait(0);
	return true;
}

ek_view *ek_test_find(const char *name)
{
	return may_search(name, __func__) ? find(NULL, name, __func__) : NULL;
}

ek_view *ek_test_find_in(ek_view *root, const char *name)
{
	if (!eki_test_prepare(root, __func__) || !may_search(name, __func__))
		return NULL;
	return find(root, name, __func__);
}

size_t ek_test_count(const char *name)
{
	if (!may_search(name, __func__))
		return 0;

	const struct search search = search_in(NULL, name);
	g_ptr_array_unref(search.views);
	return search.shown;
}
