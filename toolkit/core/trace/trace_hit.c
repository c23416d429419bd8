/* Explains a hit test, and lists a window's views. It calls no method that decides anything, so
 * tracing cannot change where an event goes. */
#include "base/geometry.h"
#include "core/trace/trace.h"
#include "core/trace/trace_record.h"
#include "core/windows/window.h"

enum { MOST_SKIPPED = 64 };

struct refusal {
	const char *reason; /* NULL if there is none */
	const char *words;
	ek_view *by;
};

struct survey {
	struct eki_record *record;
	ek_view *hit;
	bool past_hit;
	int count;
};

static bool is_under(ek_view *view, ek_point point)
{
	return ek_rect_contains(ek_view_bounds(view), point);
}

static struct refusal own_refusal(ek_view *view, ek_point point)
{
	if (view->hidden)
		return (struct refusal){ "hidden", "is hidden", view };
	if (!view->interactive)
		return (struct refusal){ "interaction-off", "has interaction off", view };
	if (eki_view_extra(view)->alpha <= EKI_FAINTEST_HIT_ALPHA)
		return (struct refusal){ "transparent", "is transparent", view };
	if (!is_under(view, point))
		return (struct refusal){ "outside-ancestor", "does not reach this far", view };
	return (struct refusal){ 0 };
}

static bool is_invisible(const ek_view *view)
{
	return view && !ek_color_resolve(view->background) && !eki_view_overrides(view, draw) &&
	       eki_view_extra(view)->border_width == 0;
}

static bool takes_touches(const ek_view *view)
{
	const ek_responder_methods *plain = ek_responder_class()->levels[1].methods;

	return eki_view_extra(view)->gestures ||
	       eki_responder_methods(&view->responder)->touches_began != plain->touches_began;
}

static void note_skipped(struct survey *survey, ek_view *view, struct refusal refusal)
{
	struct eki_record *record = survey->record;
	const char *name = eki_record_name(record, EK_OBJECT(view));
	const char *culprit = eki_record_name(record, EK_OBJECT(refusal.by));

	eki_record_open(record, NULL, '{');
	eki_record_object(record, "view", EK_OBJECT(view));
	eki_record_string(record, "reason", refusal.reason);
	if (refusal.by != view)
		eki_record_object(record, "by", EK_OBJECT(refusal.by));
	eki_record_close(record, '}');

	if (!refusal.words && is_invisible(survey->hit) && takes_touches(view))
		eki_record_say(record, "    %s is invisible, and took this from %s behind it\n",
			       culprit, name);
	else if (!refusal.words && takes_touches(view))
		eki_record_say(record, "    passed over %s: %s covers it\n", name, culprit);
	else if (refusal.words && refusal.by == view)
		eki_record_say(record, "    passed over %s: it %s\n", name, refusal.words);
	else if (refusal.words && strcmp(refusal.reason, "outside-ancestor") == 0)
		eki_record_say(record, "    passed over %s: it lies outside its ancestor %s\n",
			       name, culprit);
	else if (refusal.words)
		eki_record_say(record, "    passed over %s: its ancestor %s %s\n", name, culprit,
			       refusal.words);
}

/* What the rules do not explain is the work of an override, here or further up. */
static struct refusal other_cause(const struct survey *survey, ek_view *view)
{
	if (survey->past_hit)
		return (struct refusal){ "covered", NULL, survey->hit };
	while (!view->custom_hit && view->superview)
		view = view->superview;
	return (struct refusal){ "overridden", "says no in its hit_test or point_inside", view };
}

/* In the order of the hit test: topmost first, and subviews before their view. */
static void visit(struct survey *survey, ek_view *view, ek_point point, struct refusal above)
{
	const bool leads_to_hit = ek_view_contains(view, survey->hit);
	const struct refusal refusal = leads_to_hit   ? (struct refusal){ 0 }
				       : above.reason ? above
						      : own_refusal(view, point);

	if (!eki_point_is_finite(point) || (view->clips && !is_under(view, point) && !leads_to_hit))
		return;
	for (ek_view *subview = view->last_subview; subview; subview = subview->previous)
		visit(survey, subview, eki_view_from_superview(subview, point), refusal);

	if (view == survey->hit)
		survey->past_hit = true;
	if (!leads_to_hit && is_under(view, point) && survey->count++ < MOST_SKIPPED)
		note_skipped(survey, view, refusal.reason ? refusal : other_cause(survey, view));
}

static struct eki_record explain(ek_window *window, ek_point point, ek_view *hit)
{
	struct eki_record record = eki_record_begin("hit");
	struct survey survey = { &record, hit, false, 0 };

	eki_record_number(&record, "window", window->id);
	eki_record_number(&record, "x", point.x);
	eki_record_number(&record, "y", point.y);
	eki_record_object(&record, "view", EK_OBJECT(hit));
	eki_record_bool(&record, "invisible", is_invisible(hit));
	eki_record_say(&record, "  hit %s\n", eki_record_name(&record, EK_OBJECT(hit)));
	eki_record_open(&record, "skipped", '[');
	visit(&survey, EK_VIEW(window), point, (struct refusal){ 0 });
	eki_record_close(&record, ']');
	return record;
}

void eki_trace_hit(ek_window *window, ek_point point, ek_view *hit)
{
	struct eki_record record = explain(window, point, hit);

	eki_record_send(&record);
}

char *ek_window_explain_hit(ek_window *window, ek_point point)
{
	if (!eki_expect(ek_window, window))
		return g_strdup("");

	ek_dispatch_begin();
	struct eki_record record =
		explain(window, point, ek_view_hit_test(EK_VIEW(window), point, NULL));
	char *text = g_strdup(record.text->str);
	eki_record_finish(&record);
	ek_dispatch_end();
	return text;
}

static void list_views(struct eki_record *record, ek_view *view, int depth, bool hidden)
{
	const ek_rect frame = ek_view_convert_rect(view, NULL, ek_view_bounds(view));

	hidden |= view->hidden;
	eki_record_open(record, NULL, '{');
	eki_record_object(record, "name", EK_OBJECT(view));
	eki_record_string(record, "class", view->responder.object.cls->info->name);
	eki_record_open(record, "frame", '{');
	eki_record_number(record, "x", frame.x);
	eki_record_number(record, "y", frame.y);
	eki_record_number(record, "width", frame.width);
	eki_record_number(record, "height", frame.height);
	eki_record_close(record, '}');
	eki_record_number(record, "depth", depth);
	eki_record_bool(record, "hidden", hidden);
	eki_record_close(record, '}');
	for (ek_view *subview = view->first_subview; subview; subview = subview->next)
		list_views(record, subview, depth + 1, hidden);
}

void eki_trace_tree(ek_window *window)
{
	struct eki_record record = eki_record_begin("tree");

	eki_record_number(&record, "window", window->id);
	eki_record_number(&record, "scale", window->scale);
	eki_record_open(&record, "views", '[');
	list_views(&record, EK_VIEW(window), 0, false);
	eki_record_close(&record, ']');
	eki_record_send(&record);
}
