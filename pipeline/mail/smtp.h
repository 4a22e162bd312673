/* One message to one recipient over a connection of its own, and what became of it. */
#pragma once

#include "pipeline/mail/server.h"

typedef enum {
    DELIVERY_SENT,
    DELIVERY_DEFERRED,  /* certainly not taken: 4xx, or the line broke before the message */
    DELIVERY_REFUSED,   /* 5xx to the recipient or the message */
    DELIVERY_UNKNOWN,   /* the message left, and no answer came */
    DELIVERY_NO_SERVER, /* failed before the recipient was named, as any other message would */
} DeliveryKind;

typedef struct {
    DeliveryKind kind;
    const char *reply; /* the server's last line, or libcurl's account of the failure */
} Delivery;

Delivery smtp_send(const Server *server, const char *recipient, const char *text, Arena *arena);
