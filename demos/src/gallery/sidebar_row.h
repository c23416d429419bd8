/* A list row for a sidebar: a rounded highlight, and no separator. */
#pragma once

#include <ekiden/ekiden.h>

EK_DECLARE_CLASS(sidebar_row);

/* Takes the place of ek_list_row_set_title() and ek_list_row_set_icon(). */
void sidebar_row_fill(ek_list_row *row, ek_list *list, const char *title, ek_icon icon);
