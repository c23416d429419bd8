/* The bar of a navigation controller: a back button, a title and rows of buttons. */
#pragma once

#include <ekiden/control.h>

enum { EKI_NAVIGATION_BAR_HEIGHT = 56 };

ek_view *eki_navigation_bar_create(ek_view *parent, ek_control_callback go_back, void *data);
/* Adds a hidden row for buttons. */
ek_view *eki_navigation_bar_add_row(ek_view *bar);
/* `row` is the one to show, or NULL. */
void eki_navigation_bar_update(ek_view *bar, const char *title, bool can_go_back, ek_view *row);
