/* Sand with over 35 % fines and no test of its plasticity, which only the worse end of the rank assesses. */
#pragma once

#include "report/document/document.h"

/* Its working, taken as non-plastic, under the medium and the large earthquake. Nothing without such sand. */
void open_sand_draw(Document *document);
