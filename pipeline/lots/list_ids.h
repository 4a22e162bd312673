/* Lots that are numbered within their blocks (街区). */
#pragma once

#include "pipeline/lots/list_header.h"

/* Fills the blanks of the column of blocks from above. Where two blocks have lots of one number, every id
 * then becomes block-number: A-1. The list's rows must be its own copies. */
void list_join_ids(const ListTable *list, Row *rows, size_t count);

/* A lot's block, from its column, its address or the list's title; or NULL. */
const char *list_block_of(const ListTable *list, const Row *row, Arena *arena);
