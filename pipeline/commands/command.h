/* A command of the program. A new one is a file that defines a Command, a row in main.c, and `help.NAME` in
 * templates/. */
#pragma once

#include "pipeline/job/job.h"

typedef enum {
    EXIT_DONE = 0,
    EXIT_WITH_ERRORS = 1, /* done, but some file or lot had an error */
    EXIT_COULD_NOT_RUN = 2,
} ExitStatus;

typedef enum { OPTION_FLAG, OPTION_VALUE } OptionKind;

typedef struct {
    const char *name; /* without the dashes */
    OptionKind kind;
} CommandOption;

enum { MAX_COMMAND_OPTIONS = 12 };

typedef struct Command Command;

typedef struct {
    const Command *command;
    const Job *job;
    const JobOptions *options; /* those that opened it */
    char **arguments;          /* as many as the command takes */
    /* What is added here is told on stderr when the command returns. */
    Problems *problems;
    Arena *arena;
    struct {
        gboolean flag;
        char **values;
    } given[MAX_COMMAND_OPTIONS];
} Invocation;

struct Command {
    const char *name;
    int argument_count;
    bool opens_job; /* the first argument is a job's folder; otherwise --job or the defaults hold */
    CommandOption options[MAX_COMMAND_OPTIONS]; /* beside --help, --set and --lang; "out" is read for it */
    ExitStatus (*run)(const Invocation *invocation);
};

extern const Command COMMAND_INIT, COMMAND_RUN, COMMAND_MERGE, COMMAND_FETCH, COMMAND_MAIL, COMMAND_MAP,
    COMMAND_EVAL, COMMAND_SHOW, COMMAND_CHECK, COMMAND_STATUS;

bool option_flag(const Invocation *invocation, const char *name);

/* The last value given, or NULL; and all of them, or NULL. */
const char *option_value(const Invocation *invocation, const char *name);
char **option_values(const Invocation *invocation, const char *name);

/* Adds the error that an option's value is not one of those `expected`. */
ExitStatus option_refuse(const Invocation *invocation, const char *name, const char *expected);

/* --jobs, or the number of processors; 0, with an error, if it is faulty. */
int option_workers(const Invocation *invocation);

/* Prints an entry of the templates, filled from name, value … NULL, as a line on stdout. */
void print_line(const Invocation *invocation, const char *key, ...) G_GNUC_NULL_TERMINATED;
