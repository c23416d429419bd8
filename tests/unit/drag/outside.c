/* Drags from other programs, replayed as input records. */
#include "stage.h"

static const ek_rect corner = { 0, 0, 100, 100 };

TEST(text_comes_later_and_is_repaired)
{
	add_bin(content, "bin", corner, EK_DRAG_COPY | EK_DRAG_MOVE);
	drag_in("text/html\nUTF8_STRING", 10, 10);
	drop_as(EK_DRAG_MOVE);
	expect_calls("bin entered, bin dropped move, bin exited");
	send_data(1, "a\r\n\xff", 4);
	expect_calls("text a\n\uFFFD");
}

TEST(a_failed_read_is_answered)
{
	add_bin(content, "bin", corner, EK_DRAG_COPY);
	drag_in("text/plain", 10, 10);
	drop_as(EK_DRAG_COPY);
	send_data(1, NULL, 0);
	expect_calls("bin entered, bin dropped copy, bin exited, text failed");
}

TEST(a_drop_that_was_not_agreed_is_only_an_exit)
{
	add_bin(content, "bin", corner, EK_DRAG_COPY);
	drag_in("text/plain", 10, 10);
	drop_as(EK_DRAG_MOVE);
	drop_as(EK_DRAG_COPY);
	expect_calls("bin entered, bin exited");
}

TEST(an_enter_ends_the_drag_before_it)
{
	add_bin(content, "bin", corner, EK_DRAG_COPY);
	drag_in("text/plain", 10, 10);
	drag_in("image/png", 10, 10);
	drop_as(EK_DRAG_COPY);
	expect_calls("bin entered, bin exited");
}

TEST(the_chain_reaches_a_handler_on_the_app)
{
	accept_all(EK_RESPONDER(app));
	drag_in("text/plain\nimage/png", 10, 10);
	drop_as(EK_DRAG_COPY);
	send_data(1, "\0\1\2", 3);
	expect_calls("over, off, 3 bytes");
}

TEST(a_handler_that_is_removed_hears_its_exit)
{
	accept_all(EK_RESPONDER(content));
	drag_in("text/plain", 10, 10);
	ek_responder_accept_drops(content, NULL);
	drop_as(EK_DRAG_COPY);
	expect_calls("over, off");
}

TEST(the_app_can_go_while_data_is_awaited)
{
	accept_all(EK_RESPONDER(content));
	drag_in("text/plain", 10, 10);
	drop_as(EK_DRAG_COPY);
	expect_calls("over, off");
}

TEST(a_link_arrives_as_text)
{
	accept_all(EK_RESPONDER(content));
	drag_in("text/uri-list\ntext/plain", 10, 10);
	drop_as(EK_DRAG_COPY);
	send_data(1, "https://example.org/", 20);
	send_data(2, "https://example.org/", 20);
	expect_calls("over, off, text https://example.org/");
}

static ek_drag_operations picky_can_accept(ek_responder *self, const ek_drop *drop)
{
	return ek_drop_has(drop, "image/png") && ek_drop_has_files(drop) && !ek_drop_source(drop)
		       ? EK_DRAG_COPY
		       : EK_DRAG_NONE;
}

static void note_picture(ek_object *reader, const void *bytes, size_t length, void *data)
{
	note("%zu bytes", length);
}

static void note_first_file(ek_object *reader, const char *const *paths, size_t count, void *data)
{
	note("%zu from %s", count, paths[0]);
}

static void picky_dropped(ek_responder *self, ek_drop *drop)
{
	ek_drop_read(drop, "image/png", self, note_picture, NULL);
	ek_drop_read_files(drop, self, note_first_file, NULL);
}

EK_DECLARE_CLASS(picky);
EK_DEFINE_STATELESS_CLASS(picky, ek_view,
	EK_OVERRIDE(responder, .can_accept_drop = picky_can_accept, .dropped = picky_dropped));

TEST(a_class_can_ask_for_types_and_read_several)
{
	ek_view *picky = ek_new(picky, content);

	ek_view_set_frame(picky, corner);
	drag_in("image/png", 10, 10);
	drop_as(EK_DRAG_COPY);
	drag_in("image/png\ntext/uri-list", 10, 10);
	drop_as(EK_DRAG_COPY);
	send_data(1, "PNG", 3);
	send_data(2, "file:///a.png", 13);
	expect_calls("3 bytes, 1 from /a.png");
}
