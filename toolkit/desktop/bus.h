/* A private connection to the session bus, made without blocking and after the first frame. */
#pragma once

#include <ekiden/app.h>
#include <gio/gio.h>

struct eki_bus;

/* A bus that refuses us is logged only for a service that the app asked for. */
enum eki_bus_need { EKI_BUS_OPTIONAL, EKI_BUS_ASKED_FOR };

/* `connection` lasts until eki_bus_close(). */
typedef void (*eki_bus_callback)(GDBusConnection *connection, void *data);

/* Calls back once it is connected, which is never for a headless app or where there is no bus. */
struct eki_bus *eki_bus_open(ek_app *app, enum eki_bus_need need, eki_bus_callback connected,
			     void *data);
/* The bus takes back the connection's names. */
void eki_bus_close(struct eki_bus *bus);
