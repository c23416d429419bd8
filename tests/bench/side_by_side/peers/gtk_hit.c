/* Times GTK 4's gtk_widget_pick() among the grid scene's buttons. */
#include <gtk/gtk.h>

#include "hit.h"

static GtkWidget *grid, *cells[CELLS];

static bool finds_cell(int x, int y, int cell)
{
	return gtk_widget_pick(grid, x + 0.5, y + 0.5, GTK_PICK_DEFAULT) == cells[cell];
}

int main(void)
{
	gtk_init();
	GtkCssProvider *style = gtk_css_provider_new();
	gtk_css_provider_load_from_data(style,
					"button { min-width: 0; min-height: 0; padding: 0; }", -1);
	gtk_style_context_add_provider_for_display(gdk_display_get_default(),
						   GTK_STYLE_PROVIDER(style),
						   GTK_STYLE_PROVIDER_PRIORITY_USER);

	grid = gtk_fixed_new();
	for (int i = 0; i < CELLS; i++) {
		int column = i % SIDE, row = i / SIDE;
		cells[i] = gtk_button_new();
		gtk_widget_set_size_request(cells[i], CELL_WIDTH, CELL_HEIGHT);
		gtk_fixed_put(GTK_FIXED(grid), cells[i], column * CELL_WIDTH, row * CELL_HEIGHT);
	}
	GtkWindow *window = GTK_WINDOW(gtk_window_new());
	gtk_window_set_decorated(window, FALSE);
	gtk_window_set_child(window, grid);
	gtk_window_present(window);

	/* Only a widget that is mapped and laid out can be picked. */
	while (!gtk_widget_get_mapped(grid) || gtk_widget_get_width(cells[CELLS - 1]) == 0)
		g_main_context_iteration(NULL, TRUE);
	return time_hit_test(finds_cell);
}
