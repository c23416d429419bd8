/* A popover is a popup whose root controller presents the content. */
#include "modal.h"

#include <ekiden/class.h>
#include <ekiden/popover.h>
#include <math.h>

enum { GAP = 4, LEAST_WIDTH = 160, MOST_WIDTH = 328, USUAL_HEIGHT = 320, MOST_HEIGHT = 560 };

EK_DECLARE_CLASS(eki_popover);
EK_DECLARE_CLASS(eki_popover_root);

static bool popover_should_close(ek_window *self)
{
	ek_controller *content = ek_controller_presented(ek_window_root(self));

	if (content && !eki_content_agrees_to_close(content))
		return false;
	if (content && ek_controller_presenting(content))
		ek_controller_dismiss(content);
	return true;
}

static bool popover_use_key(ek_responder *self, const ek_press *press)
{
	if (!ek_press_matches(press, EK_KEY_ESCAPE, EK_MOD_NONE))
		return false;
	if (!ek_press_is_repeat(press))
		ek_window_close((ek_window *)self);
	return true;
}

/* The controllers around the anchor may be off the first responder's chain. */
static ek_responder *popover_target_for_action(ek_responder *self, const ek_action *action,
					       ek_object *sender)
{
	ek_responder *target =
		ek_super(eki_popover, responder)->target_for_action(self, action, sender);
	ek_view *anchor = ek_popup_anchor((ek_popup *)self);

	return target || !anchor
		       ? target
		       : ek_responder_target_for_action(EK_RESPONDER(anchor), action, sender);
}

EK_DEFINE_STATELESS_CLASS(eki_popover, ek_popup,
	EK_OVERRIDE(responder,
		.use_key = popover_use_key,
		.target_for_action = popover_target_for_action),
	EK_OVERRIDE(window, .should_close = popover_should_close));

static void root_did_lose(ek_controller *self, ek_controller *lost)
{
	ek_destroy(EK_OBJECT(ek_view_window(ek_controller_view(self))));
}

EK_DEFINE_STATELESS_CLASS(eki_popover_root, ek_controller,
	EK_OVERRIDE(controller, .did_lose = root_did_lose));

static void fit(ek_window *popover, ek_view *content)
{
	const ek_size wanted = content ? eki_content_size(content, MOST_WIDTH) : (ek_size){ 0, 0 };
	const double width = wanted.width > 0 ? fmax(wanted.width, LEAST_WIDTH) : MOST_WIDTH;
	const double height = wanted.height > 0 ? fmin(wanted.height, MOST_HEIGHT) : USUAL_HEIGHT;

	ek_window_set_size(popover, (int)ceil(width), (int)ceil(height));
}

static bool fill(ek_window *popover, ek_controller *content)
{
	ek_controller *root = ek_new(eki_popover_root, popover);

	if (!root || !ek_controller_present(root, content) || !ek_is_alive(EK_OBJECT(popover)))
		return false;
	fit(popover, ek_controller_view(content));
	return ek_is_alive(EK_OBJECT(popover));
}

ek_popup *ek_popover_present(ek_view *anchor, ek_controller *content, ek_edges edge)
{
	const ek_rect bounds = ek_is(ek_view, anchor) ? ek_view_bounds(anchor) : (ek_rect){ 0 };

	ek_dispatch_begin();
	ek_popup *popover = ek_popup_create(EK_STRUCT(
		ek_popup_options, .cls = eki_popover_class(), .anchor = anchor,
		.rect = ek_rect_inset(bounds, -GAP, -GAP), .edge = edge, .align = EK_ALIGN_CENTER));

	if (popover && !fill(EK_WINDOW(popover), content)) {
		ek_destroy(EK_OBJECT(popover));
		popover = NULL;
	}
	ek_dispatch_end();
	return popover;
}
