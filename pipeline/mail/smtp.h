/* One message to one recipient over a connection of its own, and what became of it. */
#pragma once

#include "pipeline/mail/server.h"

typedef enum {
    DELIVERY_SENT,
    DELIVERY_DEFERRED,    /* certainly not taken: 4xx, or the line broke before the message */
    DELIVERY_REFUSED,     /* 5xx that speaks of the recipient */
    DELIVERY_UNEXPLAINED, /* 5xx to the recipient or the message that does not say whose fault it is */
    DELIVERY_UNKNOWN,     /* the message left, and no answer came */
    /* Not taken, and no other message would be: */
    DELIVERY_BLOCKED,      /* a reply to the recipient or the message blames the sender */
    DELIVERY_NO_LOGIN,     /* the login was refused */
    DELIVERY_NO_MECHANISM, /* the server takes no login of this kind */
    DELIVERY_NO_SERVER,    /* any other failure before the recipient was named */
} DeliveryKind;

typedef struct {
    DeliveryKind kind;
    const char *reply; /* the server's whole last reply, or libcurl's account of the failure */
} Delivery;

Delivery smtp_send(const Server *server, const char *recipient, const char *text, Arena *arena);
