#include "pipeline/mail/reply.h"

#include "pipeline/ingest/text.h"

#include <string.h>

/* 421 closes the connection (RFC 5321 §3.8), 530 asks for a login, and 454 is how Amazon SES throttles. */
#define SENDER_CODES "421|454|530"

/* RFC 3463 gives subjects 1 and 2 to the recipient's address and mailbox, but for X.1.7 and X.1.8. Microsoft
 * 365 puts the sender's limits there too. */
#define SENDER_STATUSES "1.7|1.8|1.90|2.251|2.252|2.253|2.254|2.255"

/* For servers that give the sender's fault a recipient's status, or none. No address can hold these. */
#define SENDER_PHRASES                                                                                       \
    "sender address rejected|helo command rejected|client host rejected| storedrv.submission.exception:|"    \
    "relay limit|relay access denied|relay not permitted|relaying denied|unable to relay"

/* "subject.detail" of the enhanced status code, which follows the reply's code, or in qmail's words "(#". */
static char *status_of(const char *reply) {
    g_autoptr(GRegex) pattern =
        g_regex_new("(?:^\\d{3}[ -]#?|\\(#)[45]\\.(\\d{1,3}\\.\\d{1,3})(?![.\\d])", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(pattern, reply, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

Blame reply_blame(const char *reply) {
    g_autofree char *words = g_ascii_strdown(reply, -1), *status = status_of(reply);
    if (text_starts_with_one_of(reply, SENDER_CODES) || text_has_one_of(words, SENDER_PHRASES) ||
        (status && text_is_one_of(status, SENDER_STATUSES)))
        return BLAME_SENDER;
    if (!status || strcmp(status, "0.0") == 0)
        return BLAME_UNCLEAR;
    if (text_starts_with_one_of(status, "1.|2."))
        return BLAME_RECIPIENT;
    /* Greylisting defers each new recipient once, under a status of policy. */
    return *reply == '4' && text_has_one_of(words, " greylist|recipient address rejected") ? BLAME_UNCLEAR
                                                                                           : BLAME_SENDER;
}

const char *reply_decoded(const char *reply, Arena *arena) {
    if (!g_str_has_prefix(reply, "334 "))
        return reply;
    gsize size = 0;
    const char *reason = arena_keep(arena, g_base64_decode(reply + strlen("334 "), &size));
    return size > 0 && *reason == '{' ? arena_printf(arena, "334 %.*s", (int)size, reason) : reply;
}

const char *reply_without(const char *reply, const char *const *secrets, Arena *arena) {
    enum { TELLING_BYTES = 8 };
    size_t length = strlen(reply);
    bool *hidden = ARENA_NEW(arena, bool, length + 1);
    for (; *secrets; secrets++) {
        size_t run = strnlen(*secrets, TELLING_BYTES);
        for (size_t at = 0; at + run <= length; at++) {
            char piece[TELLING_BYTES + 1];
            g_strlcpy(piece, reply + at, run + 1);
            if (strstr(*secrets, piece))
                memset(hidden + at, true, run);
        }
    }
    GString *shown = g_string_new(NULL);
    for (size_t at = 0; at < length; at++) {
        if (!hidden[at])
            g_string_append_c(shown, reply[at]);
        else if (!hidden[at + 1])
            g_string_append(shown, "***");
    }
    return arena_keep(arena, g_string_free(shown, FALSE));
}

const char *reply_printable(const char *reply, Arena *arena) {
    g_autofree char *valid = g_utf8_make_valid(reply, -1);
    GString *shown = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at))
        g_string_append_unichar(shown, g_unichar_isgraph(g_utf8_get_char(at)) ? g_utf8_get_char(at) : ' ');
    return g_strstrip((char *)arena_keep(arena, g_string_free(shown, FALSE)));
}
