/* The working behind page 1's intensity, chance and average repair. */
#pragma once

#include "report/document/document.h"

void risk_basis_draw(Document *document);
