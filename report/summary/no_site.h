/* Why a job's lots are not treated as one site. */
#pragma once

#include "base/subdivision.h"

/* One line, with the setting that decides it; NULL for a site. */
const char *no_site_reason(const Subdivision *subdivision, const Words *words, Arena *arena);
