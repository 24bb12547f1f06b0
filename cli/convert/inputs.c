/* Opens each input, and gives it the URL that its records are named under. */
#include "inputs.h"

#include <apr_strings.h>

#include "util/folder.h"
#include "util/temporary_file.h"

enum { CHUNK_SIZE = 64 * 1024 };

typedef struct {
    input_handler_t *visit;
    void *baton;
    size_t max_size;
} walk_t;

/* The folder that the walk is in. Its path and its URL end with a slash. */
typedef struct {
    const walk_t *walk;
    const char *path;
    const char *url;
} level_t;

static folder_handler_t visit_entry;

static bool is_standard_input(const char *path)
{
    return strcmp(path, "-") == 0;
}

/* It follows links. Standard input is APR_NOFILE, as is a path at which nothing is found. */
static apr_filetype_e type_of(apr_pool_t *pool, const char *path)
{
    apr_finfo_t info;
    if (is_standard_input(path) || apr_stat(&info, path, APR_FINFO_TYPE, pool) != APR_SUCCESS) {
        return APR_NOFILE;
    }
    return info.filetype;
}

static const char *with_slash(apr_pool_t *pool, const char *text)
{
    if (*text && text[strlen(text) - 1] == '/') {
        return text;
    }
    return apr_pstrcat(pool, text, "/", NULL);
}

/* Stops once it is past `max_size`, which is enough for the document to be refused as a file would
 * be. Its kind is told from its start, so one piece is copied under any limit. A ZIP file is
 * copied whole, since its directory comes last and the limit is on what is inflated. */
static apr_status_t copy_up_to(apr_pool_t *pool, apr_file_t *from, apr_file_t *to, size_t max_size,
                               size_t *length)
{
    char piece[CHUNK_SIZE];
    while (*length <= max_size || *length < CHUNK_SIZE) {
        apr_size_t count = 0;
        apr_status_t status = apr_file_read_full(from, piece, sizeof piece, &count);
        if (*length == 0 && mlr_sniff(pool, piece, count) == MLR_PACKAGE) {
            max_size = SIZE_MAX;
        }
        if (status == APR_SUCCESS || (APR_STATUS_IS_EOF(status) && count > 0)) {
            status = apr_file_write_full(to, piece, count, NULL);
        }
        if (APR_STATUS_IS_EOF(status)) {
            break;
        }
        if (status != APR_SUCCESS) {
            return status;
        }
        *length += count;
    }
    return APR_SUCCESS;
}

/* The core reads a list of records twice, to check it and to write it. A pipe cannot be read twice,
 * so it is copied into a temporary file, which has no name and so vanishes with the process. */
static apr_status_t open_copy_of_pipe(apr_pool_t *pool, apr_file_t *pipe, size_t max_size,
                                      mlr_document_t *document)
{
    const apr_status_t status = temporary_file_open(pool, &document->file);
    if (status != APR_SUCCESS) {
        return status;
    }
    return copy_up_to(pool, pipe, document->file, max_size, &document->length);
}

static apr_status_t open_document(apr_pool_t *pool, const char *path, size_t max_size,
                                  mlr_document_t *document)
{
    apr_file_t *file = NULL;
    apr_status_t status = APR_SUCCESS;
    if (is_standard_input(path)) {
        status = apr_file_open_stdin(&file, pool);
    } else {
        status = apr_file_open(&file, path, APR_READ, APR_OS_DEFAULT, pool);
    }
    apr_finfo_t info;
    if (status == APR_SUCCESS) {
        status = apr_file_info_get(&info, APR_FINFO_TYPE | APR_FINFO_SIZE, file);
    }
    if (status != APR_SUCCESS) {
        return status;
    }
    if (info.filetype != APR_REG || is_standard_input(path)) {
        return open_copy_of_pipe(pool, file, max_size, document);
    }
    document->file = file;
    document->length = (size_t)info.size;
    return APR_SUCCESS;
}

/* An input without its document. `status` is that of opening it. */
static input_t input_at(apr_pool_t *pool, const char *path, apr_status_t status)
{
    input_t input = {.name = "(standard input)"};
    if (!is_standard_input(path)) {
        input.name = mlr_printable(pool, path);
    }
    if (status != APR_SUCCESS) {
        input.error = apr_psprintf(pool, "%pm", (void *)&status);
    }
    return input;
}

/* Without a URL, the document is named by its content. */
static bool visit_file(const walk_t *walk, const char *path, const char *url, bool is_named,
                       apr_pool_t *pool)
{
    mlr_document_t document = {0};
    const apr_status_t status = open_document(pool, path, walk->max_size, &document);
    input_t input = input_at(pool, path, status);
    if (url) {
        document.url = mlr_url_check(pool, url);
    } else {
        document.url = mlr_url_of_content(pool, &document);
    }
    if (!input.error && !document.url) {
        input.error = "its URL is too long";
    }
    input.is_named = is_named;
    input.document = document;
    return walk->visit(walk->baton, &input, pool);
}

static bool visit_folder(const walk_t *walk, const char *path, const char *url, apr_pool_t *pool)
{
    folder_t folder;
    const apr_status_t status = folder_read(pool, path, NULL, &folder);
    if (status != APR_SUCCESS) {
        const input_t failed = input_at(pool, path, status);
        return walk->visit(walk->baton, &failed, pool);
    }
    level_t level = {.walk = walk, .path = with_slash(pool, path), .url = with_slash(pool, url)};
    return folder_walk(pool, &folder, visit_entry, &level);
}

static bool visit_entry(void *baton, const folder_entry_t *entry, const char *after,
                        apr_pool_t *pool)
{
    (void)after;
    const level_t *level = baton;
    const char *path = apr_pstrcat(pool, level->path, entry->name, NULL);
    const char *url = apr_pstrcat(pool, level->url, mlr_url_escape_path(pool, entry->name), NULL);
    if (entry->kind == FOLDER_FOLDER) {
        return visit_folder(level->walk, path, url, pool);
    }
    /* A link is followed only to a file, so the walk cannot go in a circle. */
    if (entry->kind == FOLDER_LINK && type_of(pool, path) != APR_REG) {
        return true;
    }
    return visit_file(level->walk, path, url, false, pool);
}

static const char *absolute(apr_pool_t *pool, const char *path)
{
    char *merged = NULL;
    if (apr_filepath_merge(&merged, NULL, path, 0, pool) != APR_SUCCESS) {
        return path;
    }
    return merged;
}

/* With several inputs, two of one name must not share a URL: each keeps its path from the
 * folder that they all stand in. */
static size_t shared_folder_length(apr_pool_t *pool, const text_list_t *paths)
{
    const char *first = NULL;
    size_t length = 0;
    FOR_EACH (const char, path, paths) {
        if (is_standard_input(path)) {
            continue;
        }
        const char *full = absolute(pool, path);
        if (type_of(pool, path) == APR_DIR) {
            full = with_slash(pool, full);
        }
        if (!first) {
            first = full;
            length = strlen(full);
        }
        /* Shorten the prefix until it ends with a slash and this path has it too. */
        while (length > 0 && (first[length - 1] != '/' || strncmp(first, full, length) != 0)) {
            length--;
        }
    }
    return length;
}

/* `shared` is from shared_folder_length(). NULL if the input is to be named by its content. */
static const char *url_of(apr_pool_t *pool, const arguments_t *arguments, const char *path,
                          size_t shared)
{
    const char *base = arguments->base;
    const apr_filetype_e type = type_of(pool, path);
    const bool is_alone = arguments->inputs.count == 1;
    if (type != APR_REG && type != APR_DIR) {
        /* A pipe has no name to append to the base, so it can have that only to itself. */
        return is_alone ? base : NULL;
    }
    const char *full = absolute(pool, path);
    if (!base) {
        return apr_pstrcat(pool, "file://", mlr_url_escape_path(pool, full), NULL);
    }
    if (is_alone && type == APR_REG && base[strlen(base) - 1] != '/') {
        return base;
    }
    const char *rest = "";
    if (strlen(full) > shared) {
        rest = full + shared;
    }
    return apr_pstrcat(pool, with_slash(pool, base), mlr_url_escape_path(pool, rest), NULL);
}

bool inputs_are_one(apr_pool_t *pool, const arguments_t *arguments)
{
    return arguments->inputs.count == 1 && type_of(pool, arguments->inputs.items[0]) != APR_DIR;
}

void inputs_walk(apr_pool_t *pool, const arguments_t *arguments, input_handler_t *visit,
                 void *baton)
{
    const walk_t walk = {
        .visit = visit,
        .baton = baton,
        .max_size = mlr_max_document_size(arguments->options),
    };
    size_t shared = 0;
    if (arguments->base) {
        shared = shared_folder_length(pool, &arguments->inputs);
    }
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, pool);
    FOR_EACH (const char, path, &arguments->inputs) {
        const char *url = url_of(scratch, arguments, path, shared);
        bool continues = true;
        if (type_of(scratch, path) == APR_DIR) {
            continues = visit_folder(&walk, path, url, scratch);
        } else {
            continues = visit_file(&walk, path, url, true, scratch);
        }
        apr_pool_clear(scratch);
        if (!continues) {
            return;
        }
    }
}
