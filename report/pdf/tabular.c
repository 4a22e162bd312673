#include "report/pdf/tabular.h"

#include "base/number.h"

#include <math.h>
#include <string.h>

enum { MAX_CELL_LINES = 12 };

typedef struct Row Row;
struct Row {
    Row *next;
    Cell *cells;           /* by column; one that a span covers has span 0 */
    Paragraph *paragraphs; /* likewise */
    Colour fill;
    bool head;
    double height;
};

struct Tabular {
    Flow *flow;
    const char *columns;
    size_t count, filled; /* columns in all, and in the last row */
    double size, padding;
    Row *first, *last;
    double widths[TABULAR_MAX_COLUMNS];
};

Tabular *tabular_new(Flow *flow, const char *columns, double type_size) {
    size_t count = strlen(columns);
    g_assert(count > 0 && count <= TABULAR_MAX_COLUMNS);
    Tabular *table = ARENA_NEW(flow->arena, Tabular, 1);
    *table = (Tabular){.flow = flow, .columns = columns, .count = count, .filled = count, .size = type_size};
    table->padding = count > 9 ? 2.0 : 4.5;
    return table;
}

void tabular_set_size(Tabular *table, double type_size) {
    table->size = type_size;
}

Cell *tabular_span(Tabular *table, const char *text, size_t span) {
    if (table->filled == table->count) {
        Row *row = ARENA_NEW(table->flow->arena, Row, 1);
        row->cells = ARENA_NEW(table->flow->arena, Cell, table->count);
        *(table->last ? &table->last->next : &table->first) = row;
        table->last = row;
        table->filled = 0;
    }
    g_assert(span > 0 && table->filled + span <= table->count);
    Cell *cell = &table->last->cells[table->filled];
    *cell = (Cell){.text = text, .span = span};
    table->filled += span;
    return cell;
}

Cell *tabular_cell(Tabular *table, const char *text) {
    return tabular_span(table, text, 1);
}

Cell *tabular_number(Tabular *table, double value, int decimals) {
    return tabular_cell(table, isfinite(value) ? number_fixed(table->flow->arena, value, decimals) : "–");
}

void tabular_end_row(Tabular *table) {
    while (table->filled < table->count)
        tabular_cell(table, "");
}

void tabular_end_head(Tabular *table) {
    tabular_end_row(table);
    for (Row *row = table->first; row; row = row->next)
        row->head = true;
}

void tabular_shade_row(Tabular *table, Colour fill) {
    table->last->fill = fill;
}

static Type type_of(const Tabular *table, const Row *row, const Cell *cell) {
    const Theme *theme = table->flow->theme;
    return (Type){table->size, cell->ink ? cell->ink : row->head ? theme->accent : theme->ink, cell->bold};
}

static bool wraps(const Tabular *table, const Row *row, size_t column) {
    return row->head || g_ascii_tolower(table->columns[column]) == 'l';
}

/* Sets every cell without wrapping, and the columns to the widths which that takes. Returns their sum. */
static double set_unwrapped(Tabular *table) {
    const Flow *flow = table->flow;
    memset(table->widths, 0, sizeof table->widths);
    for (Row *row = table->first; row; row = row->next) {
        row->paragraphs = ARENA_NEW(flow->arena, Paragraph, table->count);
        for (size_t i = 0; i < table->count; i += row->cells[i].span) {
            const Cell *cell = &row->cells[i];
            row->paragraphs[i] = paragraph_set(flow->canvas, flow->arena, cell->text,
                                               type_of(table, row, cell), INFINITY, MAX_CELL_LINES);
            if (cell->span == 1)
                table->widths[i] = fmax(table->widths[i], fmax(row->paragraphs[i].width, cell->art_width));
        }
    }
    double sum = 0.0;
    for (size_t i = 0; i < table->count; i++)
        sum += table->widths[i];
    return sum;
}

/* The width of each column when wrapped as far as it may be. A path or an address need not stay whole. */
static double least_widths(const Tabular *table, double *least) {
    double longest_word = 9.0 * table->size, sum = 0.0;
    for (size_t i = 0; i < table->count; i++) {
        least[i] = 0.0;
        for (const Row *row = table->first; row; row = row->next) {
            const Cell *cell = &row->cells[i];
            if (cell->span != 1)
                continue;
            double width = row->paragraphs[i].width;
            if (wraps(table, row, i) && width > least[i])
                width = fmin(longest_word,
                             paragraph_least_width(table->flow->canvas, cell->text, row->paragraphs[i].type));
            least[i] = fmax(least[i], fmax(width, cell->art_width));
        }
        sum += least[i];
    }
    return sum;
}

/* Narrows the widest columns first, so that short text stays on one line. */
static void narrow(Tabular *table, const double *least, double room) {
    double fits = 0.0, exceeds = room;
    while (exceeds - fits > 0.1) {
        double cap = (fits + exceeds) / 2.0, sum = 0.0;
        for (size_t i = 0; i < table->count; i++)
            sum += fmax(least[i], fmin(cap, table->widths[i]));
        *(sum <= room ? &fits : &exceeds) = cap;
    }
    for (size_t i = 0; i < table->count; i++)
        table->widths[i] = fmax(least[i], fmin(fits, table->widths[i]));
}

static void share_widths(Tabular *table) {
    double room = table->flow->width - 2.0 * table->padding * (double)table->count;
    if (set_unwrapped(table) > room) {
        double least[TABULAR_MAX_COLUMNS], needed = least_widths(table, least);
        if (needed > room) {
            table->size *= fmax(0.7, room / needed);
            set_unwrapped(table);
            needed = least_widths(table, least);
        }
        for (size_t i = 0; i < table->count && needed > room; i++)
            least[i] *= room / needed;
        narrow(table, least, room);
    }
    size_t stretching = 0;
    for (size_t i = 0; i < table->count; i++) {
        room -= table->widths[i];
        stretching += table->columns[i] == 'L' ? 1 : 0;
    }
    /* Every column gets some air before the stretching ones take the rest. */
    double air = fmin(room / (double)table->count, stretching ? 10.0 : INFINITY);
    room -= air * (double)table->count;
    table->padding += fmin(air, 6.0) / 2.0;
    for (size_t i = 0; i < table->count; i++) {
        table->widths[i] += 2.0 * table->padding + air - fmin(air, 6.0);
        table->widths[i] += table->columns[i] == 'L' ? room / (double)stretching : 0.0;
    }
}

static double span_width(const Tabular *table, size_t column, size_t span) {
    double width = 0.0;
    for (size_t i = column; i < column + span; i++)
        width += table->widths[i];
    return width;
}

static void wrap_row(const Tabular *table, Row *row) {
    for (size_t i = 0; i < table->count; i += row->cells[i].span) {
        Paragraph *paragraph = &row->paragraphs[i];
        double width = span_width(table, i, row->cells[i].span) - 2.0 * table->padding;
        if (paragraph->width > width + 0.01)
            *paragraph = paragraph_set(table->flow->canvas, table->flow->arena, row->cells[i].text,
                                       paragraph->type, width, MAX_CELL_LINES);
        paragraph->leading = 1.35 * table->size;
        row->height = fmax(row->height, paragraph_height(paragraph));
    }
    row->height = round((row->height + (table->size < SIZE_SMALL ? 1.8 : 5.0)) * 10.0) / 10.0;
}

static Align align_of(const Tabular *table, const Row *row, size_t column) {
    if (row->cells[column].span > 1)
        return row->head ? ALIGN_CENTRE : ALIGN_LEFT;
    char letter = table->columns[column];
    return letter == 'r' ? ALIGN_RIGHT : letter == 'c' ? ALIGN_CENTRE : ALIGN_LEFT;
}

static void draw_row(const Tabular *table, const Row *row) {
    Flow *flow = table->flow;
    Box whole = {flow->left, flow->y, flow->width, row->height};
    flow->y += row->height;
    canvas_box(flow->canvas, whole, row->head ? flow->theme->tint : row->fill, NO_PEN);
    Box box = whole;
    for (size_t i = 0; i < table->count; i += row->cells[i].span) {
        const Cell *cell = &row->cells[i];
        box.width = span_width(table, i, cell->span);
        bool heads_row = table->columns[i] == 'h' && cell->span == 1 && *cell->text;
        canvas_box(flow->canvas, box, cell->fill ? cell->fill : heads_row ? flow->theme->tint : 0, NO_PEN);
        Box inside = {box.x + table->padding, box.y, box.width - 2.0 * table->padding, box.height};
        if (cell->art)
            cell->art(flow, cell, inside);
        else
            paragraph_draw(flow->canvas, &row->paragraphs[i], inside, align_of(table, row, i));
        if (row->head && cell->span > 1 && *cell->text && row->next && row->next->head)
            canvas_line(flow->canvas, (Point){inside.x, flow->y - 1.0},
                        (Point){inside.x + inside.width, flow->y - 1.0},
                        (Pen){flow->theme->accent, 0.3, DASH_NONE});
        box.x += box.width;
    }
}

static void draw_rule(const Flow *flow, double y, Pen pen) {
    canvas_line(flow->canvas, (Point){flow->left, y}, (Point){flow->left + flow->width, y}, pen);
}

/* Draws the headings and as many rows from `row` as the page holds; returns the first that is left. */
static const Row *draw_page(const Tabular *table, const Row *row) {
    Flow *flow = table->flow;
    double top = flow->y;
    for (const Row *head = table->first; head && head->head; head = head->next)
        draw_row(table, head);
    double y = flow->y;
    bool headed = y > top;
    const Row *first = row;
    for (; row; row = row->next) {
        /* The last row takes the one before it along to a new page. */
        double height = row->height + (row->next && !row->next->next ? row->next->height : 0.0);
        if (row != first && flow->y + height > flow->bottom + 0.01)
            break;
        draw_row(table, row);
    }
    /* The rules go on top, where no row's colour covers half of one. */
    for (; first != row; y += first->height, first = first->next)
        draw_rule(flow, y, flow_rule(flow));
    Pen edge = headed ? (Pen){flow->theme->accent, 0.7, DASH_NONE} : flow_rule(flow);
    draw_rule(flow, top, edge);
    draw_rule(flow, flow->y, edge);
    return row;
}

void tabular_draw(Tabular *table) {
    if (!table->first)
        return;
    tabular_end_row(table);
    share_widths(table);
    const Row *body = NULL;
    double opening = 0.0;
    size_t body_rows = 0;
    for (Row *row = table->first; row; row = row->next) {
        wrap_row(table, row);
        body = body || row->head ? body : row;
        body_rows += row->head ? 0 : 1;
        opening += body_rows <= 3 ? row->height : 0.0;
    }
    flow_need(table->flow, opening);
    while ((body = draw_page(table, body)))
        flow_break(table->flow);
}
