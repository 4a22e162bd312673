/* Telling our own PDFs from others, by the creator and title that stand near their start. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

bool pdf_is_ours(const char *start, size_t size);

/* The title of a regular file that is one of our PDFs, to be freed; else NULL. */
char *pdf_own_title(const char *path);
