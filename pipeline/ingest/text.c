#include "pipeline/ingest/text.h"

#include <string.h>

static char *refuse(const Input *input, const char *data, size_t offset) {
    int line = 1;
    for (size_t i = 0; i < offset; i++)
        line += data[i] == '\n' ? 1 : 0;
    problem_error(input->problems, input_place(input, line), "encoding", NULL);
    return NULL;
}

/* `reached` is how far the bytes made sense. */
static char *convert(const Input *input, const char *encoding, size_t *reached) {
    gsize length = 0;
    char *text = g_convert(input->data, (gssize)input->size, "UTF-8", encoding, reached, &length, NULL);
    arena_keep(input->arena, text);
    return text && *reached == input->size && strlen(text) == length ? text : NULL;
}

/* No other encoding that we read holds a NUL; in UTF-16 every digit, comma and line end has one. */
static const char *utf16_order(const Input *input) {
    const char *data = input->data;
    if (input->size < 2 || memcmp(data, "\xFF\xFE", 2) == 0 || memcmp(data, "\xFE\xFF", 2) == 0)
        return input->size < 2 ? NULL : data[0] == '\xFF' ? "UTF-16LE" : "UTF-16BE";
    size_t zeros[2] = {0, 0}, sampled = MIN(input->size, 2048);
    for (size_t i = 0; i < sampled; i++)
        zeros[i % 2] += data[i] == '\0' ? 1 : 0;
    if (zeros[0] + zeros[1] <= sampled / 16)
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/* Damaged UTF-8 often converts from CP932 without an error, into nonsense. */
static bool began_as_utf8(const char *data, size_t valid_bytes) {
    size_t wide = 0;
    for (size_t i = 0; i < valid_bytes; i++)
        wide += (guchar)data[i] >= 0xE0 ? 1 : 0;
    return wide >= 4;
}

static char *without_mark(char *text) {
    while (g_str_has_prefix(text, "\xEF\xBB\xBF"))
        text += 3;
    return text;
}

char *text_decode(const Input *whole) {
    Input input = *whole;
    size_t reached = 0, reached_euc = 0;
    const char *order = utf16_order(&input);
    if (order) {
        char *text = convert(&input, order, &reached);
        return text ? without_mark(text) : refuse(&input, input.data, reached);
    }
    /* Old DOS programs end a file with Ctrl-Z. */
    while (input.size > 0 && (input.data[input.size - 1] == '\x1A' || input.data[input.size - 1] == '\0'))
        input.size--;
    const char *end = NULL;
    if (g_utf8_validate_len(input.data, input.size, &end))
        return without_mark(arena_text_n(input.arena, input.data, input.size));
    if (began_as_utf8(input.data, (size_t)(end - input.data)))
        return refuse(&input, input.data, (size_t)(end - input.data));
    /* EUC-JP goes first: it nearly always passes for CP932, and CP932's kana and common kanji never pass
     * for it. */
    char *text = convert(&input, "EUC-JP-MS", &reached_euc);
    bool has_controls = false;
    for (const char *at = text; at && (at = strchr(at, '\xC2')); at++)
        has_controls = has_controls || (guchar)at[1] < 0xA0;
    if (!text || has_controls)
        text = convert(&input, "CP932", &reached);
    return text ? text : refuse(&input, input.data, MIN(input.size, MAX(reached, reached_euc)));
}

char *text_of_file_name(const char *name) {
    if (g_utf8_validate(name, -1, NULL))
        return g_str_is_ascii(name) ? g_strdup(name) : g_utf8_normalize(name, -1, G_NORMALIZE_NFC);
    char *converted = g_convert(name, -1, "UTF-8", "CP932", NULL, NULL, NULL);
    return converted ? converted : g_utf8_make_valid(name, -1);
}

static bool is_blank(gunichar character) {
    return g_unichar_isspace(character) || character == 0x200B || character == 0xFEFF;
}

static bool is_dash(gunichar character) {
    return (character >= 0x2010 && character <= 0x2015) || character == 0x2212 || character == 0x2500;
}

/* ASCII, kanji and composed kana are their own NFKC, and normalising is slow. */
static bool is_normal(const char *text) {
    for (; *text; text = g_utf8_next_char(text)) {
        gunichar c = (guchar)*text < 0x80 ? 0 : g_utf8_get_char(text);
        if (c != 0 && !(c >= 0x4E00 && c <= 0x9FFF) && !(c >= 0x3041 && c <= 0x3096) &&
            !(c >= 0x30A1 && c <= 0x30FC))
            return false;
    }
    return true;
}

const char *text_fold(Arena *arena, const char *text) {
    /* Composing takes quadratic time, and no word or value is this long. */
    enum { LONGEST_BYTES = 1024 };
    g_autofree char *normal =
        is_normal(text) || strlen(text) > LONGEST_BYTES ? NULL : g_utf8_normalize(text, -1, G_NORMALIZE_NFKC);
    text = normal ? normal : text;
    char *folded = arena_alloc(arena, strlen(text) + 1), *out = folded;
    for (bool spaced = false; *text; text = g_utf8_next_char(text)) {
        bool ascii = (guchar)*text < 0x80;
        gunichar character = ascii ? 0 : g_utf8_get_char(text);
        bool blank = ascii ? g_ascii_isspace(*text) : is_blank(character);
        if (spaced && g_ascii_isdigit(*text) && out > folded && g_ascii_isdigit(out[-1]))
            *out++ = ' ';
        spaced = blank;
        if (!blank && ascii)
            *out++ = g_ascii_tolower(*text);
        else if (!blank)
            out += g_unichar_to_utf8(is_dash(character) ? '-' : character, out);
    }
    return folded;
}

char *text_trim(char *text) {
    while (*text && is_blank(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    char *end = text + strlen(text);
    while (end > text && is_blank(g_utf8_get_char(g_utf8_prev_char(end))))
        end = g_utf8_prev_char(end);
    *end = '\0';
    return text;
}

/* One search of the whole list: every element of an XML file comes through here. */
static const char *find_choice(const char *text, const char *choices) {
    size_t length = strlen(text);
    for (const char *at = choices; length > 0 && (at = strstr(at, text)); at++)
        if ((at == choices || at[-1] == '|') && strcspn(at, "|") == length)
            return at;
    return NULL;
}

int text_choice(const char *text, const char *choices) {
    const char *found = find_choice(text, choices);
    int index = found ? 0 : -1;
    for (; found && choices < found; choices++)
        index += *choices == '|' ? 1 : 0;
    return index;
}

bool text_is_one_of(const char *text, const char *choices) {
    return find_choice(text, choices) != NULL;
}

size_t text_starts_with_one_of(const char *text, const char *choices) {
    size_t longest = 0;
    /* Most texts start like no choice, which one search for their first byte shows. */
    for (const char *at = choices; *text && (at = strchr(at, *text)); at++) {
        size_t length = at == choices || at[-1] == '|' ? strcspn(at, "|") : 0;
        if (length > longest && strncmp(text, at, length) == 0)
            longest = length;
    }
    return longest;
}

bool text_has_one_of(const char *text, const char *choices) {
    for (; *text; text = g_utf8_next_char(text))
        if (text_starts_with_one_of(text, choices) > 0)
            return true;
    return false;
}

bool text_is_ditto(const char *text) {
    return !g_ascii_isalnum(*text) && text_is_one_of(text, "〃|↓|同上|同|″|々|”|\"");
}

size_t text_distance(const char *a, const char *b) {
    enum { COMPARED_BYTES = 80 };
    size_t length = strnlen(b, COMPARED_BYTES);
    size_t row[COMPARED_BYTES + 1] = {0};
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (const char *end = a + strnlen(a, COMPARED_BYTES); a < end; a++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            size_t changed = diagonal + (*a == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = MIN(changed, MIN(row[j], row[j - 1]) + 1);
        }
    }
    return row[length];
}

bool is_one_line(const char *text) {
    if (!g_utf8_validate(text, -1, NULL))
        return false;
    for (; *text; text = g_utf8_next_char(text)) {
        GUnicodeType type = g_unichar_type(g_utf8_get_char(text));
        if (type == G_UNICODE_CONTROL || type == G_UNICODE_LINE_SEPARATOR ||
            type == G_UNICODE_PARAGRAPH_SEPARATOR)
            return false;
    }
    return true;
}
