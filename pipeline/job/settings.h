/* The settings of a job: the defaults, then ekijo.ini, then --set. Every value is checked as it is given. */
#pragma once

#include "calc/lot/basis.h"
#include "pipeline/ingest/input.h"
#include "report/document/report_options.h"

typedef enum { SETTING_NUMBER, SETTING_FLAG, SETTING_CHOICE, SETTING_TEXT } SettingKind;

/* A new setting is a row in settings_table.c and one in docs/settings.md. */
typedef struct {
    const char *key;
    const char *fallback; /* the default; "" leaves a number NAN */
    SettingKind kind;
    double min, max;
    const char *choices;   /* with | between, in the order of the enum that they set */
    size_t field;          /* 1 + the offset in Basis of the double, bool or enum that it sets; or 0 */
    bool bears_on_results; /* true of every row that has a field */
} SettingRow;

extern const SettingRow SETTING_ROWS[]; /* ends with a NULL key */

typedef struct Settings Settings;

Settings *settings_new(void);
void settings_free(Settings *settings);

void settings_read(Settings *settings, const Input *input);

/* One "section.key=value" from the command line. */
void settings_assign(Settings *settings, const char *assignment, Problems *problems);

/* The key is that of a row. */
const char *settings_text(const Settings *settings, const char *key);
double settings_number(const Settings *settings, const char *key);
bool settings_flag(const Settings *settings, const char *key);
int settings_choice(const Settings *settings, const char *key); /* its place among the row's choices */

/* Sets all of `basis` that does not come from tables, and reports settings that contradict each other. */
void settings_apply(const Settings *settings, Basis *basis, Problems *problems);

/* The settings that bear on results, in the table's order. */
SettingLine *settings_lines(const Settings *settings, Arena *arena, size_t *count);
