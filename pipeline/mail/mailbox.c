#include "pipeline/mail/mailbox.h"

#include "pipeline/ingest/text.h"

#include <string.h>

#define LETTERS_AND_DIGITS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"

enum { LONGEST_LOCAL_PART = 64, LONGEST_ADDRESS = 254 }; /* RFC 5321 */

static bool has_stray_dot(const char *part) {
    return *part == '.' || g_str_has_suffix(part, ".") || strstr(part, "..");
}

const char *address_read(Arena *arena, const char *text) {
    if (!is_one_line(text))
        return NULL;
    const char *address = text_trim(arena_keep(arena, g_utf8_normalize(text, -1, G_NORMALIZE_NFKC)));
    /* RFC 5322 also allows % and !, which some relays take for a route to another host. */
    size_t local = strspn(address, LETTERS_AND_DIGITS ".#$&'*+-/=?^_`{|}~");
    if (local == 0 || local > LONGEST_LOCAL_PART || address[local] != '@' ||
        strlen(address) > LONGEST_ADDRESS)
        return NULL;
    const char *domain = address + local + 1;
    bool good =
        !domain[strspn(domain, LETTERS_AND_DIGITS ".-")] && strchr(domain, '.') && !has_stray_dot(domain);
    return good ? address : NULL;
}

Mailbox mailbox_read(Arena *arena, const char *text) {
    const char *open = strrchr(text, '<');
    if (!open || !g_str_has_suffix(text, ">") || !is_one_line(text))
        return (Mailbox){"", address_read(arena, text)};
    char *name = g_strdelimit(arena_text_n(arena, text, (size_t)(open - text)), "\"", ' ');
    return (Mailbox){text_trim(name), address_read(arena, arena_text_n(arena, open + 1, strlen(open) - 2))};
}

/* Japanese carriers gave out addresses such as taro..@…, which are lawful only in quotes. */
const char *address_bracketed(Arena *arena, const char *address) {
    const char *at = strchr(address, '@'), *local = arena_text_n(arena, address, (size_t)(at - address));
    return arena_printf(arena, has_stray_dot(local) ? "<\"%s\"%s>" : "<%s%s>", local, at);
}
