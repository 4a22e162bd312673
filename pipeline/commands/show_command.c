/* `ekijo eval` and `ekijo show`: one result, fresh from a file or from the store. */
#include "pipeline/commands/command.h"

#include "pipeline/ingest/text.h"
#include "pipeline/lots/report_names.h"
#include "pipeline/lots/scan.h"
#include "pipeline/run/assess_lot.h"
#include "pipeline/store/store.h"
#include "report/json/result_json.h"
#include "report/json/terminal.h"

#include <string.h>

static bool format_is_known(const Invocation *invocation) {
    const char *format = option_value(invocation, "format");
    if (!format || text_is_one_of(format, "table|json"))
        return true;
    option_refuse(invocation, "format", "table|json");
    return false;
}

static bool wants_json(const Invocation *invocation) {
    return g_strcmp0(option_value(invocation, "format"), "json") == 0;
}

static bool print_result(const Invocation *invocation, const char *json) {
    if (wants_json(invocation))
        return terminal_print_json(stdout, json);
    return terminal_print_table(stdout, json, invocation->job->terminal);
}

/* The JSON has stdout to itself. Problems are left to the evaluation, which reads the file again. */
static void explain_file(const Invocation *invocation, const Source *source) {
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
    Problems ignored = {.arena = invocation->arena};
    Explainer explainer = {invocation->job->terminal, text};
    source_explain_surveys(invocation->job, source,
                           (Input){.arena = invocation->arena, .problems = &ignored, .explainer = &explainer},
                           records);
    FILE *stream = wants_json(invocation) ? stderr : stdout;
    fprintf(stream, "%s%s", text->str, text->len ? "\n" : "");
    fflush(stream);
}

static ExitStatus evaluate_file(const Invocation *invocation) {
    if (!format_is_known(invocation))
        return EXIT_COULD_NOT_RUN;
    const char *path = invocation->arguments[0];
    g_autoptr(Catalog) catalog = catalog_of_file(invocation->job, path);
    if (option_flag(invocation, "explain"))
        explain_file(invocation, catalog_at(catalog, 0));
    LotEntry entry = entry_of_source(catalog, catalog_at(catalog, 0), catalog_at(catalog, 0)->name);
    LotResult result;
    assess_lot(&result, &(LotSet){.catalog = catalog}, &entry, NULL, invocation->arena);
    if (result.status == STATUS_ERROR) {
        problems_add_all(invocation->problems, &result.problems);
        return g_file_test(path, G_FILE_TEST_IS_REGULAR) ? EXIT_WITH_ERRORS : EXIT_COULD_NOT_RUN;
    }
    g_autoptr(GString) json = g_string_new(NULL);
    json_put_result(json, &result, false, invocation->job->terminal);
    return print_result(invocation, json->str) ? EXIT_DONE : EXIT_COULD_NOT_RUN;
}

static ExitStatus show_lot(const Invocation *invocation) {
    g_autoptr(Database) store =
        format_is_known(invocation) ? store_open(invocation->job, ACCESS_READ, invocation->problems) : NULL;
    if (!store)
        return EXIT_COULD_NOT_RUN;
    const char *id = invocation->arguments[1];
    const char *json =
        database_text(store, database_query(store, "SELECT json FROM results WHERE lot_id = ?", "k", id),
                      invocation->arena);
    if (print_result(invocation, json))
        return EXIT_DONE;
    if (database_good(store))
        problem_error(invocation->problems, (Place){invocation->job->out_dir, NULL, 0}, "lot_unknown", "id",
                      id, NULL);
    return EXIT_COULD_NOT_RUN;
}

const Command COMMAND_EVAL = {"eval",
                              1,
                              false,
                              {{"format", OPTION_VALUE}, {"explain", OPTION_FLAG}, {"job", OPTION_VALUE}},
                              evaluate_file};
const Command COMMAND_SHOW = {"show", 2, true, {{"format", OPTION_VALUE}, {"out", OPTION_VALUE}}, show_lot};
