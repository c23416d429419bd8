/* Why did my tap go there? The same explanations as EKIDEN_DEBUG=events and EKIDEN_TRACE give, for
 * apps and tests. */
#pragma once

#include <ekiden/window.h>

EK_BEGIN_DECLS

/* One step in the story of an event. Both strings are valid during the call. */
typedef struct ek_trace_record {
	size_t size;
	const char *type; /* such as "hit" or "gesture" */
	const char *json; /* one line, with no newline */
	/* Whole lines for a person to read; "" for a step too small to mention, such as a move. */
	const char *text;
} ek_trace_record;

/* It is called in the middle of dispatch, so it may look but must change nothing. */
typedef void (*ek_trace_handler)(const ek_trace_record *record, void *data);

/* Adds a handler. Tracing costs one branch while there is none. */
void ek_trace_add_handler(ek_trace_handler handler, void *data);
void ek_trace_remove_handler(ek_trace_handler handler, void *data);

/* Who would get a touch at that point of the window, and why nobody else would. The caller frees
 * the lines with free(). */
char *ek_window_explain_hit(ek_window *window, ek_point point);
/* The object's name; else its class, with its title or text if it has one. Free it with free(). */
char *ek_object_describe(ek_object *object);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_window_explain_hit(w, ...) ek_window_explain_hit(EK_WINDOW(w), __VA_ARGS__)
#define ek_object_describe(o) ek_object_describe(EK_OBJECT(o))
#endif
