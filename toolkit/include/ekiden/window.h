/* Windows: the views at the top of their trees. One shows from the loop's next turn until it is
 * hidden or destroyed. */
#pragma once

#include <ekiden/controller.h>

EK_BEGIN_DECLS

/* The longest side of a window, in logical and in device pixels. */
enum { EK_MAX_WINDOW_SIDE = 16384 };

typedef struct ek_window_methods {
	size_t size;
	/* Sees each event of the window before the hit test. Not calling ek_super() drops it. */
	void (*send_event)(ek_window *self, const ek_event *event);
	/* The user asks to close it. Yes, the default, destroys the window. */
	bool (*should_close)(ek_window *self);
} ek_window_methods;

const ek_class *ek_window_class(void);

/* Makes a window that the app owns, with a plain root controller. NULL if the size is refused. */
ek_window *ek_window_create(ek_app *app, const char *title, int width, int height);

/* Names the window in input records. Windows count from 1 in the order of their creation. */
uint32_t ek_window_id(ek_window *window);

/* The title is copied, with invalid UTF-8 repaired. NULL is "". */
const char *ek_window_title(ek_window *window);
void ek_window_set_title(ek_window *window, const char *title);

/* The size to have whenever the compositor leaves the choice; a side of 0 shows as 1. False, with
 * a message, for a side that is negative or over EK_MAX_WINDOW_SIDE. */
bool ek_window_set_size(ek_window *window, int width, int height);
/* Device pixels for each logical one. */
double ek_window_scale(ek_window *window);

/* The root controller; a plain one takes the place of one that was destroyed or detached. */
ek_controller *ek_window_root(ek_window *window);
/* Takes a controller that has no owner, and destroys the old root. */
bool ek_window_set_root(ek_window *window, ek_controller *root);
/* The root controller's view, which fills the window. */
ek_view *ek_window_content(ek_window *window);

/* NULL if nobody holds the status. */
ek_responder *ek_window_first_responder(ek_window *window);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_window_set_root(w, root) ek_window_set_root(EK_WINDOW(w), EK_CONTROLLER(root))
#define ek_window_id(w) ek_window_id(EK_WINDOW(w))
#define ek_window_title(w) ek_window_title(EK_WINDOW(w))
#define ek_window_scale(w) ek_window_scale(EK_WINDOW(w))
#define ek_window_root(w) ek_window_root(EK_WINDOW(w))
#define ek_window_content(w) ek_window_content(EK_WINDOW(w))
#define ek_window_first_responder(w) ek_window_first_responder(EK_WINDOW(w))
#define ek_window_set_title(w, ...) ek_window_set_title(EK_WINDOW(w), __VA_ARGS__)
#define ek_window_set_size(w, ...) ek_window_set_size(EK_WINDOW(w), __VA_ARGS__)
#endif
