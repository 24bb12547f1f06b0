/* Sets libcurl's bounds, and writes each body into a temporary file. */
#include "client.h"

#include <apr_strings.h>
#include <curl/curl.h>
#include <stdlib.h>

#include "terminal.h"
#include "util/media_type.h"
#include "util/pool.h"
#include "util/temporary_file.h"

#define PROTOCOLS "http,https"
#define LARGEST_PAGE_IN_MB 128

enum {
    MOST_REDIRECTS = 10,
    LEAST_BYTES_A_SECOND = 100, /* less counts as silence */
    TIMEOUTS_FOR_A_REQUEST = 10,
    RECEIVE_BUFFER = 256 * 1024,
};

struct client {
    CURL *curl;
    char error[CURL_ERROR_SIZE];
};

typedef struct {
    apr_file_t *file;
    size_t length;
    apr_status_t status;
} spool_t;

/* The bytes come decompressed, so the limit also holds for a small body that unpacks to much. */
static size_t write_to_spool(char *bytes, size_t size, size_t count, void *baton)
{
    spool_t *spool = baton;
    spool->length += size * count;
    if (spool->length > (size_t)LARGEST_PAGE_IN_MB << 20) {
        return 0;
    }
    spool->status = apr_file_write_full(spool->file, bytes, size * count, NULL);
    return spool->status == APR_SUCCESS ? size * count : 0;
}

static apr_status_t close_client(void *curl)
{
    curl_easy_cleanup(curl);
    curl_global_cleanup();
    return APR_SUCCESS;
}

client_t *client_new(apr_pool_t *pool, size_t timeout)
{
    CURL *curl = curl_global_init(CURL_GLOBAL_DEFAULT) == CURLE_OK ? curl_easy_init() : NULL;
    if (!curl) {
        return NULL;
    }
    apr_pool_cleanup_register(pool, curl, close_client, apr_pool_cleanup_null);
    client_t *client = pool_calloc(pool, sizeof *client);
    client->curl = curl;
    curl_easy_setopt(curl, CURLOPT_ERRORBUFFER, client->error);
    curl_easy_setopt(curl, CURLOPT_WRITEFUNCTION, write_to_spool);
    curl_easy_setopt(curl, CURLOPT_BUFFERSIZE, (long)RECEIVE_BUFFER);
    curl_easy_setopt(curl, CURLOPT_USERAGENT, PROGRAM "/" PACKAGE_VERSION);
    curl_easy_setopt(curl, CURLOPT_ACCEPT_ENCODING, "");
    curl_easy_setopt(curl, CURLOPT_NETRC, (long)CURL_NETRC_OPTIONAL);
    curl_easy_setopt(curl, CURLOPT_FOLLOWLOCATION, 1L);
    curl_easy_setopt(curl, CURLOPT_MAXREDIRS, (long)MOST_REDIRECTS);
    curl_easy_setopt(curl, CURLOPT_CONNECTTIMEOUT, (long)timeout);
    curl_easy_setopt(curl, CURLOPT_LOW_SPEED_TIME, (long)timeout);
    curl_easy_setopt(curl, CURLOPT_LOW_SPEED_LIMIT, (long)LEAST_BYTES_A_SECOND);
    curl_easy_setopt(curl, CURLOPT_TIMEOUT, (long)timeout * TIMEOUTS_FOR_A_REQUEST);
    const char *authorities = getenv("CURL_CA_BUNDLE");
    if (authorities && *authorities) {
        curl_easy_setopt(curl, CURLOPT_CAINFO, authorities);
    }
    if (curl_easy_setopt(curl, CURLOPT_PROTOCOLS_STR, PROTOCOLS) != CURLE_OK ||
        curl_easy_setopt(curl, CURLOPT_REDIR_PROTOCOLS_STR, PROTOCOLS) != CURLE_OK) {
        return NULL;
    }
    return client;
}

static bool is_transient(CURLcode code)
{
    switch (code) {
    case CURLE_UNSUPPORTED_PROTOCOL:
    case CURLE_URL_MALFORMAT:
    case CURLE_TOO_MANY_REDIRECTS:
    case CURLE_PEER_FAILED_VERIFICATION:
    case CURLE_SSL_CACERT_BADFILE:
        return false;
    default:
        return true;
    }
}

response_t client_get(client_t *client, const char *url, apr_pool_t *pool)
{
    spool_t spool = {0};
    spool.status = temporary_file_open(pool, &spool.file);
    CURLcode code = curl_easy_setopt(client->curl, CURLOPT_URL, url);
    client->error[0] = '\0';
    if (spool.status == APR_SUCCESS && code == CURLE_OK) {
        curl_easy_setopt(client->curl, CURLOPT_WRITEDATA, &spool);
        code = curl_easy_perform(client->curl);
    }
    response_t response = {.body = {.file = spool.file, .length = spool.length}};
    if (spool.status != APR_SUCCESS) {
        response.fault =
            pool_strcat(pool, "cannot write a temporary file: ", strerror(spool.status), NULL);
    } else if (spool.length > (size_t)LARGEST_PAGE_IN_MB << 20) {
        response.fault =
            "the answer is larger than the limit of " APR_STRINGIFY(LARGEST_PAGE_IN_MB) " MB";
    } else if (code != CURLE_OK) {
        /* libcurl quotes a proxy's malformed address, with its password. */
        const bool has_detail = client->error[0] && code != CURLE_COULDNT_RESOLVE_PROXY;
        response.fault = pool_strdup(pool, has_detail ? client->error : curl_easy_strerror(code));
        response.is_transient = is_transient(code);
    } else {
        curl_off_t seconds = 0;
        const char *type = NULL;
        curl_easy_getinfo(client->curl, CURLINFO_CONTENT_TYPE, &type);
        curl_easy_getinfo(client->curl, CURLINFO_RESPONSE_CODE, &response.status);
        curl_easy_getinfo(client->curl, CURLINFO_RETRY_AFTER, &seconds);
        response.retry_after = seconds;
        response.body.charset = media_type_charset(pool, type);
    }
    return response;
}
