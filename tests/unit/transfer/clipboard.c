#include "../fixture/fixture.h"

static void note_text(ek_object *reader, const char *text, void *data)
{
	note("text %s", text ? text : "NULL");
}

static void note_data(ek_object *reader, const void *bytes, size_t length, void *data)
{
	note("%zu bytes %s", length, bytes ? (const char *)bytes : "NULL");
}

static void offer(const char *types)
{
	send_input((ek_input){ .type = EK_INPUT_OFFER, .offer.types = types });
}

static void answer(uint32_t request, const char *bytes, size_t length)
{
	send_input((ek_input){ .type = EK_INPUT_DATA, .data = { request, bytes, length } });
}

static void paste(void)
{
	ek_clipboard_read_text(EK_CLIPBOARD, content, note_text, NULL);
}

TEST(a_read_is_answered_from_the_loop_with_what_was_there_when_it_began)
{
	paste();
	ek_clipboard_set_text(EK_CLIPBOARD, "first");
	paste();
	ek_clipboard_set_text(EK_CLIPBOARD, "second");
	expect_no_calls();
	settle();
	expect_calls("text NULL, text first");
}

TEST(the_two_clipboards_are_apart)
{
	ek_clipboard_set_text(EK_PRIMARY_SELECTION, "a");
	assert_false(ek_clipboard_has_text(EK_CLIPBOARD));
	offer("image/png");
	assert_true(ek_clipboard_has_text(EK_PRIMARY_SELECTION));
	assert_false(ek_clipboard_has(EK_PRIMARY_SELECTION, "image/png"));
}

TEST(a_payload_keeps_the_last_bytes_of_each_type)
{
	ek_payload *payload = ek_payload_create();
	ek_payload_add(payload, "a/a", "old", 3);
	ek_payload_add(payload, "a/a", "n\0w!", 4);
	ek_payload_add(payload, "a/empty", NULL, 0);
	ek_payload_add_text(payload, "x\xff");
	ek_clipboard_set(EK_CLIPBOARD, payload);

	ek_clipboard_read(EK_CLIPBOARD, "a/a", NULL, note_data, NULL);
	ek_clipboard_read(EK_CLIPBOARD, "a/empty", NULL, note_data, NULL);
	ek_clipboard_read(EK_CLIPBOARD, "a/absent", NULL, note_data, NULL);
	ek_clipboard_read(EK_CLIPBOARD, "text/plain", NULL, note_data, NULL);
	settle();
	expect_calls("4 bytes n, 0 bytes , 0 bytes NULL, 4 bytes x\uFFFD");
}

TEST(withdrawing_empties_only_our_own_offer)
{
	ek_clipboard_set_text(EK_CLIPBOARD, "a");
	ek_clipboard_set(EK_CLIPBOARD, NULL);
	assert_false(ek_clipboard_has_text(EK_CLIPBOARD));
	offer("image/png\nTEXT/PLAIN;charset=UTF-8");
	ek_clipboard_set(EK_CLIPBOARD, NULL);
	assert_true(ek_clipboard_has_text(EK_CLIPBOARD));
	assert_true(ek_clipboard_has(EK_CLIPBOARD, "image/png"));
	offer(NULL);
	assert_false(ek_clipboard_has_text(EK_CLIPBOARD));
}

TEST(each_read_is_answered_once_in_the_order_of_arrival)
{
	offer("text/plain");
	paste();
	paste();
	answer(2, "two", 3);
	answer(2, "again", 5);
	answer(7, "unasked", 7);
	answer(1, NULL, 0);
	expect_calls("text two, text NULL");
}

TEST(pasted_text_is_repaired_and_data_is_not)
{
	offer("text/plain");
	paste();
	paste();
	paste();
	ek_clipboard_read(EK_CLIPBOARD, "text/plain", NULL, note_data, NULL);
	answer(1, "\uFEFFa\r\n\uFEFF\0b", 12);
	answer(2, "\uFEFF", 3);
	answer(3, "\xc0\x80z", 3);
	answer(4, "a\r\n", 3);
	expect_calls("text a\n\uFEFF\uFFFDb, text , text \uFFFD\uFFFDz, 3 bytes a\r\n");
}

static void destroy_reader(ek_object *reader, const char *text, void *data)
{
	note("destroyed for %s", text);
	ek_destroy(reader);
}

TEST(a_destroyed_reader_gets_no_more_answers)
{
	ek_view *reader = ek_new(ek_view, content);
	ek_clipboard_set_text(EK_CLIPBOARD, "a");
	ek_clipboard_read_text(EK_CLIPBOARD, reader, destroy_reader, NULL);
	ek_clipboard_read_text(EK_CLIPBOARD, reader, destroy_reader, NULL);
	settle();
	expect_calls("destroyed for a");
}

TEST(misuse_of_the_clipboard_is_a_client_bug_and_changes_nothing)
{
	ek_payload *payload = ek_payload_create();
	ek_payload_add(payload, "a\nb", "x", 1);
	expect_client_bug("ek_payload_add");
	ek_payload_add(payload, "a/b", NULL, 1);
	expect_client_bug("ek_payload_add");
	ek_clipboard_set(EK_CLIPBOARD, payload);
	assert_false(ek_clipboard_has(EK_CLIPBOARD, "a/b"));

	ek_clipboard_set_text(EK_PRIMARY_SELECTION + 1, "a");
	expect_client_bug("ek_clipboard_set_text");
	ek_clipboard_read_text(EK_CLIPBOARD, content, NULL, NULL);
	expect_client_bug("ek_clipboard_read_text");
}
