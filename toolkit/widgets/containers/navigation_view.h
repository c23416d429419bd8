/* A navigation controller's view: a bar over a deck, with the gestures that go back. */
#pragma once

#include <ekiden/navigation.h>

ek_view *eki_navigation_view_create(ek_navigation *navigation);
ek_view *eki_navigation_view_bar(ek_view *view);
ek_view *eki_navigation_view_deck(ek_view *view);
