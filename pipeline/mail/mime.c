#include "pipeline/mail/mime.h"

#include <string.h>

/* Every part is base64, in which these cannot occur. */
#define BOUNDARY "=_ekijo_part"
#define FORM_BOUNDARY "=_ekijo_form"

const char *message_id_new(Mailbox from, Arena *arena) {
    return arena_printf(arena, "<%s%s>", (char *)arena_keep(arena, g_uuid_string_random()),
                        from.address ? strchr(from.address, '@') : "@ekijo.invalid");
}

/* The length of the longest start of `text` that has at most `most` bytes and splits no character. */
static size_t piece_length(const char *text, size_t most) {
    size_t length = strnlen(text, most);
    while (((guchar)text[length] & 0xC0) == 0x80)
        length--;
    return length;
}

/* RFC 2047 words, one to a line. */
static void put_words(GString *out, const char *text) {
    enum { WORD_BYTES = 39 }; /* keeps "Subject: " and its first word within 76 characters */
    while (*text) {
        size_t length = piece_length(text, WORD_BYTES);
        g_autofree char *coded = g_base64_encode((const guchar *)text, length);
        text += length;
        g_string_append_printf(out, "=?UTF-8?B?%s?=%s", coded, *text ? "\r\n " : "");
    }
}

static void put_mailbox(GString *out, const char *header, Mailbox mailbox, Arena *arena) {
    g_string_append_printf(out, "%s: ", header);
    put_words(out, mailbox.name);
    g_string_append_printf(out, "%s%s\r\n", *mailbox.name ? "\r\n " : "",
                           address_bracketed(arena, mailbox.address));
}

/* RFC 2231, in numbered pieces. */
static void put_file_name(GString *out, const char *name, Arena *arena) {
    enum { PIECE_BYTES = 18 };
    for (int piece = 0; *name; piece++) {
        size_t length = piece_length(name, PIECE_BYTES);
        g_string_append_printf(out, ";\r\n filename*%d*=%s", piece, piece ? "" : "UTF-8''");
        g_string_append_uri_escaped(out, arena_text_n(arena, name, length), NULL, FALSE);
        name += length;
    }
}

/* Ends a part's headers, and adds its content. */
static void put_content(GString *out, const guchar *data, size_t size) {
    enum { LINE_BYTES = 57 };
    g_string_append(out, "\r\nContent-Transfer-Encoding: base64\r\n\r\n");
    for (size_t done = 0; done < size; done += LINE_BYTES) {
        g_autofree char *line = g_base64_encode(data + done, MIN(size - done, LINE_BYTES));
        g_string_append(g_string_append(out, line), "\r\n");
    }
}

static void put_form(GString *out, const char *subtype, const char *text) {
    g_autoptr(GString) lines = g_string_new(text);
    g_string_replace(lines, "\n", "\r\n", 0);
    g_string_append_printf(out, "--" FORM_BOUNDARY "\r\nContent-Type: text/%s; charset=UTF-8", subtype);
    put_content(out, (const guchar *)lines->str, lines->len);
}

static void put_headers(GString *out, const Message *message, Arena *arena) {
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    /* The program never leaves the C locale, so the names are English. */
    g_autofree char *date = g_date_time_format(now, "%a, %d %b %Y %H:%M:%S %z");
    g_string_append_printf(out, "Date: %s\r\nMessage-ID: %s\r\n", date, message->id);
    if (message->from.address)
        put_mailbox(out, "From", message->from, arena);
    put_mailbox(out, "To", message->to, arena);
    put_words(g_string_append(out, "Subject: "), message->letter.subject);
    g_string_append(out, "\r\nAuto-Submitted: auto-generated\r\nMIME-Version: 1.0\r\n"
                         "Content-Type: multipart/mixed; boundary=\"" BOUNDARY "\"\r\n\r\n");
}

const char *message_text(const Message *message, Arena *arena) {
    GString *out = g_string_new(NULL);
    put_headers(out, message, arena);

    g_string_append(out, "--" BOUNDARY "\r\nContent-Type: multipart/alternative; boundary=\"" FORM_BOUNDARY
                         "\"\r\n\r\n");
    put_form(out, "plain", message->letter.body);
    put_form(out, "html", message->letter.html);
    g_string_append(out, "--" FORM_BOUNDARY "--\r\n");

    /* Older mail programs read the name only in this unofficial form. */
    g_string_append(out, "--" BOUNDARY "\r\nContent-Type: application/pdf;\r\n name=\"");
    put_words(out, message->letter.file_name);
    g_string_append(out, "\"\r\nContent-Disposition: attachment");
    put_file_name(out, message->letter.file_name, arena);
    put_content(out, g_bytes_get_data(message->pdf, NULL), g_bytes_get_size(message->pdf));
    g_string_append(out, "--" BOUNDARY "--\r\n");
    return arena_keep(arena, g_string_free(out, FALSE));
}
