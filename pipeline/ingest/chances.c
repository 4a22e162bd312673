#include "pipeline/ingest/chances.h"

#include "pipeline/ingest/text.h"

/* A heading's brackets may hold the period instead of a unit. */
const Unit CHANCES[] = {{"-|割合|小数|0-1|0~1|fraction|確率|30年|30年以内|30年確率|30years", 1},
                        {"%|pct|percent|パーセント|30年%|30年,%|30年、%|30年・%|30years,%", 0.01},
                        {NULL, 0}};

/* NAN when blank or faulty; JSHIS_MISSING as it is. */
static double chance_of(const WrittenChance *written, Arena *scratch, Problems *problems) {
    const char *folded = text_fold(scratch, written->text), *rest = NULL;
    if (value_is_missing(folded))
        return NAN;
    double value = value_leading_number(folded, written->decimal_comma, &rest);
    const char *unit = *rest ? rest : written->unit;
    double factor = *unit ? unit_factor(CHANCES, unit) : 1.0;
    /* A workbook's percent format multiplies the mark too. */
    if (value == JSHIS_MISSING || (value == 100.0 * JSHIS_MISSING && factor < 1.0))
        return JSHIS_MISSING;
    /* Rounded, so that 73.3% is the very number that 0.733 is. */
    double chance = round(value * factor * 1e12) / 1e12;
    if (chance >= 0.0 && chance <= 1.0)
        return chance;
    problem_error(problems, written->place,
                  chance > 1.0 && chance <= 100.0 && factor == 1.0 ? "chance_unmarked" : "not_a_chance",
                  "column", written->name, "value", written->text, NULL);
    return NAN;
}

static bool are_in_order(const ShakingChances *chances, const WrittenChance *written, Problems *problems) {
    for (int i = 1; i < SHAKING_LEVELS; i++)
        if (chances->at_least[i] > chances->at_least[i - 1])
            return problem_error(problems, written[i].place, "chances_order", "stronger", written[i].name,
                                 "value", written[i].text, "weaker", written[i - 1].name, "other",
                                 written[i - 1].text, NULL);
    return true;
}

bool chances_read(ShakingChances *chances, const WrittenChance written[SHAKING_LEVELS], Arena *scratch,
                  Problems *problems) {
    size_t errors = problems->errors;
    const WrittenChance *given = NULL, *blank = NULL, *marked = NULL;
    ShakingChances read;
    for (int i = SHAKING_LEVELS - 1; i >= 0; i--) {
        read.at_least[i] = chance_of(&written[i], scratch, problems);
        if (read.at_least[i] == JSHIS_MISSING)
            marked = &written[i];
        else if (known(read.at_least[i]))
            given = &written[i];
        else
            blank = &written[i];
    }
    if (!given || problems->errors > errors)
        return false;
    if (blank)
        return problem_error(problems, given->place, "chances_incomplete", "given", given->name, "missing",
                             blank->name, NULL);
    if (marked)
        problem_warning(problems, marked->place, "chances_marked_missing", "column", marked->name, NULL);
    if (marked || !are_in_order(&read, written, problems))
        return false;
    /* Fractions under a heading of percentages would make the shaking a hundred times less likely. */
    const char *rest = NULL;
    double first = value_leading_number(text_fold(scratch, written->text), written->decimal_comma, &rest);
    if (!*rest && first > 2.0 * read.at_least[0] && first <= 1.0)
        problem_warning(problems, written->place, "chances_like_fractions", "column", written->name, "value",
                        written->text, NULL);
    *chances = read;
    return true;
}
