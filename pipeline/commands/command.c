#include "pipeline/commands/command.h"

#include "base/workers.h"

#include <stdio.h>
#include <string.h>

static int index_of(const Command *command, const char *name) {
    for (int i = 0; i < MAX_COMMAND_OPTIONS && command->options[i].name; i++)
        if (strcmp(command->options[i].name, name) == 0)
            return i;
    return -1;
}

bool option_flag(const Invocation *invocation, const char *name) {
    int index = index_of(invocation->command, name);
    return index >= 0 && invocation->given[index].flag;
}

char **option_values(const Invocation *invocation, const char *name) {
    int index = index_of(invocation->command, name);
    return index < 0 ? NULL : invocation->given[index].values;
}

const char *option_value(const Invocation *invocation, const char *name) {
    char **values = option_values(invocation, name);
    return values ? values[g_strv_length(values) - 1] : NULL;
}

ExitStatus option_refuse(const Invocation *invocation, const char *name, const char *expected) {
    problem_error(invocation->problems, (Place){NULL, NULL, 0}, "option_value", "option", name, "value",
                  option_value(invocation, name), "expected", expected, NULL);
    return EXIT_COULD_NOT_RUN;
}

int option_workers(const Invocation *invocation) {
    const char *text = option_value(invocation, "jobs");
    guint64 workers = MIN(g_get_num_processors(), MAX_WORKERS);
    if (!text || g_ascii_string_to_unsigned(text, 10, 1, MAX_WORKERS, &workers, NULL))
        return (int)workers;
    option_refuse(invocation, "jobs", arena_printf(invocation->arena, "1…%d", MAX_WORKERS));
    return 0;
}

void print_line(const Invocation *invocation, const char *key, ...) {
    const char *pairs[2 * MAX_PLACEHOLDERS + 1];
    va_list arguments;
    va_start(arguments, key);
    pairs_collect(pairs, arguments);
    va_end(arguments);
    puts(words_fill_list(invocation->job->terminal, invocation->arena, key, pairs));
}
