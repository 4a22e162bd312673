/* What a file is, told from its content, and the surveys in it. */
#pragma once

#include "pipeline/ingest/input.h"
#include "pipeline/ingest/survey/soil_names.h"

/* The store keeps these numbers in its cache of files. */
typedef enum {
    FILE_OTHER,        /* nothing that we can read */
    FILE_UNRECOGNISED, /* a spreadsheet with no table that we know, or of an unsupported format */
    FILE_BROKEN,       /* named or shaped like an input, and unreadable */
    FILE_BORING,       /* a workbook may hold soundings beside it */
    FILE_SOUNDING,
    FILE_SOIL_TESTS, /* a list of samples, or one grading sheet */
    FILE_LEVELS,
    FILE_DOCUMENT,    /* a PDF, a scan or the like: it may be a survey, and cannot be read */
    FILE_PASSED_OVER, /* a picture, a drawing, or an output of our own */
    FILE_LOT_LIST,    /* by its content; the job may have another */
    FILE_PARCELS,     /* 地図XML by its content; GeoJSON and SIMA by their names */
} FileKind;

/* The length of a name without its .gz, which the functions below look past. */
size_t file_name_length(const char *path);

/* Whether a file or folder of this name is hidden, Excel's lock, or macOS's litter. */
bool file_is_litter(const char *name);

bool file_is_archive(const char *path);

/* Whether the name is that of a spreadsheet or an archive that may hold surveys, and that we cannot read. */
bool file_is_unsupported(const char *path);

/* Whether a file of this name is a picture, a drawing or a document, and not worth opening. */
bool file_is_passed_over(const char *path);

/* Those among them in which surveys are sent on paper: PDF, Word, DocuWorks, TIFF; and other pictures. */
bool file_is_document(const char *path);
bool file_is_picture(const char *path);

bool file_is_workbook(const char *path);
bool file_is_sima(const char *path);

/* The kind of a file that cannot be loaded: broken if its name promises an input. */
FileKind file_kind_unread(const char *path);

/* Adds no problem; surveys_read() tells what is wrong with a broken file. */
FileKind file_kind(const Input *file);

/* Adds the file's surveys to `records`, an array of Record. A file with none is an error. */
bool surveys_read(const Input *file, const SoilNames *names, GArray *records);
