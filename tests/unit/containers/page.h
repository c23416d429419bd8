/* Pages that write "NAME load", "appear", "disappear", "asked" and "gone" to the journal. */
#pragma once

#include "../fixture/fixture.h"

enum { BAR = 56 };

struct page {
	bool refuses; /* to be dismissed */
	ek_view *field;
	void (*on_appear)(ek_controller *page);
};

EK_DECLARE_CLASS(page);

/* Ctrl+K writes "NAME key", and save_action "NAME save". */
ek_controller *make_page(const char *name);
/* Its one stop for Tab, "NAME-field", which is willing to be first and records only that. */
ek_view *field_of(ek_controller *page);
/* Make one the window's root, with pages "a", "b" and so on, and empty the journal. */
ek_navigation *show_navigation(int pages);
ek_tabs *show_tabs(int pages);

/* Where the page's view is in the window. */
ek_rect place_of(ek_controller *page);
void finish_sliding(void);
/* Puts finger 0 down and moves it in ten steps over that time, without lifting it. */
void drag_finger(ek_point from, ek_point to, double seconds);
/* Lifts it after it has come to rest. */
void let_go(void);
