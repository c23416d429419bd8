/* The three scenes in GTK 3 or GTK 4, whichever it is built against, with animations off. */
#include <gtk/gtk.h>

enum { ROWS = 100000, ROW_HEIGHT = 32 };
static const char STYLE[] =
	"* { font: 14px sans-serif; } .cell { min-width: 0; min-height: 0; padding: 0; }";

static GtkWidget *place(GtkWidget *parent, GtkWidget *child, int x, int y, int width, int height)
{
	gtk_widget_set_size_request(child, width, height);
	gtk_fixed_put(GTK_FIXED(parent), child, x, y);
	return child;
}

static void submit(GtkEntry *field)
{
	printf("submit %s\n", gtk_entry_buffer_get_text(gtk_entry_get_buffer(field)));
	fflush(stdout);
}

static GtkWidget *form(GtkWidget **focus)
{
	GtkWidget *fixed = gtk_fixed_new();
	place(fixed, gtk_label_new("Your name"), 20, 20, 300, 24);
	*focus = place(fixed, gtk_entry_new(), 20, 60, 600, 36);
	GtkWidget *button = place(fixed, gtk_button_new_with_label("Continue"), 20, 120, 160, 44);
	g_signal_connect(*focus, "activate", G_CALLBACK(submit), NULL);
	g_signal_connect_swapped(button, "clicked", G_CALLBACK(submit), *focus);
	return fixed;
}

static GtkWidget *grid(void)
{
	GtkWidget *fixed = gtk_fixed_new();
	for (int i = 0; i < 100 * 100; i++) {
		GtkWidget *button = place(fixed, gtk_button_new(), i % 100 * 8, i / 100 * 6, 8, 6);
		gtk_style_context_add_class(gtk_widget_get_style_context(button), "cell");
	}
	return fixed;
}

#if GTK_MAJOR_VERSION == 4
static void setup_row(GtkListItemFactory *factory, GtkListItem *item)
{
	GtkWidget *label = gtk_label_new(NULL);
	gtk_label_set_xalign(GTK_LABEL(label), 0);
	gtk_widget_set_size_request(label, -1, ROW_HEIGHT - 4);
	gtk_list_item_set_child(item, label);
}

static void bind_row(GtkListItemFactory *factory, GtkListItem *item)
{
	gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
			   gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static GtkWidget *list(void)
{
	GtkStringList *rows = gtk_string_list_new(NULL);
	for (int i = 0; i < ROWS; i++)
		gtk_string_list_take(
			rows, g_strdup_printf("Row %d of a long list of plain text rows", i));
	GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
	g_signal_connect(factory, "setup", G_CALLBACK(setup_row), NULL);
	g_signal_connect(factory, "bind", G_CALLBACK(bind_row), NULL);
	GtkWidget *scroller = gtk_scrolled_window_new();
	gtk_scrolled_window_set_child(
		GTK_SCROLLED_WINDOW(scroller),
		gtk_list_view_new(GTK_SELECTION_MODEL(gtk_no_selection_new(G_LIST_MODEL(rows))),
				  factory));
	return scroller;
}

static void show(GtkWidget *content, GtkCssProvider *style)
{
	gtk_css_provider_load_from_data(style, STYLE, -1);
	gtk_style_context_add_provider_for_display(gdk_display_get_default(),
						   GTK_STYLE_PROVIDER(style),
						   GTK_STYLE_PROVIDER_PRIORITY_USER);
	GtkWindow *window = GTK_WINDOW(gtk_window_new());
	gtk_window_set_decorated(window, FALSE);
	gtk_window_set_default_size(window, 800, 600);
	gtk_window_set_child(window, content);
	gtk_window_present(window);
}
#define start_gtk() gtk_init()
#else
static GtkWidget *list(void)
{
	GtkListStore *rows = gtk_list_store_new(1, G_TYPE_STRING);
	for (int i = 0; i < ROWS; i++) {
		g_autofree char *text =
			g_strdup_printf("Row %d of a long list of plain text rows", i);
		gtk_list_store_insert_with_values(rows, NULL, -1, 0, text, -1);
	}
	GtkTreeView *view = GTK_TREE_VIEW(gtk_tree_view_new_with_model(GTK_TREE_MODEL(rows)));
	GtkCellRenderer *cell = gtk_cell_renderer_text_new();
	gtk_cell_renderer_set_fixed_size(cell, -1, ROW_HEIGHT);
	gtk_tree_view_insert_column_with_attributes(view, -1, "", cell, "text", 0, NULL);
	gtk_tree_view_column_set_sizing(gtk_tree_view_get_column(view, 0),
					GTK_TREE_VIEW_COLUMN_FIXED);
	gtk_tree_view_set_fixed_height_mode(view, TRUE);
	gtk_tree_view_set_headers_visible(view, FALSE);
	GtkWidget *scroller = gtk_scrolled_window_new(NULL, NULL);
	gtk_container_add(GTK_CONTAINER(scroller), GTK_WIDGET(view));
	return scroller;
}

static void show(GtkWidget *content, GtkCssProvider *style)
{
	gtk_css_provider_load_from_data(style, STYLE, -1, NULL);
	gtk_style_context_add_provider_for_screen(gdk_screen_get_default(),
						  GTK_STYLE_PROVIDER(style),
						  GTK_STYLE_PROVIDER_PRIORITY_USER);
	GtkWidget *window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
	gtk_window_set_decorated(GTK_WINDOW(window), FALSE);
	gtk_window_set_default_size(GTK_WINDOW(window), 800, 600);
	gtk_container_add(GTK_CONTAINER(window), content);
	gtk_widget_show_all(window);
}
#define start_gtk() gtk_init(NULL, NULL)
#endif

int main(int argc, char *argv[])
{
	const char *scene = argc > 1 ? argv[1] : "form";
	GtkWidget *focus = NULL;
	start_gtk();
	g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
		     FALSE, NULL);
	show(g_str_equal(scene, "grid")	  ? grid()
	     : g_str_equal(scene, "list") ? list()
					  : form(&focus),
	     gtk_css_provider_new());
	if (focus)
		gtk_widget_grab_focus(focus);
	for (;;)
		g_main_context_iteration(NULL, TRUE);
}
