/* The editing model that the text field and the text view share. Points and rectangles are in the
 * bounds of that view. */
#pragma once

#include "document.h"
#include "widgets/state.h"

#include <ekiden/ekiden.h>

enum { TEXT_PADDING = 12, HANDLE_REACH = 12 /* how far past its line a handle is drawn */ };

enum edit_kind { EDIT_TYPING, EDIT_DELETE, EDIT_CUT, EDIT_PASTE, EDIT_REPLACE };

struct selection {
	size_t anchor;
	struct caret caret;
};

enum reveal { REVEAL_NOTHING, REVEAL_IN_EDITOR, REVEAL_IN_WINDOW };
enum grain { BY_GRAPHEME, BY_WORD, BY_PARAGRAPH };

/* A pointer or a finger that extends the selection. */
struct selection_drag {
	bool active;
	enum grain grain;
	ek_text_range first; /* stays selected */
	ek_point point;	     /* in the window */
	ek_point grip;	     /* from the finger to the caret whose handle it holds */
	ek_timer *scroll;
};

struct editor {
	ek_view *view;
	struct document document;
	ek_point corner; /* where the document's (0, 0) lies */

	struct selection selection;
	double goal_x; /* the column that Up and Down keep to, or NaN */
	int preedit_start, preedit_end;
	unsigned revision;

	bool read_only, steady_caret, shows_password, accepts_tab;
	ek_text_purpose purpose;
	ek_text_layout *placeholder;
	ek_text_delegate delegate;
	ek_weak delegate_owner;

	ek_undo_manager *undo; /* NULL until it is needed */
	unsigned history;      /* steps that were recorded under another number are void */
	bool in_run, reverting;

	ek_timer *blink, *publish;
	int blinks_left;  /* the caret shows while this is even */
	unsigned changes; /* counts all that has to be shown */
	enum reveal reveal;
	bool shows_handles;

	const ek_touch *touch;
	ek_point touch_start;
	struct selection_drag drag;
	ek_pan *handle_pan;
	bool holds_start_handle;
};

static inline ek_text_range ordered_range(size_t a, size_t b)
{
	return (ek_text_range){ MIN(a, b), MAX(a, b) };
}

static inline ek_text_range selected_range(const struct editor *editor)
{
	return ordered_range(editor->selection.anchor, editor->selection.caret.offset);
}

static inline struct selection selection_of(ek_text_range range)
{
	return (struct selection){ range.start, { range.end, false } };
}

static inline bool is_secret(ek_text_purpose purpose)
{
	return purpose == EK_PURPOSE_PASSWORD || purpose == EK_PURPOSE_PIN;
}

/* NULL, with a client bug in `call`, for any other object. */
struct editor *eki_text_field_editor(ek_text_field *field, const char *call);
struct editor *eki_text_view_editor(ek_text_view *view, const char *call);

/* editor.c: changes. Those that the user makes call the app, which may destroy the view. */
void eki_editor_init(struct editor *editor, ek_view *view, bool multiline);
void eki_editor_finish(struct editor *editor);
struct editor *eki_editor_of(ek_object *view);
bool eki_editor_is_enabled(const struct editor *editor);
bool eki_editor_is_editable(const struct editor *editor);
/* Valid UTF-8 that fits this editor, for the caller to free. */
char *eki_editor_clean(const struct editor *editor, const char *text);
/* These two neither ask nor tell the app. */
void eki_editor_apply(struct editor *editor, ek_text_range range, const char *text);
void eki_editor_place(struct editor *editor, struct selection selection, enum reveal reveal);
void eki_editor_tell_change(struct editor *editor, struct selection old);
void eki_editor_select(struct editor *editor, struct selection selection, enum reveal reveal);
bool eki_editor_edit(struct editor *editor, ek_text_range range, const char *text,
		     enum edit_kind kind);
void eki_editor_drop_preedit(struct editor *editor);
/* Makes text of the preedit. False if the view did not live through that. */
bool eki_editor_keep_preedit(struct editor *editor);

bool eki_editor_insert_text(ek_responder *self, const char *text);
bool eki_editor_describe_text(ek_responder *self, ek_text_state *state);
void eki_editor_set_preedit(ek_responder *self, const char *text, int start, int end);
void eki_editor_delete_surrounding(ek_responder *self, size_t before, size_t after);

/* history.c */
/* To be called before `length` bytes take the place of the range. */
void eki_editor_record(struct editor *editor, ek_text_range range, size_t length,
		       enum edit_kind kind);
void eki_editor_forget_history(struct editor *editor);
ek_undo_manager *eki_editor_own_undo_manager(ek_responder *self);

/* settings.c: the public calls of both views. Each takes a NULL editor. */
const char *eki_editor_text(struct editor *editor);
void eki_editor_set_text(struct editor *editor, const char *text);
void eki_editor_replace(struct editor *editor, const char *text, ek_text_range range,
			const char *call);
ek_text_range eki_editor_selection(const struct editor *editor);
void eki_editor_set_selection(struct editor *editor, ek_text_range range, const char *call);
ek_rect eki_editor_caret(struct editor *editor, size_t offset, const char *call);
void eki_editor_set_placeholder(struct editor *editor, const char *placeholder);
void eki_editor_set_font(struct editor *editor, ek_font font);
void eki_editor_set_caret_blinks(struct editor *editor, bool blinks);
void eki_editor_set_read_only(struct editor *editor, bool read_only);
void eki_editor_set_purpose(struct editor *editor, ek_text_purpose purpose, const char *call);
void eki_editor_update_mask(struct editor *editor);
void eki_editor_set_delegate(struct editor *editor, const ek_text_delegate *delegate,
			     const char *call);

/* display.c */
/* Restarts the blinking and has the view laid out, which is when it works out its damage. */
void eki_editor_show_change(struct editor *editor);
ek_rect eki_editor_rect_of(struct editor *editor, struct caret caret);
/* The same for the caret itself, which can be inside the preedit. */
ek_rect eki_editor_caret_rect(struct editor *editor);
struct caret eki_editor_caret_at(struct editor *editor, ek_point point);
void eki_editor_finish_reveal(struct editor *editor);
void eki_editor_draw(struct editor *editor, ek_painter *painter);
void eki_editor_draw_handles(struct editor *editor, ek_painter *painter);
void eki_editor_did_become_first(ek_responder *self);
void eki_editor_did_resign_first(ek_responder *self);
bool eki_editor_shape_focus_ring(ek_view *self, ek_rect *rect, double *radius);

/* keys.c */
bool eki_editor_edit_key(ek_responder *self, const ek_press *press);

/* touches.c */
void eki_editor_touches_init(struct editor *editor);
void eki_editor_touches_began(ek_responder *self, const ek_touches *touches, const ek_event *event);
void eki_editor_touches_moved(ek_responder *self, const ek_touches *touches, const ek_event *event);
void eki_editor_touches_ended(ek_responder *self, const ek_touches *touches, const ek_event *event);
/* Whether another view's recognizer would take a tap or a drag that is the editor's. */
bool eki_editor_refuses_gesture(const struct editor *editor, ek_gesture *gesture);

/* actions.c */
void eki_editor_publish_selection(struct editor *editor);
void eki_editor_paste_from(struct editor *editor, ek_clipboard clipboard);
void eki_editor_cut(ek_object *self, ek_object *sender);
void eki_editor_copy(ek_object *self, ek_object *sender);
void eki_editor_paste(ek_object *self, ek_object *sender);
void eki_editor_delete(ek_object *self, ek_object *sender);
void eki_editor_select_word(ek_object *self, ek_object *sender);
void eki_editor_select_all(ek_object *self, ek_object *sender);
bool eki_editor_can_perform_action(ek_responder *self, const ek_action *action, ek_object *sender);
void eki_editor_build_menu(ek_responder *self, ek_menu *menu);

/* The parts that the two classes have in common. */
#define EDITOR_RESPONDER_METHODS \
	.insert_text = eki_editor_insert_text, .describe_text = eki_editor_describe_text, \
	.set_preedit = eki_editor_set_preedit, \
	.delete_surrounding = eki_editor_delete_surrounding, \
	.own_undo_manager = eki_editor_own_undo_manager, \
	.can_perform_action = eki_editor_can_perform_action, .build_menu = eki_editor_build_menu

#define EDITOR_ACTIONS \
	EK_ACTION(&ek_action_cut, eki_editor_cut), EK_ACTION(&ek_action_copy, eki_editor_copy), \
		EK_ACTION(&ek_action_paste, eki_editor_paste), \
		EK_ACTION(&ek_action_delete, eki_editor_delete), \
		EK_ACTION(&ek_action_select, eki_editor_select_word), \
		EK_ACTION(&ek_action_select_all, eki_editor_select_all)
