/* Values as people write them. Every function takes folded text (text_fold). */
#pragma once

#include "base/arena.h"
#include "calc/numbers/value.h"

/* What a number in this unit is multiplied by. A list ends with a NULL name. */
typedef struct {
    const char *names; /* with | between */
    double factor;
} Unit;

/* Each list's first unit is the one used inside the program. */
extern const Unit METRES[], CENTIMETRES[], MILLIMETRES[], SQUARE_METRES[], KILONEWTONS[], UNIT_WEIGHTS[],
    PERCENT[], COUNTS[];

/* NAN for a unit that the list lacks. */
double unit_factor(const Unit *units, const char *name);

/* Empty, or a mark that means so: "-", "n/a", "不明" … */
bool value_is_missing(const char *text);

/* The number that `text` starts with, or NAN; `rest` is set to what follows it. "1,200" is 1200 unless
 * `decimal_comma`; "1,5" is always 1.5. */
double value_leading_number(const char *text, bool decimal_comma, const char **rest);

/* The number that is the whole of `text`, or NAN. */
double value_number(const char *text);

/* A depth below the ground, with its sign: "gl-1.2m" and "1.2" are 1.2; "gl+0.3" is −0.3. NAN if it is none.
 */
double value_leading_depth(const char *text, bool decimal_comma, const char **rest);

/* Decimal degrees from "36.0668", "36°04′00.7″n", "北緯36度4分0.7秒" or "36:04:00.7"; NAN otherwise. */
double value_degrees(const char *text);

/* yes/no, 有/無, あり/なし, ○/×, true/false, 1/0. ANSWER_UNKNOWN for anything else. */
Answer value_answer(const char *text);

/* YYYY-MM-DD from "2026/4/1", "2026年4月1日", "令和8年4月1日", "r8.4.1" or Excel's day number; "" otherwise.
 */
const char *value_date(Arena *arena, const char *text);
