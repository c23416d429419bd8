/* A sheet's view: a backdrop, and a card that slides and can be dragged. */
#pragma once

#include <ekiden/animation.h>

/* `ask_to_close` is called when the user wants it gone. */
ek_view *eki_sheet_view_create(void (*ask_to_close)(ek_controller *sheet));
/* Puts the content on the card, and slides that in. */
void eki_sheet_view_open(ek_view *view, ek_view *content);
void eki_sheet_view_set_title(ek_view *view, const char *title);
/* Takes no more input, slides the card away and then dismisses the view's controller. */
void eki_sheet_view_close(ek_view *view);
bool eki_sheet_view_is_closing(ek_view *view);
