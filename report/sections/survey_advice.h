/* The course and the survey that settles it, in words. */
#pragma once

#include "report/document/document.h"

const char *advice_course(const Document *document);

/* The survey's name, and what the surveyor is to do beyond the usual; the latter may be "". */
const char *advice_survey(const Document *document);
const char *advice_survey_scope(const Document *document);

/* All that there is to say of a further survey: which, at what price and to do what, or that none is asked.
 */
const char *advice_further_survey(const Document *document);
