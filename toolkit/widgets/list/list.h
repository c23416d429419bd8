/* What the parts of the list share. A change only renumbers and marks the rows; the list's layout
 * then moves and fills them. That is why any hook may change the list again. */
#pragma once

#include "ranges.h"
#include "widgets/state.h"

#include <ekiden/animation.h>
#include <ekiden/list.h>
#include <ekiden/log.h>
#include <ekiden/painter.h>
#include <math.h>

struct list_row {
	ek_list_row *view;
	ek_list *list; /* NULL if it is in none */
	size_t index;  /* EK_NO_INDEX while it is spare */
	bool stale;    /* it has to be filled */
	bool selected, pressed, fading;
	const ek_touch *touch; /* the one that may choose it */

	ek_text_layout *title, *detail; /* NULL until used */
	ek_icon icon;
	ek_color title_color;
	ek_weak leading_view, accessory;

	ek_weak tray; /* holds the action buttons, just past the row's end */
	double shift; /* how far it has slid to show them */
	bool takes_actions;
};

/* An animated change: the rows from `index` on start `distance` from their places. */
struct list_slide {
	ek_animation *animation;
	size_t index, inserted;
	double distance;
	double remaining; /* from 1 to 0 */
};

struct list {
	ek_list_source source;
	ek_weak source_owner, owner_watch;
	size_t count;
	double row_height;
	GPtrArray *rows; /* of struct list_row, in no order */
	struct list_slide slide;
	bool counting, tiling, anchoring;
	ek_gesture *touch_watch;

	ek_selection_mode mode;
	struct eki_ranges selection;
	size_t current; /* the row that the user last chose */
	size_t vacated; /* where the current row was when it was deleted, for the keys to go on */
	size_t anchor;	/* where a range that is taken with Shift starts */

	ek_pan *swipe;
	struct list_row *open; /* it shows its actions, or is being dragged */
	bool swiping;
	ek_weak dismisser;
};

/* How a choice of a row changes a multiple selection. */
enum list_choice {
	LIST_REPLACE = 0,
	LIST_TOGGLE = 1 << 0,
	LIST_EXTEND = 1 << 1, /* with LIST_TOGGLE, it adds the range */
};

static inline struct list_row *nth_row(const struct list *state, unsigned position)
{
	return state->rows->pdata[position];
}

/* list.c */
/* It has no hooks once the list or their owner is destroyed. */
const ek_list_source *eki_list_source(ek_list *list);
/* The state, or NULL with a client bug in `call` unless the list has all of those rows. */
struct list *eki_list_expect_rows(ek_list *list, size_t index, size_t count, const char *call);
/* Whether a touch that is down began in the row. */
bool eki_list_is_touched(const struct list *state, const struct list_row *row);

/* tiling.c */
void eki_list_tile(ek_list *list);
void eki_list_fit_content(ek_list *list);
void eki_list_place_row(const struct list *state, struct list_row *row);
struct list_row *eki_list_find_row(const struct list *state, size_t index);
/* Takes the row's index away. The next layout hides it. */
void eki_list_release_row(struct list *state, struct list_row *row);
void eki_list_forget_row(struct list_row *row);

/* row.c */
void eki_list_draw_separator(ek_view *view, ek_painter *painter, double start);

/* selection.c */
/* Makes the row current and selects as the mode allows, on the user's behalf. */
void eki_list_move_current(ek_list *list, size_t index, enum list_choice choice);
void eki_list_row_tapped(struct list_row *row, const ek_touch *touch, ek_modifiers modifiers);
void eki_list_reset_selection(struct list *state);
void eki_list_select_all(ek_object *self, ek_object *sender);

/* keys.c */
bool eki_list_use_key(ek_responder *self, const ek_press *press);
bool eki_list_shape_focus_ring(ek_view *self, ek_rect *rect, double *radius);

/* swipe.c */
void eki_list_swipe_init(ek_list *list);
/* Slides the row open, as a swipe would. False if it has no actions. */
bool eki_list_open_actions(ek_list *list, struct list_row *row);
/* Whether the view is one of the open row's action buttons. */
bool eki_list_is_action(const struct list *state, ek_view *view);
/* Slides the open row shut, if there is one. */
void eki_list_close_actions(struct list *state);
/* Shuts the row at once. */
void eki_list_drop_actions(struct list *state, struct list_row *row);
