/* The words of one language: the built-in templates/, overlaid key by key with a job's own. */
#pragma once

#include "base/problem.h"

/* Reads templates/NAME.ini, which hold for every language, and templates/LANGUAGE/NAME.ini. */
Words *templates_built_in(const char *language);

/* Overlays the job's files. A key or a placeholder that the built-in text lacks is an error. The entries
 * are added to `digest`, but for those of the mail, on which no report rests. */
void templates_overlay(Words *words, const char *job_dir, GChecksum *digest, Problems *problems);
