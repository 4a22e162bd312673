/* The text layer: bytes in any encoding that Japanese offices save, to UTF-8; and text as people type it,
 * to one spelling. */
#pragma once

#include "pipeline/ingest/input.h"

/* The file as UTF-8 without a byte-order mark, or NULL with an error. The encoding is told from the bytes,
 * never from a declaration: UTF-8, UTF-16, CP932 or EUC-JP. */
char *text_decode(const Input *whole);

/* A file's name as composed UTF-8, for g_free(): Windows writes names in CP932, and macOS decomposes kana. */
char *text_of_file_name(const char *name);

/* NFKC, lower case, no white space, and every kind of dash as "-": for comparing, not for showing.
 * One space stays between two digits, so that "3 4" is not 34. */
const char *text_fold(Arena *arena, const char *text);

/* Cuts white space, the full-width kind too, from both ends in place. */
char *text_trim(char *text);

/* Whether `text` is one of the `choices`, which have | between them; and which, from 0, or -1. */
bool text_is_one_of(const char *text, const char *choices);
int text_choice(const char *text, const char *choices);
bool text_has_one_of(const char *text, const char *choices);

/* Length of the longest of the `choices` that `text` starts with; 0 if none. */
size_t text_starts_with_one_of(const char *text, const char *choices);

/* Whether a text is free of line breaks and other control characters. */
bool is_one_line(const char *text);

/* Whether a cell says "as above". */
bool text_is_ditto(const char *text);

/* The number of bytes to insert, drop or change to turn one short text into the other. */
size_t text_distance(const char *a, const char *b);
