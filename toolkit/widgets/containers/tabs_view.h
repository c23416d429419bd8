/* The view of tabs: a deck, and a bar with one item for each page. */
#pragma once

#include <ekiden/tabs.h>

ek_view *eki_tabs_view_create(void);
ek_view *eki_tabs_view_deck(ek_view *view);
/* Has the bar show the pages that `tabs` has now. */
void eki_tabs_view_update(ek_view *view, ek_tabs *tabs);
