/* The PDFs of one run. A press holds the fonts and the house style; it is opened once and shared by all
 * threads. */
#pragma once

#include "report/summary/row.h"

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

/* What every document of a run has in common. */
typedef struct {
    const Words *words;
    const char *date;    /* YYYY-MM-DD */
    gint64 time_s;       /* the same moment, since 1970 */
    const char *title;   /* job.name; may be "" */
    const char *company; /* may be "" */
    const char *logo_path;
    GBytes *logo;                      /* PNG or JPEG, or NULL */
    const char *font_path, *bold_path; /* TrueType */
    const SettingLine *settings;       /* those that bear on results */
    size_t setting_count;
    Tiles tiles;
} Edition;

typedef struct Press Press;

/* NULL, with errors added, when a font, the logo or the style in the templates is unusable. */
Press *press_open(const Edition *edition, Problems *problems);
void press_close(Press *press);

/* A lot's report, whatever its status. Warnings, and the error behind a NULL, are added to `problems`. */
GBytes *press_lot_report(const Press *press, const LotResult *result, Problems *problems);

/* summary.pdf. */
GBytes *press_summary(const Press *press, const Basis *basis, const Rows *rows, Problems *problems);
