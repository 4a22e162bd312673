#include "pipeline/lots/source.h"

#include "pipeline/ingest/archive.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/load.h"
#include "pipeline/ingest/survey/fines_check.h"
#include "pipeline/ingest/survey/soil_tests.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/vocabulary.h"
#include "pipeline/ingest/xml.h"
#include "pipeline/lots/list_file.h"
#include "pipeline/lots/name_words.h"
#include "report/pdf/own_title.h"

#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <string.h>

/* Nettle, which libarchive loads anyway, uses the processor's SHA instructions. GLib's SHA-256 would take
 * two thirds as long as parsing the file. */
static void fingerprint(char hex[DIGEST_BYTES], const Input *input) {
    struct sha256_ctx state;
    uint8_t digest[SHA256_DIGEST_SIZE];
    G_STATIC_ASSERT(DIGEST_BYTES == BASE16_ENCODE_LENGTH(sizeof digest) + 1);
    sha256_init(&state);
    sha256_update(&state, input->size, (const uint8_t *)input->data);
    sha256_digest(&state, sizeof digest, digest);
    base16_encode_update(hex, sizeof digest, digest);
    hex[DIGEST_BYTES - 1] = '\0';
}

static bool load(const Job *job, const Source *source, Input *input) {
    input->file = source->name;
    input->vocabulary = &job->tables.vocabulary;
    if (source->faults) {
        problems_add_all(input->problems, source->faults);
        return false;
    }
    if (file_is_archive(source->name))
        return problem_error(input->problems, input_place(input, 0), "archive_out_of_reach", NULL);
    if (source->kind == FILE_DOCUMENT)
        return problem_error(input->problems, input_place(input, 0), "survey_is_document", "file",
                             source->name, NULL);
    if (!source->bytes)
        return input_load(input, job_path(job, input->arena, source->path), MAX_FILE_BYTES);
    input->data = g_bytes_get_data(source->bytes, &input->size);
    return gzip_unpack(input, MAX_FILE_BYTES);
}

bool source_load_first(const Job *job, Source *source, Input *input) {
    if (!load(job, source, input))
        return false;
    fingerprint(source->digest, input);
    return true;
}

bool source_load(const Job *job, const Source *source, Input *input) {
    bool loaded = load(job, source, input);
    if (source->bytes || source->faults || (source->kind == FILE_PASSED_OVER && !*source->digest))
        return loaded;
    char digest[DIGEST_BYTES] = "";
    if (loaded)
        fingerprint(digest, input);
    /* A file that can be read only one of the two times has changed as well. */
    if (strcmp(digest, source->digest) != 0)
        ((Source *)source)->changed = true;
    return loaded && (!source->changed || input_refuse_change(input));
}

/* Most files are named after their lot and say no more of it, and need not be read for their labels. */
static bool speaks_of_lots(const Input *file) {
    Problems ignored = {.arena = file->arena, .limit = 1};
    Input input = *file;
    input.problems = &ignored;
    const char *text = file_is_workbook(input.file) || xml_is_likely(&input) ? NULL : text_decode(&input);
    return text && (input.vocabulary->has_own ||
                    text_has_one_of(
                        text, "区画|号地|号棟|宅地|画地|番地|地番|調査名|件名|現場名|工事名|lot|Lot|LOT"));
}

void source_identify(Source *source, const Input *input) {
    source->kind = file_kind(input);
    bool may_be_list = source->kind == FILE_UNRECOGNISED
                           ? !file_is_unsupported(input->file)
                           : source->kind == FILE_OTHER && list_file_sounds_like_one(input->file);
    if (may_be_list && list_file_likeness(input) > 0)
        source->kind = FILE_LOT_LIST;
    source->speaks_of_lots = source_has_surveys(source) && speaks_of_lots(input);
    if (!*source->digest)
        fingerprint(source->digest, input);
}

void source_identify_unread(Source *source, const char *start, size_t size) {
    g_autoptr(Arena) arena = arena_new();
    bool on_paper = file_is_document(source->name) ? !pdf_is_ours(start, size)
                                                   : file_is_picture(source->name) &&
                                                         path_subject(source->name, arena) == SUBJECT_SURVEY;
    source->kind = on_paper ? FILE_DOCUMENT : FILE_PASSED_OVER;
}

bool source_is_other_paper(const Source *source) {
    if (source->kind != FILE_UNRECOGNISED && source->kind != FILE_LOT_LIST && source->kind != FILE_BROKEN)
        return false;
    g_autoptr(Arena) arena = arena_new();
    g_autofree char *name = g_path_get_basename(source->name);
    return path_subject(name, arena) == SUBJECT_OTHER;
}

void source_add_label(Source *source, SurveyLabel label) {
    if (!source->labels)
        source->labels = g_array_sized_new(FALSE, FALSE, sizeof label, 1);
    label.sheet = g_intern_string(label.sheet ? label.sheet : "");
    label.point = g_intern_string(label.point);
    label.lot = g_intern_string(label.lot ? label.lot : "");
    g_array_append_val(source->labels, label);
}

bool source_read_surveys(const Job *job, const Source *source, Arena *arena, Problems *problems,
                         GArray *records) {
    return source_explain_surveys(job, source, (Input){.arena = arena, .problems = problems}, records);
}

bool source_explain_surveys(const Job *job, const Source *source, Input input, GArray *records) {
    Arena *arena = input.arena;
    Problems *problems = input.problems;
    guint first = records->len;
    bool read = source_load(job, source, &input) && surveys_read(&input, &job->tables.soil_names, records);
    for (guint i = first; i < records->len; i++) {
        g_array_index(records, Record, i).fingerprint = source->digest;
        g_array_index(records, Record, i).credit = source->credit;
    }
    if (!read)
        return false;
    Problems found = {.arena = arena, .limit = MAX_PROBLEMS_PER_FILE};
    input.problems = &found;
    bool good = true;
    for (const Attachment *tests = source->tests; tests; tests = tests->next)
        good = source_load(job, tests->source, &input) &&
               soil_tests_read(&input, &g_array_index(records, Record, first), tests->by_name) && good;
    if (source->tests)
        fines_check(&g_array_index(records, Record, first).survey, (Place){source->name, NULL, 0}, &found);
    problems_add_all(problems, &found);
    return good;
}

void sources_file_under(GHashTable *index, const char *key, Source *source) {
    GPtrArray *list = g_hash_table_lookup(index, key);
    if (!list)
        g_hash_table_insert(index, g_strdup(key), list = g_ptr_array_new());
    g_ptr_array_add(list, source);
}
