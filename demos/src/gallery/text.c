/* Fields, a text view with a toolbar, and the fonts of labels. */
#include "pages.h"
#include "parts.h"

struct text_page {
	ek_text_field *password;
};

static const ek_action reveal = { "reveal" };

static void reveal_password(ek_object *self, ek_object *sender)
{
	ek_text_field_set_shows_password(ek_state(text_page, self)->password,
					 ek_checkbox_is_checked(ek_cast(ek_checkbox, sender)));
}

static ek_text_field *add_field(ek_stack *card, const char *title, const char *text)
{
	ek_stack *row = add_row(card);
	ek_view_set_preferred_size(ek_label_create(row, title), (ek_size){ 10 * EK_GRID, -1 });
	ek_text_field *field = ek_text_field_create(row);
	ek_object_set_name(field, title);
	ek_view_set_grow(field, 1);
	ek_text_field_set_text(field, text);
	return field;
}

static void add_fields(struct text_page *page, ek_stack *card)
{
	ek_text_field_set_placeholder(add_field(card, "Network", NULL), "Name of the network");
	ek_text_field_set_read_only(add_field(card, "Security", "WPA3 (read only)"), true);
	page->password = add_field(card, "Password", "pass the sash");
	ek_text_field_set_purpose(page->password, EK_PURPOSE_PASSWORD);

	ek_stack *row = add_row(card);
	ek_stack_set_padding(row, (ek_insets){ .left = 11 * EK_GRID });
	ek_checkbox *show = ek_checkbox_create(row, "Show password");
	ek_object_set_name(show, "Show password");
	ek_control_add_target(show, EK_CONTROL_VALUE_CHANGED, NULL, &reveal);
}

static void add_editor(ek_stack *section)
{
	static const struct {
		const char *title;
		ek_icon icon;
		const ek_action *action;
	} tools[] = {
		{ "Undo", EK_ICON_UNDO, &ek_action_undo },
		{ "Redo", EK_ICON_REDO, &ek_action_redo },
		{ "Cut", EK_ICON_CUT, &ek_action_cut },
		{ "Copy", EK_ICON_COPY, &ek_action_copy },
		{ "Paste", EK_ICON_PASTE, &ek_action_paste },
	};
	ek_view *bar = EK_VIEW(add_row(section));
	for (size_t i = 0; i < sizeof tools / sizeof tools[0]; i++)
		ek_control_set_targets_first_responder(
			add_icon_button(bar, tools[i].title, tools[i].icon, tools[i].action), true);

	ek_text_view *editor = ek_text_view_create(section);
	ek_object_set_name(editor, "Editor");
	ek_view_set_preferred_size(editor, (ek_size){ -1, 18 * EK_GRID });
	ek_text_view_set_text(editor,
			      "An ekiden is a long-distance relay, run on roads. Each runner wears "
			      "a sash, the tasuki, and hands it to the next.\n\n"
			      "Events travel the same way here: from a view to its parent, and on "
			      "until somebody takes them.");
}

static void add_fonts(ek_stack *card)
{
	static const char *const samples[] = {
		[EK_FONT_BODY] =
			"Body text wraps, and asks for the height that its width calls for.",
		[EK_FONT_STRONG] = "Strong, for headings",
		[EK_FONT_CAPTION] = "Caption, for the small print",
		[EK_FONT_TITLE] = "Title",
		[EK_FONT_MONO] = "ek_label_create(card, \"Mono\");",
	};
	static const ek_font order[] = { EK_FONT_TITLE, EK_FONT_STRONG, EK_FONT_BODY,
					 EK_FONT_CAPTION, EK_FONT_MONO };
	for (size_t i = 0; i < sizeof order / sizeof order[0]; i++) {
		ek_label *label = ek_label_create(card, samples[order[i]]);
		ek_label_set_font(label, order[i]);
		ek_label_set_wraps(label, true);
	}
}

static void load(ek_controller *self)
{
	ek_stack *column = add_page(self);
	add_fields(ek_state(text_page, self), add_card(column, "Fields", NULL));
	add_editor(
		add_section(column, "Text view", "The toolbar acts on whatever is being edited."));
	add_fonts(add_card(column, "Labels", NULL));
}

EK_DEFINE_CLASS(text_page, ek_controller, EK_OVERRIDE(controller, .view_did_load = load),
		EK_ACTION(&reveal, reveal_password));
