/* The explaining trace. Each eki_trace_ call below is made through EKI_TRACE(). */
#pragma once

#include "core/input/event.h"

#include <ekiden/app.h>
#include <ekiden/gesture.h>

extern bool eki_tracing;
/* The user has agreed that typed text may show. A password never does. */
extern bool eki_trace_shows_text;

#define EKI_TRACE(call) \
	do { \
		if (G_UNLIKELY(eki_tracing)) \
			eki_trace_##call; \
	} while (0)

/* An event enters the app. */
void eki_trace_event(const ek_event *event);
/* The app's or the window's send_event kept it from the window's own. */
void eki_trace_dropped(const ek_event *event);
void eki_trace_hit(ek_window *window, ek_point point, ek_view *hit);
/* The hit view does not get the touch, because of one that `holder` has. */
void eki_trace_shut_out(ek_view *view, ek_view *holder);
void eki_trace_closed_popups(void);

/* A delivery, or a search for an action's target, gathers its hops until it ends. They nest. */
void eki_trace_begin_climb(bool is_search);
void eki_trace_hop(ek_responder *responder);
void eki_trace_asked(ek_responder *responder);
/* The event has run off the end of the chain. */
void eki_trace_fell_off(void);
void eki_trace_delivered(const ek_event *event);
void eki_trace_held(const ek_event *event, ek_responder *first, ek_gesture *holder);
void eki_trace_taken(ek_responder *first, ek_gesture *winner);
void eki_trace_action(const ek_message *message, ek_object *target);

/* `cause` is a few words, which `other` follows if there is one. */
void eki_trace_gesture(ek_gesture *gesture, const char *fate, const char *cause, ek_object *other);
/* Ends a search for key commands. `matches` is NULL if there are none. */
void eki_trace_commands(const ek_press *press, GPtrArray *matches, bool priority);
/* Who took a key at which stage; both NULL if nobody did. */
void eki_trace_key(const ek_event *event, const char *stage, ek_object *taker, bool is_command);
/* `status` is "first-responder" or "focus". */
void eki_trace_focus(const char *status, ek_object *from, ek_object *to);
void eki_trace_focus_refused(const char *status, ek_object *to, ek_object *refuser,
			     const char *how);
void eki_trace_tree(ek_window *window);
