/* Popovers: a controller in a popup that hangs on a view. Escape or a press outside closes one, if
 * `should_dismiss` agrees, and ek_controller_dismiss() does so unasked. */
#pragma once

#include <ekiden/controller.h>
#include <ekiden/popup.h>

EK_BEGIN_DECLS

/* Takes `content`, which must have no owner, and shows it at the size that its view asks for, on
 * that side of `anchor`; below for none. NULL, with a client bug, if the anchor does not show. */
ek_popup *ek_popover_present(ek_view *anchor, ek_controller *content, ek_edges edge);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_popover_present(anchor, content, edge) \
	ek_popover_present(EK_VIEW(anchor), EK_CONTROLLER(content), edge)
#endif
