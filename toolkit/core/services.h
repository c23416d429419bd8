/* What the core needs from higher layers. The layer that puts the app together fills it in. */
#pragma once

#include <ekiden/input.h>
#include <ekiden/text_layout.h>
#include <ekiden/window.h>

struct eki_damage;

/* The room that our own frame takes around a window's content. */
struct eki_frame_metrics {
	ek_insets border; /* the title bar and the edges */
	ek_insets shadow; /* outside those, and no part of the window's geometry */
};

struct eki_services {
	/* Takes the loop and the back end apart. */
	void (*shut_down)(ek_app *app);
	/* The Menu key was pressed with the focus on this view. */
	void (*show_menu)(ek_view *view);
	/* Nobody consumed a shake, and there is something to undo. */
	void (*offer_undo)(ek_window *window);
	/* Text in this font is about to be typed. False if there is no such font. */
	bool (*prepare_typing)(ek_font font, double scale);

	/* Makes a view with no parent that will fill the window, behind its content. */
	ek_view *(*create_frame)(ek_window *window);
	struct eki_frame_metrics (*measure_frame)(ek_window_state state);
	/* The window's title, state or size limits have changed. */
	void (*update_frame)(ek_view *frame);
};

/* Something that is drawn over the windows and is no view. */
struct eki_overlay {
	/* True if the key is the overlay's, and so no press. */
	bool (*take_key)(const ek_input_key *key, ek_modifiers modifiers);
	/* Whether the window with that damage needs a frame for the overlay's sake alone. */
	bool (*wants_frame)(const struct eki_damage *damage);
};

/* NULL unless the user has asked for the inspector. */
extern const struct eki_overlay *eki_overlay;
