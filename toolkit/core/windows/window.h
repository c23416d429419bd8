/* The insides of a window. */
#pragma once

#include "core/backend.h"
#include "core/services.h"
#include "core/views/damage.h"
#include "core/views/view.h"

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
	ek_close_callback close_callback;
	void *close_data;
	uint64_t key_rank; /* the shown window with the highest is the key window */

	ek_responder *first_responder; /* held */
	uint64_t first_responder_changes;
	unsigned losses;    /* counts the times that views left it or were hidden */
	ek_view *focused;   /* held */
	ek_weak tab_anchor; /* the view that was focused last */
	bool shows_focus;
	bool was_fingered;	 /* its latest touch was a finger */
	bool focus_look_matters; /* a view has asked whether it shows its focus */
	bool ring_is_stale;
	struct eki_focus_ring ring;    /* as it was last painted */
	ek_undo_manager *undo_manager; /* held; made at first need */
	char *command_title;	       /* such as "Undo Typing" */

	int floating_width, floating_height; /* these and the limits are the content's */
	int min_width, min_height, max_width, max_height;
	ek_weak dialog_parent;
	ek_window_state wanted_state; /* for when it comes to show */
	bool framed, needs_frame;
	/* While it has our own frame: that view, and one in front that holds the content. */
	ek_weak frame_view, stage;
	struct eki_frame_metrics metrics;
	int given_width, given_height;	       /* its geometry, if the compositor has chosen that */
	int overruled_width, overruled_height; /* a given size that the app has since replaced */
	double scale;
	ek_window_state state;

	struct eki_surface *surface; /* NULL while it is off the screen */
	bool configured;	     /* the surface may be painted */
	bool mapped;		     /* and has been */
	bool owes_commit;	     /* a configure waits for its answer */
	bool awaits_frame;	     /* the compositor has not asked for the next frame */
	bool lacks_buffer;	     /* the compositor holds them all, or memory has run out */
	bool tree_is_stale;	     /* the trace has not seen its views where they are now */
	bool hover_is_stale;	     /* something may have moved under a resting pointer */
	struct eki_damage damage, last_damage;
};

static inline const ek_window_methods *eki_window_methods(const ek_window *window)
{
	return window->view.responder.object.cls->levels[3].methods;
}

/* The view that root and presented views are subviews of. */
static inline ek_view *eki_window_stage(ek_window *window)
{
	return window->stage.object ? (ek_view *)window->stage.object : &window->view;
}

/* With a frame, a window's background shows only behind its content. */
static inline ek_color eki_view_painted_background(const ek_view *view)
{
	const ek_window *window = view->window;

	if (!window || !window->stage.object)
		return view->background;
	if (view == (ek_view *)window->stage.object)
		return window->view.background;
	return view == &window->view ? EK_COLOR_CLEAR : view->background;
}

void eki_window_size_init(ek_window *window);
bool eki_window_size_fits(int width, int height, double scale);
/* Brings its frame and its size in line with its state. */
void eki_window_arrange(ek_window *window);
struct eki_outline eki_window_outline(const ek_window *window);
/* Passes on its title, parent and size limits. */
void eki_window_send_wishes(ek_window *window);
/* The window has come on the screen or left it. */
void eki_window_tell_dialogs(const ek_window *window);
/* Shows a toplevel. */
void eki_window_create_surface(ek_window *window);
void eki_window_configure(ek_window *window, const ek_input *input);
void eki_window_drop_surface(ek_window *window);
/* Views were hidden, removed or destroyed: takes away their touches, keys and status. */
void eki_window_lost_views(ek_window *window);
/* A controller was presented: takes away the touches of the views behind it. */
void eki_window_covered_views(const ek_window *window);
