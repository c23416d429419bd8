/* Tabs: pages of which one shows, and a bar with their icons and titles, at the top or, at phone
 * width, at the bottom. Ctrl+PageUp and Ctrl+PageDown go round them. */
#pragma once

#include <ekiden/controller.h>

EK_BEGIN_DECLS

const ek_class *ek_tabs_class(void);

/* Makes one with no pages: a child of `parent`, or the caller's for NULL. */
ek_tabs *ek_tabs_create(ek_controller *parent);

/* Takes `page`, which must have no owner, and returns its index, or EK_NO_INDEX after a client bug.
 * The first is selected. A page's view loads when it first shows. Destroying a page removes it. */
size_t ek_tabs_add(ek_tabs *tabs, ek_controller *page);
/* How many pages it has. */
size_t ek_tabs_page_count(ek_tabs *tabs);
/* NULL if there is none. */
ek_controller *ek_tabs_page_at(ek_tabs *tabs, size_t index);

/* An index; EK_NO_INDEX only while it has no pages. */
size_t ek_tabs_selected(ek_tabs *tabs);
void ek_tabs_set_selected(ek_tabs *tabs, size_t index);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_tabs_create(parent) ek_tabs_create(EK_CONTROLLER(parent))
#define ek_tabs_add(tabs, page) ek_tabs_add(tabs, EK_CONTROLLER(page))
#endif
