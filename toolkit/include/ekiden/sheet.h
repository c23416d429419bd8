/* Sheets: a controller on a card over a dimmed window, at the bottom at phone width and else in the
 * middle. Escape, a tap beside the card or a drag down closes one, if `should_dismiss` agrees. */
#pragma once

#include <ekiden/controller.h>

EK_BEGIN_DECLS

/* Takes `content`, which must have no owner, and shows it over `presenter` and all that that
 * presents. The card takes the size that the content's view asks for, and has a heading and a close
 * button if the content has a title. False, with a client bug, if `presenter` is in no window. */
bool ek_sheet_present(ek_controller *presenter, ek_controller *content);
/* Slides away the sheet that holds `content`, and then destroys the two. */
void ek_sheet_dismiss(ek_controller *content);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_sheet_present(c, content) ek_sheet_present(EK_CONTROLLER(c), EK_CONTROLLER(content))
#define ek_sheet_dismiss(c) ek_sheet_dismiss(EK_CONTROLLER(c))
#endif
