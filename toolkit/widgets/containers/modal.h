/* What alerts, sheets and popovers share. */
#pragma once

#include <ekiden/controller.h>

/* Presents it from the last of those that `presenter` presents. */
bool eki_present_on_top(ek_controller *presenter, ek_controller *presented);
/* Whether it is a sheet that is sliding away. */
bool eki_sheet_is_closing(ek_controller *controller);
/* Asks `should_dismiss` of the content's innermost page, and of each controller out from there. */
bool eki_content_agrees_to_close(ek_controller *content);
/* The size that a view asks for or, if it asks for none, the views that fill it. */
ek_size eki_content_size(ek_view *view, double width);
