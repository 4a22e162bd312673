/* One input of a job: a file, a member of an archive, or a fetched boring. */
#pragma once

#include "base/files.h"
#include "base/record.h"
#include "pipeline/ingest/survey/formats.h"
#include "pipeline/job/job.h"

enum { DIGEST_BYTES = 65 };

typedef struct Source Source;

/* A file of soil tests that belongs to a boring. */
typedef struct Attachment Attachment;
struct Attachment {
    const Source *source;
    bool by_name;
    Attachment *next;
};

/* One survey of a file: enough to give it to a lot, or to lend it, without reading the file again. */
typedef struct {
    int record; /* its place among the file's records; NO_RECORD for a sheet that gave none */
    bool is_boring;
    Position position;
    const char *sheet, *point, *lot; /* as in Record, interned; "" when missing */
    bool owned, wanted;              /* as in Source */
} SurveyLabel;

enum { NO_RECORD = -1 };

struct Source {
    const char *path;   /* from the job's folder, with / between */
    const char *name;   /* the same as valid UTF-8 */
    const char *credit; /* as in Record */
    GBytes *bytes; /* the content, for a source that is no file of its own; else NULL. It may be gzipped */
    const Problems *faults; /* why an archive or a member could not be unpacked, or NULL */
    bool is_archive;        /* a zip file; its members are sources of their own */
    bool holds_parcels;     /* an archive with a file of parcels in it */
    FileKind kind;
    char digest[DIGEST_BYTES]; /* SHA-256 in hex */
    char stamp[STAMP_BYTES];   /* changes with the file's size and times; "" when they cannot be trusted */
    bool remembered;           /* all that is known of it came from the file cache */
    bool speaks_of_lots;       /* a table that may say whose its surveys are */
    _Atomic bool changed;   /* it did not match its digest when it was read again; any thread may set this */
    bool located;           /* it was read without an error, for its labels */
    Position position;      /* of its first boring, or of a sounding if it has none */
    GArray *labels;         /* of SurveyLabel; NULL until it has been read for them */
    const char *list_sheet; /* set if it holds the job's lot list: that sheet's name, or "" */
    Attachment *tests;
    bool is_attached; /* soil tests, perhaps broken ones, that have their boring */
    bool owned;       /* by some lot */
    bool named;       /* a document that bears a lot's name */
    bool by_labels;   /* its sheets, points and notes had a say in matching it */
    bool divided;     /* its surveys go to lots one by one */
    bool wanted;      /* some lot may borrow it */
};

static inline size_t source_label_count(const Source *source) {
    return source->labels ? source->labels->len : 0;
}

static inline SurveyLabel *source_label(const Source *source, size_t index) {
    return &g_array_index(source->labels, SurveyLabel, index);
}

static inline bool source_has_surveys(const Source *source) {
    return source->kind == FILE_BORING || source->kind == FILE_SOUNDING;
}

static inline bool source_is_the_list(const Source *source) {
    return source->list_sheet && !source_has_surveys(source);
}

/* Whether it holds no survey that can be read, and its name says that it is an estimate or the like. */
bool source_is_other_paper(const Source *source);

void source_add_label(Source *source, SurveyLabel label);

/* Sets the kind of a file that is not read, from its name and its first bytes. */
enum { DOCUMENT_START_BYTES = 4096 };
void source_identify_unread(Source *source, const char *start, size_t size);

/* Sets its kind and digest from its content. */
void source_identify(Source *source, const Input *input);

/* Reads a source into `input`, whose arena and problems are set, and sets its digest. */
bool source_load_first(const Job *job, Source *source, Input *input);

/* Reads it again. Bytes other than those of its digest are an error, and so is every reading after that. */
bool source_load(const Job *job, const Source *source, Input *input);

/* Adds a source's surveys, with their soil tests, to `records`, an array of Record. */
bool source_read_surveys(const Job *job, const Source *source, Arena *arena, Problems *problems,
                         GArray *records);

/* The same through an `input` that has its arena, problems and explainer. */
bool source_explain_surveys(const Job *job, const Source *source, Input input, GArray *records);

/* Adds a source to the array that `index` holds under `key`. The index frees its keys and arrays. */
void sources_file_under(GHashTable *index, const char *key, Source *source);
