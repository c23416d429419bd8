/* A client for the tests: an app's own view that takes text, and prints each edit. Its caret is
 * always at the end, and Copy takes all of it. F3 and F4 set and paste the primary selection. */
#include <ekiden/ekiden.h>
#include <glib.h>
#include <stdio.h>

#include "slate.h"

EK_DECLARE_CLASS(slate);

static GString *text;

static bool slate_can_become_first(ek_responder *self)
{
	return true;
}

static bool slate_insert_text(ek_responder *self, const char *inserted)
{
	g_string_append(text, inserted);
	ek_responder_invalidate_text(self);
	if (text->len > 100)
		printf("text of %zu bytes\n", text->len);
	else
		printf("text %s\n", text->str);
	return true;
}

static bool slate_describe_text(ek_responder *self, ek_text_state *state)
{
	state->text = text->str;
	state->length = state->cursor = state->anchor = text->len;
	state->caret = (ek_rect){ 10, 10, 1, 20 };
	return true;
}

static void slate_set_preedit(ek_responder *self, const char *preedit, int start, int end)
{
	if (*preedit)
		printf("preedit %s\n", preedit);
}

static void slate_delete_surrounding(ek_responder *self, size_t before, size_t after)
{
	g_string_truncate(text, text->len - before);
	ek_responder_invalidate_text(self);
	printf("delete %zu %zu\n", before, after);
}

static void slate_touches_ended(ek_responder *self, const ek_touches *touches,
				const ek_event *event)
{
	ek_responder_show_keyboard(self);
}

static void print_title(ek_menu_item *item, void *data)
{
	printf("chose %s\n", ek_menu_item_title(item));
}

static void slate_build_menu(ek_responder *self, ek_menu *menu)
{
	ek_menu_add_callback(menu, "Wipe", print_title, NULL);
	ek_menu *chalks = ek_menu_item_submenu(ek_menu_add_submenu(menu, "Chalk"));
	ek_menu_item_set_checked(ek_menu_add_callback(chalks, "White", print_title, NULL), true);
	ek_menu_add_callback(chalks, "Yellow", print_title, NULL);
}

EK_DEFINE_STATELESS_CLASS(slate, ek_view,
			  EK_OVERRIDE(responder, .can_become_first = slate_can_become_first,
				  .insert_text = slate_insert_text,
				  .describe_text = slate_describe_text,
				  .set_preedit = slate_set_preedit,
				  .delete_surrounding = slate_delete_surrounding,
				  .build_menu = slate_build_menu, .touches_ended = slate_touches_ended));

static void take_text(ek_object *reader, const char *pasted, void *slate)
{
	if (pasted)
		slate_insert_text(slate, pasted);
	else
		puts("no text");
}

static void take_bytes(ek_object *reader, const void *bytes, size_t length, void *data)
{
	printf(bytes ? "bytes" : "no bytes");
	for (size_t i = 0; bytes && i < length; i++)
		printf(" %02x", ((const unsigned char *)bytes)[i]);
	putchar('\n');
}

static void copy(ek_key_command *command, void *slate)
{
	ek_clipboard_set_text(EK_CLIPBOARD, text->str);
	puts("copy");
}

static void paste(ek_key_command *command, void *slate)
{
	ek_clipboard_read_text(EK_CLIPBOARD, NULL, take_text, slate);
}

static void copy_bytes(ek_key_command *command, void *slate)
{
	ek_payload *payload = ek_payload_create();
	ek_payload_add(payload, SLATE_TYPE, SLATE_BYTES, sizeof SLATE_BYTES);
	ek_payload_add_text(payload, text->str);
	ek_clipboard_set(EK_CLIPBOARD, payload);
	puts("copy");
}

static void paste_bytes(ek_key_command *command, void *slate)
{
	ek_clipboard_read(EK_CLIPBOARD, SLATE_TYPE, NULL, take_bytes, NULL);
}

static void copy_primary(ek_key_command *command, void *slate)
{
	ek_clipboard_set_text(EK_PRIMARY_SELECTION, text->str);
	puts("copy");
}

static void paste_primary(ek_key_command *command, void *slate)
{
	ek_clipboard_read_text(EK_PRIMARY_SELECTION, NULL, take_text, slate);
}

static void submit(ek_key_command *command, void *slate)
{
	printf("submit %s\n", text->str);
}

static void add_commands(ek_view *slate)
{
	static const struct {
		ek_keysym key;
		ek_modifiers modifiers;
		ek_key_command_callback callback;
	} commands[] = {
		{ 'c', EK_MOD_CTRL, copy },
		{ 'v', EK_MOD_CTRL, paste },
		{ EK_KEY_F1, EK_MOD_NONE, copy_bytes },
		{ EK_KEY_F2, EK_MOD_NONE, paste_bytes },
		{ EK_KEY_F3, EK_MOD_NONE, copy_primary },
		{ EK_KEY_F4, EK_MOD_NONE, paste_primary },
		{ EK_KEY_RETURN, EK_MOD_NONE, submit },
	};
	for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
		ek_key_command_create_callback(slate, commands[i].key, commands[i].modifiers,
					       commands[i].callback, slate);
}

int main(void)
{
	setvbuf(stdout, NULL, _IOLBF, 0);
	ek_app *app = ek_app_create("org.example.Slate");
	if (!app)
		return 1;
	text = g_string_new(NULL);
	ek_window *window = ek_window_create(app, "Slate", 300, 200);
	ek_window_set_framed(window, false);
	ek_view *slate = ek_new(slate, ek_window_content(window));
	ek_view_set_background(slate, SLATE_COLOR);
	ek_view_set_fills_parent(slate, true);
	add_commands(slate);
	ek_view_add_context_menu(slate);
	ek_responder_become_first(slate);

	int status = ek_app_run(app);
	ek_destroy(app);
	g_string_free(text, true);
	return status;
}
