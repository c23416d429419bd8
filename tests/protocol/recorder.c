#include "recorder.h"

#include <xkbcommon/xkbcommon.h>

struct recorder {
	const char *name;
};
EK_DECLARE_CLASS(recorder);

struct journal journal;

void journal_add(const char *format, ...)
{
	va_list args;
	va_start(args, format);
	g_ptr_array_add(journal.lines, g_strdup_vprintf(format, args));
	va_end(args);
}

/* `event` can be NULL. */
G_GNUC_PRINTF(4, 5)
static void record(ek_responder *self, enum recording kind, const ek_event *event,
		   const char *format, ...)
{
	if (!(journal.recording & kind))
		return;

	va_list args;
	va_start(args, format);
	g_autofree char *line = g_strdup_vprintf(format, args);
	va_end(args);

	const char *name = ek_state(recorder, self)->name;
	journal_add("%s%s%s", name ? name : "", name ? ": " : "", line);
	if (event && journal.on_event)
		journal.on_event(event);
}

static const char *phase_name(const ek_event *event)
{
	static const char *const names[] = { "began", "moved", "ended", "cancelled" };
	return names[ek_event_phase(event)];
}

static const char *touch_name(const ek_touch *touch)
{
	static const char *const buttons[] = { "primary", "secondary", "middle", "back",
					       "forward" };
	if (ek_touch_get_type(touch) == EK_TOUCH_FINGER)
		return "finger";
	return buttons[g_bit_nth_lsf(ek_touch_buttons(touch), -1)];
}

static void append_modifiers(GString *line, ek_modifiers modifiers)
{
	static const char *const names[] = { "shift", "ctrl", "alt", "super", "caps", "num" };
	for (size_t bit = 0; bit < G_N_ELEMENTS(names); bit++) {
		if (modifiers & (1U << bit))
			g_string_append_printf(line, " %s", names[bit]);
	}
}

static void record_touches(ek_responder *self, const ek_touches *touches, const ek_event *event)
{
	g_autoptr(GString) details = g_string_new("");
	for (size_t i = 0; i < ek_touches_count(touches); i++) {
		const ek_touch *touch = ek_touches_at(touches, i);
		ek_point point = ek_touch_position(touch, NULL);
		g_string_append_printf(details, " %g,%g", point.x, point.y);
		if (ek_touch_radius(touch) > 0)
			g_string_append_printf(details, " radius %g", ek_touch_radius(touch));
	}
	append_modifiers(details, ek_event_modifiers(event));
	record(self, RECORD_TOUCHES, event, "%s %s%s", touch_name(ek_touches_at(touches, 0)),
	       phase_name(event), details->str);
}

static void record_hover(ek_responder *self, const ek_event *event)
{
	ek_point point = ek_event_position(event, NULL);
	record(self, RECORD_HOVER, event, "hover %s %g,%g", phase_name(event), point.x, point.y);
}

static void record_scroll(ek_responder *self, const ek_event *event)
{
	ek_point delta = ek_event_delta(event);
	if (!ek_event_is_wheel(event))
		record(self, RECORD_SCROLL, event, "scroll %s %g,%g", phase_name(event), delta.x,
		       delta.y);
	else if (delta.x != 0 || delta.y != 0)
		record(self, RECORD_SCROLL, event, "wheel %g,%g", delta.x, delta.y);
}

static void record_pinch(ek_responder *self, const ek_event *event)
{
	ek_point delta = ek_event_delta(event);
	record(self, RECORD_SCROLL, event, "pinch %s %g,%g x%g %g°", phase_name(event), delta.x,
	       delta.y, ek_event_scale(event), ek_event_rotation(event) * 180 / G_PI);
}

static void record_key(ek_responder *self, const char *verb, const ek_press *press,
		       const ek_event *event, ek_modifiers modifiers)
{
	char keysym[64];
	xkb_keysym_get_name(ek_press_keysym(press), keysym, sizeof(keysym));
	g_autoptr(GString) details = g_string_new(keysym);
	append_modifiers(details, modifiers);
	record(self, RECORD_PRESSES, event, "%s %s", verb, details->str);
}

/* A key is typed only if nobody consumes its press. */
static void record_press(ek_responder *self, const ek_press *press, const ek_event *event)
{
	record_key(self, "press", press, event, ek_press_modifiers(press));
	ek_super(recorder, responder)->presses_began(self, press, event);
}

static void record_release(ek_responder *self, const ek_press *press, const ek_event *event)
{
	record_key(self, "release", press, event, EK_MOD_NONE);
	ek_super(recorder, responder)->presses_ended(self, press, event);
}

static void record_cancel(ek_responder *self, const ek_press *press, const ek_event *event)
{
	record_key(self, "cancel", press, event, EK_MOD_NONE);
	ek_super(recorder, responder)->presses_cancelled(self, press, event);
}

static bool record_repeat(ek_responder *self, const ek_press *press)
{
	if (ek_press_is_repeat(press))
		record_key(self, "repeat", press, NULL, ek_press_modifiers(press));
	return false;
}

static bool record_text(ek_responder *self, const char *text)
{
	record(self, RECORD_TEXT, NULL, "text %s", text);
	return true;
}

static bool always(ek_responder *self)
{
	return true;
}

EK_DEFINE_CLASS(recorder, ek_view,
		EK_OVERRIDE(responder, .touches_began = record_touches,
			    .touches_moved = record_touches, .touches_ended = record_touches,
			    .touches_cancelled = record_touches, .presses_began = record_press,
			    .presses_ended = record_release, .presses_cancelled = record_cancel,
			    .hovered = record_hover, .scrolled = record_scroll,
			    .pinched = record_pinch, .can_become_first = always,
			    .edit_key = record_repeat, .insert_text = record_text));

ek_view *recorder_create(ek_window *window, const char *name)
{
	ek_view *view = ek_new(recorder, ek_window_content(window));
	ek_state(recorder, view)->name = name;
	ek_view_set_fills_parent(view, true);
	ek_view_set_multiple_touch(view, true);
	ek_responder_become_first(view);
	return view;
}
