/* A letter's text as simple HTML for a phone. It is made from the text, so that a job rewords both at once,
 * and it loads nothing. */
#pragma once

#include "base/arena.h"

/* A line that starts with this is a heading, and the line under it is bold. */
#define LETTER_HEADING "■ "

/* So is a line that starts with this. */
#define LETTER_FIGURE "● "

const char *letter_html(const char *text, const char *language, Arena *arena);
