#include "story.h"

#include <unistd.h>

static GString *text, *json;

static void collect(const ek_trace_record *record, void *data)
{
	g_string_append(text, record->text);
	g_string_append_printf(json, "%s\n", record->json);
}

static void stop_listening(ek_object *self)
{
	ek_trace_remove_handler(collect, NULL);
}

EK_DECLARE_CLASS(listener);
EK_DEFINE_STATELESS_CLASS(listener, ek_object, EK_OVERRIDE(object, .dispose = stop_listening));

void listen_to_trace(void)
{
	text = text ? g_string_truncate(text, 0) : g_string_new(NULL);
	json = json ? g_string_truncate(json, 0) : g_string_new(NULL);
	ek_object_set_name(content, "content");
	ek_object_set_name(ek_window_root(window), "root");
	ek_new(listener, app);
	ek_trace_remove_handler(collect, NULL);
	ek_trace_add_handler(collect, NULL);
}

const char *trace_json(void)
{
	return json->str;
}

const char *trace_text(void)
{
	return text->str;
}

void check_story(struct place place, const char *expected)
{
	if (strcmp(text->str, expected) != 0)
		fail_at(place, "the trace says\n%sand not\n%s", text->str, expected);
	g_string_truncate(text, 0);
}

void check_told(struct place place, const char *part)
{
	if (!strstr(text->str, part))
		fail_at(place, "the trace says\n%swhich lacks\n%s", text->str, part);
}

void check_json(struct place place, const char *lines, const char *filter, const char *expected)
{
	static char answer[4096];
	char *path, *output, *jq = g_find_program_in_path("jq");
	int status;

	if (!jq)
		skip();
	close(g_file_open_tmp("trace-XXXXXX", &path, NULL));
	assert_true(
		g_file_set_contents_full(path, lines, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
	assert_true(g_spawn_sync(NULL, (char **)(const char *[]){ jq, "-c", filter, path, NULL },
				 NULL, G_SPAWN_DEFAULT, NULL, NULL, &output, NULL, &status, NULL));
	unlink(path);
	g_strlcpy(answer, g_strchomp(g_strdelimit(output, "\n", ' ')), sizeof answer);
	g_free(output);
	g_free(path);
	g_free(jq);
	if (status != 0 || strcmp(answer, expected) != 0)
		fail_at(place, "jq ends with %d and says\n%s\nand not\n%s", status, answer,
			expected);
}

ek_view *(add_box)(ek_view *parent, const char *name, ek_rect frame)
{
	ek_view *box = (add_view)(parent, name, frame);

	ek_view_set_background(box, EK_COLOR_SURFACE);
	spy(box)->records = 0;
	spy(box)->consumes = TOUCHES;
	return box;
}

ek_button *(add_button)(ek_view *parent, const char *title, ek_rect frame)
{
	ek_button *button = ek_button_create(parent, title);

	ek_view_set_frame(button, frame);
	return button;
}

ek_gesture *(named)(const char *name, ek_gesture *gesture)
{
	ek_object_set_name(gesture, name);
	return gesture;
}
