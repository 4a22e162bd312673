/* Cross-sections through a site's borings, under the medium earthquake. */
#pragma once

#include "report/document/document.h"
#include "report/summary/row.h"

/* Each under its own heading, then one legend. Nothing where the lots are no site, or it has no boring. */
void cross_sections_draw(Document *document, const Rows *rows);
