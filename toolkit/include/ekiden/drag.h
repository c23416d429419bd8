/* Drag and drop, within the app and with other programs. A class takes drops through the methods in
 * responder.h; any responder can take them through ek_responder_accept_drops(). */
#pragma once

#include <ekiden/clipboard.h>
#include <ekiden/view.h>

EK_BEGIN_DECLS

/* Adds files as text/uri-list. The paths end with NULL; relative ones start at the working
 * directory. */
void ek_payload_add_files(ek_payload *payload, const char *const *paths);

/* `operation` is what the target did, once it has all the data: none if there was no drop or it
 * failed. After a move, the source removes its original. */
typedef void (*ek_drag_end_callback)(ek_view *source, ek_drag_operations operation, void *data);

/* How a drag looks, what it allows, and who hears of its end. */
typedef struct ek_drag_options {
	size_t size;
	ek_drag_operations operations; /* those that the source allows; none means copy */
	ek_view *picture;	       /* shown as the icon; by default the source */
	ek_drag_end_callback on_end;   /* once, unless the source is destroyed first; can be NULL */
	void *data;
} ek_drag_options;

/* Takes the payload and drags it with a touch that is down; the touch is then cancelled. False,
 * with no callback, if it has lifted or the source does not show. `options` can be NULL. */
bool ek_drag_start(ek_view *source, const ek_touch *touch, ek_payload *payload,
		   const ek_drag_options *options);

/* Makes what to drag from that point of the source, or NULL for no drag. `data` is the options'. */
typedef ek_payload *(*ek_drag_provider)(ek_view *source, ek_point point, void *data);

/* Starts a drag when the pointer has moved 6 px with its button down, or a finger has rested for
 * 0.4 s. Returns the recognizer, which the view owns. The options are copied, and can be NULL. */
ek_gesture *ek_view_make_draggable(ek_view *view, ek_drag_provider provider,
				   const ek_drag_options *options);

/* Whether a drag carries that type, text of any type, or a list of files. */
bool ek_drop_has(const ek_drop *drop, const char *mime_type);
bool ek_drop_has_text(const ek_drop *drop);
bool ek_drop_has_files(const ek_drop *drop);
/* Where it is in a view's coordinates, or in the window's for NULL. */
ek_point ek_drop_position(const ek_drop *drop, ek_view *view);
/* Copy or move: what a drop here would do, or has done. */
ek_drag_operations ek_drop_operation(const ek_drop *drop);
/* The view that it started from. NULL if that is destroyed or in another program. */
ek_view *ek_drop_source(const ek_drop *drop);

/* `paths` are absolute, end with NULL and are valid during the call. An entry that is no file on
 * this machine is left out, with the cause logged. `count` is 0 if the read failed. */
typedef void (*ek_files_callback)(ek_object *reader, const char *const *paths, size_t count,
				  void *data);

/* For the `dropped` method. These answer as ek_clipboard_read() does. The source hears of success
 * after the last answer, and only if each read got all of its data to its reader. */
void ek_drop_read(ek_drop *drop, const char *mime_type, ek_object *reader,
		  ek_data_callback callback, void *data);
void ek_drop_read_text(ek_drop *drop, ek_object *reader, ek_text_callback callback, void *data);
void ek_drop_read_files(ek_drop *drop, ek_object *reader, ek_files_callback callback, void *data);

/* Each callback can be NULL, and gets the responder first. A drop goes to the first of `on_data`,
 * `on_files` and `on_text` that it has data for, and to none if the read fails. */
typedef struct ek_drop_options {
	size_t size;
	ek_drag_operations operations; /* those that it takes; none means copy */
	const char *mime_type;	       /* for `on_data` */
	ek_data_callback on_data;
	ek_files_callback on_files;
	ek_text_callback on_text;
	/* A drag that it would take has come over it, or is there no longer. */
	void (*on_hover)(ek_object *target, bool is_over, void *data);
	void *data;
} ek_drop_options;

/* Lets a responder take drops with no class of its own. The options are copied; NULL ends that. */
void ek_responder_accept_drops(ek_responder *responder, const ek_drop_options *options);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_drag_start(source, ...) ek_drag_start(EK_VIEW(source), __VA_ARGS__)
#define ek_view_make_draggable(view, ...) ek_view_make_draggable(EK_VIEW(view), __VA_ARGS__)
#define ek_drop_position(drop, view) ek_drop_position(drop, EK_VIEW(view))
#define ek_drop_read(drop, type, reader, ...) \
	ek_drop_read(drop, type, EK_OBJECT(reader), __VA_ARGS__)
#define ek_drop_read_text(drop, reader, ...) ek_drop_read_text(drop, EK_OBJECT(reader), __VA_ARGS__)
#define ek_drop_read_files(drop, reader, ...) \
	ek_drop_read_files(drop, EK_OBJECT(reader), __VA_ARGS__)
#define ek_responder_accept_drops(r, ...) ek_responder_accept_drops(EK_RESPONDER(r), __VA_ARGS__)
#endif
