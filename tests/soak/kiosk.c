/* The app that the soak wears out. Its button opens a window, and the item of its menu empties the
 * field. F1 prints what the process holds. */
#include "kiosk.h"
#include "session/usage.h"

#include <ekiden/ekiden.h>
#include <glib.h>
#include <stdio.h>
#include <sys/mman.h>

static ek_text_field *field;
static bool is_leaky;

static void leak(void)
{
	static void **blocks; /* a list, so that this is no leak that LeakSanitizer would find */
	void **block = g_malloc(KIOSK_LEAK);

	*block = blocks;
	blocks = block;
	if (mmap(NULL, 1, PROT_NONE, MAP_SHARED, memfd_create("leak", 0), 0) == MAP_FAILED)
		perror("mmap");
}

static void open_window(ek_control *button, void *data)
{
	ek_window *window = ek_window_create(ek_app_current(), "Note", 120, 50);
	ek_text_view *text = ek_text_view_create(ek_window_content(window));

	ek_view_set_fills_parent(text, true);
	ek_responder_become_first(text);
	if (is_leaky)
		leak();
}

static void clear_field(ek_menu_item *item, void *data)
{
	ek_text_field_set_text(field, "");
}

static void page_build_menu(ek_responder *self, ek_menu *menu)
{
	ek_menu_add_callback(menu, "Clear", clear_field, NULL);
	ek_menu_add_action(ek_menu_item_submenu(ek_menu_add_submenu(menu, "Edit")), "Select All",
			   &ek_action_select_all);
}

EK_DECLARE_CLASS(page);
EK_DEFINE_SIZED_CLASS(page, ek_view, 0, EK_OVERRIDE(responder, .build_menu = page_build_menu));

static size_t count_rows(ek_list *list, void *data)
{
	return 100000;
}

static void fill_row(ek_list *list, ek_list_row *row, size_t index, void *data)
{
	char title[32];

	snprintf(title, sizeof title, "%06zu", index);
	ek_list_row_set_title(row, title);
}

static void print_usage(ek_key_command *command, void *data)
{
	const struct usage usage = usage_now();

	printf("%zu %d %d\n", usage.heap, usage.descriptors, usage.buffers);
}

static ek_rect rows(int first, int count)
{
	return (ek_rect){ 0, first * KIOSK_ROW, KIOSK_WIDTH, count * KIOSK_ROW };
}

static void fill_window(ek_window *window)
{
	ek_view *page = ek_new(page, ek_window_content(window));
	ek_button *button = ek_button_create(page, "0123456789");
	ek_list *list = ek_list_create(page);

	ek_view_set_fills_parent(page, true);
	ek_view_add_context_menu(page);
	ek_view_set_frame(button, rows(0, 1));
	ek_control_on(button, EK_CONTROL_PRIMARY_ACTION, open_window, NULL);
	ek_view_set_frame(ek_slider_create(page), rows(1, 1));
	field = ek_text_field_create(page);
	ek_view_set_frame(field, rows(2, 1));
	ek_view_set_frame(list, rows(3, 3));
	ek_list_set_source(
		list, EK_STRUCT(ek_list_source, .count_rows = count_rows, .fill_row = fill_row));
}

int main(int argc, char *argv[])
{
	static char output[64]; /* or the first report would add a buffer to the heap */
	ek_app *app = ek_app_create("org.example.Kiosk");

	if (!app)
		return 1;
	setvbuf(stdout, output, _IOLBF, sizeof output);
	is_leaky = argc > 1 && g_str_equal(argv[1], KIOSK_LEAKY);

	ek_window *window = ek_window_create(app, "Kiosk", KIOSK_WIDTH, KIOSK_HEIGHT);
	ek_window_set_framed(window, false);
	fill_window(window);
	ek_key_command_create_callback(app, EK_KEY_F1, 0, print_usage, NULL);

	const int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
