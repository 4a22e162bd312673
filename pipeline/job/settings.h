/* The settings of a job: the defaults, then ekijo.ini, then --set. Every value is checked as it is given. */
#pragma once

#include "base/compared_plans.h"
#include "base/lot.h"
#include "calc/lot/basis.h"
#include "pipeline/ingest/input.h"
#include "report/document/report_options.h"

typedef struct Settings Settings;

/* `basis` is what settings_apply() will fill. */
Settings *settings_new(Basis *basis);
void settings_free(Settings *settings);

void settings_read(Settings *settings, const Input *input);

/* One "section.key=value" from the command line. */
void settings_assign(Settings *settings, const char *assignment, Problems *problems);

/* The key is that of a row. */
const char *settings_text(const Settings *settings, const char *key);
double settings_number(const Settings *settings, const char *key);
bool settings_flag(const Settings *settings, const char *key);
int settings_choice(const Settings *settings, const char *key); /* the enum value that its row gives it */

/* Sets all of the basis that does not come from tables, and reports settings that contradict each other. */
void settings_apply(const Settings *settings, Problems *problems);

/* The four `hazard.p30_*`, which are checked together. */
ShakingFinding settings_shaking(const Settings *settings, Problems *problems);

enum { MAX_USER_PLANS = 8 };

typedef struct {
    const char *name;
    SiteWorks works;
} UserPlan;

/* Writes each [plan.NAME], in the order named, and counts them. */
size_t settings_plans(const Settings *settings, UserPlan plans[MAX_USER_PLANS]);

/* The settings that bear on a whole site alone, as one text that changes when they do. */
const char *settings_of_site(const Settings *settings, Arena *arena);

/* The settings that bear on results, in the table's order. */
SettingLine *settings_lines(const Settings *settings, Arena *arena, size_t *count);
