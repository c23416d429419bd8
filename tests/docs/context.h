/* What the fragments of each page take for granted. See samples.py. */
#pragma once

#include <ekiden/ekiden.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

extern ek_app *app;
extern ek_window *window;
extern ek_view *view, *parent, *card;
extern ek_button *button;

#ifdef PAGE_CONTROLLERS
EK_DECLARE_CLASS(shelf);
extern ek_controller *page;
extern const ek_action add_book;
#endif

#ifdef PAGE_DEVICES
EK_DECLARE_CLASS(player);
extern ek_view *level;
void show_angle(ek_view *gauge, double radians);
#endif

#ifdef PAGE_GESTURES
extern ek_rect frame;
#endif

#ifdef PAGE_MENUS
extern struct note *note, *notes;
extern const ek_action archive;
void sort_by_name(ek_menu_item *item, void *data);
void delete_note(ek_alert *alert, void *data);
#endif

#ifdef PAGE_TEXT
extern ek_text_field *field;
#endif

#ifdef PAGE_WIDGETS
extern ek_slider *slider;
extern ek_label *label;
extern ek_observer_callback theme_changed;
extern struct player *player;
extern const ek_action save;
void set_volume(ek_control *sender, void *data);
#endif

#ifdef PAGE_LISTS
extern ek_list *list;
extern struct files *files;
size_t count_files(ek_list *sender, void *data);
void fill_file(ek_list *sender, ek_list_row *row, size_t index, void *data);
void open_file(ek_list *sender, size_t index, void *data);
void set_done(size_t index, bool done);
bool is_done(size_t index);
const char *task_title(size_t index);
#endif

#ifdef PAGE_WINDOWS
void ask_to_save(ek_window *editor);
#endif
