/* What the pages are built from. */
#pragma once

#include <ekiden/ekiden.h>

/* Gives the controller a scrolling column of readable width, and returns that. */
ek_stack *add_page(ek_controller *controller);
/* A heading with an optional hint, and below them the column that is returned. */
ek_stack *add_section(ek_stack *page, const char *heading, const char *hint);
/* A section whose column is a padded card. */
ek_stack *add_card(ek_stack *page, const char *heading, const char *hint);
/* Gives a view the fill, the outline and the corners of a card. */
void style_as_card(ek_view *view);

/* A row as high as a control, with its subviews centred. */
ek_stack *add_row(ek_stack *column);
/* A row that starts with a title, which pushes the rest to the far end. */
ek_stack *add_titled_row(ek_stack *column, const char *title);
/* A view that sets its subviews in rows, as many in each as fit. */
ek_view *add_flow(ek_stack *column);
void add_separator(ek_stack *column);

/* Secondary text that wraps. */
ek_label *add_note(ek_view *parent, const char *text);
/* A button that is named after its title and sends the action up the chain. */
ek_button *add_button(ek_view *parent, const char *title, const ek_action *action);
/* The same with an icon alone, and the title as its tooltip. */
ek_button *add_icon_button(ek_view *parent, const char *title, ek_icon icon,
			   const ek_action *action);
/* A named control with a segment for each title up to a NULL, which sends the action likewise. */
ek_segmented *add_choice(ek_view *parent, const char *name, const char *const titles[],
			 const ek_action *action);
/* A named block with a title in its middle. */
ek_view *add_tile(ek_view *parent, const char *title);

/* Sets the text of a label as printf would. */
void set_text(ek_label *label, const char *format, ...) __attribute__((format(printf, 2, 3)));
