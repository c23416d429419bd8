/* Lists: scroll views with rows of one height. Only the rows in sight exist, and each is filled
 * again for another index once it has left; one that holds a touch or the first responder is kept.
 * An index that the list does not have is a client bug. */
#pragma once

#include <ekiden/button.h>
#include <ekiden/icon.h>
#include <ekiden/scroll_view.h>

EK_BEGIN_DECLS

/* The most rows that a list may have. */
enum { EK_MAX_LIST_ROWS = INT32_MAX };

/* How many rows can be selected at once. */
typedef enum ek_selection_mode {
	EK_SELECTION_NONE,
	EK_SELECTION_SINGLE,
	EK_SELECTION_MULTIPLE, /* Ctrl or a finger toggles a row, and Shift takes a range */
} ek_selection_mode;

/* Each hook but `count_rows` can be NULL. */
typedef struct ek_list_source {
	size_t size;
	ek_object *owner; /* if set, the hooks and the rows go when it is destroyed */
	void *data;
	const ek_class *row_class; /* a subclass of ek_list_row, or NULL for that itself */
	/* Asked when the source is set and at each reload. */
	size_t (*count_rows)(ek_list *list, void *data);
	/* The row has no title, colour, detail or icon; all else is as its last use left it. */
	void (*fill_row)(ek_list *list, ek_list_row *row, size_t index, void *data);
	/* A swipe to the left starts on the row, or the Right key opens it: call
	 * ek_list_row_add_action() for each button. */
	void (*add_actions)(ek_list *list, ek_list_row *row, size_t index, void *data);
	/* The user, and not the program, changed the selection. */
	void (*selection_changed)(ek_list *list, void *data);
	/* Return, or a tap or a click without Ctrl or Shift: with multiple selection, a
	 * double one. */
	void (*row_activated)(ek_list *list, size_t index, void *data);
} ek_list_source;

const ek_class *ek_list_class(void);

/* `parent` can be NULL. It fills its parent until it is given a frame. */
ek_list *ek_list_create(ek_view *parent);

/* Copies the struct and reloads. NULL empties the list. */
void ek_list_set_source(ek_list *list, const ek_list_source *source);
/* As the source last said, plus insertions and less deletions. */
size_t ek_list_row_count(ek_list *list);
/* 44 by default, and at least 1. The row at the top stays there. */
double ek_list_row_height(ek_list *list);
void ek_list_set_row_height(ek_list *list, double height);

/* Counts the rows again, has them filled again, and clears the selection. */
void ek_list_reload(ek_list *list);
/* Has those rows filled again. */
void ek_list_reload_rows(ek_list *list, size_t index, size_t count);
/* Each tells of a change that the data has had. The selection stays with its rows, and a change
 * above what is in sight moves nothing on the screen. */
void ek_list_insert_rows(ek_list *list, size_t index, size_t count, bool animated);
void ek_list_delete_rows(ek_list *list, size_t index, size_t count, bool animated);

/* Scrolls as little as it takes to show all of the row. */
void ek_list_scroll_to_row(ek_list *list, size_t index, bool animated);
/* The view for that index, or NULL if it has none just now. */
ek_list_row *ek_list_row_at(ek_list *list, size_t index);
/* The index of the row that is or holds the view, such as an action's sender; else EK_NO_INDEX. */
size_t ek_list_index_of(ek_list *list, ek_view *view);

/* The row that the user last chose or moved to with the keys, even with no selection; else
 * EK_NO_INDEX. */
size_t ek_list_current_row(ek_list *list);

/* Single by default. A change clears the selection. */
void ek_list_set_selection_mode(ek_list *list, ek_selection_mode mode);
bool ek_list_is_selected(ek_list *list, size_t index);
size_t ek_list_selected_count(ek_list *list);
/* The first selected row at or after `from`, which can be any number; else EK_NO_INDEX. */
size_t ek_list_next_selected(ek_list *list, size_t from);
/* Adds rows to the selection, or replaces a single one. More than the mode allows is a
 * client bug. */
void ek_list_select_rows(ek_list *list, size_t index, size_t count);
void ek_list_deselect_rows(ek_list *list, size_t index, size_t count);

/* The list makes and owns its rows. A subclass that overrides `draw` calls ek_super() for the
 * highlight, the stock content and the separator. */
const ek_class *ek_list_row_class(void);

/* Both are copied, with invalid UTF-8 repaired. NULL is "". The detail stands below the title in a
 * row of 52 px or more, and else at the row's end. */
const char *ek_list_row_title(ek_list_row *row);
void ek_list_row_set_title(ek_list_row *row, const char *title);
const char *ek_list_row_detail(ek_list_row *row);
void ek_list_row_set_detail(ek_list_row *row, const char *detail);
/* EK_COLOR_TEXT by default. */
void ek_list_row_set_title_color(ek_list_row *row, ek_color color);
/* It stands before the title. */
void ek_list_row_set_icon(ek_list_row *row, ek_icon icon);
/* A view, such as a switch, that the row owns and keeps at its end in the size that it asks for.
 * Setting destroys the old one, and takes NULL. */
ek_view *ek_list_row_accessory(ek_list_row *row);
void ek_list_row_set_accessory(ek_list_row *row, ek_view *accessory);

/* The same at its start, as for a checkbox. */
ek_view *ek_list_row_leading_view(ek_list_row *row);
void ek_list_row_set_leading_view(ek_list_row *row, ek_view *view);
/* Only inside `add_actions`. Adds a button, after any others, that closes the row and sends the
 * action to the first responder from itself upwards that can perform it. The button can be styled,
 * and lasts until the row has closed. */
ek_button *ek_list_row_add_action(ek_list_row *row, const char *title, const ek_action *action);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_list_create(parent) ek_list_create(EK_VIEW(parent))
#define ek_list_index_of(list, view) ek_list_index_of(list, EK_VIEW(view))
#define ek_list_row_set_accessory(row, view) ek_list_row_set_accessory(row, EK_VIEW(view))
#define ek_list_row_set_leading_view(row, v) ek_list_row_set_leading_view(row, EK_VIEW(v))
#endif
