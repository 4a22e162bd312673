/* Mail addresses. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

typedef struct {
    const char *name; /* may be "" */
    const char *address;
} Mailbox;

/* The one plain address that `text` is, full-width letters allowed; NULL for anything else. Nothing is ever
 * picked out of a longer text: a guess could reach a stranger. */
const char *address_read(Arena *arena, const char *text);

/* The same for "address" or "Name <address>". */
Mailbox mailbox_read(Arena *arena, const char *text);

/* An address that was read, as SMTP and headers want it: <a@example.jp>. */
const char *address_bracketed(Arena *arena, const char *address);
