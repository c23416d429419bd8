/* A seat's state, which turns input records into events. */
#pragma once

#include "core/input/event.h"

#include <ekiden/cursor.h>

/* Where a touch went up, for the tap count of the next. */
struct eki_lift {
	ek_touch_type type;
	ek_buttons buttons;
	uint32_t window;
	struct eki_sample sample;
	int tap_count;
};

struct eki_seat {
	ek_app *app;
	uint32_t id;
	ek_modifiers modifiers;
	bool was_routed;    /* its latest event got as far as the window's own send_event */
	GPtrArray *touches; /* contacts, counted, oldest first; the pointer's is among them */
	GPtrArray *presses; /* the same for keys */
	GArray *lifts;	    /* of the last touches that were down together */
	struct eki_contact *shake;  /* counted */
	ek_remote_command seek_end; /* owed when the key with this code goes up */
	uint32_t seek_code;

	struct {
		ek_weak window;
		ek_point position;
		ek_buttons buttons;
		struct eki_contact *touch;		    /* counted in `touches` */
		struct eki_contact *hover, *scroll, *pinch; /* counted */
		double pinch_scale, pinch_rotation;
		ek_cursor cursor;   /* as the back end was last told */
		GPtrArray *hovered; /* held: the view under it and that view's ancestors */
	} pointer;
};

/* The seat with that id, which is made at first need. */
struct eki_seat *eki_seat_get(ek_app *app, uint32_t id);
void eki_seat_free(struct eki_seat *seat);

/* Completes the event from the seat and from its contacts, and sends it through the app. */
void eki_seat_send(struct eki_seat *seat, ek_event *event);
/* The same for one contact that changes now; `event` brings the phase and any deltas. */
void eki_seat_send_one(struct eki_seat *seat, struct eki_contact *contact, ek_event event);

/* Touches, for fingers and the pointer alike. Each waits for eki_touches_flush(). */
struct eki_contact *eki_touch_begin(struct eki_seat *seat, ek_window *window, ek_touch_type type,
				    ek_buttons buttons, ek_point position);
void eki_touch_move(struct eki_contact *touch, ek_point position);
void eki_touch_end(struct eki_seat *seat, struct eki_contact *touch);
void eki_touches_flush(struct eki_seat *seat, ek_touch_type type);
/* Cancels at once all touches of that type, or only one of them. */
void eki_touches_cancel(struct eki_seat *seat, ek_touch_type type, const struct eki_contact *only);
/* The up for a finger on a window that is hidden or gone may never come. Not during an event. */
void eki_fingers_forget_orphans(struct eki_seat *seat);

/* With `merges`, another motion follows at once, and the two make one event. */
void eki_finger_input(struct eki_seat *seat, const ek_input *input, bool merges);
void eki_pointer_input(struct eki_seat *seat, const ek_input *input, bool merges);
void eki_keyboard_input(struct eki_seat *seat, const ek_input *input);

void eki_shake_input(struct eki_seat *seat, ek_phase phase);
void eki_remote_input(struct eki_seat *seat, ek_remote_command command);
/* True if the key is remote control, and so no press. */
bool eki_media_key_press(struct eki_seat *seat, const ek_input_key *key);
void eki_media_key_release(struct eki_seat *seat);

/* Finds the view under each resting pointer again, after the window has changed. */
void eki_pointers_refresh(ek_window *window);
/* Shows the cursor of the view under the pointer, if that has changed. */
void eki_seat_update_cursor(struct eki_seat *seat);
/* Marks the view and its ancestors as under the seat's pointer, and no others. */
void eki_hover_mark(struct eki_seat *seat, ek_view *view);
