#include <ekiden/log.h>
#include <glib.h>
#include <stdarg.h>
#include <stdio.h>

static void print_message(ek_log_level level, const char *message, void *data)
{
	(void)fprintf(stderr, "ekiden: %s%s\n", level == EK_LOG_CLIENT_BUG ? "client bug: " : "",
		      message);
}

static ek_log_handler handler = print_message;
static void *handler_data;

void ek_log_set_handler(ek_log_handler new_handler, void *data)
{
	handler = new_handler ? new_handler : print_message;
	handler_data = data;
}

static void emit(ek_log_level level, GString *message)
{
	/* Names and paths come from users, and must neither break the line nor steer a terminal. */
	for (size_t i = 0; i < message->len; i++) {
		if (g_ascii_iscntrl(message->str[i]))
			message->str[i] = ' ';
	}
	handler(level, g_strchomp(message->str), handler_data);
}

void ek_log_error(const char *format, ...)
{
	g_autoptr(GString) message = g_string_new(NULL);
	va_list arguments;

	va_start(arguments, format);
	g_string_append_vprintf(message, format, arguments);
	va_end(arguments);
	emit(EK_LOG_ERROR, message);
}

void ek_log_client_bug(const char *call, const char *format, ...)
{
	g_autoptr(GString) message = g_string_new(call);
	va_list arguments;

	g_string_append(message, ": ");
	va_start(arguments, format);
	g_string_append_vprintf(message, format, arguments);
	va_end(arguments);
	emit(EK_LOG_CLIENT_BUG, message);
}
