/* The command line: picks a command, reads its options, opens its job, and tells its problems. */
#include "base/bundle.h"
#include "base/files.h"
#include "pipeline/commands/command.h"
#include "pipeline/ingest/text.h"

#include <malloc.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>

static const Command *const COMMANDS[] = {
    &COMMAND_INIT,   &COMMAND_CHECK, &COMMAND_RUN,   &COMMAND_EVAL, &COMMAND_SHOW,
    &COMMAND_STATUS, &COMMAND_MERGE, &COMMAND_FETCH, &COMMAND_MAIL, &COMMAND_MAP,
};

typedef struct {
    gboolean help, version;
    char *language;
    char **assignments;
} Common;

static const Command *nearest_command(const char *name) {
    const Command *nearest = COMMANDS[0];
    for (size_t i = 1; i < COUNT_OF(COMMANDS); i++)
        if (text_distance(name, COMMANDS[i]->name) < text_distance(name, nearest->name))
            nearest = COMMANDS[i];
    return nearest;
}

/* Leaves the plain arguments in `arguments`. Before the command is known, its options are left there too. */
static void read_options(char ***arguments, Common *common, Invocation *invocation) {
    const Command *command = invocation->command;
    GOptionEntry entries[MAX_COMMAND_OPTIONS + 5] = {
        {"help", 'h', 0, G_OPTION_ARG_NONE, &common->help, NULL, NULL},
        {"version", 0, 0, G_OPTION_ARG_NONE, &common->version, NULL, NULL},
        {"lang", 0, 0, G_OPTION_ARG_FILENAME, &common->language, NULL, NULL},
        {"set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &common->assignments, NULL, NULL}};
    for (size_t i = 0; command && i < MAX_COMMAND_OPTIONS && command->options[i].name; i++) {
        bool flag = command->options[i].kind == OPTION_FLAG;
        entries[4 + i] = (GOptionEntry){.long_name = command->options[i].name,
                                        .arg = flag ? G_OPTION_ARG_NONE : G_OPTION_ARG_FILENAME_ARRAY,
                                        .arg_data = flag ? (void *)&invocation->given[i].flag
                                                         : (void *)&invocation->given[i].values};
    }
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    g_option_context_set_ignore_unknown_options(context, !command);
    g_option_context_add_main_entries(context, entries, NULL);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse_strv(context, arguments, &error))
        problem_error(invocation->problems, (Place){NULL, NULL, 0}, "usage", "cause", error->message,
                      "command", command ? command->name : "COMMAND", NULL);
}

static void read_command_line(char ***arguments, Common *common, Invocation *invocation) {
    Place nowhere = {NULL, NULL, 0};
    read_options(arguments, common, invocation);
    if (common->language && !text_is_one_of(common->language, "ja|en"))
        problem_error(invocation->problems, nowhere, "option_value", "option", "lang", "value",
                      common->language, "expected", "ja|en", NULL);
    const char *name = (*arguments)[1];
    if (!name || invocation->problems->errors > 0)
        return;
    const Command *command = nearest_command(name);
    if (strcmp(command->name, name) != 0) {
        problem_error(invocation->problems, nowhere, "command_unknown", "name", name, "nearest",
                      command->name, NULL);
        return;
    }
    invocation->command = command;
    Common none = {.help = FALSE};
    read_options(arguments, &none, invocation);
    invocation->arguments = *arguments + 2;
    if (invocation->arguments[0] && strcmp(invocation->arguments[0], "--") == 0)
        invocation->arguments++;
    if (!common->help && invocation->problems->errors == 0 &&
        (int)g_strv_length(invocation->arguments) != command->argument_count)
        problem_error(invocation->problems, nowhere, "argument_count", "command", name, "count",
                      arena_printf(invocation->arena, "%d", command->argument_count), NULL);
}

static ExitStatus perform(const Common *common, Invocation *invocation) {
    const Command *command = invocation->command;
    bool runs = command && !common->help && !common->version && invocation->problems->errors == 0;
    JobOptions options = {
        .language = common->language && text_is_one_of(common->language, "ja|en") ? common->language : NULL};
    if (runs)
        options =
            (JobOptions){command->opens_job ? invocation->arguments[0] : option_value(invocation, "job"),
                         option_value(invocation, "out"), common->language, common->assignments};
    g_autoptr(Job) job = job_open(&options, invocation->problems);
    invocation->job = job;
    invocation->options = &options;
    ExitStatus status = EXIT_COULD_NOT_RUN;
    /* check lists the faults of the job with all the others. */
    if (runs && (invocation->problems->errors == 0 || command == &COMMAND_CHECK)) {
        status = command->run(invocation);
    } else if (invocation->problems->errors == 0) {
        status = common->help || common->version ? EXIT_DONE : EXIT_COULD_NOT_RUN;
        if (common->version)
            printf("ekijo %s\n", PROGRAM_VERSION);
        else
            fprintf(common->help ? stdout : stderr, "%s\n\n%s\n",
                    words_of(job->terminal, "help", command ? command->name : "ekijo"),
                    words_get(job->terminal, "help.common"));
    }
    if (fflush(stdout) != 0 || ferror(stdout)) {
        write_failed("stdout", invocation->problems);
        status = EXIT_COULD_NOT_RUN;
    }
    job_print_problems(job, invocation->problems);
    invocation->job = NULL;
    invocation->options = NULL;
    return status;
}

int main(int argc G_GNUC_UNUSED, char **argv) {
    /* Outputs hold names and addresses. */
    umask(umask(0) | S_IRWXO);
    /* Past a limit on file size, a write should fail and be reported, not end the program. */
    signal(SIGXFSZ, SIG_IGN);
    /* Each lot frees what the next one needs; handing it back to the kernel in between costs page faults. */
    mallopt(M_TRIM_THRESHOLD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
    g_autoptr(Arena) arena = arena_new();
    Problems problems = {.arena = arena};
    g_auto(GStrv) arguments = g_strdupv(argv);
    Common common = {.help = FALSE};
    Invocation invocation = {.problems = &problems, .arena = arena};
    read_command_line(&arguments, &common, &invocation);
    ExitStatus status = perform(&common, &invocation);
    for (size_t i = 0; i < MAX_COMMAND_OPTIONS; i++)
        g_strfreev(invocation.given[i].values);
    g_strfreev(common.assignments);
    g_free(common.language);
    return (int)status;
}
