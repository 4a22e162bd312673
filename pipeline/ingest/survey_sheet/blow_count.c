#include "pipeline/ingest/survey_sheet/blow_count.h"

#include "pipeline/ingest/text.h"

#include <string.h>

static const double TEST_CM = 30.0, PART_CM = 10.0, MOST_BLOWS = 50.0;

typedef struct {
    double blows, penetration_cm;
} Count;

/* 12, 50/12 (blows over cm), 50以上, 自沈 or 貫入不能. */
static Count count_in(const DataRow *row, Meaning meaning) {
    const char *text = row_folded(row, meaning), *rest = NULL;
    bool comma = row->sheet->sheet.decimal_comma;
    if (text_is_one_of(text, "自沈|モンケン自沈|ハンマー自沈|ロッド自沈|0(自沈)"))
        return (Count){0.0, NAN};
    if (text_is_one_of(text, "貫入不能|refusal"))
        return (Count){MOST_BLOWS, 0.0};
    size_t over = text_starts_with_one_of(text, ">|>=|≧|≥");
    double blows = value_leading_number(text + over, comma, &rest);
    if (blows >= 0.0 && ((over && !*rest) || text_is_one_of(rest, "以上|+|<|超")))
        return (Count){blows, NAN};
    double penetration = *rest == '/' ? value_leading_number(rest + 1, comma, &rest) : NAN;
    /* Newer logs write millimetres. A test ends at 300 mm or 50 blows, so 1/100 is a metre for one blow. */
    bool millimetres = blows > 0.0 && penetration >= (blows >= MOST_BLOWS ? 100.0 : 300.0);
    bool metres = blows < MOST_BLOWS && penetration > 0.0 && penetration < 1.0;
    double cm_per_unit = *rest ? unit_factor(CENTIMETRES, rest) : millimetres ? 0.1 : metres ? 100.0 : 1.0;
    if (blows >= 0.0 && penetration * cm_per_unit >= 0.0)
        return (Count){blows, penetration * cm_per_unit};
    return (Count){row_number(row, meaning), NAN};
}

/* A blank among the three was passed without a blow, unless the test had ended. */
static Count sum_of_parts(const DataRow *row) {
    Count sum = {NAN, 0.0};
    for (Meaning meaning = MEANS_BLOWS_1; meaning <= MEANS_BLOWS_3; meaning++) {
        Count part = count_in(row, meaning);
        if (!known(part.blows))
            continue;
        sum.blows = known_or(sum.blows, 0.0) + part.blows;
        sum.penetration_cm += known_or(part.penetration_cm, PART_CM);
    }
    if (sum.blows < MOST_BLOWS)
        sum.penetration_cm = fmax(sum.penetration_cm, TEST_CM);
    return sum;
}

static bool is_estimate(const DataRow *row, Meaning meaning) {
    const char *text = row_folded(row, meaning);
    bool marked = text_starts_with_one_of(text, "(|※|*|約|≒") || g_str_has_suffix(text, "*") ||
                  g_str_has_suffix(text, "※") || text_has_one_of(text, "推定|想定|参考|程度|?");
    if (marked && strpbrk(text, "0123456789"))
        problem_warning(row->sheet->input->problems, row_place(row), "n_estimated", "value",
                        row_text(row, meaning), NULL);
    return marked && strpbrk(text, "0123456789");
}

static double n_of(Count count) {
    return spt_n(count.blows, count.penetration_cm, true);
}

bool row_blow_count(const DataRow *row, Test *test) {
    if (is_estimate(row, MEANS_N) || is_estimate(row, MEANS_BLOWS))
        return false;
    Count stated = count_in(row, MEANS_N), logged = count_in(row, MEANS_BLOWS);
    double length_cm = row_number(row, MEANS_LENGTH);
    if (!known(logged.blows))
        logged = sum_of_parts(row);
    else if (!known(logged.penetration_cm))
        logged.penetration_cm = length_cm;
    /* Under N値 many logs give the blows, which mean less where the sampler went further than 30 cm. */
    if (!known(logged.blows) &&
        (known(stated.penetration_cm) || (length_cm > TEST_CM && stated.blows == floor(stated.blows))))
        logged = (Count){stated.blows, known_or(stated.penetration_cm, length_cm)};
    /* A test goes on for 30 cm or 50 blows, so 4/3 is a slip that would read as N 40. */
    if (logged.blows > 0.0 && logged.blows < MOST_BLOWS / 2.0 && logged.penetration_cm > 0.0 &&
        logged.penetration_cm < PART_CM) {
        problem_warning(row->sheet->input->problems, row_place(row), "n_too_short", "value",
                        arena_printf(row->sheet->input->arena, "%g/%g", logged.blows, logged.penetration_cm),
                        NULL);
        return false;
    }
    test->n = fmin(n_of(stated), n_of(logged));
    if (known(logged.blows)) {
        test->blows = logged.blows;
        test->penetration_cm = logged.penetration_cm;
    }
    return true;
}
