#include "pipeline/mail/smtp.h"

#include "pipeline/mail/reply.h"

#include <curl/curl.h>
#include <string.h>

typedef enum { STAGE_GREETING, STAGE_LOGIN, STAGE_SENDER, STAGE_RECIPIENT, STAGE_MESSAGE } Stage;

typedef struct {
    const char *unsent;
    size_t unsent_bytes;
    Stage stage;
    bool quitting;
    GString *reply;
    bool reply_goes_on; /* its last line so far was "NNN-…" */
    GPtrArray *secrets; /* the login, in every form in which it was sent */
    char error[CURL_ERROR_SIZE];
} SmtpSession;

static size_t give_text(char *buffer, size_t size, size_t count, void *context) {
    SmtpSession *session = context;
    size_t bytes = MIN(size * count, session->unsent_bytes);
    memcpy(buffer, session->unsent, bytes);
    session->unsent += bytes;
    session->unsent_bytes -= bytes;
    session->stage = STAGE_MESSAGE;
    return bytes;
}

static bool is_command(const char *line, size_t size, const char *verb) {
    return size >= strlen(verb) && memcmp(line, verb, strlen(verb)) == 0;
}

static void note_command(SmtpSession *session, const char *line, size_t size) {
    Stage stage = is_command(line, size, "AUTH ")   ? STAGE_LOGIN
                  : is_command(line, size, "MAIL ") ? STAGE_SENDER
                  : is_command(line, size, "RCPT ") ? STAGE_RECIPIENT
                                                    : STAGE_GREETING;
    session->stage = MAX(session->stage, stage);
    session->quitting = is_command(line, size, "QUIT\r");
    if (session->stage == STAGE_LOGIN && stage != STAGE_LOGIN && !session->quitting)
        g_ptr_array_add(session->secrets, g_strchomp(g_strndup(line, size)));
}

static void note_reply_line(SmtpSession *session, const char *line, size_t size) {
    enum { CODE_BYTES = 3, LONGEST_REPLY_BYTES = 8192 };
    if (!session->reply_goes_on)
        g_string_truncate(session->reply, 0);
    session->reply_goes_on = size > CODE_BYTES && line[CODE_BYTES] == '-';
    g_autofree char *text = g_strchomp(g_strndup(line, size));
    if (session->reply->len < LONGEST_REPLY_BYTES)
        g_string_append_printf(session->reply, "%s%s", session->reply->len ? " " : "", text);
}

/* Only libcurl's trace tells which command a reply answered, and all that it said. */
static int follow(CURL *curl G_GNUC_UNUSED, curl_infotype type, char *line, size_t size, void *context) {
    SmtpSession *session = context;
    if (type == CURLINFO_HEADER_OUT)
        note_command(session, line, size);
    else if (type == CURLINFO_HEADER_IN && !session->quitting)
        note_reply_line(session, line, size);
    return 0;
}

/* An option that this libcurl lacks must stop the message, not weaken it. */
static CURLcode transfer(CURL *curl, const Server *server, const char *sender, struct curl_slist *recipients,
                         SmtpSession *session) {
    CURLcode code = CURLE_OK;
#define SET(option, value) code = code ? code : curl_easy_setopt(curl, CURLOPT_##option, value)
    SET(ERRORBUFFER, session->error);
    SET(URL, server->url);
    SET(PROXY, ""); /* a proxy in the environment is meant for `fetch` */
    SET(USE_SSL, (long)(server->tls ? CURLUSESSL_ALL : CURLUSESSL_NONE));
    if (server->ca_file)
        SET(CAINFO, server->ca_file);
    SET(USERNAME, server->login.user);
    SET(PASSWORD, server->login.password);
    if (server->login.by_token) {
        SET(XOAUTH2_BEARER, server->login.token);
        /* Left to choose, libcurl would try another mechanism with an empty password. */
        SET(LOGIN_OPTIONS, "AUTH=XOAUTH2;AUTH=OAUTHBEARER");
    }
    SET(TIMEOUT, server->timeout_s);
    SET(SERVER_RESPONSE_TIMEOUT, server->timeout_s);
    SET(MAIL_FROM, sender);
    SET(MAIL_RCPT, recipients);
    SET(UPLOAD, 1L);
    SET(READFUNCTION, give_text);
    SET(READDATA, session);
    SET(DEBUGFUNCTION, follow);
    SET(DEBUGDATA, session);
    SET(VERBOSE, 1L);
#undef SET
    return code ? code : curl_easy_perform(curl);
}

static DeliveryKind kind_of(CURLcode code, long reply_code, const SmtpSession *session) {
    if (code == CURLE_LOGIN_DENIED)
        return session->stage == STAGE_LOGIN ? DELIVERY_NO_LOGIN : DELIVERY_NO_MECHANISM;
    if (session->stage < STAGE_RECIPIENT)
        return DELIVERY_NO_SERVER;
    if (code == CURLE_OK)
        return DELIVERY_SENT;
    Blame blame = reply_code >= 400 ? reply_blame(session->reply->str) : BLAME_UNCLEAR;
    if (blame == BLAME_SENDER)
        return DELIVERY_BLOCKED;
    if (reply_code / 100 == 5)
        return blame == BLAME_RECIPIENT ? DELIVERY_REFUSED : DELIVERY_UNEXPLAINED;
    return reply_code / 100 == 4 || session->stage < STAGE_MESSAGE ? DELIVERY_DEFERRED : DELIVERY_UNKNOWN;
}

/* A server may echo a login. */
static const char *reply_of(SmtpSession *session, const Login *login, Arena *arena) {
    const char *reply = session->reply->str;
    if (session->stage == STAGE_LOGIN) {
        g_ptr_array_add(session->secrets, g_strdup(login->by_token ? login->token : login->password));
        g_ptr_array_add(session->secrets, NULL);
        reply =
            reply_without(reply_decoded(reply, arena), (const char *const *)session->secrets->pdata, arena);
    }
    return reply_printable(reply, arena);
}

Delivery smtp_send(const Server *server, const char *recipient, const char *text, Arena *arena) {
    g_autoptr(GString) reply = g_string_new(NULL);
    g_autoptr(GPtrArray) secrets = g_ptr_array_new_with_free_func(g_free);
    SmtpSession session = {.unsent = text, .unsent_bytes = strlen(text), .reply = reply, .secrets = secrets};
    struct curl_slist *recipients = curl_slist_append(NULL, address_bracketed(arena, recipient));
    CURL *curl = curl_easy_init();
    CURLcode code =
        curl && recipients
            ? transfer(curl, server, address_bracketed(arena, server->from.address), recipients, &session)
            : CURLE_FAILED_INIT;
    long reply_code = 0;
    if (curl)
        curl_easy_getinfo(curl, CURLINFO_RESPONSE_CODE, &reply_code);
    curl_easy_cleanup(curl);
    curl_slist_free_all(recipients);

    Delivery delivery = {kind_of(code, reply_code, &session), reply_of(&session, &server->login, arena)};
    const char *error = *session.error ? session.error : curl_easy_strerror(code);
    if (code != CURLE_OK && code != CURLE_LOGIN_DENIED && reply_code < 400)
        delivery.reply = arena_text(arena, error);
    else if (delivery.kind == DELIVERY_NO_SERVER)
        delivery.reply = arena_printf(arena, "%s; %s", error, delivery.reply);
    return delivery;
}
