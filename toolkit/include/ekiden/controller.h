/* Controllers: each owns one root view and follows it in the chain. */
#pragma once

#include <ekiden/view.h>

EK_BEGIN_DECLS

typedef struct ek_controller_methods {
	size_t size;
	/* Makes the root view, with no parent, at first need. A plain view by default. */
	ek_view *(*load_view)(ek_controller *self);
	/* The root view exists: fill it. */
	void (*view_did_load)(ek_controller *self);
} ek_controller_methods;

const ek_class *ek_controller_class(void);

/* Makes a plain controller: a child of `parent`, or the caller's for NULL. */
ek_controller *ek_controller_create(ek_controller *parent);

/* The root view, which is loaded if there is none, also after the last one was destroyed. */
ek_view *ek_controller_view(ek_controller *controller);

/* Takes `child`, which must have no owner. Put its view wherever it should show. */
bool ek_controller_add_child(ek_controller *controller, ek_controller *child);
/* The controller whose child it is, or NULL. */
ek_controller *ek_controller_parent(ek_controller *controller);

/* Takes `presented`, which must have no owner, and shows its view over the whole window. False,
 * with a client bug, if `controller` is in no window or presents another already. */
bool ek_controller_present(ek_controller *controller, ek_controller *presented);
/* The controller that it presents, or NULL. */
ek_controller *ek_controller_presented(ek_controller *controller);
/* The controller that presents it, or NULL. */
ek_controller *ek_controller_presenting(ek_controller *controller);
/* Takes a presented controller off the screen and destroys it. */
void ek_controller_dismiss(ek_controller *presented);

/* Takes it from its parent, presenter or window and hands it to the caller. Its view leaves the
 * tree, and what it or its children present is dismissed. */
void ek_controller_detach(ek_controller *controller);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_controller_add_child(c, child) \
	ek_controller_add_child(EK_CONTROLLER(c), EK_CONTROLLER(child))
#define ek_controller_present(c, presented) \
	ek_controller_present(EK_CONTROLLER(c), EK_CONTROLLER(presented))
#define ek_controller_create(c) ek_controller_create(EK_CONTROLLER(c))
#define ek_controller_view(c) ek_controller_view(EK_CONTROLLER(c))
#define ek_controller_parent(c) ek_controller_parent(EK_CONTROLLER(c))
#define ek_controller_presented(c) ek_controller_presented(EK_CONTROLLER(c))
#define ek_controller_presenting(c) ek_controller_presenting(EK_CONTROLLER(c))
#define ek_controller_dismiss(c) ek_controller_dismiss(EK_CONTROLLER(c))
#define ek_controller_detach(c) ek_controller_detach(EK_CONTROLLER(c))
#endif
