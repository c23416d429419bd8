/* A list that fills the window with ten rows of 40 px, and a source that tests can steer. */
#pragma once

#include "fixture/fixture.h"

enum { ROW = 40 };

enum hook { COUNTING, FILLING, ADDING_ACTIONS, SELECTING, ACTIVATING, HOOKS };

/* Its rows are titled with the index that they were filled for. Each has the action "save", but
 * for row 9. The journal gets "selected RUNS" and "activated INDEX". */
extern struct model {
	size_t count, fills, draws;
	void (*decorate)(ek_list_row *row); /* runs in each fill */
	void (*once[HOOKS])(void);	    /* runs in the next call of that hook */
	ek_weak button;			    /* the latest action's */
} model;
extern ek_list *list;
extern const ek_list_source model_source;

/* It counts its draws in the model. */
EK_DECLARE_CLASS(counting_row);

/* Paints it too. */
void add_list(size_t count);
void scroll_to(double offset);
double scroll_offset(void);
/* Such as "1 3-5", or "none". It lasts until the next call. */
const char *selection(void);
/* Of the row that a touch at that height in the window would hit. */
const char *title_at(double y);
size_t row_views(void);

double middle_of(size_t row);
/* Moves finger 0 in ten steps, and rests so that a lift flings nothing. */
void drag_finger(ek_point from, double dx, double dy);
void swipe_row(size_t row, double dx);
