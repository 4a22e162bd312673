/* `ekijo init`: writes the starter job of templates/LANG/starter/ and its outbox, and never over anything. */
#include "pipeline/commands/command.h"

#include "base/bundle.h"
#include "base/files.h"
#include "pipeline/mail/outbox_file.h"

#include <string.h>

/* Japanese Excel takes a CSV file without a byte-order mark for CP932. */
static bool write_for_windows(const char *path, const Bundled *file, Problems *problems) {
    g_autoptr(GString) text = g_string_new(file->text);
    g_string_replace(text, "\n", "\r\n", 0);
    g_string_prepend(text, "\xEF\xBB\xBF");
    g_autofree char *folder = g_path_get_dirname(path);
    return folder_make(folder, problems) && file_write(path, text->str, text->len, problems);
}

/* A starter file's path within the job, or NULL for any other file. */
static const char *starter_name(const Bundled *file, const char *starter) {
    return g_str_has_prefix(file->path, starter) ? file->path + strlen(starter) : NULL;
}

static ExitStatus start_job(const Invocation *invocation) {
    Arena *arena = invocation->arena;
    const char *dir = invocation->arguments[0];
    if (!folder_make(dir, invocation->problems))
        return EXIT_COULD_NOT_RUN;
    g_autoptr(GPtrArray) present = folder_names(dir);
    if (!present) {
        write_failed(dir, invocation->problems);
        return EXIT_COULD_NOT_RUN;
    }
    const char *starter =
        arena_printf(arena, "templates/%s/starter/", words_language(invocation->job->words));
    for (const Bundled *file = BUNDLE; file->path; file++)
        if (starter_name(file, starter))
            temp_file_remove(arena_printf(arena, "%s/%s", dir, starter_name(file, starter)));
    if (g_ptr_array_find_with_equal_func(present, "ekijo.ini", g_str_equal, NULL)) {
        problem_error(invocation->problems, (Place){dir, NULL, 0}, "job_exists", NULL);
        return EXIT_COULD_NOT_RUN;
    }
    for (const Bundled *file = BUNDLE; file->path; file++) {
        const char *name = starter_name(file, starter);
        /* Invented lots and surveys have no place among real ones. */
        if (!name || (present->len > 0 && strcmp(name, "ekijo.ini") != 0))
            continue;
        const char *path = arena_keep(arena, g_build_filename(dir, name, NULL));
        if (!write_for_windows(path, file, invocation->problems))
            return EXIT_COULD_NOT_RUN;
        puts(path);
    }
    if (!outbox_file_start(dir, invocation->problems))
        return EXIT_COULD_NOT_RUN;
    print_line(invocation, present->len > 0 ? "init.settings_only" : "init.done", "dir", dir, NULL);
    return EXIT_DONE;
}

const Command COMMAND_INIT = {"init", 1, false, {{NULL, OPTION_FLAG}}, start_job};
