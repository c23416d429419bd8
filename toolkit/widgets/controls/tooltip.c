/* A tooltip is a recognizer that watches hovering and never recognizes. */
#include "widgets/shown.h"

#include <ekiden/app.h>
#include <ekiden/class.h>
#include <ekiden/gesture.h>
#include <ekiden/label.h>
#include <ekiden/loop.h>
#include <ekiden/popup.h>
#include <ekiden/tooltip.h>
#include <glib.h>
#include <math.h>

static const double REST = 0.6; /* seconds */
enum { PADDING_X = 10, PADDING_Y = 6, GAP = 4, WIDEST_TEXT = 280, TALLEST_TEXT = 480 };
/* It shows below a view up to this height, and in a taller one below the pointer's picture. */
enum { SMALL_VIEW = 64, CURSOR_HEIGHT = 20 };

struct eki_tooltip {
	ek_view *view;
	char *text;
	ek_timer *rest;
	ek_point pointer;
	bool dismissed; /* until the pointer has left */
	ek_weak popup;
	ek_weak sentries[2]; /* on the view's window and on the key window */
};

struct eki_tooltip_watch {
	struct eki_tooltip *tooltip;
};

EK_DECLARE_CLASS(eki_tooltip);
EK_DECLARE_CLASS(eki_tooltip_watch);

/* By view, so that a view without one carries nothing. */
static GHashTable *tooltips;

static ek_gesture *tooltip_of(const ek_view *view)
{
	return tooltips ? g_hash_table_lookup(tooltips, view) : NULL;
}

static void hide(struct eki_tooltip *tooltip)
{
	if (ek_is_alive(EK_OBJECT(tooltip->rest)))
		ek_timer_stop(tooltip->rest);
	ek_destroy(tooltip->popup.object);
	for (size_t i = 0; i < G_N_ELEMENTS(tooltip->sentries); i++)
		ek_destroy(tooltip->sentries[i].object);
}

/* A sentry dismisses its tooltip at any other input, and leaves that input alone. */
static void sentry_saw_event(ek_gesture *self, const ek_event *event)
{
	struct eki_tooltip *tooltip = ek_state(eki_tooltip_watch, self)->tooltip;

	tooltip->dismissed = true;
	hide(tooltip);
}

static void sentry_saw_touches(ek_gesture *self, const ek_touches *touches, const ek_event *event)
{
	sentry_saw_event(self, event);
}

static void sentry_saw_press(ek_gesture *self, const ek_press *press, const ek_event *event)
{
	sentry_saw_event(self, event);
}

EK_DEFINE_CLASS(eki_tooltip_watch, ek_gesture,
	EK_OVERRIDE(gesture,
		.touches_began = sentry_saw_touches,
		.presses_began = sentry_saw_press,
		.scrolled = sentry_saw_event,
		.pinched = sentry_saw_event));

static void post_sentry(struct eki_tooltip *tooltip, ek_weak *post, ek_window *window)
{
	if (post->object || !window)
		return;

	ek_gesture *sentry = ek_new(eki_tooltip_watch, window);
	ek_state(eki_tooltip_watch, sentry)->tooltip = tooltip;
	ek_gesture_set_sources(sentry, EK_SOURCE_FINGER | EK_SOURCE_POINTER | EK_SOURCE_KEYS |
					       EK_SOURCE_WHEEL | EK_SOURCE_TOUCHPAD_SCROLL |
					       EK_SOURCE_TOUCHPAD_PINCH);
	ek_gesture_set_buttons(sentry, EK_BUTTON_PRIMARY | EK_BUTTON_SECONDARY | EK_BUTTON_MIDDLE |
					       EK_BUTTON_BACK | EK_BUTTON_FORWARD);
	ek_weak_set(post, EK_OBJECT(sentry));
}

/* The view at the pointer, or the nearest above it, that has a tooltip. */
static ek_view *innermost(const struct eki_tooltip *tooltip)
{
	ek_view *window = EK_VIEW(ek_view_window(tooltip->view));
	ek_view *view = window ? ek_view_hit_test(window, tooltip->pointer, NULL) : NULL;

	while (view && !tooltip_of(view))
		view = ek_view_superview(view);
	return view;
}

static ek_rect anchor_rect(const struct eki_tooltip *tooltip)
{
	const ek_rect bounds = ek_view_bounds(tooltip->view);
	const ek_point at = ek_view_convert_point(NULL, tooltip->view, tooltip->pointer);

	if (bounds.height > SMALL_VIEW)
		return (ek_rect){ at.x, at.y - GAP, 0, CURSOR_HEIGHT + 2 * GAP };
	if (bounds.width > WIDEST_TEXT)
		return (ek_rect){ at.x, bounds.y - GAP, 0, bounds.height + 2 * GAP };
	return ek_rect_inset(bounds, 0, -GAP);
}

static void fill(ek_window *popup, const char *text)
{
	ek_label *label = ek_label_create(ek_window_content(popup), text);

	ek_view_set_background(EK_VIEW(popup), EK_COLOR_TOOLTIP);
	ek_view_set_border(EK_VIEW(popup), 0, EK_COLOR_CLEAR);
	ek_label_set_color(label, EK_COLOR_ON_TOOLTIP);
	ek_label_set_font(label, EK_FONT_CAPTION);
	ek_label_set_wraps(label, true);

	const ek_size size = ek_view_measure(EK_VIEW(label), WIDEST_TEXT);
	const ek_rect frame = { PADDING_X, PADDING_Y, ceil(size.width), ceil(size.height) };
	ek_view_set_frame(EK_VIEW(label), frame);
	ek_window_set_size(popup, (int)frame.width + 2 * PADDING_X,
			   (int)fmin(frame.height, TALLEST_TEXT) + 2 * PADDING_Y);
}

static void show(ek_timer *timer, void *data)
{
	struct eki_tooltip *tooltip = data;

	/* The view may have been hidden or moved since the pointer came. */
	if (innermost(tooltip) != tooltip->view || !eki_shows(tooltip->view))
		return;

	ek_popup *popup = ek_popup_create(EK_STRUCT(ek_popup_options, .anchor = tooltip->view,
						    .rect = anchor_rect(tooltip),
						    .align = EK_ALIGN_CENTER, .passive = true));
	ek_weak_set(&tooltip->popup, EK_OBJECT(popup));
	if (popup)
		fill(EK_WINDOW(popup), tooltip->text);
}

static void tooltip_hovered(ek_gesture *self, const ek_event *event)
{
	struct eki_tooltip *tooltip = ek_state(eki_tooltip, self);

	tooltip->pointer = ek_event_position(event, NULL);
	if (ek_event_phase(event) > EK_PHASE_MOVED) {
		ek_gesture_give_up(self, "the pointer left");
	} else if (innermost(tooltip) != tooltip->view) {
		hide(tooltip);
	} else if (!tooltip->dismissed && !tooltip->popup.object) {
		post_sentry(tooltip, &tooltip->sentries[0], ek_view_window(tooltip->view));
		post_sentry(tooltip, &tooltip->sentries[1], ek_app_key_window(ek_app_current()));
		ek_timer_start(tooltip->rest, REST);
	}
}

static void tooltip_reset(ek_gesture *self)
{
	struct eki_tooltip *tooltip = ek_state(eki_tooltip, self);

	tooltip->dismissed = false;
	hide(tooltip);
}

static void tooltip_init(ek_object *self)
{
	struct eki_tooltip *tooltip = ek_state(eki_tooltip, self);

	ek_gesture_set_sources((ek_gesture *)self, EK_SOURCE_HOVER);
	tooltip->rest = ek_timer_create(self, show, tooltip);
}

static void tooltip_dispose(ek_object *self)
{
	struct eki_tooltip *tooltip = ek_state(eki_tooltip, self);

	hide(tooltip);
	if (tooltip_of(tooltip->view) == (ek_gesture *)self)
		g_hash_table_remove(tooltips, tooltip->view);
}

static void tooltip_finish(ek_object *self)
{
	g_free(ek_state(eki_tooltip, self)->text);
}

EK_DEFINE_CLASS(eki_tooltip, ek_gesture,
	EK_OVERRIDE(object, .init = tooltip_init, .dispose = tooltip_dispose, .finish = tooltip_finish),
	EK_OVERRIDE(gesture, .hovered = tooltip_hovered, .reset = tooltip_reset));

static struct eki_tooltip *ensure_tooltip(ek_view *view)
{
	if (!tooltips)
		tooltips = g_hash_table_new(NULL, NULL);
	if (!tooltip_of(view))
		g_hash_table_insert(tooltips, view, ek_new(eki_tooltip, view));

	struct eki_tooltip *tooltip = ek_state(eki_tooltip, tooltip_of(view));
	tooltip->view = view;
	return tooltip;
}

const char *ek_view_tooltip(ek_view *view)
{
	if (!ek_object_state(EK_OBJECT(view), ek_view_class(), __func__) || !tooltip_of(view))
		return "";
	return ek_state(eki_tooltip, tooltip_of(view))->text;
}

void ek_view_set_tooltip(ek_view *view, const char *text)
{
	if (!ek_object_state(EK_OBJECT(view), ek_view_class(), __func__) ||
	    !ek_is_alive(EK_OBJECT(view)))
		return;
	if (!text || !*text) {
		ek_destroy(EK_OBJECT(tooltip_of(view)));
		return;
	}

	struct eki_tooltip *tooltip = ensure_tooltip(view);
	g_autofree char *old = tooltip->text;
	tooltip->text = g_utf8_make_valid(text, -1);
	if (tooltip->popup.object && !g_str_equal(old, tooltip->text)) {
		ek_destroy(tooltip->popup.object);
		show(tooltip->rest, tooltip);
	}
}
