/* The trace's account of events, recognizers, keys, actions and the focus. */
#include "core/trace/trace.h"
#include "core/arbitration/gesture.h"
#include "core/keys/focus.h"
#include "core/keys/key_command.h"
#include "core/keys/text_input.h"
#include "core/trace/trace_record.h"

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

static bool is_notable_press(const ek_press *press)
{
	return !ek_press_is_repeat(press) && !eki_record_is_modifier(ek_press_keysym(press));
}

/* Moves, hovering, repeats and releases are many, and seldom the answer. */
static bool is_worth_words(const ek_event *event)
{
	if (event->type == EK_EVENT_PRESS)
		return event->phase == EK_PHASE_BEGAN && is_notable_press(ek_event_press(event));
	return event->phase != EK_PHASE_MOVED && event->type != EK_EVENT_HOVER &&
	       !(event->wheel && event->phase != EK_PHASE_BEGAN);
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

		char *name = eki_record_key_name(first);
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

static struct eki_record begin_withheld(const char *reason, ek_object *view, ek_object *by)
{
	struct eki_record record = eki_record_begin("withheld");

	eki_record_string(&record, "reason", reason);
	eki_record_object(&record, "view", view);
	eki_record_object(&record, "by", by);
	return record;
}

void eki_trace_dropped(const ek_event *event)
{
	struct eki_record record = begin_withheld("dropped", NULL, NULL);

	if (is_worth_words(event))
		eki_record_say(&record, "  kept by the app's or the window's send_event\n");
	eki_record_send(&record);
}

void eki_trace_shut_out(ek_view *view, ek_view *holder)
{
	struct eki_record record =
		begin_withheld(view == holder ? "multiple-touch-off" : "exclusive-touch",
			       EK_OBJECT(view), EK_OBJECT(holder));

	eki_record_say(&record, "  not for %s: ", eki_record_name(&record, EK_OBJECT(view)));
	if (view == holder)
		eki_record_say(&record, "it has a touch already, and multiple touch is off\n");
	else
		eki_record_say(&record, "%s has a touch, and one of the two is exclusive\n",
			       eki_record_name(&record, EK_OBJECT(holder)));
	eki_record_send(&record);
}

void eki_trace_closed_popups(void)
{
	struct eki_record record = begin_withheld("closed-popup", NULL, NULL);

	eki_record_say(&record, "  it only closed a popup\n");
	eki_record_send(&record);
}

void eki_trace_held(const ek_event *event, ek_responder *first, ek_gesture *holder)
{
	struct eki_record record =
		begin_withheld(event->phase == EK_PHASE_ENDED ? "ended-delayed" : "began-delayed",
			       EK_OBJECT(first), EK_OBJECT(holder));

	if (is_worth_words(event))
		eki_record_say(&record, "  %s is held back from %s until %s decides\n",
			       phases[event->phase], eki_record_name(&record, EK_OBJECT(first)),
			       eki_record_name(&record, EK_OBJECT(holder)));
	eki_record_send(&record);
}

void eki_trace_taken(ek_responder *first, ek_gesture *winner)
{
	struct eki_record record = begin_withheld("cancelled", EK_OBJECT(first), EK_OBJECT(winner));

	eki_record_say(&record, "  %s takes the input away from %s\n",
		       eki_record_name(&record, EK_OBJECT(winner)),
		       eki_record_name(&record, EK_OBJECT(first)));
	eki_record_send(&record);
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
	eki_record_say(&record, "  %s on %s: ", eki_record_name(&record, EK_OBJECT(gesture)),
		       eki_record_name(&record, EK_OBJECT(gesture->view)));
	if (!cause || !g_str_has_prefix(cause, fate))
		eki_record_say(&record, "%s%s", fate, cause ? ", " : "");
	eki_record_say(&record, "%s%s%s\n", cause ? cause : "", other ? " " : "",
		       other ? eki_record_name(&record, other) : "");
	if (gesture->attempt.source == EK_SOURCE_HOVER)
		g_string_truncate(record.text, 0);
	eki_record_send(&record);
}

/* Those in the innermost climb who own any of the commands, for the caller to unref. */
static GPtrArray *find_owners(GPtrArray *commands)
{
	const struct climb *climb = g_queue_peek_tail(&climbs);
	GPtrArray *owners = g_ptr_array_new();

	for (unsigned i = 0; commands && climb && i < climb->hops->len; i++) {
		const GList *link = eki_object_owned(climb->hops->pdata[i]);

		while (link && !g_ptr_array_find(commands, link->data, NULL))
			link = link->next;
		if (link)
			g_ptr_array_add(owners, climb->hops->pdata[i]);
	}
	return owners;
}

void eki_trace_commands(const ek_press *press, GPtrArray *matches, bool priority)
{
	struct eki_record record = eki_record_begin("command");
	g_autoptr(GPtrArray) owners = find_owners(matches);

	eki_record_bool(&record, "priority", priority);
	eki_record_say(&record, "  %skey commands: asked ", priority ? "priority " : "");
	add_climb(&record, "asked", ", ");
	eki_record_say(&record, matches ? "; found in " : "; none has its own for this key");
	eki_record_open(&record, "owners", '[');
	for (unsigned i = 0; i < owners->len; i++) {
		eki_record_object(&record, NULL, owners->pdata[i]);
		eki_record_say(&record, "%s%s", i ? ", " : "",
			       eki_record_name(&record, owners->pdata[i]));
	}
	eki_record_close(&record, ']');
	eki_record_say(&record, "\n");
	if (!matches && !is_notable_press(press))
		g_string_truncate(record.text, 0);
	/* Every key passes the priority commands. */
	if (priority && !matches)
		eki_record_finish(&record);
	else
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
		eki_record_say(&record, "  nobody took the key\n");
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
