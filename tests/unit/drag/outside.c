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
