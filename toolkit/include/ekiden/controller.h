/* Controllers: each owns one root view and follows it in the chain. */
#pragma once

#include <ekiden/icon.h>
#include <ekiden/view.h>

EK_BEGIN_DECLS

/* What a subclass of a controller can override. */
typedef struct ek_controller_methods {
	size_t size;
	/* Makes the root view, with no parent, at first need. A plain view by default. */
	ek_view *(*load_view)(ek_controller *self);
	/* The root view exists: fill it. */
	void (*view_did_load)(ek_controller *self);
	/* The loaded view has come to show in a window, or has stopped. The two alternate, and the
	 * second comes even if the controller is being destroyed. Outer controllers appear first
	 * and disappear last. To be covered by a presented controller is not to disappear. */
	void (*view_did_appear)(ek_controller *self);
	void (*view_did_disappear)(ek_controller *self);
	/* The user asks to close the sheet or popover that shows it. Yes by default. */
	bool (*should_dismiss)(ek_controller *self);

	/* For containers. The child where keys start if nothing has the focus; NULL by default. */
	ek_controller *(*active_child)(ek_controller *self);
	/* A child has a new title or icon. */
	void (*child_did_change)(ek_controller *self, ek_controller *child);
	/* A child, or the controller that it presented, was destroyed or detached. */
	void (*did_lose)(ek_controller *self, ek_controller *lost);
} ek_controller_methods;

const ek_class *ek_controller_class(void);

/* Makes a plain controller: a child of `parent`, or the caller's for NULL. */
ek_controller *ek_controller_create(ek_controller *parent);

/* The root view, which is loaded if there is none, also after the last one was destroyed. */
ek_view *ek_controller_view(ek_controller *controller);

/* What bars and sheets show for it. The title is copied, with invalid UTF-8 repaired. NULL
 * is "". */
const char *ek_controller_title(ek_controller *controller);
void ek_controller_set_title(ek_controller *controller, const char *title);
ek_icon ek_controller_icon(ek_controller *controller);
void ek_controller_set_icon(ek_controller *controller, ek_icon icon);

/* Takes `child`, which must have no owner. Put its view wherever it should show. */
bool ek_controller_add_child(ek_controller *controller, ek_controller *child);
/* The controller whose child it is, or NULL. */
ek_controller *ek_controller_parent(ek_controller *controller);
/* Follows `active_child` down for as long as the child's view lies within its parent's. */
ek_controller *ek_controller_innermost(ek_controller *controller);

/* For a child that leaves its container: takes the first responder's status and the focus from
 * whatever has them in its view, unasked, and remembers who that was. */
void ek_controller_suspend_focus(ek_controller *controller);
/* For one that has returned: gives them back, unless its view has them already. */
void ek_controller_resume_focus(ek_controller *controller);

/* Takes `presented`, which must have no owner, and shows its view over the whole window, which
 * cancels the touches behind it. False, with a client bug, if `controller` is in no window or
 * presents another already. */
bool ek_controller_present(ek_controller *controller, ek_controller *presented);
/* The controller that it presents, or NULL. */
ek_controller *ek_controller_presented(ek_controller *controller);
/* The controller that presents it, or NULL. */
ek_controller *ek_controller_presenting(ek_controller *controller);
/* Whether a presented controller lies over its view. */
bool ek_controller_is_covered(ek_controller *controller);
/* Takes it, or its nearest ancestor that is presented, off the screen at once and destroys that. */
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
#define ek_controller_title(c) ek_controller_title(EK_CONTROLLER(c))
#define ek_controller_icon(c) ek_controller_icon(EK_CONTROLLER(c))
#define ek_controller_innermost(c) ek_controller_innermost(EK_CONTROLLER(c))
#define ek_controller_suspend_focus(c) ek_controller_suspend_focus(EK_CONTROLLER(c))
#define ek_controller_resume_focus(c) ek_controller_resume_focus(EK_CONTROLLER(c))
#define ek_controller_is_covered(c) ek_controller_is_covered(EK_CONTROLLER(c))
#define ek_controller_set_title(c, title) ek_controller_set_title(EK_CONTROLLER(c), title)
#define ek_controller_set_icon(c, icon) ek_controller_set_icon(EK_CONTROLLER(c), icon)
#endif
