#include "pipeline/job/prices.h"

#include "pipeline/ingest/table/table.h"
#include "pipeline/ingest/text.h"

#include <string.h>

enum { ITEM, LOW, HIGH, UNIT, YEAR, DERIVED, SOURCE };

static const Unit YEN[] = {{"円|yen|jpy", 1}, {"千円", 1e3}, {"万円|万", 1e4}, {NULL, 0}};
static const Column COLUMNS[] = {{"item", "項目|item", NULL, 0, 0},    {"low", "下限|low", YEN, 0, 1e9},
                                 {"high", "上限|high", YEN, 0, 1e9},   {"unit", "単位|unit", NULL, 0, 0},
                                 {"year", "年|year", NULL, 0, 0},      {"derived", "derived", NULL, 0, 0},
                                 {"source", "出典|source", NULL, 0, 0}};
static const TableKind KIND = {.columns = COLUMNS,
                               .count = COUNT_OF(COLUMNS),
                               .marks = COLUMN_BIT(ITEM),
                               .required = COLUMN_BIT(UNIT) - 1};

static Price price_in(const Table *table, const Row *row) {
    Price price = {.item = table_folded(table, row, ITEM),
                   .unit = table_folded(table, row, UNIT),
                   .yen = {table_required_number(table, row, LOW), table_required_number(table, row, HIGH)},
                   .year = *table_text(table, row, YEAR) ? table_text(table, row, YEAR) : "n.d.",
                   .source =
                       *table_text(table, row, SOURCE) ? table_text(table, row, SOURCE) : table->input->file,
                   .derived = table_answer(table, row, DERIVED) == ANSWER_YES};
    if (price.yen.low > price.yen.high)
        table_refuse(table, row, LOW, "price_order");
    return price;
}

static void replace(Price *rows, size_t count, bool *replaced, const Table *table, const Row *row) {
    Price price = price_in(table, row);
    size_t nearest = 0;
    for (size_t i = 1; i < count; i++)
        if (text_distance(price.item, rows[i].item) < text_distance(price.item, rows[nearest].item))
            nearest = i;
    Problems *problems = table->input->problems;
    Place place = table_place(table, row);
    const char *unit = price.unit + text_starts_with_one_of(price.unit, "yen/|円/");
    price.unit = rows[nearest].unit;
    if (!*price.item) {
        table_refuse(table, row, ITEM, "value_missing");
    } else if (strcmp(price.item, rows[nearest].item) != 0) {
        problem_error(problems, place, "price_unknown", "item", price.item, "nearest", rows[nearest].item,
                      NULL);
    } else if (*unit && strcmp(unit, price.unit) != 0) {
        problem_error(problems, place, "price_unit", "item", price.item, "unit", unit, "usual", price.unit,
                      NULL);
    } else if (replaced[nearest]) {
        problem_error(problems, place, "key_repeated", "key", price.item, NULL);
    } else {
        rows[nearest] = price;
        replaced[nearest] = true;
    }
}

void prices_read(PriceList *prices, const Input *input) {
    Table table;
    if (!table_read(&table, input, &KIND))
        return;
    bool first = prices->count == 0;
    Price *rows = first ? ARENA_NEW(input->arena, Price, table.sheet->count)
                        : arena_copy(input->arena, prices->rows, prices->count * sizeof(Price));
    bool *replaced = ARENA_NEW(input->arena, bool, prices->count);
    for (const Row *row = NULL; table_next_row(&table, &row);) {
        if (first)
            rows[prices->count++] = price_in(&table, row);
        else
            replace(rows, prices->count, replaced, &table, row);
    }
    prices->rows = rows;
}
