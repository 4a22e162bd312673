/* A canvas's text. */
#include "report/pdf/stream.h"

#include <math.h>
#include <string.h>

enum { REPLACEMENT = 0xFFFD, MAX_MISSING_BYTES = 120 };

static gunichar decode(const char **text) {
    gunichar character = g_utf8_get_char_validated(*text, -1);
    bool valid = character <= 0x10FFFF;
    *text = valid ? g_utf8_next_char(*text) : *text + 1;
    return valid ? character : REPLACEMENT;
}

/* Whether a combining accent (U+0300…) or a sound mark (U+3099, U+309A) starts here, as in the file names
 * of a Mac. */
static bool is_combining(const char *text) {
    const guchar *bytes = (const guchar *)text;
    return bytes[0] == 0xCC ||
           (bytes[0] == 0xE3 && bytes[1] == 0x82 && (bytes[2] == 0x99 || bytes[2] == 0x9A));
}

static bool is_shapeless(gunichar character) {
    bool selector = (character >= 0xFE00 && character <= 0xFE0F) || character >= 0xE0000;
    return selector || character == 0xFEFF || (character >= 0x200B && character <= 0x200F) ||
           (character >= 0x202A && character <= 0x202E) || character == 0x2060;
}

gunichar text_next(const char **text) {
    gunichar character = (guchar) * *text < 0x80 ? (guchar) * (*text)++ : decode(text);
    if (is_combining(*text)) {
        const char *rest = *text;
        gunichar composed = 0;
        if (g_unichar_compose(character, decode(&rest), &composed)) {
            *text = rest;
            return composed;
        }
    }
    if (character < ' ' || (character >= 0x7F && character <= 0xA0))
        return ' ';
    /* BIZ UDPGothic Regular draws ≤ as ≥, and ≥ as ≤. Its ≦ and ≧ are right. */
    if (character == 0x2264 || character == 0x2265)
        return character + 2;
    return character >= 0x200B && is_shapeless(character) ? 0 : character;
}

static const Font *font_for(const Canvas *canvas, Type type) {
    return type.bold ? canvas->fonts->bold : canvas->fonts->regular;
}

double canvas_advance(const Canvas *canvas, gunichar character, Type type) {
    if (!character)
        return 0.0;
    return font_glyph(font_for(canvas, type), character).advance * type.size * canvas->fonts->width_scale;
}

double canvas_text_width(const Canvas *canvas, const char *text, Type type) {
    double width = 0.0;
    while (*text)
        width += canvas_advance(canvas, text_next(&text), type);
    return width;
}

static guint16 extra_code(Extras *extras, gunichar character) {
    guint code = GPOINTER_TO_UINT(g_hash_table_lookup(extras->codes, GUINT_TO_POINTER(character)));
    if (!code) {
        g_array_append_val(extras->characters, character);
        code = extras->characters->len;
        g_hash_table_insert(extras->codes, GUINT_TO_POINTER(character), GUINT_TO_POINTER(code));
    }
    return (guint16)code;
}

static void note_missing(Canvas *canvas, gunichar character) {
    if (canvas->missing->len < MAX_MISSING_BYTES && !g_utf8_strchr(canvas->missing->str, -1, character))
        g_string_append_unichar(canvas->missing, character);
}

static void put_byte(GString *out, unsigned byte) {
    if (byte == '(' || byte == ')' || byte == '\\' || byte == '\r')
        g_string_append_c(out, '\\');
    g_string_append_c(out, byte == '\r' ? 'r' : (char)byte);
}

/* Lines are placed relative to each other, so the rows of a table repeat and compress well. */
static void move_to(Canvas *canvas, double x, double baseline) {
    Graphics *state = &canvas->state;
    if (!state->in_text) {
        g_string_append(canvas->out, "BT\n");
        state->in_text = true;
        state->text_x = state->text_y = 0;
    }
    long to_x = lround(x * 10.0), to_y = lround((canvas->pdf_content.paper.height - baseline) * 10.0);
    stream_number(canvas->out, (double)(to_x - state->text_x) / 10.0, 1);
    stream_number(canvas->out, (double)(to_y - state->text_y) / 10.0, 1);
    g_string_append(canvas->out, "Td");
    state->text_x = to_x;
    state->text_y = to_y;
}

static void begin_run(Canvas *canvas, int slot, double size) {
    if (slot != canvas->state.font_slot || size != canvas->state.font_size) {
        g_string_append(canvas->out, "/F");
        stream_number(canvas->out, slot, 0);
        stream_number(canvas->out, size, 2);
        g_string_append(canvas->out, "Tf");
        canvas->state.font_slot = slot;
        canvas->state.font_size = size;
    }
    g_string_append_c(canvas->out, '(');
}

/* The font's own underscore is a hairline that a screen or a copier loses, and lot ids are full of them. */
static void thicken_underscores(Canvas *canvas, Point at, Type type, const char *text, const char *end) {
    while (text < end) {
        gunichar character = text_next(&text);
        double advance = canvas_advance(canvas, character, type);
        if (character == '_')
            canvas_box(canvas, (Box){at.x, at.y + 0.44 * type.size, advance, 0.07 * type.size}, type.colour,
                       NO_PEN);
        at.x += advance;
    }
}

void canvas_text_n(Canvas *canvas, Point at, Type type, const char *text, size_t length) {
    if (canvas->muted || length == 0 || !isfinite(at.x + at.y))
        return;
    stream_fill(canvas, type.colour);
    move_to(canvas, at.x, at.y + (FONT_ASCENT - 0.5) * type.size);
    int open_slot = -1;
    for (const char *next = text; next < text + length;) {
        gunichar character = text_next(&next);
        if (!character)
            continue;
        Glyph glyph = font_glyph(font_for(canvas, type), character);
        if (glyph.character != character)
            note_missing(canvas, character);
        int slot = (type.bold ? 2 : 0) + (glyph.code ? 0 : 1);
        if (slot != open_slot) {
            g_string_append(canvas->out, open_slot < 0 ? "" : ")Tj");
            begin_run(canvas, slot, type.size);
            open_slot = slot;
        }
        guint16 code = glyph.code ? glyph.code : extra_code(&canvas->extras[type.bold], glyph.character);
        put_byte(canvas->out, code >> 8);
        put_byte(canvas->out, code & 0xFF);
    }
    g_string_append(canvas->out, open_slot < 0 ? "\n" : ")Tj\n");
    if (memchr(text, '_', length))
        thicken_underscores(canvas, at, type, text, text + length);
}

void canvas_text(Canvas *canvas, Point at, Align align, Type type, const char *text) {
    if (align != ALIGN_LEFT && !canvas->muted)
        at.x -= canvas_text_width(canvas, text, type) * (double)align / 2.0;
    canvas_text_n(canvas, at, type, text, strlen(text));
}
