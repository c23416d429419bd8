#include "core/transfer/drag_uri_list.h"

#include <ekiden/drag.h>
#include <ekiden/log.h>

static bool is_this_machine(const char *host, size_t length)
{
	g_autofree char *name = g_strndup(host, length);

	return !length || g_ascii_strcasecmp(name, "localhost") == 0 ||
	       g_ascii_strcasecmp(name, g_get_host_name()) == 0;
}

/* Returns why it is no local file, or NULL. g_filename_from_uri() would refuse the raw '#' that
 * careless sources leave in a name, and cut at a raw '?'. */
static const char *add_path(GPtrArray *paths, const char *uri)
{
	static const char scheme[] = "file:";

	if (g_ascii_strncasecmp(uri, scheme, strlen(scheme)) != 0)
		return "is not a file: URI";

	const char *path = uri + strlen(scheme);
	if (g_str_has_prefix(path, "//")) {
		const char *host = path + 2;

		path = host + strcspn(host, "/");
		if (!is_this_machine(host, (size_t)(path - host)))
			return "is on another host";
	}
	if (path[0] != '/')
		return "has no absolute path";

	char *decoded = g_uri_unescape_string(path, "/");
	if (!decoded)
		return "has a bad percent escape";
	g_ptr_array_add(paths, decoded);
	return NULL;
}

static char *describe(unsigned left_out, const char *uri, const char *cause)
{
	g_autofree char *start = g_strndup(uri, 200);
	g_autofree char *printable = g_strescape(start, NULL);

	return g_strdup_printf("left out %u of the dropped entries: \"%s\" %s", left_out, printable,
			       cause);
}

GPtrArray *eki_uri_list_read(const char *bytes, size_t length, char **problem)
{
	static const char mark[] = "\xef\xbb\xbf";
	GPtrArray *paths = g_ptr_array_new_null_terminated(1, g_free, true);

	/* Some programs send a C string's terminator along. */
	if (length && !bytes[length - 1])
		length--;
	if (memchr(bytes, 0, length)) {
		*problem = g_strdup("refused a dropped list of files: it has NUL bytes, as UTF-16 "
				    "does, and must be ASCII or UTF-8");
		return paths;
	}

	g_autofree char *text = g_strndup(bytes, length);
	char *rest = g_str_has_prefix(text, mark) ? text + strlen(mark) : text;
	const char *first_uri = NULL, *first_cause = NULL;
	unsigned left_out = 0;

	while (rest) {
		const char *uri = g_strstrip(strsep(&rest, "\r\n"));
		const char *cause = uri[0] && uri[0] != '#' ? add_path(paths, uri) : NULL;

		if (cause && !left_out++) {
			first_uri = uri;
			first_cause = cause;
		}
	}
	if (left_out)
		*problem = describe(left_out, first_uri, first_cause);
	return paths;
}

void ek_payload_add_files(ek_payload *payload, const char *const *paths)
{
	if (!payload || !paths || !paths[0] || g_strv_contains(paths, "")) {
		ek_log_client_bug(__func__, "it needs a payload and paths, none of them empty");
		return;
	}

	g_autoptr(GString) list = g_string_new(NULL);
	g_autofree char *directory = g_get_current_dir();

	for (; *paths; paths++) {
		/* Not made canonical: ".." after a link would then name another file. */
		g_autofree char *path = g_path_is_absolute(*paths)
						? g_strdup(*paths)
						: g_build_filename(directory, *paths, NULL);

		g_string_append(list, "file://");
		g_string_append_uri_escaped(list, path, "/", false);
		g_string_append(list, "\r\n");
	}
	ek_payload_add(payload, EKI_URI_LIST, list->str, list->len);
}
