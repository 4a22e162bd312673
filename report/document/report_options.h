/* What a job decides about all its documents. */
#pragma once

#include "base/words.h"

/* One setting as the calculation sheet lists it. */
typedef struct {
    const char *key, *value;
    bool changed; /* differs from the default */
} SettingLine;

/* The cached tiles of GSI's pale map; all NULL when there are none. Safe from any thread. */
typedef struct {
    bool (*has)(void *source, int z, int x, int y);
    GBytes *(*get)(void *source, int z, int x, int y); /* a PNG to unref, or NULL */
    void *source;
} Tiles;

/* Whom an owner can ask. Each is one line, and "" when unset. */
typedef struct {
    const char *name, *phone, *address, *url;
} Contact;

/* What every document of a run has in common. */
typedef struct {
    const Words *words;
    const char *date;    /* YYYY-MM-DD */
    gint64 time_s;       /* the same moment, since 1970 */
    const char *title;   /* job.name; may be "" */
    const char *company; /* may be "" */
    Contact contact;
    const char *logo_path;
    GBytes *logo;                      /* PNG or JPEG, or NULL */
    const char *font_path, *bold_path; /* TrueType */
    const SettingLine *settings;       /* those that bear on results */
    size_t setting_count;
    Tiles tiles;
} ReportOptions;
