#include "input_method.h"

enum { MAX_SURROUNDING_BYTES = 4000 };

struct input_method input_method;

static void handle_surrounding_text(const struct request *request)
{
	const char *text = request->args[0].s;
	int length = (int)g_strlcpy(input_method.text, text, sizeof(input_method.text));
	int cursor = input_method.cursor = request->args[1].i;
	int anchor = input_method.anchor = request->args[2].i;

	if (length > MAX_SURROUNDING_BYTES || !g_utf8_validate(text, -1, NULL))
		server_violation("surrounding text is too long, or no UTF-8");
	else if (MIN(cursor, anchor) < 0 || MAX(cursor, anchor) > length ||
		 !g_utf8_validate(text, cursor, NULL) || !g_utf8_validate(text, anchor, NULL))
		server_violation("the selection is outside the characters of the surrounding text");
}

static void handle_commit(const struct request *request)
{
	input_method.commits++;
	if (input_method.answers_commits)
		input_method_done();
}

struct wl_global *input_method_add(void)
{
	input_method = (struct input_method){ 0 };
	server_hook("zwp_text_input_v3.set_surrounding_text", handle_surrounding_text);
	server_hook("zwp_text_input_v3.commit", handle_commit);
	return server_add_global(&zwp_text_input_manager_v3_interface, 1, NULL, NULL);
}

struct wl_resource *text_input(void)
{
	return server_get(&zwp_text_input_v3_interface, NULL);
}

void input_method_done(void)
{
	zwp_text_input_v3_send_done(text_input(), input_method.commits);
}
