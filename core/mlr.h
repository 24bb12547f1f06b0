/* The core of mod_mlr: metadata records to RDF. It knows nothing of a server.
 * This header is for converting. mlr_site.h has catalogs and pages, and mlr_index.h the index. What
 * is said here holds for all three.
 *
 * Memory: whatever a function returns lives in the pool that it was given. Arguments are not
 * copied unless that is said, and must outlive what is made of them.
 * Threads: after mlr_initialize(), any number may convert at once, each with its own pools and
 * writer. They may share options that are no longer being set.
 * Failure: what is absent is NULL, and what fails gives a status with a detail. Nothing here exits,
 * prints, or reads anything but the document, the index or the vocabulary file that it is given.
 * Lists: each has `items` and `count`, for the macros of util/list.h. */
#ifndef MLR_H
#define MLR_H

#include <apr_file_io.h>
#include <stdbool.h>
#include <stdint.h>

#define MLR_MUST_USE __attribute__((warn_unused_result))

/* A list of pointers to `type`, in the shape of util/list.h's. */
#define MLR_LIST_OF(type)                                                                          \
    struct {                                                                                       \
        const type **items;                                                                        \
        size_t count;                                                                              \
    }

/* Call once in a process, after APR's own initialisation and before any thread converts. */
void mlr_initialize(void);

/*
 * Formats and profiles. Each table ends with a row whose token is NULL.
 */

typedef struct {
    const char *token;
    const char *label;
    const char *media_type;
    const char *content_type;
    const char *alias;                   /* another media type for it, or NULL */
    const struct mlr_renderer *renderer; /* for the core alone; NULL for a page */
    bool is_page;      /* it is for people, and offered only where the operator lists it */
    bool is_for_dumps; /* a store can load it while it arrives */
} mlr_format_t;

typedef struct {
    const char *token;
    const char *label;
    const char *iri;
    unsigned id; /* this and the next are for the core alone */
    /* Its consumers take only an array of resources, each with the keys that the profile knows. So
     * nothing is added to a record's graph, and a deleted record is left out. */
    bool is_closed;
} mlr_profile_t;

typedef MLR_LIST_OF(mlr_format_t) mlr_format_list_t;

typedef MLR_LIST_OF(mlr_profile_t) mlr_profile_list_t;

extern const mlr_format_t mlr_formats[];
extern const mlr_profile_t mlr_profiles[];

/* By its token or a media type, in any case. NULL if there is none. */
const mlr_format_t *mlr_format_named(const char *name);
/* By its token, or its IRI with or without angle brackets. NULL if there is none. */
const mlr_profile_t *mlr_profile_named(const char *name);

/*
 * Options: the settings that the module and the command share.
 */

/* What differs between the programs that use the core. */
typedef struct {
    const char *size_setting; /* what its users call MLR_MAX_DOCUMENT_SIZE, for messages */
    size_t default_max_size;
    bool caps_memory; /* the process serves others too, so no conversion may take over 512 MB */

    /* The address at which the document of `url` is served in a format and a profile. A NULL
     * profile is the default, and a NULL format the source. NULL if there are no such addresses. */
    const char *(*representation_url)(apr_pool_t *pool, const char *url, const mlr_format_t *format,
                                      const mlr_profile_t *profile);
} mlr_front_end_t;

typedef struct mlr_options mlr_options_t;

typedef enum {
    MLR_FORMATS,           /* token... */
    MLR_PROFILES,          /* token... */
    MLR_IDENTITY,          /* [+|-]strategy... */
    MLR_CONTACT_DETAILS,   /* On|Off */
    MLR_MAP_TERM,          /* element value lom-value */
    MLR_MAX_DOCUMENT_SIZE, /* bytes */
    MLR_RECORD_URL,        /* template */
    MLR_DATASET,           /* key value */
    MLR_VOCABULARY,        /* source file|template */
    MLR_RESOURCE_BASE,     /* URL */
} mlr_option_t;

/* Options with every default. */
mlr_options_t *mlr_options_new(apr_pool_t *pool, const mlr_front_end_t *front_end);

/* Copies what it keeps into `pool`. As a directive's handler does in httpd, it returns NULL, or a
 * message that lists the good arguments.
 *
 * MLR_VOCABULARY reads its file in a forked child and waits for it, so set that option only while
 * the process has one thread. */
MLR_MUST_USE const char *mlr_options_set(mlr_options_t *options, apr_pool_t *pool,
                                         mlr_option_t option, int count, char *const *arguments);

/* `inner`, and from `outer` whatever it does not set. Changes neither. */
mlr_options_t *mlr_options_merge(apr_pool_t *pool, const mlr_options_t *outer,
                                 const mlr_options_t *inner);

/* What is offered, in order of preference, ending with NULL. */
const mlr_format_t *const *mlr_offered_formats(const mlr_options_t *options);
const mlr_profile_t *const *mlr_offered_profiles(const mlr_options_t *options);

/* The `title` and the `contact` of MLR_DATASET, or NULL. */
const char *mlr_dataset_title(const mlr_options_t *options);
const char *mlr_dataset_contact(const mlr_options_t *options);

size_t mlr_max_document_size(const mlr_options_t *options);

/*
 * Texts and URLs
 */

/* Any bytes as one line of valid UTF-8 that is safe to print, cut off after 4 KB. */
const char *mlr_printable(apr_pool_t *pool, const char *text);

/* The text as a valid IRI without a fragment, percent-encoded where need be; else NULL. */
const char *mlr_url_check(apr_pool_t *pool, const char *text);
/* One spelling for all the spellings of a URL's path. It is mlr_url_escape_path()'s. */
const char *mlr_url_normalize_path(apr_pool_t *pool, const char *encoded_path);
const char *mlr_url_escape_path(apr_pool_t *pool, const char *file_path);
/* For a header, which takes only ASCII. */
const char *mlr_url_to_uri(apr_pool_t *pool, const char *iri);
/* Seconds since 1970 from a date, or a date and time with its zone, as in RFC 3339. */
MLR_MUST_USE bool mlr_time_parse(const char *text, int64_t *time);

/* Appends `name=value` to the query, with the value percent-encoded. A NULL value adds nothing. */
const char *mlr_url_with(apr_pool_t *pool, const char *url, const char *name, const char *value);

/*
 * Notes: what was dropped, repaired or had no place. They never enter a graph.
 */

typedef enum { MLR_NOTE_DROPPED, MLR_NOTE_REPAIRED, MLR_NOTE_UNMAPPED } mlr_note_action_t;

/* Each text is one printable line, and valid only during the call that hands the note over. */
typedef struct {
    const char *member; /* of a package, or NULL */
    int line;
    const char *element; /* the path from the record's root, or "document" */
    mlr_note_action_t action;
    const char *cause;   /* equal for all notes of one kind, so that they can be counted */
    const char *value;   /* the start of the value concerned, or NULL */
    const char *message; /* `element: action: cause: "value"` */
} mlr_note_t;

/* Where notes go. With no function, none are made. */
typedef struct {
    void (*take)(void *baton, const mlr_note_t *note);
    void *baton;
} mlr_note_sink_t;

/*
 * Documents
 */

/* Chooses one record of a published file: by "id-" and its own identifier, or by its position from
 * 1. */
#define MLR_RECORD_ARGUMENT "_record"

/* Chooses a page, from 1, of the list that a browser is shown of a document's records. */
#define MLR_PAGE_ARGUMENT "_page"

/* What a report on quality counts of a record. The texts are valid only during the call. */
typedef struct {
    const char *member; /* of a package, or NULL */
    int line;
    const char *resource;
    const char *title; /* or NULL */
    bool has_license;
    bool has_location;
} mlr_facts_t;

/* Is told of each record that is converted, unless it has no function. */
typedef struct {
    void (*take)(void *baton, const mlr_facts_t *facts);
    void *baton;
} mlr_facts_sink_t;

typedef struct {
    const char *url;   /* from mlr_url_check(): its records are named under it */
    const char *bytes; /* the document, unless there is a file */
    apr_file_t *file;  /* must be seekable; it is read piece by piece */
    size_t length;
    const char *charset; /* what the transport says, or NULL */
    bool is_decoded;     /* it is UTF-8 by now, whatever it declares, as pasted text is */
    const char *catalog; /* the catalog that lists it, or NULL */
    const char *record; /* the only one to convert, as MLR_RECORD_ARGUMENT names it; NULL for all */
    size_t page;        /* as MLR_PAGE_ARGUMENT gives it, or 0 */
    const mlr_options_t *options;
    /* A record takes the first of these that is offered and fits it, or else its default. */
    mlr_profile_list_t wanted_profiles;
    mlr_note_sink_t notes;
    mlr_facts_sink_t facts;
} mlr_document_t;

/* A URL for a document that has no address: a `urn:uuid:` of its bytes. */
const char *mlr_url_of_content(apr_pool_t *pool, const mlr_document_t *document);

typedef enum {
    MLR_UNDECIDED, /* more bytes are needed */
    MLR_NOT_OURS,  /* not XML, or HTML */
    MLR_XML,
    MLR_OAI_PMH,
    MLR_PACKAGE, /* a ZIP file */
} mlr_start_t;

/* What the first bytes of a document tell. It decides within 4 KB. */
mlr_start_t mlr_sniff(apr_pool_t *pool, const char *bytes, size_t length);

typedef enum {
    MLR_OK,
    MLR_NO_RECORD,
    MLR_UNREADABLE, /* malformed or too large before any record, so it may be none of ours */
    MLR_MALFORMED,
    MLR_TOO_LARGE,
    MLR_OVER_BUDGET,    /* it needs more memory, output or time than its size warrants */
    MLR_NOT_IN_PROFILE, /* none of its records has a form in the profile */
    MLR_UNWRITABLE,     /* the sink refused, so no further document can be written either */
} mlr_status_t;

typedef struct {
    mlr_status_t status;
    const char *detail; /* unless all is well: the cause as one printable line, and where it lies */
    int line;
    const char *member; /* of a package, or NULL */
    bool is_transient;  /* a busy machine or a failing disk may be the cause, not the document */

    size_t records;
    size_t size; /* of the document; of a package, that of the members that were read */
    mlr_profile_list_t profiles;  /* those that were used; at least one if all is well */
    unsigned kinds;               /* of record, for mlr_alternates() */
    const char *resumption_token; /* of an OAI-PMH page, even of one that failed; or NULL */
    bool lacks_record;            /* the document has none that its `record` or `page` names */
    const char *cite_as;          /* for a page of one record, the IRI of its DOI or handle */
    const char *canonical;        /* for a page, the address that gives it to any client; or NULL */
} mlr_result_t;

/* Whether the document proved to be one with records, be it whole or broken. */
bool mlr_result_has_records(const mlr_result_t *result);

/* The result for a document that is known to be too large without being read. */
mlr_result_t mlr_result_too_large(apr_pool_t *pool, const mlr_options_t *options);

/*
 * Writers: any number of documents become one valid document in a format.
 */

typedef struct mlr_writer mlr_writer_t;

/* Takes output. False stops the conversion. */
typedef bool mlr_sink_t(void *baton, const char *bytes, size_t length);

/* A writer that holds all its output, for one document or one page. If the conversion fails, the
 * output is to be discarded. */
mlr_writer_t *mlr_writer_new(apr_pool_t *pool, const mlr_format_t *format);

/* A writer that hands its output on as it goes. A document that is malformed or too large adds
 * nothing to it, and a record that passes the budget is left out. With `is_for_one`, only one
 * document may be given. */
mlr_writer_t *mlr_writer_new_streaming(apr_pool_t *pool, const mlr_format_t *format,
                                       bool is_for_one, mlr_sink_t *sink, void *baton);

/* `pool` may be cleared once the result has been read. */
MLR_MUST_USE mlr_result_t mlr_convert(mlr_writer_t *writer, const mlr_document_t *document,
                                      apr_pool_t *pool);

/* mlr_convert() and mlr_writer_finish(), for a writer of one document. */
MLR_MUST_USE mlr_result_t mlr_convert_whole(mlr_writer_t *writer, const mlr_document_t *document,
                                            apr_pool_t *pool);

/* Says in the output, as an rdfs:comment on its URL, why a document is missing from it.
 * Here and below, the only failure is MLR_UNWRITABLE, which needs no detail. */
MLR_MUST_USE mlr_status_t mlr_write_failure(mlr_writer_t *writer, const char *url,
                                            const char *cause, apr_pool_t *pool);

/* Adds a line that starts with "#", to a format that is for dumps. */
MLR_MUST_USE mlr_status_t mlr_write_comment(mlr_writer_t *writer, const char *text);

/* Ends the output. It fails if any of the output was lost. */
MLR_MUST_USE mlr_status_t mlr_writer_finish(mlr_writer_t *writer);

/* How many records have been written so far, deleted ones included. */
size_t mlr_writer_records(const mlr_writer_t *writer);

/* What a finished writer holds, without a NUL after it. Up to 1 MB is in memory. More is in a
 * temporary file, which lasts as long as the writer's pool. The other of the two is NULL. */
const char *mlr_writer_output(const mlr_writer_t *writer);
apr_file_t *mlr_writer_file(const mlr_writer_t *writer);
/* Copies the start of that output from either place, and returns how many bytes it got. */
size_t mlr_writer_copy(const mlr_writer_t *writer, char *bytes, size_t most);
size_t mlr_writer_length(const mlr_writer_t *writer);

/* 32 hexadecimal digits that depend on the output, the format and the profiles. NULL where the
 * options ask for random names, so that no two outputs are alike. */
const char *mlr_writer_digest(const mlr_writer_t *writer, const mlr_profile_list_t *profiles);

/*
 * Documents that other threads convert ahead of their turn.
 */

typedef struct mlr_ahead mlr_ahead_t;

/* Copies a document that is to go to a streaming writer. NULL if it is not worth converting ahead,
 * or cannot be read. No other thread may use `pool` or its allocator while the copy is in use. */
mlr_ahead_t *mlr_ahead_new(apr_pool_t *pool, const mlr_writer_t *writer,
                           const mlr_document_t *document);

/* For any thread. It touches neither the writer nor the document's sinks. `scratch` may be cleared
 * afterwards. */
void mlr_ahead_convert(mlr_ahead_t *ahead, apr_pool_t *scratch);

/* Has the effect of mlr_convert(), and calls that if the work done ahead is of no use. */
MLR_MUST_USE mlr_result_t mlr_ahead_commit(const mlr_ahead_t *ahead, mlr_writer_t *writer,
                                           apr_pool_t *pool);

/*
 * Vocabularies
 */

bool mlr_profile_has_terms(const mlr_profile_t *profile);

/* Adds the terms of a profile that has them to a writer of an RDF format. */
mlr_status_t mlr_write_terms(mlr_writer_t *writer, const mlr_profile_t *profile);

/*
 * Other representations
 */

typedef struct {
    const char *url;
    const mlr_format_t *format;   /* NULL for the source */
    const mlr_profile_t *profile; /* NULL for the source, and for a catalog */
} mlr_alternate_t;

typedef MLR_LIST_OF(mlr_alternate_t) mlr_alternate_list_t;

/* The other offered formats of the result's first profile, and then the other offered profiles
 * that fit its records, in this format. A catalog has no result. */
mlr_alternate_list_t mlr_alternates(apr_pool_t *pool, const mlr_options_t *options, const char *url,
                                    const mlr_format_t *format, const mlr_result_t *result);

#endif
