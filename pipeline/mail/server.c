#include "pipeline/mail/server.h"

#include "pipeline/ingest/text.h"

#include <string.h>

static const Place NOWHERE = {NULL, NULL, 0};

static bool read_sender(Server *server, const Job *job, bool sending, Problems *problems) {
    const char *text = settings_text(job->settings, "mail.from");
    server->from = mailbox_read(problems->arena, text);
    if (!*server->from.name && is_one_line(job->report_options.company))
        server->from.name = job->report_options.company;
    return server->from.address || (!*text && !sending) ||
           problem_error(problems, NOWHERE, "mail_from", NULL);
}

/* Servers refuse a bare name in EHLO (RFC 5321 §2.3.5), and a bare one is what libcurl would give. */
static const char *own_name(const char *sender) {
    const char *host = g_get_host_name();
    bool full =
        g_regex_match_simple("^[a-z0-9-]+(\\.[a-z0-9-]+)+$", host, G_REGEX_CASELESS | G_REGEX_RAW, 0) &&
        !g_str_has_suffix(host, ".local") && !g_str_has_suffix(host, ".localdomain");
    return full || !sender ? host : strchr(sender, '@') + 1;
}

/* A login in the URL would show in the arguments and the logs. */
static bool read_url(Server *server, const Job *job, Problems *problems) {
    server->url = settings_text(job->settings, "mail.url");
    g_autoptr(GUri) uri = g_uri_parse(server->url, G_URI_FLAGS_NONE, NULL);
    const char *scheme = uri ? g_uri_get_scheme(uri) : "", *host = uri ? g_uri_get_host(uri) : NULL;
    bool wrapped = strcmp(scheme, "smtps") == 0;
    server->tls = wrapped || strcmp(settings_text(job->settings, "mail.tls"), "none") != 0;
    if ((!wrapped && strcmp(scheme, "smtp") != 0) || !host || !*host || strchr(server->url, '@'))
        return problem_error(problems, NOWHERE, "mail_url", NULL);
    if (strlen(g_uri_get_path(uri)) <= strlen("/"))
        server->url = arena_keep(
            problems->arena,
            g_uri_join(G_URI_FLAGS_NONE, scheme, NULL, host, g_uri_get_port(uri),
                       arena_printf(problems->arena, "/%s", own_name(server->from.address)), NULL, NULL));
    return true;
}

static bool read_login(Server *server, const Job *job, Problems *problems) {
    return login_read(&server->login, job, server->from.address, problems) &&
           (server->tls || !server->login.user ||
            problem_error(problems, NOWHERE, "mail_password_in_clear", NULL));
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
