#include "pipeline/lots/path_naming.h"

#include "pipeline/lots/name_words.h"

#include <string.h>

/* A name with 号地 is as sure as an exact one. */
static int strength_of(const Naming *naming) {
    return naming->fit == FIT_LOOSE && naming->of_lot ? FIT_EXACT
           : naming->fit == FIT_POINT                 ? FIT_LIKELY
                                                      : (int)naming->fit;
}

static bool is_year(const char *folder, Arena *arena) {
    NameWords name;
    name_words_of(&name, arena, arena_printf(arena, "%s 1 1", folder));
    return name.count <= 5 && name_date_length(&name, 0) == name.count;
}

/* 01_3号地 starts with a running number, which may have been meant as lot 1 all the same. */
static Naming past_running_number(const LotNames *names, const char *file, Naming naming, Arena *arena) {
    const char *rest = strchr(file, '_');
    if (naming.fit != FIT_LOOSE || !naming.bare || !rest || naming.count != 1)
        return naming;
    Naming later = lot_names_find(names, rest + 1, NAME_OF_FILE, arena);
    NameWords words;
    name_words_of(&words, arena, rest + 1);
    if (later.fit < FIT_POINT || !later.of_lot || naming_holds(&later, naming.lots[0]) ||
        name_has(&words, BESIDE))
        return naming;
    later.fit = FIT_LIKELY;
    later.near = naming.lots[0];
    return later;
}

static void take_stronger(PathNaming *best, PathNaming next) {
    int held = strength_of(&best->naming), strength = strength_of(&next.naming);
    if (strength > held) {
        /* A folder in another spelling gives way to an exact name, but may still have been meant. */
        if (best->naming.fit == FIT_LOOSE && best->naming.lots[0] != next.naming.lots[0])
            next.naming.near = best->naming.lots[0];
        *best = next;
    } else if (strength == held && strength > FIT_NONE) {
        for (size_t i = 0; i < next.naming.count; i++)
            naming_add(&best->naming, next.naming.lots[i]);
        best->maybe_month &= next.maybe_month;
        best->by_folder &= next.by_folder;
        best->naming.like_hole &= next.naming.like_hole;
    }
}

PathNaming path_naming_of(const LotNames *names, const char *path, Arena *arena) {
    g_auto(GStrv) parts = g_strsplit(path, "/", 0);
    guint count = g_strv_length(parts);
    PathNaming best = {.part = ""};
    for (guint i = 0; i < count; i++) {
        bool is_folder = i + 1 < count;
        NameRole role = is_folder && !file_is_archive(parts[i]) ? NAME_OF_FOLDER : NAME_OF_FILE;
        PathNaming next = {lot_names_find(names, parts[i], role, arena), arena_text(arena, parts[i]),
                           is_folder, false};
        if (!is_folder)
            next.naming = past_running_number(names, parts[i], next.naming, arena);
        /* The 1 of 2号地/1.csv is a point. */
        if (best.naming.of_lot && best.naming.count == 1 && best.naming.fit >= FIT_POINT && next.naming.bare)
            continue;
        next.maybe_month = is_folder && i > 0 && next.naming.bare && is_year(parts[i - 1], arena);
        if (!next.maybe_month || next.naming.fit == FIT_EXACT)
            take_stronger(&best, next);
    }
    if (best.naming.fit > FIT_NEAR || count < 2)
        return best;
    /* A街区/1号地.csv, for lot A-1. */
    const char *joined = arena_printf(arena, "%s-%s", parts[count - 2], parts[count - 1]);
    Naming naming = lot_names_find(names, joined, NAME_OF_FILE, arena);
    const char *id = naming.count == 1 ? naming.lots[0]->lot.id : "";
    NameWords folder, lot;
    name_words_of(&folder, arena, parts[count - 2]);
    name_words_of(&lot, arena, id);
    if (naming.fit < FIT_POINT || !naming.leading || lot.count <= folder.count)
        return best;
    bool in_block = name_block(parts[count - 2], arena) != NULL;
    naming.fit = in_block ? MIN(naming.fit, FIT_LOOSE) : FIT_LIKELY;
    naming.like_hole &= !in_block;
    return (PathNaming){naming, arena_printf(arena, "%s/%s", parts[count - 2], parts[count - 1]), false,
                        false};
}
