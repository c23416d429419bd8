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

typedef struct ek_text_state ek_text_state; /* see text_input.h */

/* A drag that is over one of the app's windows: see drag.h. It is valid during the call. */
typedef struct ek_drop ek_drop;

/* A mask. */
typedef enum ek_drag_operations {
	EK_DRAG_NONE = 0,
	EK_DRAG_COPY = 1 << 0,
	EK_DRAG_MOVE = 1 << 1,
} ek_drag_operations;
EK_MASK_(ek_drag_operations);

/* Gets the touches that changed. */
typedef void (*ek_touches_handler)(ek_responder *self, const ek_touches *touches,
				   const ek_event *event);
/* Gets a key that went down or up, or was cancelled. */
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

	/* These two start at the first responder. A shake has began, and ended or cancelled. */
	void (*shaken)(ek_responder *self, const ek_event *event);
	void (*remote_control)(ek_responder *self, const ek_event *event);

	/* No by default. */
	bool (*can_become_first)(ek_responder *self);
	/* Yes by default. Not asked when the responder is removed, hidden or destroyed. */
	bool (*can_resign_first)(ek_responder *self);
	void (*did_become_first)(ek_responder *self);
	void (*did_resign_first)(ek_responder *self);

	/* The focus would move, and either view can be NULL. Everybody along the chains of the two
	 * is asked, once, and a no stops it. Yes by default. */
	bool (*should_move_focus)(ek_responder *self, ek_view *from, ek_view *to);
	/* It has moved. The same responders are told. */
	void (*did_move_focus)(ek_responder *self, ek_view *from, ek_view *to);

	/* By default, whether its class implements the action. A no is not a veto. */
	bool (*can_perform_action)(ek_responder *self, const ek_action *action, ek_object *sender);
	/* By default itself if it can perform the action, else the next responder's answer. */
	ek_responder *(*target_for_action)(ek_responder *self, const ek_action *action,
					   ek_object *sender);
	/* Lets the responder that would perform a command change its title or check mark. */
	void (*validate_command)(ek_responder *self, ek_command *command);
	/* Adds this responder's items to a context menu. All along the chain are asked. */
	void (*build_menu)(ek_responder *self, ek_menu *menu);
	/* Its own undo manager. NULL, the default, leaves that to the rest of the chain. */
	ek_undo_manager *(*own_undo_manager)(ek_responder *self);

	/* While it has the focus, the first responder gets each key and repeat that nobody consumed
	 * in presses_began: first here, where true takes it, and then as text if it types any. */
	bool (*edit_key)(ek_responder *self, const ek_press *press);
	/* `text` is valid UTF-8. False, the default, leaves the key to others. */
	bool (*insert_text)(ek_responder *self, const char *text);
	/* For input methods: see text_input.h. False, the default, says that it edits no text. */
	bool (*describe_text)(ek_responder *self, ek_text_state *state);
	/* Shows text that is still being composed at the caret, in place of the last; "" ends it.
	 * The cursor is a range of bytes in it, or -1 for none. */
	void (*set_preedit)(ek_responder *self, const char *text, int cursor_start, int cursor_end);
	/* Deletes that many bytes, which are whole characters, before and after the selection. */
	void (*delete_surrounding)(ek_responder *self, size_t before, size_t after);

	/* A key or a repeat that was not text climbs here from the focused view, until one says
	 * true. This is where a widget takes Space, Return and the arrows. */
	bool (*use_key)(ek_responder *self, const ek_press *press);

	/* What it would do with a drag just here. Asked at each move, from the view under the drag
	 * up the chain: the first to name an operation that the source allows is the target. The
	 * defaults of these five serve ek_responder_accept_drops(). */
	ek_drag_operations (*can_accept_drop)(ek_responder *self, const ek_drop *drop);
	/* The target gets entered, any moves, perhaps dropped, and then always exited. */
	void (*drop_entered)(ek_responder *self, const ek_drop *drop);
	void (*drop_moved)(ek_responder *self, const ek_drop *drop);
	void (*dropped)(ek_responder *self, ek_drop *drop);
	void (*drop_exited)(ek_responder *self, const ek_drop *drop);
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
