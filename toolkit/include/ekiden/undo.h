/* Undo. Whoever makes a change records how to take it back. What is recorded while undoing becomes
 * the way to redo, and the other way round. */
#pragma once

#include <ekiden/responder.h>

EK_BEGIN_DECLS

/* Takes a change back, and records how to make it again. */
typedef void (*ek_undo_callback)(ek_object *target, void *data);

/* How to take one change back. */
typedef struct ek_undo_step {
	size_t size;
	/* As in "Undo Typing". It is copied. A group has the name of its first step that
	 * has one. */
	const char *name;
	ek_object *target; /* if set, the step goes when it is destroyed */
	ek_undo_callback revert;
	void *data;
	/* Called once, when the step is used or dropped. If `revert` records the same data again,
	 * that step takes this duty over. */
	void (*free_data)(void *data);
} ek_undo_step;

const ek_class *ek_undo_manager_class(void);
/* Makes one that ends with `owner`; with a NULL owner the caller destroys it. */
ek_undo_manager *ek_undo_manager_create(ek_object *owner);
/* The nearest one along the chain; each window has one. NULL outside a window. */
ek_undo_manager *ek_responder_undo_manager(ek_responder *responder);

/* Outside an undo or a redo, this drops all that could be redone. */
void ek_undo_manager_record(ek_undo_manager *manager, const ek_undo_step *step);
/* The data of the newest step, if that has this callback and nothing was undone or redone since.
 * Changing it merges a change into that step, as a run of typing needs. Else NULL. */
void *ek_undo_manager_newest(ek_undo_manager *manager, ek_undo_callback revert);
/* What is recorded between these two, which nest, is undone as one. `name` can be NULL. */
void ek_undo_manager_begin_group(ek_undo_manager *manager, const char *name);
void ek_undo_manager_end_group(ek_undo_manager *manager);

/* Each returns false if there is nothing to take back, or to do again. */
bool ek_undo_manager_undo(ek_undo_manager *manager);
bool ek_undo_manager_redo(ek_undo_manager *manager);
/* The name of what would be undone or redone, "" if it has none, or NULL if there is nothing,
 * as while a group is open. */
const char *ek_undo_manager_undo_name(ek_undo_manager *manager);
const char *ek_undo_manager_redo_name(ek_undo_manager *manager);

/* Says that the data is saved. It is clean at first, and again whenever undo or redo lead back
 * here.
 */
void ek_undo_manager_mark_clean(ek_undo_manager *manager);
bool ek_undo_manager_is_clean(ek_undo_manager *manager);

/* How many groups it keeps, 1,000 by default; the oldest go first. 0 is no limit. */
void ek_undo_manager_set_depth(ek_undo_manager *manager, size_t depth);
/* Drops all steps. */
void ek_undo_manager_clear(ek_undo_manager *manager);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_undo_manager_create(owner) ek_undo_manager_create(EK_OBJECT(owner))
#define ek_responder_undo_manager(r) ek_responder_undo_manager(EK_RESPONDER(r))
#endif
