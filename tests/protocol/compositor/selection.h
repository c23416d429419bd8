/* The clipboard and the primary selection, with the script as the other program. */
#pragma once

#include "seat.h"

#include <ekiden/clipboard.h>

/* Adds the global for one of the two. Functions below mean the one that was added last. */
struct wl_global *selection_add(ek_clipboard clipboard);
struct wl_global *selection_add_version(ek_clipboard clipboard, int version);

/* Tells of another program's offer, with its types between spaces, or with NULL of none. */
void selection_offer(struct seat *seat, const char *types);
/* The seat whose offer the client last asked to receive. */
struct seat *selection_asked_seat(void);
/* The pipe of the oldest such request, not blocking. The caller closes it. */
int selection_take_pipe(void);

/* The types of the client's newest source, between spaces, and the seat that it was set on. */
const char *selection_source_types(void);
struct seat *selection_source_seat(void);
struct wl_resource *selection_source(void);
/* Asks that source for a type, and returns the end to read, not blocking. */
int selection_ask(const char *type);
void selection_cancel(void);
