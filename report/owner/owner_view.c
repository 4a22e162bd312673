#include "report/owner/owner_view.h"

#include "report/document/phrases.h"

#include <string.h>

OwnerView owner_view_of(const LotResult *result, const Words *words, Arena *arena) {
    SummaryRow *row = ARENA_NEW(arena, SummaryRow, 1);
    summary_row(row, result, "");
    return (OwnerView){words, arena, result->basis, row};
}

bool owner_has(const OwnerView *view, ColumnId column) {
    return SUMMARY_COLUMNS[column].decimals == TEXT_COLUMN ? *view->row->text[column] != '\0'
                                                           : known(view->row->number[column]);
}

bool owner_is(const OwnerView *view, ColumnId column, const char *id) {
    return strcmp(view->row->text[column], id) == 0;
}

Range owner_yen(const OwnerView *view, ColumnId low) {
    return (Range){view->row->number[low], view->row->number[low + 1]};
}

const char *owner_filled(const OwnerView *view, const char *key, ...) {
    const char *pairs[2 * MAX_PLACEHOLDERS + 1];
    va_list arguments;
    va_start(arguments, key);
    pairs_collect(pairs, arguments);
    va_end(arguments);
    return pairs[0] ? words_fill_list(view->words, view->arena, key, pairs) : words_get(view->words, key);
}

const char *owner_then(const OwnerView *view, const char *text, const char *sentence) {
    return *sentence ? phrase_continued(view->words, view->arena, text, sentence) : text;
}

const char *const *owner_cautions(const OwnerView *view, CautionSubject subject) {
    g_auto(GStrv) ids = g_strsplit(view->row->text[COLUMN_CAUTIONS], ";", 0);
    const char **sentences = ARENA_NEW(view->arena, const char *, g_strv_length(ids) + 1), **next = sentences;
    for (const Caution *caution = CAUTIONS; caution->id; caution++)
        if (caution->subject == subject && g_strv_contains((const char *const *)ids, caution->id))
            *next++ = words_get(view->words, caution->key);
    *next = NULL;
    return sentences;
}

const char *owner_with_cautions(const OwnerView *view, const char *text, CautionSubject subject) {
    for (const char *const *sentence = owner_cautions(view, subject); *sentence; sentence++)
        text = owner_then(view, text, *sentence);
    return text;
}
