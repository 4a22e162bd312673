/* Which lot a whole path names, when its folders and its file may each name one. */
#pragma once

#include "pipeline/lots/lot_names.h"

typedef struct {
    Naming naming;
    const char *part; /* the folder or file name that decided */
    bool by_folder;
    bool maybe_month; /* that folder is the 3 of 2026/3 */
} PathNaming;

PathNaming path_naming_of(const LotNames *names, const char *path, Arena *arena);
