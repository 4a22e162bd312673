/* A result for the terminal. It is drawn from the result's JSON, so the two never differ. */
#pragma once

#include "base/words.h"

#include <stdio.h>

/* The verdict in a sentence, then every field: lists of like things as tables. False if it is no JSON. */
bool terminal_print_table(FILE *stream, const char *json, const Words *words);
bool terminal_print_json(FILE *stream, const char *json);
