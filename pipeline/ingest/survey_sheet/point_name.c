#include "pipeline/ingest/survey_sheet/point_name.h"

#include "pipeline/ingest/text.h"

#include <string.h>

#define POINT_WORDS "測点|地点|ポイント|ボーリング|孔|point|hole|boring"
#define NUMBER_WORDS "no|番号|第"
#define AFTER_NAME "測点|地点|点目|点|番|孔"
#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyz"

bool point_name_is(const char *folded) {
    const char *at = folded;
    bool worded = false, lettered = false;
    for (int part = 0; part < 3; part++) {
        size_t word = text_starts_with_one_of(at, POINT_WORDS "|" NUMBER_WORDS),
               letters = strspn(at, LETTERS);
        if (!word && letters > 3)
            return false;
        worded = worded || word;
        lettered = lettered || (!word && letters);
        at += word ? word : letters;
        at += at > folded && *at && strchr("._#-", *at) ? 1 : 0;
    }
    size_t digits = strspn(at, DIGITS);
    at += digits;
    if (digits && *at == '-' && g_ascii_isdigit(at[1]))
        at += 1 + strspn(at + 1, DIGITS);
    size_t after = text_starts_with_one_of(at, AFTER_NAME);
    return !at[after] && digits <= 4 && (worded || after ? digits || lettered : digits && lettered);
}

bool point_name_is_bare(const char *folded) {
    folded += *folded && strchr("._-", *folded) ? 1 : 0;
    size_t digits = strspn(folded, DIGITS);
    return digits > 0 && digits <= 3 && !folded[digits];
}

bool point_name_may_be_in(const char *folded) {
    return strpbrk(folded, DIGITS) || text_has_one_of(folded, POINT_WORDS "|点");
}

/* Only the letters and numbers that tell one point from another. */
static const char *essence(Arena *arena, const char *name) {
    const char *text = text_fold(arena, name);
    char *kept = arena_alloc(arena, strlen(text) + 1), *out = kept;
    while (*text) {
        size_t dropped =
            text_starts_with_one_of(text, POINT_WORDS "|" NUMBER_WORDS "|" AFTER_NAME "|.|,|_|#");
        bool after_digit = out > kept && g_ascii_isdigit(out[-1]);
        if (!dropped && !after_digit && (*text == '-' || (*text == '0' && g_ascii_isdigit(text[1]))))
            dropped = 1;
        if (!dropped)
            *out++ = *text;
        text += MAX(dropped, 1);
    }
    return kept;
}

bool point_names_agree(Arena *arena, const char *a, const char *b) {
    return *a && *b && strcmp(essence(arena, a), essence(arena, b)) == 0;
}
