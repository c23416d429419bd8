/* Navigation: a stack of pages under a bar with the top one's title. The user goes back with the
 * bar's button, a swipe from the left edge, Alt+Left or the mouse's back button. */
#pragma once

#include <ekiden/controller.h>

EK_BEGIN_DECLS

const ek_class *ek_navigation_class(void);

/* Makes one with no pages: a child of `parent`, or the caller's for NULL. */
ek_navigation *ek_navigation_create(ek_controller *parent);
/* The nearest one among the controller's ancestors, or NULL. */
ek_navigation *ek_navigation_of(ek_controller *controller);

/* Takes `page`, which must have no owner, as the top page. Destroying a page removes it. */
bool ek_navigation_push(ek_navigation *navigation, ek_controller *page, bool animated);
/* Removes the top page, and destroys it once it is out of sight. False for the only page. */
bool ek_navigation_pop(ek_navigation *navigation, bool animated);
/* The same for all pages above `page`. False if there are none. */
bool ek_navigation_pop_to(ek_navigation *navigation, ek_controller *page, bool animated);

/* How many pages it has. */
size_t ek_navigation_page_count(ek_navigation *navigation);
/* Pages count from 0 at the bottom. NULL if there is none. */
ek_controller *ek_navigation_page_at(ek_navigation *navigation, size_t index);
ek_controller *ek_navigation_top(ek_navigation *navigation);

/* A row at the end of the bar for the buttons of a page that has been pushed. It shows while the
 * page is on top and goes with it, and the chain leads from it to the page. */
ek_view *ek_navigation_buttons(ek_controller *page);

EK_END_DECLS

#ifdef EK_UPCASTS_
#define ek_navigation_create(parent) ek_navigation_create(EK_CONTROLLER(parent))
#define ek_navigation_of(c) ek_navigation_of(EK_CONTROLLER(c))
#define ek_navigation_push(n, page, animated) ek_navigation_push(n, EK_CONTROLLER(page), animated)
#define ek_navigation_pop_to(n, page, animated) \
	ek_navigation_pop_to(n, EK_CONTROLLER(page), animated)
#define ek_navigation_buttons(page) ek_navigation_buttons(EK_CONTROLLER(page))
#endif
