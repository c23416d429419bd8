/* Grows random views, controllers and windows. Each is made in peace, and is the caller's. */
#pragma once

#include <ekiden/ekiden.h>

/* A widget, or a container with up to `depth` levels below it. */
ek_view *grow_view(int depth);
ek_view *grow_page_view(void);
/* A page, or a navigation or tabs controller with some. */
ek_controller *grow_controller(void);
/* The app owns it. */
void grow_window(void);
/* The view owns it. */
void grow_recognizer(ek_view *view);

/* Whether an app may put subviews in it. */
bool is_container(ek_view *view);
ek_rect any_frame(void);
const char *any_text(void);

/* Gives a new widget its content and its callbacks. */
void equip_widget(ek_view *view);
/* Has it make mischief when it acts. */
void listen_to_control(ek_control *control);
void fill_menu(ek_menu *menu);
