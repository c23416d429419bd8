/* The insides of a window. */
#pragma once

#include "core/damage.h"
#include "core/view.h"

#include <ekiden/input.h>
#include <ekiden/window.h>
#include <glib.h>

struct eki_focus_ring {
	eki_box box; /* empty if there is none */
	struct eki_placement placement;
	ek_rect rect;
	double radius;
};

struct ek_window {
	ek_view view;
	ek_app *app;
	ek_window *parent; /* of a popup, which it owns; NULL for a toplevel */
	uint32_t id;
	char *title;
	ek_controller *root;
	uint64_t key_rank; /* the shown window with the highest is the key window */

	ek_responder *first_responder; /* held */
	uint64_t first_responder_changes;
	ek_view *focused;   /* held */
	ek_weak tab_anchor; /* the view that was focused last */
	bool shows_focus;
	bool focus_look_matters; /* a view has asked whether it shows its focus */
	bool ring_is_stale;
	struct eki_focus_ring ring;    /* as it was last painted */
	ek_undo_manager *undo_manager; /* held; made at first need */
	char *command_title;	       /* such as "Undo Typing" */

	int floating_width, floating_height;
	double scale;
	ek_window_state state;

	struct eki_surface *surface; /* NULL while it is off the screen */
	bool configured;	     /* the surface may be painted */
	bool mapped;		     /* and has been */
	bool owes_commit;	     /* a configure waits for its answer */
	bool awaits_frame;	     /* the compositor has not asked for the next frame */
	bool lacks_buffer;	     /* the compositor holds them all, or memory has run out */
	bool hover_is_stale;	     /* something may have moved under a resting pointer */
	struct eki_damage damage;
};

static inline const ek_window_methods *eki_window_methods(const ek_window *window)
{
	return window->view.responder.object.cls->levels[3].methods;
}

void eki_window_configure(ek_window *window, const ek_input *input);
void eki_window_ask_to_close(ek_window *window);
void eki_window_drop_surface(ek_window *window);
/* Views were hidden, removed or destroyed: takes away their touches, keys and status. */
void eki_window_lost_views(ek_window *window);
