/* `ekijo map`. */
#include "pipeline/commands/command.h"

#include "pipeline/geodata/tiles.h"
#include "pipeline/map/map_output.h"
#include "pipeline/run/lock.h"
#include "pipeline/store/history.h"
#include "report/pdf_context.h"

#include <string.h>

static void print_map(const Invocation *invocation, MapModel map_model) {
    map_model.words = invocation->job->terminal;
    print_line(invocation, "map.done", "out", job_out_path(invocation->job, invocation->arena, MAP_FOLDER),
               NULL);
    for (const char **note = map_model_notes(&map_model, 3); *note; note++)
        puts(*note);
    for (size_t layer = 0; layer < map_model.hazard.layer_count; layer++) {
        putchar('\n');
        puts(map_model_title(&map_model, layer));
        const size_t *counts = map_model.hazard.counts[layer];
        print_line(invocation, "map.cells", "surveyed",
                   number_grouped(map_model.arena, (double)counts[EVIDENCE_SURVEYED]), "estimated",
                   number_grouped(map_model.arena, (double)counts[EVIDENCE_ESTIMATED]), "landform",
                   number_grouped(map_model.arena, (double)counts[EVIDENCE_LANDFORM]), "none",
                   number_grouped(map_model.arena, (double)counts[EVIDENCE_NONE]), NULL);
        puts(map_model_accuracy(&map_model, layer));
        if (*map_model_warning(&map_model, layer))
            puts(map_model_warning(&map_model, layer));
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
    ReportOptions report_options = job->report_options;
    report_options.tiles = tiles;
    PdfContext *pdf_context = pdf_context_open(&report_options, invocation->problems);
    if (!pdf_context)
        return false;
    MapModel map_model = {.basis = job->basis,
                          .resources = pdf_context_resources(pdf_context),
                          .words = job->words,
                          .arena = invocation->arena};
    bool good = map_compile(&map_model, job, store, geodata, invocation->problems) &&
                map_publish(&map_model, job, invocation->problems);
    if (good)
        print_map(invocation, map_model);
    pdf_context_close(pdf_context);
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
