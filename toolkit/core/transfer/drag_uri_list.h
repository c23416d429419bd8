/* Lists of files as programs pass them to one another (RFC 2483 and RFC 8089). */
#pragma once

#include <glib.h>

#define EKI_URI_LIST "text/uri-list"

/* The paths of the local files, with a NULL after the last. If it leaves entries out, `problem`
 * gets a message. The caller frees both. */
GPtrArray *eki_uri_list_read(const char *bytes, size_t length, char **problem);
