#include "pipeline/mail/smtp.h"

#include <curl/curl.h>
#include <string.h>

typedef enum { STAGE_GREETING, STAGE_LOGIN, STAGE_SENDER, STAGE_RECIPIENT, STAGE_MESSAGE } Stage;

typedef struct {
    const char *unsent;
    size_t unsent_bytes;
    Stage stage;
    bool quitting;
    char reply[200], error[CURL_ERROR_SIZE];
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

/* Only libcurl's trace tells which command a reply answered. A server may echo a login, so its words are not
 * kept during one. */
static int follow(CURL *curl G_GNUC_UNUSED, curl_infotype type, char *line, size_t size, void *context) {
    enum { CODE_BYTES = 3 };
    SmtpSession *session = context;
    if (type == CURLINFO_HEADER_OUT) {
        Stage stage = is_command(line, size, "AUTH ")   ? STAGE_LOGIN
                      : is_command(line, size, "MAIL ") ? STAGE_SENDER
                      : is_command(line, size, "RCPT ") ? STAGE_RECIPIENT
                                                        : STAGE_GREETING;
        session->stage = MAX(session->stage, stage);
        session->quitting = is_command(line, size, "QUIT");
    } else if (type == CURLINFO_HEADER_IN && !session->quitting) {
        size_t most = MIN(size, session->stage == STAGE_LOGIN ? CODE_BYTES : sizeof session->reply - 1);
        for (size_t i = 0; i < most; i++)
            session->reply[i] = g_ascii_isprint(line[i]) ? line[i] : ' ';
        session->reply[most] = '\0';
    }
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
    SET(USERNAME, server->user);
    SET(PASSWORD, server->password);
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

static DeliveryKind kind_of(CURLcode code, long reply_code, Stage stage) {
    if (stage < STAGE_RECIPIENT)
        return DELIVERY_NO_SERVER;
    if (code == CURLE_OK)
        return DELIVERY_SENT;
    if (reply_code / 100 == 5)
        return DELIVERY_REFUSED;
    return reply_code / 100 == 4 || stage < STAGE_MESSAGE ? DELIVERY_DEFERRED : DELIVERY_UNKNOWN;
}

Delivery smtp_send(const Server *server, const char *recipient, const char *text, Arena *arena) {
    SmtpSession session = {.unsent = text, .unsent_bytes = strlen(text)};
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

    Delivery delivery = {kind_of(code, reply_code, session.stage),
                         arena_text(arena, g_strstrip(session.reply))};
    const char *error = *session.error ? session.error : curl_easy_strerror(code);
    if (code != CURLE_OK && reply_code < 400)
        delivery.reply = arena_text(arena, error);
    else if (delivery.kind == DELIVERY_NO_SERVER)
        delivery.reply = arena_printf(arena, "%s; %s", error, delivery.reply);
    return delivery;
}
