/* Windows: the views at the top of their trees. One shows from the loop's next turn until it is
 * hidden or destroyed. */
#pragma once

#include <ekiden/controller.h>

EK_BEGIN_DECLS

/* The longest side of a window, in logical and in device pixels. */
enum { EK_MAX_WINDOW_SIDE = 16384 };

/* A mask of what the compositor has made of a window. */
typedef enum ek_window_state {
	EK_WINDOW_ACTIVATED = 1 << 0,
	EK_WINDOW_MAXIMIZED = 1 << 1,
	EK_WINDOW_FULLSCREEN = 1 << 2,
	EK_WINDOW_TILED = 1 << 3,
} ek_window_state;
EK_MASK_(ek_window_state);

/* What a subclass of a window can override. */
typedef struct ek_window_methods {
	size_t size;
	/* Sees each event of the window before the hit test. Not calling ek_super() drops it. */
	void (*send_event)(ek_window *self, const ek_event *event);
	/* The user asks to close it. Yes destroys the window. By default the callback below is
	 * asked, and with none the answer is yes. */
	bool (*should_close)(ek_window *self);
	/* Its state or its scale has changed. */
	void (*state_changed)(ek_window *self);
} ek_window_methods;

/* Says whether the window may close. */
typedef bool (*ek_close_callback)(ek_window *window, void *data);

const ek_class *ek_window_class(void);

/* Makes a window that the app owns, with a plain root controller. NULL if the size is refused. */
ek_window *ek_window_create(ek_app *app, const char *title, int width, int height);

/* Names the window in input records. Windows count from 1 in the order of their creation. */
uint32_t ek_window_id(ek_window *window);

/* The title is copied, with invalid UTF-8 repaired. NULL is "". */
const char *ek_window_title(ek_window *window);
void ek_window_set_title(ek_window *window, const char *title);

/* The size of its content whenever the compositor leaves the choice; a side of 0 shows as 1. False,
 * with a message, for a side that is negative or over EK_MAX_WINDOW_SIDE. */
bool ek_window_set_size(ek_window *window, int width, int height);
/* Limits on that size, for the user and the app; 0 is none. Both the same makes it fixed. */
void ek_window_set_min_size(ek_window *window, int width, int height);
void ek_window_set_max_size(ek_window *window, int width, int height);
/* False if the two limits are the same. */
bool ek_window_is_resizable(ek_window *window);
/* Device pixels for each logical one. */
double ek_window_scale(ek_window *window);

/* The state that the compositor has confirmed. */
ek_window_state ek_window_get_state(ek_window *window);
/* Each only asks the compositor. The first two also work before the window shows. */
void ek_window_set_maximized(ek_window *window, bool maximized);
void ek_window_set_fullscreen(ek_window *window, bool fullscreen);
void ek_window_minimize(ek_window *window);
/* Asks to be raised and given the keyboard, on the strength of the user's latest input. */
void ek_window_activate(ek_window *window);
/* Does what the close button does. True if `should_close` agreed, and the window is destroyed. */
bool ek_window_close(ek_window *window);
/* Replaces the callback, which can be NULL. */
void ek_window_set_close_callback(ek_window *window, ek_close_callback callback, void *data);

/* Makes it a dialog of `parent`, which the compositor keeps above that. The parent is weak and can
 * be NULL. */
ek_window *ek_window_parent(ek_window *window);
void ek_window_set_parent(ek_window *window, ek_window *parent);
/* On by default: the compositor's frame, else our own, and none in fullscreen. */
void ek_window_set_framed(ek_window *window, bool framed);

/* For a frame of your own, while a touch is down. The compositor takes that touch over, so it is
 * cancelled here. */
void ek_window_begin_move(ek_window *window);
void ek_window_begin_resize(ek_window *window, ek_edges edges);
/* Shows the compositor's menu for the window, at a point of the window's bounds. */
void ek_window_show_system_menu(ek_window *window, ek_point position);

/* The root controller; a plain one takes the place of one that was destroyed or detached. */
ek_controller *ek_window_root(ek_window *window);
/* Takes a controller that has no owner, and destroys the old root. */
bool ek_window_set_root(ek_window *window, ek_controller *root);
/* The root controller's view, which fills the window inside its frame. */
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
#define ek_window_close(w) ek_window_close(EK_WINDOW(w))
#define ek_window_get_state(w) ek_window_get_state(EK_WINDOW(w))
#define ek_window_parent(w) ek_window_parent(EK_WINDOW(w))
#define ek_window_set_close_callback(w, ...) ek_window_set_close_callback(EK_WINDOW(w), __VA_ARGS__)
#endif
