/* What a buyer of the whole site needs to know, in a few sentences. */
#pragma once

#include "report/summary/summary_subject.h"

/* The lots at risk, how sure that is, the surveys to buy first, and the cheapest plan with what it leaves. */
void site_answer_draw(Document *document);
