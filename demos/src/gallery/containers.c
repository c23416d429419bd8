/* Tabs, and a navigation controller, each in a card of its own. */
#include <glib.h>

#include "landscape.h"
#include "pages.h"
#include "parts.h"

static const char *const stops[] = { "Otemachi",  "Tsurumi", "Totsuka",
				     "Hiratsuka", "Odawara", "Lake Ashi" };

static const ek_action go_on = { "go-on" }, go_home = { "go-home" };

static void push_stop(ek_navigation *navigation)
{
	size_t index = ek_navigation_page_count(navigation);
	ek_controller *stop = ek_controller_create(NULL);
	ek_controller_set_title(stop, stops[index]);
	ek_view_set_background(ek_controller_view(stop), EK_COLOR_SURFACE);

	ek_stack *column = ek_stack_create(ek_controller_view(stop), EK_VERTICAL);
	ek_view_pin(column, EK_EDGE_NONE, (ek_insets){ 0 });
	ek_stack_set_align(column, EK_ALIGN_CENTER);
	set_text(add_note(EK_VIEW(column), NULL), "Stop %zu of %zu", index + 1,
		 G_N_ELEMENTS(stops));
	ek_control_set_enabled(add_button(EK_VIEW(column), "Next stop", &go_on),
			       index + 1 < G_N_ELEMENTS(stops));

	ek_navigation_push(navigation, stop, index > 0);
	if (index > 0)
		add_icon_button(ek_navigation_buttons(stop), "First stop", EK_ICON_HOME, &go_home);
}

struct containers_page {
	ek_navigation *navigation;
};

static void next_stop(ek_object *self, ek_object *sender)
{
	ek_navigation *navigation = ek_state(containers_page, self)->navigation;
	if (ek_navigation_page_count(navigation) < G_N_ELEMENTS(stops))
		push_stop(navigation);
}

static void first_stop(ek_object *self, ek_object *sender)
{
	ek_navigation *navigation = ek_state(containers_page, self)->navigation;
	ek_navigation_pop_to(navigation, ek_navigation_page_at(navigation, 0), true);
}

static void add_tab(ek_tabs *tabs, const char *title, ek_icon icon, enum daytime time)
{
	ek_controller *tab = ek_controller_create(NULL);
	ek_controller_set_title(tab, title);
	ek_controller_set_icon(tab, icon);
	ek_view_set_fills_parent(add_landscape(ek_controller_view(tab), time), true);
	ek_tabs_add(tabs, tab);
}

static void embed(ek_stack *section, ek_controller *child, double height)
{
	ek_view *card = ek_view_create(section);
	style_as_card(card);
	ek_view_set_clips(card, true);
	ek_view_set_preferred_size(card, (ek_size){ -1, height });
	ek_view_add_subview(card, ek_controller_view(child));
	ek_view_set_fills_parent(ek_controller_view(child), true);
}

static void load(ek_controller *self)
{
	ek_stack *column = add_page(self);
	ek_tabs *tabs = ek_tabs_create(self);
	add_tab(tabs, "Dawn", EK_ICON_STAR, DAWN);
	add_tab(tabs, "Noon", EK_ICON_SUN, NOON);
	add_tab(tabs, "Dusk", EK_ICON_MOON, DUSK);
	embed(add_section(column, "Tabs", "At phone width the bar moves to the bottom."),
	      EK_CONTROLLER(tabs), 30 * EK_GRID);

	ek_navigation *navigation = ek_navigation_create(self);
	ek_state(containers_page, self)->navigation = navigation;
	push_stop(navigation);
	embed(add_section(column, "Navigation", "Swipe from its left edge to go back."),
	      EK_CONTROLLER(navigation), 22 * EK_GRID);
}

EK_DEFINE_CLASS(containers_page, ek_controller, EK_OVERRIDE(controller, .view_did_load = load),
		EK_ACTION(&go_on, next_stop), EK_ACTION(&go_home, first_stop));
