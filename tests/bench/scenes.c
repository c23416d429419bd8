/* The scenes that are measured from the compositor's side. The same ones are built with other
 * toolkits for comparison, so their geometry is fixed. */
#include <ekiden/ekiden.h>
#include <stdio.h>
#include <string.h>

enum { WIDTH = 800, HEIGHT = 600 };

static void submit(ek_control *sender, void *field)
{
	printf("submit %s\n", ek_text_field_text(field));
	fflush(stdout);
}

static void build_form(ek_view *content)
{
	ek_label *label = ek_label_create(content, "Your name");
	ek_view_set_frame(label, (ek_rect){ 20, 20, 300, 24 });

	ek_text_field *field = ek_text_field_create(content);
	ek_view_set_frame(field, (ek_rect){ 20, 60, 600, 36 });
	ek_text_field_set_caret_blinks(field, false);
	ek_control_on(field, EK_CONTROL_PRIMARY_ACTION, submit, field);
	ek_responder_become_first(field);

	ek_button *button = ek_button_create(content, "Continue");
	ek_view_set_frame(button, (ek_rect){ 20, 120, 160, 44 });
	ek_control_on(button, EK_CONTROL_PRIMARY_ACTION, submit, field);
}

static void build_grid(ek_view *content)
{
	enum { SIDE = 100, CELL_WIDTH = WIDTH / SIDE, CELL_HEIGHT = HEIGHT / SIDE };
	for (int y = 0; y < HEIGHT; y += CELL_HEIGHT) {
		for (int x = 0; x < WIDTH; x += CELL_WIDTH) {
			ek_button *button = ek_button_create(content, NULL);
			ek_view_set_frame(button, (ek_rect){ x, y, CELL_WIDTH, CELL_HEIGHT });
		}
	}
}

static size_t count_rows(ek_list *list, void *data)
{
	return 100000;
}

static void fill_row(ek_list *list, ek_list_row *row, size_t index, void *data)
{
	char title[64];

	snprintf(title, sizeof title, "Row %zu of a long list of plain text rows", index);
	ek_list_row_set_title(row, title);
}

static void build_list(ek_view *content)
{
	ek_list *list = ek_list_create(content);

	ek_list_set_row_height(list, 32);
	ek_list_set_source(
		list, EK_STRUCT(ek_list_source, .count_rows = count_rows, .fill_row = fill_row));
}

static const struct scene {
	const char *name;
	void (*build)(ek_view *content);
} scenes[] = {
	{ "form", build_form },
	{ "grid", build_grid },
	{ "list", build_list },
	{ NULL, NULL },
};

static int run(const struct scene *scene)
{
	ek_app *app = ek_app_create("org.example.Scenes");
	if (!app)
		return 1;
	scene->build(ek_window_content(ek_window_create(app, scene->name, WIDTH, HEIGHT)));

	int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}

int main(int argc, char *argv[])
{
	for (const struct scene *scene = scenes; scene->name; scene++)
		if (argc == 2 && strcmp(argv[1], scene->name) == 0)
			return run(scene);

	fputs("usage: scenes SCENE\nThe scenes are:", stderr);
	for (const struct scene *scene = scenes; scene->name; scene++)
		fprintf(stderr, " %s", scene->name);
	fputc('\n', stderr);
	return 2;
}
