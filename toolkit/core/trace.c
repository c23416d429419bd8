/* The trace's account of events, recognizers, keys, actions and the focus. */
#include "core/trace.h"
#include "core/focus.h"
#include "core/gesture.h"
#include "core/key_command.h"
#include "core/text_input.h"
#include "core/trace_record.h"

static const char *const kinds[] = {
	"touch", "key", "hover", "scroll", "pinch", "shake", "remote"
};
static const char *const phases[] = { "began", "moved", "ended", "cancelled" };

struct climb {
	GPtrArray *hops; /* held */
	bool is_search, fell_off;
};

static GQueue climbs;

static void add_event(struct eki_record *record, const ek_event *event)
{
	eki_record_string(record, "event", kinds[event->type]);
	eki_record_string(record, "phase", phases[event->phase]);
}

/* Moves and hovering are many, and seldom the answer. */
static bool is_worth_words(const ek_event *event)
{
	return event->phase != EK_PHASE_MOVED && event->type != EK_EVENT_HOVER &&
	       !(event->wheel && event->phase != EK_PHASE_BEGAN);
}

static const char *special_key_name(ek_keysym key)
{
	static const struct {
		ek_keysym key;
		const char *name;
	} names[] = {
		{ EK_KEY_BACKSPACE, "Backspace" },
		{ EK_KEY_TAB, "Tab" },
		{ EK_KEY_RETURN, "Return" },
		{ EK_KEY_ESCAPE, "Escape" },
		{ EK_KEY_HOME, "Home" },
		{ EK_KEY_LEFT, "Left" },
		{ EK_KEY_UP, "Up" },
		{ EK_KEY_RIGHT, "Right" },
		{ EK_KEY_DOWN, "Down" },
		{ EK_KEY_PAGE_UP, "PageUp" },
		{ EK_KEY_PAGE_DOWN, "PageDown" },
		{ EK_KEY_END, "End" },
		{ EK_KEY_INSERT, "Insert" },
		{ EK_KEY_MENU, "Menu" },
		{ EK_KEY_DELETE, "Delete" },
		{ 0xfe20, "Tab" },
	};

	for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
		if (names[i].key == key)
			return names[i].name;
	}
	return key >= 0xffe1 && key <= 0xffee ? "a modifier" : NULL;
}

static char *name_key(const struct eki_contact *press)
{
	const ek_input_key *key = &press->press.key;
	const ek_modifiers held = press->press.modifiers;
	const bool is_function = key->keysym >= EK_KEY_F1 && key->keysym < EK_KEY_F1 + 35;
	const char *special = special_key_name(key->keysym);
	const ek_keysym base = key->base_keysym ? key->base_keysym : key->keysym;

	if (!special && !is_function && !(held & (EK_MOD_CTRL | EK_MOD_ALT | EK_MOD_SUPER)) &&
	    (!eki_trace_shows_text || press->press.secret))
		return g_strdup("(text)");

	GString *name = g_string_new(NULL);
	g_string_append_printf(name, "%s%s%s%s", held & EK_MOD_CTRL ? "Ctrl+" : "",
			       held & EK_MOD_ALT ? "Alt+" : "", held & EK_MOD_SUPER ? "Super+" : "",
			       held & EK_MOD_SHIFT ? "Shift+" : "");
	if (special)
		g_string_append(name, special);
	else if (is_function)
		g_string_append_printf(name, "F%u", key->keysym - EK_KEY_F1 + 1);
	else if (*ek_press_characters((const ek_press *)press))
		g_string_append(name, key->characters);
	else if (base < 0x7f && g_ascii_isgraph(base))
		g_string_append_c(name, (char)base);
	else
		g_string_append_printf(name, "0x%x", key->keysym);
	return g_string_free(name, false);
}

void eki_trace_event(const ek_event *event)
{
	struct eki_record record = eki_record_begin("event");
	struct eki_contact *first = event->contacts.items[0];

	add_event(&record, event);
	eki_record_number(&record, "window", event->window->id);
	eki_record_say(&record, "%s %s", kinds[event->type], phases[event->phase]);
	if (event->type == EK_EVENT_PRESS) {
		/* It is remembered, since the key may take the focus away from the password. */
		first->press.secret |= eki_window_edits_secret(event->window);

		char *name = name_key(first);
		eki_record_string(&record, "key", name);
		eki_record_say(&record, ": %s", name);
		g_free(name);
	} else if (event->type < EK_EVENT_SHAKE) {
		eki_record_open(&record, "points", '[');
		for (size_t i = 0; i < event->contacts.count; i++) {
			const ek_point point = event->contacts.items[i]->live.position;

			eki_record_open(&record, NULL, '[');
			eki_record_number(&record, NULL, point.x);
			eki_record_number(&record, NULL, point.y);
			eki_record_close(&record, ']');
			eki_record_say(&record, "%s(%.0f, %.0f)", i ? ", " : " at ", point.x,
				       point.y);
		}
		eki_record_close(&record, ']');
	}
	eki_record_say(&record, " in %s\n", eki_record_name(&record, EK_OBJECT(event->window)));
	if (!is_worth_words(event))
		g_string_truncate(record.text, 0);
	eki_record_send(&record);
}

static void withheld(const char *reason, ek_object *view, ek_object *by, const char *words)
{
	struct eki_record record = eki_record_begin("withheld");

	eki_record_string(&record, "reason", reason);
	eki_record_object(&record, "view", view);
	eki_record_object(&record, "by", by);
	if (view)
		eki_record_say(&record, "  not for %s%s %s\n", eki_record_name(&record, view),
			       words, eki_record_name(&record, by));
	else
		eki_record_say(&record, "  %s\n", words);
	eki_record_send(&record);
}

void eki_trace_dropped(const ek_event *event)
{
	if (is_worth_words(event))
		withheld("dropped", NULL, NULL, "dropped by the app's or the window's send_event");
}

void eki_trace_shut_out(ek_view *view, ek_view *holder)
{
	if (view == holder)
		withheld("multiple-touch-off", EK_OBJECT(view), EK_OBJECT(holder),
			 ": it has a touch already, and multiple touch is off in");
	else
		withheld("exclusive-touch", EK_OBJECT(view), EK_OBJECT(holder),
			 ": touches are exclusive, and one is held by");
}

void eki_trace_closed_popups(void)
{
	withheld("closed-popup", NULL, NULL, "it only closed a popup");
}

void eki_trace_held(const ek_event *event, ek_responder *first, ek_gesture *holder)
{
	withheld(event->phase == EK_PHASE_ENDED ? "ended-delayed" : "began-delayed",
		 EK_OBJECT(first), EK_OBJECT(holder), " yet: it is held back by the undecided");
}

void eki_trace_taken(ek_responder *first, ek_gesture *winner)
{
	withheld("cancelled", EK_OBJECT(first), EK_OBJECT(winner), " any more: it is cancelled by");
}

void eki_trace_begin_climb(bool is_search)
{
	struct climb *climb = g_new0(struct climb, 1);

	climb->is_search = is_search;
	climb->hops = g_ptr_array_new_with_free_func((GDestroyNotify)eki_object_release);
	g_queue_push_tail(&climbs, climb);
}

void eki_trace_hop(ek_responder *responder)
{
	if (climbs.tail)
		g_ptr_array_add(((struct climb *)climbs.tail->data)->hops, eki_hold(responder));
}

/* A search that only validates a command belongs to no climb. */
void eki_trace_asked(ek_responder *responder)
{
	if (climbs.tail && ((struct climb *)climbs.tail->data)->is_search)
		eki_trace_hop(responder);
}

void eki_trace_fell_off(void)
{
	if (climbs.tail)
		((struct climb *)climbs.tail->data)->fell_off = true;
}

/* Ends the innermost climb, and lists its hops under `key`. Returns the last one if it stopped the
 * climb. The list is empty if tracing began on the way. */
static ek_object *add_climb(struct eki_record *record, const char *key, const char *separator)
{
	struct climb *climb = g_queue_pop_tail(&climbs);
	ek_object *last = NULL;

	eki_record_open(record, key, '[');
	for (unsigned i = 0; climb && i < climb->hops->len; i++) {
		last = climb->hops->pdata[i];
		eki_record_object(record, NULL, last);
		eki_record_say(record, "%s%s", i ? separator : "", eki_record_name(record, last));
	}
	eki_record_close(record, ']');
	if (!climb)
		return NULL;
	last = climb->fell_off ? NULL : last;
	g_ptr_array_unref(climb->hops);
	g_free(climb);
	return last;
}

void eki_trace_delivered(const ek_event *event)
{
	struct eki_record record = eki_record_begin("deliver");

	add_event(&record, event);
	eki_record_say(&record, "  %s: ", phases[event->phase]);

	const size_t heading = record.text->len;
	ek_object *consumer = add_climb(&record, "path", " > ");
	if (record.text->len == heading || (event->type == EK_EVENT_REMOTE && event->phase)) {
		eki_record_finish(&record);
		return;
	}
	eki_record_object(&record, "consumer", consumer);
	if (consumer)
		eki_record_say(&record, "; consumed by %s\n", eki_record_name(&record, consumer));
	else
		eki_record_say(&record, "; nobody consumed it\n");
	if (!is_worth_words(event))
		g_string_truncate(record.text, 0);
	eki_record_send(&record);
}

void eki_trace_action(const ek_message *message, ek_object *target)
{
	struct eki_record record = eki_record_begin("action");

	eki_record_string(&record, "action", message->action->name);
	eki_record_object(&record, "sender", message->sender);
	eki_record_say(&record, "  action %s", message->action->name);
	if (message->sender)
		eki_record_say(&record, " from %s", eki_record_name(&record, message->sender));
	eki_record_say(&record, message->target ? ": " : ": asked ");
	add_climb(&record, "asked", ", ");
	eki_record_object(&record, "target", target);
	eki_record_say(&record, "%s%s %s\n", message->target ? "" : "; ",
		       eki_record_name(&record, target), target ? "took it" : "can perform it");
	eki_record_send(&record);
}

void eki_trace_gesture(ek_gesture *gesture, const char *fate, const char *cause, ek_object *other)
{
	struct eki_record record = eki_record_begin("gesture");

	eki_record_object(&record, "gesture", EK_OBJECT(gesture));
	eki_record_object(&record, "view", EK_OBJECT(gesture->view));
	eki_record_string(&record, "state", fate);
	eki_record_string(&record, "cause", cause);
	eki_record_object(&record, "other", other);
	eki_record_say(&record, "  %s on %s: %s", eki_record_name(&record, EK_OBJECT(gesture)),
		       eki_record_name(&record, EK_OBJECT(gesture->view)), fate);
	if (cause)
		eki_record_say(&record, ", %s%s%s", cause, other ? " " : "",
			       other ? eki_record_name(&record, other) : "");
	eki_record_say(&record, "\n");
	if (gesture->attempt.source == EK_SOURCE_HOVER)
		g_string_truncate(record.text, 0);
	eki_record_send(&record);
}

void eki_trace_key(const ek_event *event, const char *stage, ek_object *taker, bool is_command)
{
	struct eki_record record = eki_record_begin("key");
	ek_responder *start =
		eki_alive(event->window) ? eki_focus_key_recipient(event->window) : NULL;
	const char *swallowed = stage && !is_command && start
					? eki_key_commands_peek(start, ek_event_press(event))
					: NULL;

	eki_record_string(&record, "stage", stage);
	eki_record_object(&record, "taker", taker);
	eki_record_string(&record, "swallowed", swallowed);
	if (!stage)
		eki_record_say(&record, "  no stage took the key\n");
	else if (taker)
		eki_record_say(&record, "  taken by %s in %s\n", eki_record_name(&record, taker),
			       stage);
	else
		eki_record_say(&record, "  taken in %s\n", stage);
	if (swallowed)
		eki_record_say(&record, "    so it never reached the key command for %s\n",
			       swallowed);
	if (!is_worth_words(event))
		g_string_truncate(record.text, 0);
	eki_record_send(&record);
}

static struct eki_record begin_focus(const char *status, ek_object *to, ek_object *refuser)
{
	struct eki_record record = eki_record_begin("focus");

	eki_record_string(&record, "status", status);
	eki_record_object(&record, "to", to);
	eki_record_object(&record, "refused_by", refuser);
	return record;
}

void eki_trace_focus(const char *status, ek_object *from, ek_object *to)
{
	struct eki_record record = begin_focus(status, to, NULL);

	eki_record_object(&record, "from", from);
	eki_record_say(&record, "  %s: from %s to %s\n", status, eki_record_name(&record, from),
		       eki_record_name(&record, to));
	eki_record_send(&record);
}

void eki_trace_focus_refused(const char *status, ek_object *to, ek_object *refuser, const char *how)
{
	struct eki_record record = begin_focus(status, to, refuser);

	eki_record_string(&record, "cause", how);
	eki_record_say(&record, "  %s: not to %s, because %s %s\n", status,
		       eki_record_name(&record, to), eki_record_name(&record, refuser), how);
	eki_record_send(&record);
}
