#include "pipeline/mail/server.h"

#include "pipeline/ingest/input.h"
#include "pipeline/ingest/load.h"
#include "pipeline/ingest/text.h"

#include <string.h>
#include <sys/stat.h>

static const Place NOWHERE = {NULL, NULL, 0};

static bool read_sender(Server *server, const Job *job, bool sending, Problems *problems) {
    const char *text = settings_text(job->settings, "mail.from");
    server->from = mailbox_read(problems->arena, text);
    if (!*server->from.name && is_one_line(job->report_options.company))
        server->from.name = job->report_options.company;
    return server->from.address || (!*text && !sending) ||
           problem_error(problems, NOWHERE, "mail_from", NULL);
}

/* A login in the URL would show in the arguments and the logs. */
static bool read_url(Server *server, const Job *job, Problems *problems) {
    server->url = settings_text(job->settings, "mail.url");
    g_autoptr(GUri) uri = g_uri_parse(server->url, G_URI_FLAGS_NONE, NULL);
    const char *scheme = uri ? g_uri_get_scheme(uri) : "", *host = uri ? g_uri_get_host(uri) : NULL;
    bool wrapped = strcmp(scheme, "smtps") == 0;
    server->tls = wrapped || strcmp(settings_text(job->settings, "mail.tls"), "none") != 0;
    return ((wrapped || strcmp(scheme, "smtp") == 0) && host && *host && !strchr(server->url, '@')) ||
           problem_error(problems, NOWHERE, "mail_url", NULL);
}

static bool read_password_file(Server *server, const Job *job, const char *file, Problems *problems) {
    enum { LARGEST_BYTES = 1 << 20 };
    Input input = {.file = file, .arena = problems->arena, .problems = problems};
    const char *path = job_path(job, input.arena, file);
    struct stat status;
    if (!input_load(&input, path, LARGEST_BYTES))
        return false;
    if (stat(path, &status) != 0 || status.st_mode & S_IROTH)
        return problem_error(problems, input_place(&input, 0), "mail_password_open", NULL);
    server->password = arena_text_n(input.arena, input.data, strcspn(input.data, "\r\n"));
    return true;
}

static bool read_login(Server *server, const Job *job, Problems *problems) {
    const char *file = settings_text(job->settings, "mail.password_file"),
               *user = settings_text(job->settings, "mail.user");
    server->password = g_getenv("EKIJO_MAIL_PASSWORD");
    if (*file && !read_password_file(server, job, file, problems))
        return false;
    if (!server->password || !*server->password) {
        server->password = NULL;
        return (!*user && !*file) || problem_error(problems, NOWHERE, "mail_password_missing", NULL);
    }
    server->user = *user ? user : server->from.address;
    return server->tls || problem_error(problems, NOWHERE, "mail_password_in_clear", NULL);
}

bool server_read(Server *server, const Job *job, bool sending, Problems *problems) {
    const char *ca_file = settings_text(job->settings, "mail.ca_file");
    *server = (Server){
        .ca_file = *ca_file ? job_path(job, problems->arena, ca_file) : NULL,
        .timeout_s = (long)settings_number(job->settings, "mail.timeout_s"),
        .gap_us = (gint64)(60.0 * G_USEC_PER_SEC / settings_number(job->settings, "mail.per_minute"))};
    bool good = read_sender(server, job, sending, problems);
    return (!sending || (read_url(server, job, problems) && read_login(server, job, problems))) && good;
}
