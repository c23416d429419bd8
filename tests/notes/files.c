/* Reading and writing the editor's files. */
#include "document.h"
#include "fixture/fixture.h"
#include "scratch.h"

#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

static struct document *document;

static void open_file(const char *path)
{
	document_free(document);
	document = document_open(path, NULL);
	assert_non_null(document);
}

static void open_bytes(const char *bytes, size_t length)
{
	enter_scratch();
	put_bytes("a", bytes, length);
	open_file("a");
}

static void save(const char *text)
{
	assert_true(document_save(document, text, document->path, NULL));
}

static void expect_cause(const GError *error, const char *cause)
{
	assert_non_null(error);
	if (!strstr(error->message, cause))
		fail_at(HERE, "\"%s\" lacks \"%s\"", error->message, cause);
}

static void expect_refusal(const char *path, const char *cause)
{
	g_autoptr(GError) error = NULL;

	assert_null(document_open(path, &error));
	expect_cause(error, cause);
}

static void expect_failed_save(const char *path, const char *cause)
{
	g_autoptr(GError) error = NULL;

	assert_false(document_save(document, "a longer text", path, &error));
	expect_cause(error, cause);
}

struct sample {
	const char *bytes;
	size_t length;
	const char *expected;
};

TEST(an_unedited_file_comes_back_byte_for_byte)
{
	static const struct sample samples[] = {
		{ BYTES(""), "" },
		{ BYTES("é\nno end"), "é\nno end" },
		{ BYTES("a\r\nb\r\n"), "a\nb\n" },
		{ BYTES("a\rb\r"), "a\nb\n" },
		{ BYTES("a\r\na\n\r\r\n\n\ra"), "a\na\n\n\n\n\na" },
		{ BYTES("\xef\xbb\xbf"), "" },
		{ BYTES("\xef\xbb\xbf\xef\xbb\xbfx"), "\xef\xbb\xbfx" },
		{ BYTES("\xff\xfe"), "" },
		{ BYTES("\xff\xfex\0\r\0\n\0\x3d\xd8\x00\xde"), "x\n😀" },
		{ BYTES("\xfe\xff\0x\0\n\xd8\x3d\xde\x00"), "x\n😀" },
	};

	for (size_t i = 0; i < COUNT(samples); i++) {
		open_bytes(samples[i].bytes, samples[i].length);
		assert_string_equal(document->contents->text, samples[i].expected);
		assert_true(document_save(document, samples[i].expected, "b", NULL));
		check_file(HERE, "b", samples[i].bytes, samples[i].length);
	}
}

TEST(an_edited_file_keeps_its_encoding_and_line_ends)
{
	open_bytes(BYTES("\xef\xbb\xbfx\r\n"));
	save("x\ny\npasted\r\n");
	assert_file("a", "\xef\xbb\xbfx\r\ny\r\npasted\r\n");
	save("x");
	save("x\n");
	assert_file("a", "\xef\xbb\xbfx\r\n");

	open_bytes(BYTES("\xfe\xff\0x\0\r\0\n"));
	save("é\n\n");
	assert_file("a", "\xfe\xff\0\xe9\0\r\0\n\0\r\0\n");
}

TEST(in_a_mixed_file_each_old_line_keeps_its_end)
{
	open_bytes(BYTES("a\r\nb\nc\r\nd\ne\r\n"));
	save("a\nB\nc\nd\ne\n");
	assert_file("a", "a\r\nB\nc\r\nd\ne\r\n");
	save("new\na\nB\nc\nd\nlast\ne\n");
	assert_file("a", "new\r\na\r\nB\nc\r\nd\nlast\r\ne\r\n");
	save("");
	assert_file("a", "");
}

TEST(a_new_empty_line_does_not_merge_with_a_cr)
{
	open_bytes(BYTES("a\rb\nc\n"));
	save("a\n\nb\nc\n");
	open_file("a");
	assert_string_equal(document->contents->text, "a\n\nb\nc\n");
}

TEST(bytes_that_are_not_text_for_certain_are_refused)
{
	static const struct sample samples[] = {
		{ BYTES("ok\r\ncaf\xe9\n"), "Line 2 is not valid UTF-8 (byte 0xE9)" },
		{ BYTES("cut\xc3"), "Line 1 is not valid UTF-8" },
		{ BYTES("x\0y\0"), "NUL" },
		{ BYTES("\xff\xfex\0\0\0"), "NUL" },
		{ BYTES("\xff\xfex\0y"), "odd number of bytes" },
		{ BYTES("\xff\xfex\0\x3d\xd8"), "surrogate" },
		{ BYTES("\xfe\xff\xde\x00\0x"), "surrogate" },
		{ BYTES("\xff\xfe\0\0x\0\0\0"), "UTF-32" },
	};

	enter_scratch();
	for (size_t i = 0; i < COUNT(samples); i++) {
		put_bytes("a", samples[i].bytes, samples[i].length);
		expect_refusal("a", samples[i].expected);
	}
}

TEST(only_a_regular_file_of_a_sane_size_is_read_or_replaced)
{
	open_bytes(BYTES("x"));
	assert_int_equal(mkfifo("pipe", 0600), 0);
	assert_int_equal(symlink("loop", "loop"), 0);
	assert_int_equal(truncate("a", (MAX_FILE_MIB << 20) + 1), 0);

	expect_refusal(".", "folder");
	expect_refusal("pipe", "pipe");
	expect_refusal("loop", "symbolic links");
	expect_refusal("a", "larger than 64 MiB");
	expect_failed_save(".", "folder");
	expect_failed_save("pipe", "pipe");
	expect_failed_save("loop", "symbolic links");
	expect_failed_save("nowhere/a", "No such file");
}

TEST(a_new_name_starts_empty_and_is_made_by_the_first_save)
{
	enter_scratch();
	open_file("new");
	assert_string_equal(document->contents->text, "");
	assert_int_equal(count_files(), 0);
	save("x\n");
	assert_file("new", "x\n");
}

TEST(a_save_replaces_the_file_behind_a_link_and_keeps_its_mode)
{
	struct stat before, after;

	open_bytes(BYTES("old"));
	assert_int_equal(chmod("a", 0751) | mkdir("sub", 0700) | symlink("../a", "sub/link"), 0);
	assert_int_equal(stat("a", &before), 0);
	open_file("sub/link");
	save("new");

	assert_file("a", "new");
	assert_true(g_file_test("sub/link", G_FILE_TEST_IS_SYMLINK));
	assert_int_equal(stat("a", &after), 0);
	assert_int_equal(after.st_mode, before.st_mode);
	assert_int_not_equal(after.st_ino, before.st_ino);
	assert_int_equal(count_files(), 2);

	assert_int_equal(unlink("a"), 0);
	save("again");
	assert_file("a", "again");
}

TEST(a_save_that_fails_halfway_changes_nothing)
{
	g_autoptr(GError) error = NULL;
	struct rlimit usual;

	open_bytes(BYTES("old"));
	signal(SIGXFSZ, SIG_IGN);
	assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
	assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){ 4, usual.rlim_max }), 0);
	document_save(document, "a longer text", "a", &error);
	assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);

	expect_cause(error, "File too large");
	assert_file("a", "old");
	assert_int_equal(count_files(), 1);
	assert_string_equal(document->contents->text, "old");
}

TEST(only_what_the_user_has_not_seen_is_a_conflict)
{
	open_bytes(BYTES("old"));
	put_file("b", "other");
	assert_int_equal(document_conflict(document, "./a"), CONFLICT_NONE);
	assert_int_equal(document_conflict(document, "b"), CONFLICT_OTHER_FILE);
	assert_int_equal(document_conflict(document, "c"), CONFLICT_NONE);
	save("ours");
	assert_int_equal(document_conflict(document, "a"), CONFLICT_NONE);
	put_file("a", "theirs");
	assert_int_equal(document_conflict(document, "a"), CONFLICT_CHANGED_ON_DISK);

	open_file("c");
	put_file("c", "appeared");
	assert_int_equal(document_conflict(document, "c"), CONFLICT_CHANGED_ON_DISK);
}

TEST(each_rescue_makes_a_private_file_of_its_own)
{
	struct stat status;

	open_bytes(BYTES("old\r\n"));
	g_autofree char *first = document_rescue(document, "one\n", NULL);
	g_autofree char *second = document_rescue(document, "two\n", NULL);

	assert_file(first, "one\r\n");
	assert_file(second, "two\r\n");
	assert_file("a", "old\r\n");
	assert_int_equal(stat(first, &status), 0);
	assert_int_equal(status.st_mode & ALLPERMS, 0600);
}
