/* What the toolkit asks of a back end. A back end answers only by queueing input records, and never
 * calls into views or app code, so no handler ever runs inside one of its listeners. */
#pragma once

#include <ekiden/cursor.h>
#include <ekiden/input.h>
#include <ekiden/text_input.h>
#include <pixman.h>

struct eki_backend;
struct eki_surface; /* each back end casts its own to this */

/* The pixels of one frame: premultiplied ARGB, with rows of
 * exactly `width`. */
struct eki_canvas {
	int width, height;
	uint32_t *pixels;
	/* The frame on show, or NULL if there is none of this size. It can be `pixels` itself. */
	const uint32_t *shown;
	/* Where `pixels` differ from `shown`. */
	const pixman_region32_t *stale;
	bool is_one_behind; /* `pixels` hold the frame before `shown` */
};

/* What goes with a frame, in logical pixels. */
struct eki_outline {
	int width, height;
	double scale;
	pixman_box32_t geometry; /* the window as the user sees it, without its shadow */
	pixman_box32_t opaque;	 /* if this is not all of it, the buffer needs an alpha channel */
};

/* What a toplevel asks of the compositor. A size limit is that of its geometry; 0 is none. */
struct eki_wishes {
	const char *title; /* valid UTF-8 of any length */
	struct eki_surface *parent;
	int min_width, min_height, max_width, max_height;
	bool framed;
};

/* What a toplevel asks for once. Moving and resizing cancel the seat's touches. */
struct eki_request {
	enum {
		EKI_REQUEST_MAXIMIZE,
		EKI_REQUEST_FULLSCREEN,
		EKI_REQUEST_MINIMIZE,
		EKI_REQUEST_ACTIVATE,
		EKI_REQUEST_MOVE,
		EKI_REQUEST_RESIZE,
		EKI_REQUEST_MENU,
	} type;
	bool on;
	ek_edges edges;
	int x, y; /* in the window's bounds */
};

/* In logical pixels, from the corner of the parent's geometry. */
struct eki_popup_placement {
	pixman_box32_t anchor;
	int width, height;
	ek_edges edge;
	ek_align align;
	bool grabs;
};

/* What an input method may know of the first responder. */
struct eki_text_report {
	uint32_t window;  /* 0 if nobody edits text */
	uint64_t session; /* a new one starts the input method afresh */
	ek_text_purpose purpose;
	bool multiline, edited_by_method, wants_keyboard;
	pixman_box32_t caret; /* in the window's logical pixels */
	bool has_text;
	int cursor, anchor;
	char text[4000];
};

enum eki_flush { EKI_FLUSH_DONE, EKI_FLUSH_BLOCKED, EKI_FLUSH_FAILED };

struct eki_backend_ops {
	/* Its surfaces are gone by now. */
	void (*destroy)(struct eki_backend *backend);
	/* Queues all input that has arrived, without blocking. False, with the cause logged once,
	 * when the compositor is lost. */
	bool (*read)(struct eki_backend *backend);
	/* Sends what is buffered. BLOCKED: call again when `fd` is writable. FAILED is logged. */
	enum eki_flush (*flush)(struct eki_backend *backend);

	/* Starts to show a window, maximized or fullscreen if `state` says so. EK_INPUT_CONFIGURE
	 * follows, and nothing is presented before it.
	 */
	struct eki_surface *(*surface_create)(struct eki_backend *backend, uint32_t window,
					      const struct eki_wishes *wishes,
					      ek_window_state state);
	void (*surface_destroy)(struct eki_surface *surface);
	/* For toplevels. The first passes on what has changed; size limits wait for a present. */
	void (*surface_set_wishes)(struct eki_surface *surface, const struct eki_wishes *wishes);
	void (*surface_request)(struct eki_surface *surface, const struct eki_request *request);
	/* Comes before each acquire, and takes effect with the buffer that is then presented. */
	void (*surface_set_outline)(struct eki_surface *surface, const struct eki_outline *outline);
	/* Lends a buffer of that many device pixels. False if none is to be had now; the toolkit
	 * tries again after the next read. */
	bool (*surface_acquire)(struct eki_surface *surface, int width, int height,
				struct eki_canvas *canvas);
	/* Acknowledges the last configure, shows the acquired buffer, of which `damage` differs
	 * from the frame before, and asks for one EK_INPUT_FRAME. With NULL no buffer was acquired
	 * and the picture stays. */
	void (*surface_present)(struct eki_surface *surface, const pixman_region32_t *damage);
	/* Like surface_create. The parent has been presented, and is destroyed after the popup. */
	struct eki_surface *(*popup_create)(struct eki_surface *parent, uint32_t window,
					    const struct eki_popup_placement *placement);

	/* These two can be NULL. GLib's loop has woken, or is about to sleep; false says that
	 * `read` has work although `fd` does not show it. */
	void (*loop_woke)(struct eki_backend *backend);
	bool (*loop_sleeps)(struct eki_backend *backend);

	/* The rest can be NULL. Offers the payload, on a count of its own, or withdraws ours. */
	void (*clipboard_set)(struct eki_backend *backend, ek_clipboard clipboard,
			      ek_payload *payload);
	/* Asks another program for its offer. One EK_INPUT_DATA follows. */
	void (*clipboard_read)(struct eki_backend *backend, ek_clipboard clipboard,
			       const char *mime_type, uint32_t request);
	bool (*popup_is_dismissed)(const struct eki_surface *surface); /* and worth showing anew */
	void (*cursor_set)(struct eki_backend *backend, uint32_t seat, ek_cursor cursor);
	void (*text_input_set)(struct eki_backend *backend, const struct eki_text_report *report);
};

/* The picture that goes with a drag. */
struct eki_drag_icon {
	int width, height; /* logical; 0 if there is none */
	double scale;
	int hot_x, hot_y; /* the point of it that is held */
	int pixel_width, pixel_height;
	uint32_t *pixels; /* as in a canvas */
};

struct eki_drag_request {
	uint32_t id, seat;
	struct eki_surface *origin;
	ek_payload *payload;
	ek_drag_operations operations;
	const struct eki_drag_icon *icon;
};

/* An offer is named by the id of its EK_INPUT_DRAG_ENTER, and may be gone by the time of a call. */
struct eki_drag_ops {
	/* Hands the seat's touches to the compositor. EK_INPUT_DRAG_END follows, unless false. */
	bool (*start)(struct eki_backend *backend, const struct eki_drag_request *request);
	/* Withdraws that drag of ours, if it still stands. */
	void (*stop)(struct eki_backend *backend, uint32_t id);
	/* Says what a drop would do just now. */
	void (*answer)(struct eki_backend *backend, uint32_t offer, const char *mime_type,
		       ek_drag_operations operations, ek_drag_operations preferred);
	/* One EK_INPUT_DATA follows. */
	void (*read)(struct eki_backend *backend, uint32_t offer, const char *mime_type,
		     uint32_t request);
	/* Owed once for each EK_INPUT_DRAG_DROP. */
	void (*finish)(struct eki_backend *backend, uint32_t offer, bool succeeded);
};

struct eki_backend {
	const struct eki_backend_ops *ops;
	const struct eki_drag_ops *drag_ops; /* NULL if it has no drag and drop */
	bool is_replay; /* its input comes from a file, and no device may add to it */
	int fd;		/* readable when `read` has work; -1 if there is none */
};

/* Queues a record. The back end gives it a time no later than eki_clock_read(), or 0 for now. */
void eki_input_push(const ek_input *input);
/* For those who keep a record: gives it copies of what it points to, and frees those. */
void eki_input_copy_data(ek_input *input);
void eki_input_free_data(ek_input *input);
