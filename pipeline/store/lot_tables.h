/* The tables that hold a lot's current result, handled as one. */
#pragma once

#include "pipeline/store/database.h"

void store_remove_lot(Database *store, const char *lot_id);
void store_remove_all_lots(Database *store);

/* Adds every lot of `from`, and the names of its reports. */
void store_copy_lots(Database *from, Database *to);

/* Adds the rows of any one table. */
void store_copy_table(Database *from, Database *to, const char *table);
