#include "inputs.h"

#include <apr_strings.h>

#include "util/folder.h"

enum { CHUNK_SIZE = 64 * 1024 };

typedef struct {
    input_visitor_t *visit;
    void *baton;
    size_t max_size;
} walk_t;

static bool is_standard_input(const char *path)
{
    return strcmp(path, "-") == 0;
}

static apr_filetype_e type_of(apr_pool_t *pool, const char *path)
{
    apr_finfo_t info;
    const bool exists =
        !is_standard_input(path) && apr_stat(&info, path, APR_FINFO_TYPE, pool) == APR_SUCCESS;
    return exists ? info.filetype : APR_NOFILE;
}

static const char *with_slash(apr_pool_t *pool, const char *text)
{
    return *text && text[strlen(text) - 1] == '/' ? text : apr_pstrcat(pool, text, "/", NULL);
}

/* Stops once it is past `max_size`, which is enough for the document to be refused as a file would
 * be. Its kind is told from its start, so one piece is copied under any limit. */
static apr_status_t copy_up_to(apr_file_t *from, apr_file_t *to, size_t max_size, size_t *length)
{
    char piece[CHUNK_SIZE];
    while (*length <= max_size || *length < CHUNK_SIZE) {
        apr_size_t count = sizeof piece;
        apr_status_t status = apr_file_read(from, piece, &count);
        if (status == APR_SUCCESS) {
            status = apr_file_write_full(to, piece, count, NULL);
        }
        if (status != APR_SUCCESS) {
            return APR_STATUS_IS_EOF(status) ? APR_SUCCESS : status;
        }
        *length += count;
    }
    return APR_SUCCESS;
}

/* A list is read twice, to check it and to write it, so a pipe goes into a temporary file. */
static apr_status_t spool(apr_pool_t *pool, apr_file_t *pipe, size_t max_size,
                          mlr_document_t *document)
{
    const char *folder = NULL;
    apr_status_t status = apr_temp_dir_get(&folder, pool);
    if (status != APR_SUCCESS) {
        return status;
    }
    char *path = apr_pstrcat(pool, folder, "/" PROGRAM "-XXXXXX", NULL);
    status =
        apr_file_mktemp(&document->file, path, APR_CREATE | APR_READ | APR_WRITE | APR_EXCL, pool);
    if (status == APR_SUCCESS) {
        status = apr_file_remove(path, pool);
    }
    if (status != APR_SUCCESS) {
        return status;
    }
    return copy_up_to(pipe, document->file, max_size, &document->length);
}

static apr_status_t open_document(apr_pool_t *pool, const char *path, size_t max_size,
                                  mlr_document_t *document)
{
    apr_file_t *file = NULL;
    apr_status_t status = is_standard_input(path)
                              ? apr_file_open_stdin(&file, pool)
                              : apr_file_open(&file, path, APR_READ, APR_OS_DEFAULT, pool);
    apr_finfo_t info;
    if (status == APR_SUCCESS) {
        status = apr_file_info_get(&info, APR_FINFO_TYPE | APR_FINFO_SIZE, file);
    }
    if (status != APR_SUCCESS) {
        return status;
    }
    if (info.filetype != APR_REG || is_standard_input(path)) {
        return spool(pool, file, max_size, document);
    }
    document->file = file;
    document->length = (size_t)info.size;
    return APR_SUCCESS;
}

static input_t input_at(apr_pool_t *pool, const char *path, apr_status_t status)
{
    return (input_t){
        .name = is_standard_input(path) ? "(standard input)" : mlr_printable(pool, path),
        .error = status == APR_SUCCESS ? NULL : apr_psprintf(pool, "%pm", (void *)&status),
    };
}

/* Without a URL, the document is named by its content. */
static bool visit_file(const walk_t *walk, const char *path, const char *url, bool is_named,
                       apr_pool_t *pool)
{
    mlr_document_t document = {0};
    input_t input = input_at(pool, path, open_document(pool, path, walk->max_size, &document));
    document.url = url ? mlr_url_check(pool, url) : mlr_url_of_content(pool, &document);
    input.error = input.error || document.url ? input.error : "its URL is too long";
    input.is_named = is_named;
    input.document = document;
    return walk->visit(walk->baton, &input, pool);
}

/* A link to a folder is not followed, so there is no loop. */
static bool visit_folder(const walk_t *walk, const char *path, const char *url, apr_pool_t *pool)
{
    list_t entries;
    const input_t folder = input_at(pool, path, folder_list(pool, path, "", &entries));
    if (folder.error) {
        return walk->visit(walk->baton, &folder, pool);
    }
    path = with_slash(pool, path);
    url = with_slash(pool, url);
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, pool);
    bool continues = true;
    FOR_EACH (const folder_entry_t, entry, &entries) {
        const char *inner = apr_pstrcat(scratch, path, entry->name, NULL);
        const char *inner_url =
            apr_pstrcat(scratch, url, mlr_url_escape_path(scratch, entry->name), NULL);
        if (entry->kind == FOLDER_FOLDER) {
            continues = visit_folder(walk, inner, inner_url, scratch);
        } else if (entry->kind == FOLDER_FILE || type_of(scratch, inner) == APR_REG) {
            continues = visit_file(walk, inner, inner_url, false, scratch);
        }
        apr_pool_clear(scratch);
        if (!continues) {
            break;
        }
    }
    return continues;
}

static const char *absolute(apr_pool_t *pool, const char *path)
{
    char *merged = NULL;
    return apr_filepath_merge(&merged, NULL, path, 0, pool) == APR_SUCCESS ? merged : path;
}

/* With several inputs, two of one name must not share a URL: each keeps its path from the
 * folder that they all stand in. */
static size_t shared_folder_length(apr_pool_t *pool, const list_t *paths)
{
    const char *first = NULL;
    size_t length = 0;
    FOR_EACH (const char, path, paths) {
        const char *full = is_standard_input(path) ? NULL : absolute(pool, path);
        if (!full) {
            continue;
        }
        full = type_of(pool, path) == APR_DIR ? with_slash(pool, full) : full;
        length = first ? length : strlen(full);
        first = first ? first : full;
        while (length > 0 && (first[length - 1] != '/' || strncmp(first, full, length) != 0)) {
            length--;
        }
    }
    return length;
}

static const char *url_of(apr_pool_t *pool, const arguments_t *arguments, const char *path,
                          size_t shared)
{
    const char *base = arguments->base;
    const apr_filetype_e type = type_of(pool, path);
    const bool is_alone = arguments->inputs.count == 1;
    if (type != APR_REG && type != APR_DIR) {
        return is_alone ? base : NULL;
    }
    const char *full = absolute(pool, path);
    if (!base) {
        return apr_pstrcat(pool, "file://", mlr_url_escape_path(pool, full), NULL);
    }
    if (is_alone && type == APR_REG && base[strlen(base) - 1] != '/') {
        return base;
    }
    const char *rest = strlen(full) > shared ? full + shared : "";
    return apr_pstrcat(pool, with_slash(pool, base), mlr_url_escape_path(pool, rest), NULL);
}

bool inputs_are_one(apr_pool_t *pool, const arguments_t *arguments)
{
    return arguments->inputs.count == 1 && type_of(pool, list_first(&arguments->inputs)) != APR_DIR;
}

void inputs_walk(apr_pool_t *pool, const arguments_t *arguments, input_visitor_t *visit,
                 void *baton)
{
    const walk_t walk = {visit, baton, mlr_max_document_size(arguments->options)};
    const size_t shared = arguments->base ? shared_folder_length(pool, &arguments->inputs) : 0;
    apr_pool_t *scratch = NULL;
    apr_pool_create(&scratch, pool);
    FOR_EACH (const char, path, &arguments->inputs) {
        const char *url = url_of(scratch, arguments, path, shared);
        const bool continues = type_of(scratch, path) == APR_DIR
                                   ? visit_folder(&walk, path, url, scratch)
                                   : visit_file(&walk, path, url, true, scratch);
        apr_pool_clear(scratch);
        if (!continues) {
            return;
        }
    }
}
