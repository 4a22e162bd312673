#include "pipeline/run/shares.h"

const Record *share_record(const CachedFile *file, Share share) {
    int record = source_label(share.source, (size_t)share.label)->record;
    return record != NO_RECORD && (size_t)record < file->count ? &file->records[record] : NULL;
}

/* Whether a sheet holds only surveys other than the `shares`, which are of one file. */
static bool is_anothers_sheet(const char *sheet, const Share *shares, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (g_strcmp0(sheet, source_label(shares->source, (size_t)shares[i].label)->sheet) == 0)
            return false;
    for (size_t i = 0; i < source_label_count(shares->source); i++) {
        const SurveyLabel *label = source_label(shares->source, i);
        if (g_strcmp0(sheet, label->sheet) == 0)
            return label->record != NO_RECORD || label->owned;
    }
    return false;
}

void shares_add_problems(Problems *problems, const CachedFile *file, const Share *shares, size_t count) {
    for (size_t i = 0; i < file->problems.count; i++)
        /* Those that were not listed may be of any sheet. */
        if (g_str_equal(file->problems.items[i].code, "more_problems") ||
            !is_anothers_sheet(file->problems.items[i].place.sheet, shares, count))
            problems_add(problems, file->problems.items[i]);
}

void entry_read_surveys(Problems *problems, const Job *job, const LotEntry *entry, BoringCache *boring_cache,
                        GArray *records) {
    for (const Share *share = entry->own, *end = NULL; share != entry->own + entry->own_count; share = end) {
        end = share + 1;
        if (share->label == WHOLE_FILE) {
            source_read_surveys(job, share->source, problems->arena, problems, records);
            continue;
        }
        while (end < entry->own + entry->own_count && end->source == share->source &&
               end->label != WHOLE_FILE)
            end++;
        const CachedFile *file = boring_cache_get(boring_cache, job, share->source);
        shares_add_problems(problems, file, share, (size_t)(end - share));
        guint before = records->len;
        for (const Share *one = share; one < end; one++)
            if (share_record(file, *one))
                g_array_append_vals(records, share_record(file, *one), 1);
        if (records->len == before && problems->errors == 0)
            problem_error(problems, share_place(*share), "not_a_survey", NULL);
    }
}
