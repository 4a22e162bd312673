#include "pipeline/mail/login.h"

#include "pipeline/ingest/load.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const Place NOWHERE = {NULL, NULL, 0};

static char *first_line(const char *text, Arena *arena) {
    return arena_text_n(arena, text, strcspn(text, "\r\n"));
}

static char *line_of_file(const Job *job, const char *file, Problems *problems) {
    enum { LARGEST_BYTES = 1 << 20 };
    Input input = {.file = file, .arena = problems->arena, .problems = problems};
    const char *path = job_path(job, input.arena, file);
    struct stat status;
    if (!input_load(&input, path, LARGEST_BYTES))
        return NULL;
    if (stat(path, &status) == 0 && !(status.st_mode & S_IROTH))
        return first_line(input.data, input.arena);
    problem_error(problems, input_place(&input, 0), "mail_password_open", NULL);
    return NULL;
}

/* What the command says on stderr may hold a secret, and would end in the night's log. Its output is read
 * once it has ended, since an agent that it starts may keep the pipe open. */
static char *line_of_command(const Job *job, const char *command, Problems *problems) {
    enum { PIPE_BYTES = 1 << 16, TIMED_OUT = 124, BY_SIGNAL = 128 };
    Arena *arena = problems->arena;
    const char *seconds = settings_text(job->settings, "mail.timeout_s");
    const char *arguments[] = {"timeout", "-k", "5", seconds, "/bin/sh", "-c", command, NULL};
    g_autoptr(GError) error = NULL;
    GPid child = 0;
    int output = -1, ending = 0;
    if (!g_spawn_async_with_pipes(job->dir, (char **)arguments, NULL,
                                  G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                                      G_SPAWN_STDERR_TO_DEV_NULL,
                                  NULL, NULL, &child, NULL, &output, NULL, &error)) {
        problem_error(problems, NOWHERE, "mail_token_command", "cause", error->message, NULL);
        return NULL;
    }
    while (waitpid(child, &ending, 0) < 0 && errno == EINTR) {
    }
    char *printed = ARENA_NEW(arena, char, PIPE_BYTES + 1);
    bool spoke = fcntl(output, F_SETFL, O_NONBLOCK) == 0 && read(output, printed, PIPE_BYTES) > 0;
    close(output);
    int status = WIFEXITED(ending) ? WEXITSTATUS(ending) : BY_SIGNAL + WTERMSIG(ending);
    if (status == 0)
        return first_line(spoke ? printed : "", arena);
    if (status == TIMED_OUT)
        problem_error(problems, NOWHERE, "mail_token_slow", "seconds", seconds, NULL);
    else
        problem_error(problems, NOWHERE, "mail_token_command", "cause",
                      arena_printf(arena, "exit %d", status), NULL);
    return NULL;
}

/* The usual slips are a whole JSON answer, and "Bearer " before the token. */
static bool is_token(const char *text) {
    for (const char *at = text; *at; at++)
        if (!g_ascii_isgraph(*at) || *at == '"' || *at == '{')
            return false;
    return *text;
}

bool login_fetch_token(Login *login, const Job *job, Problems *problems) {
    const char *file = settings_text(job->settings, "mail.token_file");
    char *line = *file ? line_of_file(job, file, problems)
                       : line_of_command(job, settings_text(job->settings, "mail.token_command"), problems);
    if (!line)
        return false;
    login->token = g_strstrip(line);
    return is_token(login->token) || problem_error(problems, NOWHERE, "mail_token", "key",
                                                   *file ? "mail.token_file" : "mail.token_command", NULL);
}

bool login_read(Login *login, const Job *job, const char *sender, Problems *problems) {
    const char *file = settings_text(job->settings, "mail.password_file"),
               *token_file = settings_text(job->settings, "mail.token_file"),
               *command = settings_text(job->settings, "mail.token_command"),
               *user = settings_text(job->settings, "mail.user");
    *login = (Login){.user = *user ? user : sender, .by_token = *token_file || *command};
    if ((*file != '\0') + (*token_file != '\0') + (*command != '\0') > 1)
        return problem_error(problems, NOWHERE, "mail_login_twice", NULL);
    if (login->by_token)
        return *command || login_fetch_token(login, job, problems);
    login->password = *file ? line_of_file(job, file, problems) : g_getenv("EKIJO_MAIL_PASSWORD");
    if (*file && !login->password)
        return false;
    if (login->password && *login->password)
        return true;
    *login = (Login){.user = NULL};
    return (!*user && !*file) || problem_error(problems, NOWHERE, "mail_password_missing", NULL);
}
