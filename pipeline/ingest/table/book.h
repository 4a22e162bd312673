/* Any spreadsheet as sheets of text cells. A CSV file is a book of one sheet.
 * A new format is a file that defines a reader, and a row in book.c. */
#pragma once

#include "pipeline/ingest/table/sheet.h"

/* Tells the format from the bytes. */
bool book_read(const Input *input, Book *book);

/* The same, but each sheet is cut short once it is too large for a survey file, so that its refusal takes no
 * time. */
bool book_read_as_survey(const Input *input, Book *book);

bool csv_read(const Input *input, SheetFill fill, Book *book);
bool xlsx_read(const Input *input, SheetFill fill, Book *book);
bool xls_read(const Input *input, SheetFill fill, Book *book);
