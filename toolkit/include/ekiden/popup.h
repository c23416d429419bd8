/* Popups: small windows, such as menus, that hang on a view of another window and may reach past
 * its edge. A popup is never the key window, and actions that nobody in it takes go on to its
 * parent's first responder. It is destroyed with its parent, and when its anchor stops showing. */
#pragma once

#include <ekiden/window.h>

EK_BEGIN_DECLS

/* Where a popup opens, and whether it takes input. */
typedef struct ek_popup_options {
	size_t size;
	const ek_class *cls; /* a subclass of ek_popup, or NULL */
	ek_view *anchor;
	ek_rect rect; /* what it points at, in the anchor's bounds */
	/* The side of that on which it opens; the bottom for none. The compositor may flip it. */
	ek_edges edge;
	ek_align align; /* along that side */
	/* Off: it takes the keys, and a press outside asks it to close. On: it takes no input, and
	 * is hidden if another popup covers its window. */
	bool passive;
} ek_popup_options;

const ek_class *ek_popup_class(void);

/* It shows from the loop's next turn, at the size that ek_window_set_size() has given it by then.
 * Unless it is passive, it closes any other popup that it does not hang on. NULL, with a client
 * bug, if the anchor does not show. */
ek_popup *ek_popup_create(const ek_popup_options *options);
/* The view that it hangs on. */
ek_view *ek_popup_anchor(ek_popup *popup);
/* Whether a finger opened it, rather than a pointer or the keys, so that it should be roomy. */
bool ek_popup_is_for_finger(ek_popup *popup);

EK_END_DECLS
