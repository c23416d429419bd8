/* A client for the tests: cards of text and of files at the left, and a bin as its right half. */
#include <ekiden/ekiden.h>
#include <stdio.h>

#include "tray.h"

static ek_payload *provide_text(ek_view *source, ek_point point, void *data)
{
	ek_payload *payload = ek_payload_create();

	puts("lift");
	ek_payload_add_text(payload, "한글 card");
	return payload;
}

static ek_payload *provide_files(ek_view *source, ek_point point, void *data)
{
	ek_payload *payload = ek_payload_create();

	puts("lift");
	ek_payload_add_files(payload, (const char *const[]){ "/a b", "/100%\n#", NULL });
	return payload;
}

static void print_end(ek_view *source, ek_drag_operations operation, void *data)
{
	printf("end %s\n", (const char *[]){ "none", "copy", "move" }[operation]);
}

static void print_text(ek_object *bin, const char *text, void *data)
{
	printf("text %s\n", text);
}

static void print_files(ek_object *bin, const char *const *paths, size_t count, void *data)
{
	for (size_t i = 0; i < count; i++)
		printf("file %s\n", paths[i]);
}

static void print_hover(ek_object *bin, bool is_over, void *data)
{
	puts(is_over ? "over" : "off");
}

static void add_card(ek_view *tray, double y, ek_drag_provider provider,
		     ek_drag_operations operations)
{
	ek_view *card = ek_view_create(tray);

	ek_view_set_frame(card, (ek_rect){ 20, y, TRAY_CARD_WIDTH, TRAY_CARD_HEIGHT });
	ek_view_set_background(card, TRAY_CARD_COLOR);
	ek_view_set_corner_radius(card, 12);
	ek_view_make_draggable(
		card, provider,
		EK_STRUCT(ek_drag_options, .operations = operations, .on_end = print_end));
}

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	ek_app *app = ek_app_create("org.example.Tray");
	if (!app)
		return 1;

	ek_window *window = ek_window_create(app, "Tray", TRAY_WIDTH, TRAY_HEIGHT);
	ek_window_set_framed(window, false);

	ek_view *tray = ek_window_content(window);
	ek_view_set_background(tray, TRAY_COLOR);
	add_card(tray, 20, provide_text, EK_DRAG_COPY | EK_DRAG_MOVE);
	add_card(tray, 120, provide_files, EK_DRAG_MOVE);

	ek_view *bin = ek_view_create(tray);
	ek_view_set_frame(bin, (ek_rect){ TRAY_WIDTH / 2.0, 0, TRAY_WIDTH / 2.0, TRAY_HEIGHT });
	ek_responder_accept_drops(bin, EK_STRUCT(ek_drop_options,
						 .operations = EK_DRAG_COPY | EK_DRAG_MOVE,
						 .on_files = print_files, .on_text = print_text,
						 .on_hover = print_hover));

	int status = ek_app_run(app);
	ek_destroy(app);
	return status;
}
