#include "report/document/phrases.h"

#include "base/number.h"
#include "calc/lot/course.h"

#include <string.h>

static bool is_japanese(const Words *words) {
    return strcmp(words_language(words), "ja") == 0;
}

double yen_rounded(double yen) {
    double step = yen >= 100.0 ? pow(10.0, floor(log10(yen)) - 1.0) : 1.0;
    return round(yen / step) * step;
}

/* Japanese counts in ten thousands (万, 億), English in thousands. */
static const char *amount(const Words *words, Arena *arena, double yen) {
    yen = yen_rounded(yen);
    double large = is_japanese(words) ? 1e8 : 1e6, middle = is_japanese(words) ? 1e4 : 1.0;
    double unit = yen >= large ? large : yen >= middle ? middle : 1.0, count = yen / unit;
    const char *key = unit == large ? "money.large" : unit > 1.0 ? "money.middle" : "money.small";
    return words_fill(words, arena, key, "count",
                      count >= 1000.0 ? number_grouped(arena, count) : number_short(arena, count), NULL);
}

const char *phrase_yen(const Words *words, Arena *arena, Range yen) {
    const char *range =
        phrase_range(words, arena, amount(words, arena, yen.low), amount(words, arena, yen.high));
    return words_fill(words, arena, "money.yen", "amount", range, NULL);
}

const char *phrase_about_yen(const Words *words, Arena *arena, Range yen) {
    return words_fill(words, arena, "money.about", "amount", phrase_yen(words, arena, yen), NULL);
}

const char *phrase_range(const Words *words, Arena *arena, const char *from, const char *to) {
    return strcmp(from, to) == 0 ? from
                                 : words_fill(words, arena, "phrase.range", "from", from, "to", to, NULL);
}

const char *phrase_listed(const Words *words, Arena *arena, const char *list, const char *item) {
    return *list ? words_fill(words, arena, "phrase.list", "list", list, "item", item, NULL) : item;
}

const char *phrase_continued(const Words *words, Arena *arena, const char *text, const char *sentence) {
    return *text ? words_fill(words, arena, "phrase.sentences", "text", text, "next", sentence, NULL)
                 : sentence;
}

const char *phrase_course(const Words *words, Arena *arena, const char *course, const char *why,
                          const char *method) {
    bool usual = !*why || strcmp(why, why_id(WHY_LATERAL_FLOW)) == 0 ||
                 strcmp(course, course_id(COURSE_SURVEY_FIRST)) == 0;
    const char *text = words_of(words, "course", usual ? course : why);
    if (!strstr(text, "{method}"))
        return text;
    return template_fill(arena, text,
                         (const char *[]){"method", *method ? words_of(words, "method", method) : "", NULL});
}
