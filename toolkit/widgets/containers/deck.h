/* A deck: the view in which a container shows one page, or two side by side while they slide. */
#pragma once

#include <ekiden/controller.h>

/* Below this width, bars and sheets move to the bottom, where a thumb reaches them. */
enum { EKI_WIDE = 600 };

/* The side from which a page comes in. */
enum eki_entry { EKI_FROM_LEFT = -1, EKI_AT_ONCE, EKI_FROM_RIGHT };

ek_view *eki_deck_create(ek_view *parent);

/* Makes that page, or none, the front one, which has the input and the focus. With `discards`, the
 * one that it replaces is destroyed when it is out of sight. */
void eki_deck_show(ek_view *deck, ek_controller *page, enum eki_entry entry, bool discards);
/* Lets go of a page that the container has lost. */
void eki_deck_forget(ek_view *deck, ek_controller *page);

/* Puts a page to the left of the front one, for a finger to pull in. */
void eki_deck_begin_pull(ek_view *deck, ek_controller *page);
/* False once anything else has changed the deck. */
bool eki_deck_is_pulled(ek_view *deck);
void eki_deck_pull(ek_view *deck, double distance);
/* Slides the front page back into place. */
void eki_deck_release(ek_view *deck);

/* The `next` of a bar within a container's root view: the innermost page, if there is one. */
ek_responder *eki_bar_next(ek_responder *bar);
