#include "pipeline/ingest/workbook/number_format.h"

#include "pipeline/ingest/text.h"

#include <math.h>
#include <string.h>

enum { LONGEST_CODE_BYTES = 255 };

/* These stand in a pattern for a digit that is always shown, one that may be, and the decimal point. */
enum { ZERO = '\1', DIGIT = '\2', POINT = '\3' };
#define PLACES "\1\2\3"

typedef struct {
    char pattern[LONGEST_CODE_BYTES + 1]; /* literal text and places */
    bool percent, date, time;
    bool plain; /* fractions, exponents, scales and conditions show nothing that a reader needs */
} FormatPart;

const char *number_format_built_in(unsigned id) {
    if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47))
        return "h";
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58))
        return "y";
    return id == 9 || id == 10 ? "0%" : id == 2 ? "0.00" : "";
}

static size_t general_at(const char *code) {
    return g_ascii_strncasecmp(code, "General", 7) == 0 ? 7 : text_starts_with_one_of(code, "G/標準|@");
}

static const char *after_character(const char *text) {
    return *text ? g_utf8_next_char(text) : text;
}

/* Returns where the next section starts. */
static const char *read_section(FormatPart *section, const char *code) {
    *section = (FormatPart){.plain = false};
    char *out = section->pattern;
    while (*code && *code != ';') {
        const char *literal = code, *end = code, *next = after_character(code);
        if (*code == '"') {
            end = ++literal + strcspn(next, "\"");
            next = after_character(end);
        } else if (*code == '[') {
            section->plain = section->plain || (code[1] && strchr("<>=", code[1]));
            section->time = section->time || g_ascii_tolower(code[1]) == 'h';
            next = after_character(code + strcspn(code, "]"));
        } else if (strchr("\\!_*", *code)) {
            next = after_character(++literal);
            end = *code == '_' || *code == '*' ? literal : next;
        } else if (general_at(code)) {
            *out++ = DIGIT;
            next = code + general_at(code);
        } else if (strchr("0#?.", *code)) {
            *out++ = (char)(*code == '0' ? ZERO : *code == '.' ? POINT : DIGIT);
        } else if (*code == ',' || *code == '/' || text_starts_with_one_of(code, "E+|E-|e+|e-")) {
            section->plain = section->plain || *code != ',' || !code[1] || !strchr("0#?", code[1]);
        } else if (strchr("ydegmhs", g_ascii_tolower(*code))) {
            section->date = section->date || strchr("ydeg", g_ascii_tolower(*code));
            section->time = section->time || strchr("hs", g_ascii_tolower(*code));
        } else {
            section->percent = section->percent || *code == '%';
            end = next;
        }
        for (; literal < end; literal++)
            if (!strchr(PLACES, *literal))
                *out++ = *literal;
        code = next;
    }
    return after_character(code);
}

static const char *digits_of(Arena *arena, double value) {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    return arena_text(arena, g_ascii_formatd(text, sizeof text, "%.15g", value));
}

static const char *moment_of(Arena *arena, double days, bool with_date, bool days_from_1904) {
    enum { DAY_ZERO_1900 = 693594, DAY_ZERO_1904 = 695056, MS_PER_DAY = 86400000 }; /* in GLib's count */
    if (!with_date) {
        gint64 ms = llround(days * MS_PER_DAY);
        return arena_printf(arena, "%d:%02d:%s%s", (int)(ms / 3600000), (int)(ms / 60000 % 60),
                            ms % 60000 < 10000 ? "0" : "", digits_of(arena, (double)(ms % 60000) / 1000.0));
    }
    GDate date;
    g_date_clear(&date, 1);
    g_date_set_julian(&date, (guint32)days + (days_from_1904 ? DAY_ZERO_1904 : DAY_ZERO_1900));
    return arena_printf(arena, "%04d-%02d-%02d", g_date_get_year(&date), (int)g_date_get_month(&date),
                        g_date_get_day(&date));
}

/* Whole digits fill the places from the right, and the first place takes all that are left. */
static const char *filled(Arena *arena, const char *pattern, const char *digits) {
    size_t first = strcspn(pattern, PLACES), end = strlen(pattern), whole = strcspn(digits, ".");
    while (!strchr(PLACES, pattern[end - 1]))
        end--;
    size_t point = MIN(end, strcspn(pattern, (const char[]){POINT, '\0'}));
    GString *text = g_string_new(digits + whole);
    for (size_t i = point + 1; i < end && pattern[i] == ZERO; i++)
        if (text->len <= i - point)
            g_string_append(text, text->len ? "0" : ".0");
    for (size_t i = point; i-- > first;) {
        bool place = pattern[i] == ZERO || pattern[i] == DIGIT;
        if (place && whole > 0)
            g_string_prepend_c(text, digits[--whole]);
        else if (pattern[i] != DIGIT)
            g_string_prepend_c(text, (char)(place ? '0' : pattern[i]));
    }
    g_string_prepend_len(text, digits, (gssize)whole);
    g_string_prepend_len(text, pattern, (gssize)first);
    g_string_append(text, pattern + end);
    return text_trim(arena_keep(arena, g_string_free(text, FALSE)));
}

const char *number_format_apply(Arena *arena, const char *code, double value, bool days_from_1904) {
    enum { LAST_DAY = 2958465 }; /* 9999-12-31 */
    if (!*code || strlen(code) > LONGEST_CODE_BYTES)
        return digits_of(arena, value);
    FormatPart section, negative;
    read_section(&negative, read_section(&section, code));
    if ((section.date || section.time) && value >= 0.0 && value <= LAST_DAY)
        return moment_of(arena, value, section.date, days_from_1904);
    const char *digits = digits_of(arena, fabs(value) * (section.percent ? 100.0 : 1.0));
    if (section.plain || strpbrk(digits, "ein") || !strpbrk(section.pattern, PLACES))
        return section.percent ? arena_printf(arena, "%s%%", digits_of(arena, 100.0 * value))
                               : digits_of(arena, value);
    if (value >= 0.0)
        return filled(arena, section.pattern, digits);
    /* "GL"+0.0;"GL"-0.0 writes its own sign. Brackets or a colour would lose it. */
    size_t first = strcspn(negative.pattern, PLACES);
    if (negative.pattern[first] && memchr(negative.pattern, '-', first) && !negative.plain)
        return filled(arena, negative.pattern, digits);
    return arena_printf(arena, "-%s", filled(arena, section.pattern, digits));
}
