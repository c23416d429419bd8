/* Lists of files, read and written. */
#include <glib.h>

#include "stage.h"

static void drop_list(uint32_t request, const char *list, size_t length)
{
	accept_all(EK_RESPONDER(content));
	drag_in("text/uri-list", 10, 10);
	drop_as(EK_DRAG_COPY);
	expect_calls("over, off");
	send_data(request, list, length);
}

TEST(a_list_can_have_comments_a_mark_and_any_line_ends)
{
	static const char list[] = "\xef\xbb\xbf# note\r\nfile:///a\r\n\r\n file:///b \nfile:///c\r"
				   "file:///d";

	drop_list(1, list, sizeof list);
	expect_calls("file /a, file /b, file /c, file /d");
}

TEST(every_spelling_of_a_local_file_is_read)
{
	g_autofree char *list = g_strdup_printf("FILE://LocalHost/a%%20b\nfile:/%%ed%%95%%9C\n"
						"file://%s/c\nfile:///raw 글#1?+\n",
						g_get_host_name());

	drop_list(1, list, strlen(list));
	expect_calls("file /a b, file /한, file /c, file /raw 글#1?+");
}

TEST(what_is_no_local_file_is_left_out_with_its_cause)
{
	static const char *const cases[][2] = {
		{ "https://example.org/a", "is not a file: URI" },
		{ "/a", "is not a file: URI" },
		{ "file://elsewhere.invalid/a", "is on another host" },
		{ "file:a", "has no absolute path" },
		{ "file://localhost", "has no absolute path" },
		{ "file:///a%", "bad percent escape" },
		{ "file:///a%zz", "bad percent escape" },
		{ "file:///a%00b", "bad percent escape" },
		{ "file:///a%2Fb", "bad percent escape" },
	};

	for (uint32_t i = 0; i < COUNT(cases); i++) {
		g_autofree char *list = g_strconcat(cases[i][0], "\r\nfile:///good\r\n", NULL);

		drop_list(i + 1, list, strlen(list));
		expect_calls("file /good");
		expect_error(cases[i][1]);
	}
}

TEST(a_list_in_utf16_is_refused)
{
	drop_list(1, "f\0i\0l\0e\0", 8);
	expect_error("UTF-16");
}

static void note_list(ek_object *reader, const void *bytes, size_t length, void *data)
{
	note("%s", (const char *)bytes);
}

TEST(paths_are_written_absolute_and_escaped)
{
	g_autofree char *directory = g_get_current_dir();
	g_autofree char *escaped = g_uri_escape_string(directory, "/", false);
	g_autofree char *list =
		g_strdup_printf("file:///a%%20%%23%%25%%0A%%FF\r\nfile://%s/b\r\n", escaped);
	ek_payload *payload = ek_payload_create();

	ek_payload_add_files(payload, (const char *const[]){ "/a #%\n\xff", "b", NULL });
	ek_clipboard_set(EK_CLIPBOARD, payload);
	ek_clipboard_read(EK_CLIPBOARD, "text/uri-list", NULL, note_list, NULL);
	settle();
	expect_calls(list);
}
