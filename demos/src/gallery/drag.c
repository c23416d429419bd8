/* Words to drag, and a tray that takes text and files from any program. */
#include <glib.h>

#include "pages.h"
#include "parts.h"

enum { MOST_SHOWN = 400 };

static ek_payload *provide_name(ek_view *source, ek_point point, void *data)
{
	ek_payload *payload = ek_payload_create();
	ek_payload_add_text(payload, ek_object_name(source));
	return payload;
}

static void show_text(ek_object *tray, const char *text, void *label)
{
	char *start = g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), MOST_SHOWN));
	set_text(label, "“%s%s”", start, g_str_equal(start, text) ? "" : "…");
	ek_label_set_color(label, EK_COLOR_TEXT);
	g_free(start);
}

static void show_files(ek_object *tray, const char *const *paths, size_t count, void *label)
{
	if (count == 1)
		ek_label_set_text(label, paths[0]);
	else
		set_text(label, "%s and %zu more", paths[0], count - 1);
	ek_label_set_color(label, EK_COLOR_TEXT);
}

static void highlight(ek_object *tray, bool is_over, void *label)
{
	ek_view *view = ek_cast(ek_view, tray);
	style_as_card(view);
	if (is_over)
		ek_view_set_border(view, 2, EK_COLOR_ACCENT);
}

static void add_words(ek_view *flow)
{
	static const char *const words[] = { "Otemachi",  "Tsurumi", "Totsuka",
					     "Hiratsuka", "Odawara", "Lake Ashi" };
	for (size_t i = 0; i < G_N_ELEMENTS(words); i++) {
		ek_view *tile = add_tile(flow, words[i]);
		ek_view_set_cursor(tile, EK_CURSOR_GRAB);
		ek_view_make_draggable(tile, provide_name, NULL);
	}
}

static void add_tray(ek_stack *card)
{
	ek_object_set_name(card, "Tray");
	ek_stack_set_padding(card, (ek_insets){ 64, 16, 64, 16 });
	ek_label *label = add_note(EK_VIEW(card), "Drop text or files here");
	ek_label_set_align(label, EK_ALIGN_CENTER);
	ek_responder_accept_drops(card,
				  EK_STRUCT(ek_drop_options, .on_text = show_text, .data = label,
					    .on_files = show_files, .on_hover = highlight));
}

static void load(ek_controller *self)
{
	ek_stack *column = add_page(self);
	add_words(add_flow(add_card(column, "Sources", "Drag one. A finger rests on it first.")));
	add_tray(add_card(column, "Target", "It takes drops from other programs too."));
}

EK_DEFINE_STATELESS_CLASS(drag_page, ek_controller, EK_OVERRIDE(controller, .view_did_load = load));
