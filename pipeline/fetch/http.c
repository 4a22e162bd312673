#include "pipeline/fetch/http.h"

#include "base/bundle.h"
#include "base/workers.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/text.h"

#include <curl/curl.h>

static const double LONGEST_WAIT_S = 300.0;

struct Http {
    const Job *job;
    CURL *curl;
    GHashTable *free_at; /* by host, the monotonic time from which it may be asked */
    size_t max_bytes;
    GByteArray *received;
    char error[CURL_ERROR_SIZE];
};

const char *url_host(Arena *arena, const char *url) {
    g_autoptr(GUri) uri = g_uri_parse(url, G_URI_FLAGS_NONE, NULL);
    const char *host =
        uri && text_is_one_of(g_uri_get_scheme(uri), "http|https") ? g_uri_get_host(uri) : NULL;
    return host && *host ? arena_keep(arena, g_ascii_strdown(host, -1)) : NULL;
}

double host_interval_s(const char *host, double asked_s) {
    return g_str_has_suffix(host, ".go.jp") ? fmax(asked_s, 1.0) : asked_s;
}

/* The cap holds after decompression, and whatever length the server announced. */
static size_t receive(char *data, size_t size G_GNUC_UNUSED, size_t count, void *context) {
    Http *http = context;
    if (count > http->max_bytes - http->received->len)
        return 0;
    g_byte_array_append(http->received, (const guint8 *)data, (guint)count);
    return count;
}

static int should_stop(void *context G_GNUC_UNUSED, curl_off_t total G_GNUC_UNUSED,
                       curl_off_t now G_GNUC_UNUSED, curl_off_t sent_total G_GNUC_UNUSED,
                       curl_off_t sent G_GNUC_UNUSED) {
    return stop_requested();
}

/* Redirects are not followed: a request goes only to a host that the notice named. */
Http *http_open(const Job *job) {
    Http *http = g_new0(Http, 1);
    curl_global_init(CURL_GLOBAL_DEFAULT);
    CURL *curl = curl_easy_init();
    *http = (Http){.job = job,
                   .curl = curl,
                   .free_at = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                   .max_bytes = (size_t)(settings_number(job->settings, "fetch.max_mib") * (double)MEBIBYTE),
                   .received = g_byte_array_new()};
    g_autofree char *agent = g_strconcat("ekijo/", PROGRAM_VERSION, NULL);
    curl_easy_setopt(curl, CURLOPT_USERAGENT, agent);
    curl_easy_setopt(curl, CURLOPT_PROTOCOLS_STR, "http,https");
    curl_easy_setopt(curl, CURLOPT_ACCEPT_ENCODING, "");
    curl_easy_setopt(curl, CURLOPT_TIMEOUT_MS,
                     (long)(settings_number(job->settings, "fetch.timeout_s") * 1000.0));
    curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, http->error);
    curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, receive);
    curl_easy_setopt(curl, CURLOPT_WRITEDATA, http);
    curl_easy_setopt(curl, CURLOPT_XFERINFOFUNCTION, should_stop);
    curl_easy_setopt(curl, CURLOPT_NOPROGRESS, 0L);
    return http;
}

void http_close(Http *http) {
    if (!http)
        return;
    curl_easy_cleanup(http->curl);
    curl_global_cleanup();
    g_hash_table_unref(http->free_at);
    g_byte_array_unref(http->received);
    g_free(http);
}

static void rest(Http *http, const char *host, double seconds) {
    gint64 until_us = g_get_monotonic_time() + (gint64)(seconds * G_USEC_PER_SEC);
    g_hash_table_insert(http->free_at, g_strdup(host), g_memdup2(&until_us, sizeof until_us));
}

static bool wait_for(const Http *http, const char *host) {
    enum { SLICE_US = 50000 };
    const gint64 *until_us = g_hash_table_lookup(http->free_at, host);
    for (gint64 left_us; until_us && !stop_requested() && (left_us = *until_us - g_get_monotonic_time()) > 0;)
        g_usleep((gulong)MIN(left_us, SLICE_US));
    return !stop_requested();
}

/* Sets `again` for a failure that may pass. J-SHIS says 403 for too many requests. */
static Reply request(Http *http, const char *url, Arena *arena, bool *again) {
    g_byte_array_set_size(http->received, 0);
    http->error[0] = '\0';
    curl_easy_setopt(http->curl, CURLOPT_URL, url);
    CURLcode code = curl_easy_perform(http->curl);
    long status = 0;
    curl_easy_getinfo(http->curl, CURLINFO_RESPONSE_CODE, &status);
    *again = false;
    if (code == CURLE_ABORTED_BY_CALLBACK)
        return (Reply){REPLY_STOPPED, NULL, ""};
    if (code == CURLE_WRITE_ERROR)
        return (Reply){REPLY_FAULTY, NULL,
                       words_fill(http->job->terminal, arena, "fetch.too_large", "limit",
                                  settings_text(http->job->settings, "fetch.max_mib"), NULL)};
    *again = code != CURLE_OK || status == 403 || status == 408 || status == 429 || status >= 500;
    if (code != CURLE_OK)
        return (Reply){
            REPLY_OUTAGE, NULL,
            arena_keep(arena, g_utf8_make_valid(*http->error ? http->error : curl_easy_strerror(code), -1))};
    if (status == 200)
        return (Reply){REPLY_BODY, g_bytes_new(http->received->data, http->received->len), ""};
    ReplyKind kind = status == 404                    ? REPLY_NOT_FOUND
                     : status == 400 || status == 414 ? REPLY_FAULTY
                                                      : REPLY_OUTAGE;
    return (Reply){kind, NULL, arena_printf(arena, "HTTP %ld", status)};
}

Reply http_get(Http *http, const char *url, Arena *arena) {
    const Settings *settings = http->job->settings;
    const char *host = url_host(arena, url);
    if (!host)
        return (Reply){REPLY_FAULTY, NULL, curl_easy_strerror(CURLE_URL_MALFORMAT)};
    double interval_s = host_interval_s(host, settings_number(settings, "fetch.interval_s"));
    for (int attempt = 0; wait_for(http, host); attempt++) {
        bool again = false;
        Reply reply = request(http, url, arena, &again);
        curl_off_t asked_s = 0;
        if (again)
            curl_easy_getinfo(http->curl, CURLINFO_RETRY_AFTER, &asked_s);
        if ((double)asked_s > LONGEST_WAIT_S) {
            rest(http, host, interval_s);
            return (Reply){REPLY_GO_AWAY, NULL,
                           arena_printf(arena, "%s, Retry-After %ld s", reply.cause, (long)asked_s)};
        }
        again = again && attempt < (int)settings_number(settings, "fetch.retries");
        double backoff_s =
            again ? fmin(ldexp(settings_number(settings, "fetch.backoff_s"), attempt), LONGEST_WAIT_S) : 0.0;
        rest(http, host, fmax(interval_s, fmax(backoff_s, (double)asked_s)));
        if (!again)
            return reply;
    }
    return (Reply){REPLY_STOPPED, NULL, ""};
}
