/* The gallery, apart from main() so that a test can drive it. */
#pragma once

#include <ekiden/ekiden.h>
#include <stdio.h>

/* The name of each page, such as "controls"; NULL past the last. */
const char *gallery_page_name(size_t index);
bool gallery_has_page(const char *name);

/* Makes its window, which the app owns. `page` is a name or NULL. A line goes to `log`, which can
 * be NULL, for each page and scheme chosen. NULL if there is no such page. */
ek_window *gallery_create(ek_app *app, const char *page, FILE *log);
