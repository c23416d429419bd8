#include "check.h"

#include <glib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void rig_fail(const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	vprint_error(format, arguments);
	va_end(arguments);
	print_error("\n");
	fail();
	abort(); /* fail() does not return, but is not declared so */
}

/* cmocka 1.1.5 reports its own skips as "not ok", and with no reason. */
static void report_skips(const struct CMUnitTest *tests, size_t count, const char *reason)
{
	printf("1..%zu\n", count);
	for (size_t i = 0; i < count; i++)
		printf("ok %zu - %s # SKIP %s\n", i + 1, tests[i].name, reason);
}

int run_session_tests(const struct CMUnitTest *tests, size_t count, const char *pattern,
		      const char *unavailable)
{
	if (unavailable) {
		report_skips(tests, count, unavailable);
		return EXIT_SUCCESS;
	}
	cmocka_set_test_filter(pattern);
	int failures = _cmocka_run_group_tests("session", tests, count, NULL, NULL);
	session_stop();
	return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}

void expect_clean_exit(struct process *program)
{
	int status = process_wait(program);
	if (status != 0 || *process_errors(program))
		rig_fail("%s ended with status %d:\n%s", process_name(program), status,
			 process_errors(program));
}

/* True as soon as the output is complete, or can no longer become what is expected. */
static bool is_decided(struct process *program, const char *expected)
{
	bool running = process_is_running(program);
	const char *output = process_output(program);
	return !running || !g_str_has_prefix(expected, output) || strcmp(expected, output) == 0;
}

void await_output(struct process *program, const char *text)
{
	for (int64_t deadline = wait_deadline(); !is_decided(program, text) && wait_more(deadline);)
		continue;
}

void take_output(struct process *program, const char *text)
{
	const char *output = process_output(program);
	if (strcmp(output, text) != 0)
		rig_fail("%s should have printed:\n%sbut printed:\n%s%s", process_name(program),
			 text, output, process_errors(program));
	process_skip_output(program);
}

void expect_last_output(struct process *program, const char *text)
{
	WAIT_UNTIL(g_str_has_suffix(process_output(program), text),
		   "%s should have ended with:\n%sbut printed:\n%s%s", process_name(program), text,
		   process_output(program), process_errors(program));
	process_skip_output(program);
}

static const char *type_or_text(const char *type)
{
	return type ? type : "text/plain;charset=utf-8";
}

static const char *last_option(ek_clipboard clipboard)
{
	return clipboard == EK_PRIMARY_SELECTION ? "--primary" : NULL;
}

/* It ends once it has the selection, and leaves a child to serve it. */
void copy_outside(ek_clipboard clipboard, const char *type, const void *bytes, size_t length)
{
	const char *argv[] = { "wl-copy", "--type", type_or_text(type), last_option(clipboard),
			       NULL };
	session_run_with(bytes, length, argv);
}

void expect_paste_outside(ek_clipboard clipboard, const char *type, const void *bytes,
			  size_t length)
{
	struct process *paste = session_run("wl-paste", "--no-newline", "--type",
					    type_or_text(type), last_option(clipboard));
	const char *pasted = process_output(paste);
	size_t pasted_length = process_output_length(paste);
	if (pasted_length != length || memcmp(pasted, bytes, length) != 0)
		rig_fail("wl-paste should have got %zu bytes, '%.60s', not %zu, '%.60s'", length,
			 (const char *)bytes, pasted_length, pasted);
}
