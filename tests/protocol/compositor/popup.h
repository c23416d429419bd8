/* xdg_popup. It notes a violation for each rule of order, placement and grabs that is broken. */
#pragma once

#include "seat.h"

struct popup {
	struct surface *surface, *parent;
	int width, height;
	int anchor_x, anchor_y, anchor_width, anchor_height;
	struct seat *grab;
	bool configured, gone;
};

struct popups {
	bool refuses_grabs; /* with popup_done in place of the first configure */
	bool refuses_all;   /* likewise */
	GPtrArray *all;	    /* oldest first, with those that are gone */
};

extern struct popups popups;

/* Each popup is put at the bottom left corner of its anchor rectangle. */
void popups_start(void);
/* Counts from 0, and fails the test if the client has not made that many. */
struct popup *popup_at(unsigned index);
void popup_dismiss(const struct popup *popup);
