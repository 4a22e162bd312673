#include "pipeline/mail/reply.h"

#include "pipeline/ingest/text.h"

#include <string.h>

/* 421 closes the connection (RFC 5321 §3.8), 530 asks for a login, and 454 is how Amazon SES throttles. */
#define SENDER_CODES "421|454|530"

/* RFC 3463 gives subjects 1 and 2 to the recipient's address and mailbox, but for X.1.7 and X.1.8. Microsoft
 * 365 puts the sender's limits there too. */
#define SENDER_STATUSES "1.7|1.8|1.90|2.251|2.252|2.253|2.254|2.255"

/* Statuses of routing, size or policy that servers give for one address or message as well as for all. */
#define EITHER_STATUSES "3.0|3.4|4.1|4.3|4.4|5.0|7.1"

/* For servers that give a status of the other side, or none. */
#define SENDER_WORDS                                                                                         \
    "sender (address|verif|identity|domain|rejected|denied|refused|(is )?not )|\\bfrom address|"             \
    "\\b(helo|ehlo)\\b|client host|\\byour (ip|host)\\b|spamhaus|\\b(dns|r)bl\\b|(black|block) ?list|"       \
    "smtp auth|authenticat|storedrv\\.submission\\.exception:|rcpthosts|"                                    \
    "relay(ing)? (limit|(access )?denied|(is )?not )|(unable|not permitted) to relay|"                       \
    "(sending|daily|hourly) (quota|limit|rate)|rate.?limit|throttl|too many (messages|e?mails|connections)"

#define RECIPIENT_WORDS                                                                                      \
    "(no such|unknown|invalid) (local )?(user|recipient|mailbox)|no mailbox here|unroute?able address|"      \
    "\\b(user|recipient|mailbox) +(is )?(unknown|not found|(does )?not exist|full|disabled)"

/* The reply in lower case, without the addresses in it, which may hold any word. */
static char *wording_of(const char *reply) {
    g_autoptr(GRegex) address = g_regex_new("(?<!\\S)\\S*@\\S*", G_REGEX_RAW, 0, NULL);
    g_autofree char *lower = g_ascii_strdown(reply, -1);
    char *words = g_regex_replace_literal(address, lower, -1, 0, "", 0, NULL);
    return words ? words : g_steal_pointer(&lower);
}

static bool says(const char *words, const char *pattern) {
    return g_regex_match_simple(pattern, words, G_REGEX_RAW, 0);
}

/* "subject.detail" of the enhanced status code, which follows the reply's code, or in qmail's words "(#". */
static char *status_of(const char *reply) {
    g_autoptr(GRegex) pattern =
        g_regex_new("(?:^\\d{3}[ -]#?|\\(#)[45]\\.(\\d{1,3}\\.\\d{1,3})(?![.\\d])", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    return g_regex_match(pattern, reply, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
}

Blame reply_blame(const char *reply) {
    g_autofree char *words = wording_of(reply), *found = status_of(reply);
    const char *status = found ? found : "0.0";
    if (text_starts_with_one_of(reply, SENDER_CODES) || says(words, SENDER_WORDS) ||
        text_is_one_of(status, SENDER_STATUSES))
        return BLAME_SENDER;
    /* Postfix rejects "the recipient address" for any reason. Under 5.4.1 it is Microsoft's unknown user. */
    bool rejected = says(words, "recipient address rejected");
    if (text_starts_with_one_of(status, "1.|2.") || says(words, RECIPIENT_WORDS) ||
        (rejected && strcmp(status, "4.1") == 0))
        return BLAME_RECIPIENT;
    /* Greylisting defers each new recipient once, under a status of policy. */
    bool either =
        *reply == '4' ? rejected || says(words, "greylist") : text_is_one_of(status, EITHER_STATUSES);
    return either || strcmp(status, "0.0") == 0 ? BLAME_UNCLEAR : BLAME_SENDER;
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
