/* What an engineer needs to redo the repair chapter: each method's figures, the bills and the points. */
#include "report/sections/repair/repair_blocks.h"

#include "report/sections/pricing.h"

static void method_workings(Document *document, const RepairOption *option) {
    Flow *flow = &document->flow;
    const char *id = option->method->id;
    flow_heading(
        flow, say_with(document, "repair.workings_heading", "method", say_of(document, "repair_method", id)),
        110.0);
    flow_text(flow, flow_type(flow, 7.2), say_of(document, "repair_formulas", id));
    if (known(workings_value(&option->workings, "beam_span_m")))
        flow_text(flow, flow_type(flow, 7.2), say(document, "repair_formulas.beam"));
    flow_space(flow, 3.0);
    workings_figures(document, &option->workings);
}

static void bills(Document *document) {
    const Repair *repair = document->result->repair;
    flow_heading(&document->flow, say(document, "repair.bills_heading"), 0.0);
    Tabular *table = bill_table(document);
    tabular_set_size(table, 7.2);
    for (size_t i = 0; i < REPAIR_METHOD_COUNT; i++)
        bill_rows(document, table, NULL, &repair->options[i].works);
    tabular_draw(table);
    const Basis *basis = document->result->basis;
    flow_note(&document->flow,
              say_with(document, "repair.house_note", "width", say_metres(document, repair->house.width_m, 2),
                       "length", say_metres(document, repair->house.length_m, 2), "upper",
                       say_number(document, house_upper_load_kpa(&repair->house), 1), "base",
                       say_number(document, basis->design.base_load_kpa, 1), "area",
                       number_short(document->arena, basis->repair.priced_area_m2)));
}

/* Two points to a row, down the left half and then the right. */
static void points(Document *document) {
    const Settlement *settlement = &document->result->repair->settlement;
    size_t count = settlement->floor.count, rows = (count + 1) / 2;
    flow_heading(&document->flow, say(document, "repair.points_heading"), 70.0);
    Tabular *table =
        document_table(document, "hrrrrrhrrrrr", "repair_point", "number", "x", "y", "level", "lift",
                       "residual", "number", "x", "y", "level", "lift", "residual", NULL);
    for (size_t row = 0; row < rows; row++) {
        for (size_t i = row; i < count; i += rows) {
            FloorPoint point = settlement->floor.points[i];
            tabular_cell(table, say_count(document, i + 1));
            tabular_number(table, point.x_m, 2);
            tabular_number(table, point.y_m, 2);
            tabular_number(table, point.level_mm, 1);
            tabular_number(table, settlement_lift_mm(settlement, i), 1);
            tabular_number(table, plane_residual_mm(&settlement->plane, point), 1);
        }
        tabular_end_row(table);
    }
    tabular_draw(table);
    flow_note(&document->flow, say(document, "repair.points_note"));
}

void repair_workings(Document *document) {
    const Repair *repair = document->result->repair;
    for (const RepairOption *option = repair->options; option < repair->options + REPAIR_METHOD_COUNT;
         option++)
        if (option->workings.figure_count > 0)
            method_workings(document, option);
    document_keep(document, bills);
    points(document);
}
