/* The shell: an index of the pages, which stands beside them in a wide window and under them, on a
 * navigation stack, in a narrow one. */
#include "gallery.h"

#include <glib.h>

#include "pages.h"
#include "parts.h"
#include "sidebar_row.h"

enum { SIDEBAR_WIDTH = 240, LEAST_WIDE = 700 };

static const struct page {
	const char *name, *title;
	ek_icon icon;
	ek_class_getter cls;
} pages[] = {
	{ "controls", "Controls", EK_ICON_SETTINGS, controls_page_class },
	{ "text", "Text", EK_ICON_EDIT, text_page_class },
	{ "lists", "Lists", EK_ICON_LIST, lists_page_class },
	{ "pictures", "Pictures", EK_ICON_SEARCH, pictures_page_class },
	{ "layout", "Layout", EK_ICON_MAXIMIZE, layout_page_class },
	{ "containers", "Containers", EK_ICON_FOLDER, containers_page_class },
	{ "dialogs", "Menus and dialogs", EK_ICON_INFO, dialogs_page_class },
	{ "motion", "Motion", EK_ICON_PLAY, motion_page_class },
	{ "drag", "Drag and drop", EK_ICON_COPY, drag_page_class },
};

struct gallery {
	FILE *log;
	bool wide;
	size_t index; /* of the page that shows or showed last */
	ek_weak page;
	ek_view *sidebar, *stage;
	ek_navigation *navigation;
};
EK_DECLARE_CLASS(gallery);
EK_DECLARE_CLASS(split);

static const ek_action choose_scheme = { "choose-scheme" };

const char *gallery_page_name(size_t index)
{
	return index < G_N_ELEMENTS(pages) ? pages[index].name : NULL;
}

static size_t find_page(const char *name)
{
	for (size_t i = 0; i < G_N_ELEMENTS(pages); i++)
		if (g_strcmp0(pages[i].name, name) == 0)
			return i;
	return EK_NO_INDEX;
}

bool gallery_has_page(const char *name)
{
	return find_page(name) != EK_NO_INDEX;
}

static void log_choice(const struct gallery *gallery, const char *kind, const char *choice)
{
	if (gallery->log) {
		fprintf(gallery->log, "%s %s\n", kind, choice);
		fflush(gallery->log);
	}
}

static ek_controller *create_page(struct gallery *gallery, size_t index)
{
	ek_controller *page = ek_object_create(pages[index].cls(), NULL);
	ek_object_set_name(page, pages[index].name);
	ek_controller_set_title(page, pages[index].title);
	gallery->index = index;
	ek_weak_set(&gallery->page, page);
	return page;
}

/* Puts a new navigation controller on the stage, in place of the last. */
static void stage(ek_controller *self, ek_controller *root)
{
	struct gallery *gallery = ek_state(gallery, self);
	ek_destroy(gallery->navigation);
	gallery->navigation = ek_navigation_create(self);
	ek_view *view = ek_controller_view(EK_CONTROLLER(gallery->navigation));
	ek_view_add_subview(gallery->stage, view);
	ek_view_set_fills_parent(view, true);
	ek_navigation_push(gallery->navigation, root, false);
}

static size_t count_pages(ek_list *list, void *self)
{
	return G_N_ELEMENTS(pages);
}

static void fill_page(ek_list *list, ek_list_row *row, size_t index, void *self)
{
	ek_object_set_name(row, pages[index].title);
	if (ek_is(sidebar_row, row)) {
		sidebar_row_fill(row, list, pages[index].title, pages[index].icon);
		return;
	}
	ek_list_row_set_title(row, pages[index].title);
	ek_list_row_set_icon(row, pages[index].icon);
}

static void open_page(ek_list *list, size_t index, void *self)
{
	struct gallery *gallery = ek_state(gallery, self);
	if (gallery->wide && index == gallery->index)
		return;
	log_choice(gallery, "page", pages[index].name);
	if (gallery->wide)
		stage(self, create_page(gallery, index));
	else
		ek_navigation_push(gallery->navigation, create_page(gallery, index), true);
}

/* Beside the index, the page follows the arrow keys. */
static void follow_selection(ek_list *list, void *self)
{
	size_t index = ek_list_next_selected(list, 0);
	if (index != EK_NO_INDEX)
		open_page(list, index, self);
}

static void set_scheme(ek_object *self, ek_object *sender)
{
	ek_segmented *choice = ek_cast(ek_segmented, sender);
	size_t scheme = ek_segmented_selected(choice);
	ek_app_set_preferred_scheme(ek_app_current(), (ek_scheme)scheme);
	log_choice(ek_state(gallery, self), "scheme", ek_segmented_title(choice, scheme));
}

static ek_list *add_index(ek_controller *self, ek_view *parent)
{
	ek_stack *column = ek_stack_create(parent, EK_VERTICAL);
	bool wide = ek_state(gallery, self)->wide;
	ek_stack_set_padding(column, (ek_insets){ .top = wide ? 6 : 0 });
	ek_stack_set_spacing(column, 0);
	ek_view_set_background(column, EK_COLOR_SURFACE);

	ek_list *list = ek_list_create(column);
	ek_object_set_name(list, "Pages");
	ek_view_set_grow(list, 1);
	ek_list_set_selection_mode(list, wide ? EK_SELECTION_SINGLE : EK_SELECTION_NONE);
	ek_list_set_source(list, EK_STRUCT(ek_list_source, .data = self, .count_rows = count_pages,
					   .row_class = wide ? sidebar_row_class() : NULL,
					   .fill_row = fill_page, .row_activated = open_page,
					   .selection_changed = follow_selection));

	ek_stack *footer = ek_stack_create(column, EK_VERTICAL);
	ek_stack_set_padding(footer, (ek_insets){ 16, 16, 16, 16 });
	static const char *const schemes[] = { [EK_SCHEME_DESKTOP] = "Auto",
					       [EK_SCHEME_LIGHT] = "Light",
					       [EK_SCHEME_DARK] = "Dark",
					       NULL };
	ek_segmented *choice = add_choice(EK_VIEW(footer), "Scheme", schemes, &choose_scheme);
	ek_segmented_set_selected(choice, ek_app_preferred_scheme(ek_app_current()));
	ek_view_set_tooltip(choice, "Auto follows the desktop");
	return list;
}

/* Builds the wide or the narrow form around the page that shows, which keeps its state. */
static void arrange(ek_controller *self, bool wide)
{
	struct gallery *gallery = ek_state(gallery, self);
	ek_controller *page = ek_cast(ek_controller, gallery->page.object);
	if (page && gallery->navigation)
		ek_controller_detach(page);
	ek_destroy(gallery->sidebar);
	gallery->sidebar = NULL;
	gallery->wide = wide;

	if (wide) {
		stage(self, page ? page : create_page(gallery, gallery->index));
		gallery->sidebar = ek_view_create(NULL);
		ek_object_set_name(gallery->sidebar, "sidebar");
		ek_view_insert_subview(ek_controller_view(self), gallery->sidebar, gallery->stage);
		ek_list_select_rows(add_index(self, gallery->sidebar), gallery->index, 1);
		return;
	}
	ek_controller *index = ek_controller_create(NULL);
	ek_object_set_name(index, "index");
	ek_controller_set_title(index, "Widgets");
	add_index(self, ek_controller_view(index));
	stage(self, index);
	if (page)
		ek_navigation_push(gallery->navigation, page, false);
}

static void split_layout(ek_view *self)
{
	ek_controller *controller = ek_view_controller(self);
	struct gallery *gallery = ek_state(gallery, controller);
	ek_rect bounds = ek_view_bounds(self);
	bool wide = bounds.width >= LEAST_WIDE;
	if (!gallery->navigation || wide != gallery->wide)
		arrange(controller, wide);

	/* The view's own colour shows in the gap as a hairline. */
	double left = wide ? SIDEBAR_WIDTH + 1 : 0;
	if (wide)
		ek_view_set_frame(gallery->sidebar,
				  (ek_rect){ 0, 0, SIDEBAR_WIDTH, bounds.height });
	ek_view_set_frame(gallery->stage, (ek_rect){ left, 0, bounds.width - left, bounds.height });
}

EK_DEFINE_STATELESS_CLASS(split, ek_view, EK_OVERRIDE(view, .layout = split_layout));

static ek_view *gallery_load_view(ek_controller *self)
{
	ek_view *split = ek_new(split, NULL);
	ek_view_set_background(split, EK_COLOR_SEPARATOR);
	ek_view *stage = ek_view_create(split);
	ek_object_set_name(stage, "stage");
	ek_view_set_background(stage, EK_COLOR_WINDOW);
	ek_state(gallery, self)->stage = stage;
	return split;
}

static ek_controller *gallery_active_child(ek_controller *self)
{
	return EK_CONTROLLER(ek_state(gallery, self)->navigation);
}

static void gallery_dispose(ek_object *self)
{
	struct gallery *gallery = ek_state(gallery, self);
	/* Until the first layout, nobody else owns the opening page. */
	if (!gallery->navigation)
		ek_destroy(gallery->page.object);
	ek_weak_set(&gallery->page, NULL);
}

EK_DEFINE_CLASS(gallery, ek_controller, EK_OVERRIDE(object, .dispose = gallery_dispose),
		EK_OVERRIDE(controller, .load_view = gallery_load_view, .active_child = gallery_active_child),
		EK_ACTION(&choose_scheme, set_scheme));

ek_window *gallery_create(ek_app *app, const char *page, FILE *log)
{
	if (page && !gallery_has_page(page))
		return NULL;
	ek_window *window = ek_window_create(app, "Gallery", 960, 640);
	if (!window)
		return NULL;
	ek_window_set_min_size(window, 360, 400);

	ek_controller *root = ek_new(gallery, NULL);
	struct gallery *gallery = ek_state(gallery, root);
	gallery->log = log;
	if (page)
		create_page(gallery, find_page(page));
	ek_window_set_root(window, root);
	return window;
}
