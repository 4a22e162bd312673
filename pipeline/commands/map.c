/* `ekijo map`. */
#include "pipeline/commands/command.h"

#include "pipeline/geodata/tiles.h"
#include "pipeline/map/map.h"
#include "pipeline/run/lock.h"
#include "pipeline/store/history.h"

#include <string.h>

static void announce_map(const Invocation *invocation, Atlas atlas) {
    atlas.words = invocation->job->terminal;
    announce(invocation, "map.done", "out", job_out_path(invocation->job, invocation->arena, MAP_FOLDER),
             NULL);
    for (const char **note = atlas_notes(&atlas, 3); *note; note++)
        puts(*note);
    for (size_t layer = 0; layer < atlas.hazard.layer_count; layer++) {
        putchar('\n');
        puts(atlas_title(&atlas, layer));
        const size_t *counts = atlas.hazard.counts[layer];
        announce(invocation, "map.cells", "surveyed",
                 number_grouped(atlas.arena, (double)counts[EVIDENCE_SURVEYED]), "estimated",
                 number_grouped(atlas.arena, (double)counts[EVIDENCE_ESTIMATED]), "landform",
                 number_grouped(atlas.arena, (double)counts[EVIDENCE_LANDFORM]), "none",
                 number_grouped(atlas.arena, (double)counts[EVIDENCE_NONE]), NULL);
        puts(atlas_accuracy(&atlas, layer));
        if (*atlas_warning(&atlas, layer))
            puts(atlas_warning(&atlas, layer));
    }
}

/* The map is labelled from the settings, so they must be those that the results came from. */
static bool is_fit_to_map(const Invocation *invocation, Database *store) {
    const Job *job = invocation->job;
    Place place = {job->out_dir, NULL, 0};
    if (!history_last_run_finished(store))
        return database_good(store) && problem_error(invocation->problems, place, "map_unfinished_run", NULL);
    if (strcmp(store_note(store, "basis", invocation->arena), job->basis_digest) != 0)
        return problem_error(invocation->problems, place, "map_other_settings", NULL);
    return true;
}

static bool draw_map(const Invocation *invocation, Database *store, Tiles tiles) {
    const Job *job = invocation->job;
    g_autoptr(Geodata) geodata = geodata_open(job, true, invocation->problems);
    Edition edition = job->edition;
    edition.tiles = tiles;
    Press *press = press_open(&edition, invocation->problems);
    if (!press)
        return false;
    Atlas atlas = {.basis = job->basis,
                   .stationery = press_stationery(press),
                   .words = job->words,
                   .arena = invocation->arena};
    bool good = map_compile(&atlas, job, store, geodata, invocation->problems) &&
                map_publish(&atlas, job, invocation->problems);
    if (good)
        announce_map(invocation, atlas);
    press_close(press);
    return good;
}

static ExitStatus make_map(const Invocation *invocation) {
    g_autoptr(Database) store = store_open(invocation->job, ACCESS_READ, invocation->problems);
    int lock = store ? lock_take(invocation->job, RUN_LOCK, false, invocation->problems) : NOT_LOCKED;
    bool good = lock != NOT_LOCKED && is_fit_to_map(invocation, store);
    if (good) {
        Tiles tiles = tiles_open(invocation->job, invocation->problems);
        good = draw_map(invocation, store, tiles);
        tiles_close(&tiles);
    }
    lock_release(lock);
    if (!good)
        return EXIT_COULD_NOT_RUN;
    return invocation->problems->errors > 0 ? EXIT_WITH_ERRORS : EXIT_DONE;
}

const Command COMMAND_MAP = {"map", 1, true, {{"out", OPTION_VALUE}}, make_map};
