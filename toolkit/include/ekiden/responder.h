/* Responders: the links of the chain that events and actions climb. */
#pragma once

#include <ekiden/event.h>
#include <ekiden/object.h>

EK_BEGIN_DECLS

/* How a menu item or a toolbar button for an action should look just now. */
typedef struct ek_command {
	size_t size;
	const ek_action *action;
	const char *title; /* a new one must last until the target is next called */
	bool checked;
} ek_command;

typedef void (*ek_touches_handler)(ek_responder *self, const ek_touches *touches,
				   const ek_event *event);
typedef void (*ek_press_handler)(ek_responder *self, const ek_press *press, const ek_event *event);

/* Each default event handler passes the event to the next responder. An override consumes it by
 * not calling ek_super(). Whoever got began, and nobody else, gets one ended or cancelled. */
typedef struct ek_responder_methods {
	size_t size;
	/* Asked at every step of every walk. NULL ends the chain. */
	ek_responder *(*next)(ek_responder *self);

	ek_touches_handler touches_began, touches_moved, touches_ended, touches_cancelled;
	ek_press_handler presses_began, presses_ended, presses_cancelled;
	/* These three start at the view under the pointer. */
	void (*hovered)(ek_responder *self, const ek_event *event);
	void (*scrolled)(ek_responder *self, const ek_event *event);
	void (*pinched)(ek_responder *self, const ek_event *event);

	/* No by default. */
	bool (*can_become_first)(ek_responder *self);
	/* Yes by default. Not asked when the responder is removed, hidden or destroyed. */
	bool (*can_resign_first)(ek_responder *self);
	void (*did_become_first)(ek_responder *self);
	void (*did_resign_first)(ek_responder *self);

	/* By default, whether its class implements the action. A no is not a veto. */
	bool (*can_perform_action)(ek_responder *self, const ek_action *action, ek_object *sender);
	/* By default itself if it can perform the action, else the next responder's answer. */
	ek_responder *(*target_for_action)(ek_responder *self, const ek_action *action,
					   ek_object *sender);
	/* Lets the responder that would perform a command change its title or check mark. */
	void (*validate_command)(ek_responder *self, ek_command *command);

	/* The first responder gets each key, and each repeat, that nobody consumed in
	 * presses_began: first here, where true takes it, and then as text if it types any. */
	bool (*edit_key)(ek_responder *self, const ek_press *press);
	/* `text` is valid UTF-8. False, the default, leaves the key to others. */
	bool (*insert_text)(ek_responder *self, const char *text);
} ek_responder_methods;

const ek_class *ek_responder_class(void);

/* The next responder in the chain, or NULL at its end. */
ek_responder *ek_responder_next(ek_responder *responder);

/* Makes a view or controller the first responder of its window. False, with nothing changed, if it
 * or the present holder refuses, or if it is hidden or in no window. */
bool ek_responder_become_first(ek_responder *responder);
/* Leaves the window with no first responder. False if it refuses; true if it was not first. */
bool ek_responder_resign_first(ek_responder *responder);
/* Whether it is the first responder of its window. */
bool ek_responder_is_first(ek_responder *responder);

/* Who would perform the action, searching from this responder; NULL if nobody. */
ek_responder *ek_responder_target_for_action(ek_responder *responder, const ek_action *action,
					     ek_object *sender);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_responder_next(r) ek_responder_next(EK_RESPONDER(r))
#define ek_responder_become_first(r) ek_responder_become_first(EK_RESPONDER(r))
#define ek_responder_resign_first(r) ek_responder_resign_first(EK_RESPONDER(r))
#define ek_responder_is_first(r) ek_responder_is_first(EK_RESPONDER(r))
#define ek_responder_target_for_action(r, action, sender) \
	ek_responder_target_for_action(EK_RESPONDER(r), action, EK_OBJECT(sender))
#endif
