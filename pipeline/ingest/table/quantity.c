#include "pipeline/ingest/table/quantity.h"

#include "base/number.h"
#include "pipeline/ingest/text.h"

#include <string.h>

static const char *first_name(Arena *arena, const char *names) {
    return arena_text_n(arena, names, strcspn(names, "|"));
}

const char *column_title(Arena *arena, const Column *column) {
    const char *name = first_name(arena, column->names ? column->names : "");
    return (guchar)*name < 0x80 ? column->id : arena_printf(arena, "%s (%s)", name, column->id);
}

bool quantity_refuse_unit(const Quantity *quantity) {
    const Unit *units = quantity->column->units;
    return problem_error(quantity->input->problems, quantity->place, "unit_unknown", "column",
                         quantity->heading, "unit", quantity->unit, "usual",
                         units ? first_name(quantity->input->arena, units->names) : "-", NULL);
}

double quantity_leading(const Column *column, const char *folded, bool decimal_comma, const char **rest) {
    folded += text_starts_with_one_of(folded, "¥|\\|'");
    return column->units == METRES ? value_leading_depth(folded, decimal_comma, rest)
                                   : value_leading_number(folded, decimal_comma, rest);
}

static void refuse_range(const Quantity *quantity, const char *text) {
    Arena *arena = quantity->input->arena;
    const Column *column = quantity->column;
    const char *most = number_exact(arena, column->max);
    if (column->units && column->units != COUNTS)
        most = arena_printf(arena, "%s %s", most, first_name(arena, column->units->names));
    problem_error(quantity->input->problems, quantity->place, "out_of_range", "column", quantity->heading,
                  "value", text, "min", number_exact(arena, column->min), "max", most, NULL);
}

double quantity_read(const Quantity *quantity, const char *text) {
    const Column *column = quantity->column;
    const char *folded = *text ? text_fold(quantity->input->arena, text) : "", *rest = NULL;
    if (value_is_missing(folded))
        return NAN;
    double value = quantity_leading(column, folded, quantity->decimal_comma, &rest);
    if (!known(value) || (*rest && !known(unit_factor(column->units, rest)))) {
        problem_error(quantity->input->problems, quantity->place, "not_a_number", "column", quantity->heading,
                      "value", text, NULL);
        return NAN;
    }
    const char *unit = *rest ? rest : quantity->unit;
    value *= *unit ? unit_factor(column->units, unit) : 1.0;
    if (value >= column->min && value <= column->max)
        return value;
    if (known(value))
        refuse_range(quantity, text);
    else
        quantity_refuse_unit(quantity);
    return NAN;
}
