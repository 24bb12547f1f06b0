/* The core of mod_mlr: LOM and MODS documents to RDF. It knows nothing of a server.
 *
 * Memory: whatever a function returns lives in the pool that it was given. Arguments are not
 * copied unless that is said, and must outlive what is made of them.
 * Threads: after mlr_initialize(), any number may convert at once, each with its own pools and
 * writer. They may share options that are no longer being set.
 * Failure: what is absent is NULL, and what fails gives a status with a detail. Nothing here exits,
 * prints, or reads anything but the document that it is given.
 * Lists: each has `items` and `count`, for the macros of util/list.h. */
#ifndef MLR_H
#define MLR_H

#include <apr_file_io.h>
#include <stdbool.h>

#define MLR_MUST_USE __attribute__((warn_unused_result))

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
    const char *alias; /* another media type for it, or NULL */
    const struct mlr_renderer *renderer;
    bool is_page;      /* it is for people, and offered only where the operator lists it */
    bool is_for_dumps; /* a store can load it while it arrives */
} mlr_format_t;

typedef struct {
    const char *token;
    const char *label;
    const char *iri;
} mlr_profile_t;

typedef struct {
    const mlr_format_t **items;
    size_t count;
} mlr_format_list_t;

typedef struct {
    const mlr_profile_t **items;
    size_t count;
} mlr_profile_list_t;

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
 * message that lists the good arguments. */
MLR_MUST_USE const char *mlr_options_set(mlr_options_t *options, apr_pool_t *pool,
                                         mlr_option_t option, int count, char *const *arguments);

/* `inner`, and from `outer` whatever it does not set. Changes neither. */
mlr_options_t *mlr_options_merge(apr_pool_t *pool, const mlr_options_t *outer,
                                 const mlr_options_t *inner);

/* What is offered, in order of preference, ending with NULL. */
const mlr_format_t *const *mlr_offered_formats(const mlr_options_t *options);
const mlr_profile_t *const *mlr_offered_profiles(const mlr_options_t *options);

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
    const char *catalog; /* the catalog that lists it, or NULL */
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
    MLR_OVER_BUDGET, /* it needs more memory, output or time than its size warrants */
    MLR_UNWRITABLE,  /* the sink refused, so no further document can be written either */
} mlr_status_t;

typedef struct {
    mlr_status_t status;
    const char *detail; /* unless all is well: the cause as one printable line, and where it lies */
    int line;
    const char *member; /* of a package, or NULL */

    size_t records;
    mlr_profile_list_t profiles;  /* those that were used; at least one if all is well */
    unsigned kinds;               /* of record, for mlr_alternates() */
    const char *resumption_token; /* of an OAI-PMH page, even of one that failed; or NULL */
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

/* Repeats a successful mlr_convert_whole() into a sink. The document's bytes must still exist. */
MLR_MUST_USE mlr_result_t mlr_convert_again(const mlr_writer_t *measured, mlr_sink_t *sink,
                                            void *baton, apr_pool_t *pool);

/* Says in the output, as an rdfs:comment on its URL, why a document is missing from it.
 * Here and below, the only failure is MLR_UNWRITABLE, which needs no detail. */
MLR_MUST_USE mlr_status_t mlr_write_failure(mlr_writer_t *writer, const char *url,
                                            const char *cause, apr_pool_t *pool);

/* Ends the output. It fails if any of the output was lost. */
MLR_MUST_USE mlr_status_t mlr_writer_finish(mlr_writer_t *writer);

/* How many records have been written so far, deleted ones included. */
size_t mlr_writer_records(const mlr_writer_t *writer);

/* What a writer that holds its output has written, without a NUL after it. NULL if that was too
 * much to hold: then only its length and digest were kept, and mlr_convert_again() has the bytes.
 */
const char *mlr_writer_output(const mlr_writer_t *writer);
size_t mlr_writer_length(const mlr_writer_t *writer);

/* 32 hexadecimal digits that depend on the output, the format and the profiles. NULL where the
 * options ask for random names, so that no two outputs are alike. */
const char *mlr_writer_digest(const mlr_writer_t *writer, const mlr_profile_list_t *profiles);

/*
 * Other representations
 */

typedef struct {
    const char *url;
    const mlr_format_t *format;   /* NULL for the source */
    const mlr_profile_t *profile; /* NULL for the source, and for a catalog */
} mlr_alternate_t;

typedef struct {
    const mlr_alternate_t **items;
    size_t count;
} mlr_alternate_list_t;

/* The other offered formats of the result's first profile, and then the other offered profiles
 * that fit its records, in this format. A catalog has no result. */
mlr_alternate_list_t mlr_alternates(apr_pool_t *pool, const mlr_options_t *options, const char *url,
                                    const mlr_format_t *format, const mlr_result_t *result);

/*
 * Catalogs
 */

typedef struct {
    const char *url;
    const char *name;  /* of the file or folder */
    const char *title; /* the rest may be NULL */
    const char *language;
    const char *resource; /* what the document describes, if it holds one record */
    size_t records;
    bool is_partial; /* only the start was read, so there may be more records */
} mlr_entry_t;

typedef struct {
    const mlr_entry_t **items;
    size_t count;
} mlr_entry_list_t;

/* Whether a document holds records. It reads until one begins; with an entry, a bounded stretch
 * further, and fills in the title, shortened, the language, the resource and the count. */
MLR_MUST_USE mlr_result_t mlr_inspect(const mlr_document_t *document, mlr_entry_t *entry,
                                      apr_pool_t *pool);

/* One page of a folder's catalog. */
typedef struct mlr_catalog {
    const mlr_options_t *options;
    const char *url;
    const char *path;      /* the folder as people read it */
    const char *page;      /* this page's URL */
    const char *next_page; /* this URL and those after it may be NULL */
    const char *parent;
    const char *dump;
    const char *sitemap;
    const char *form;
    mlr_entry_list_t folders;
    mlr_entry_list_t files;
} mlr_catalog_t;

MLR_MUST_USE mlr_status_t mlr_write_catalog(mlr_writer_t *writer, const mlr_catalog_t *catalog);

/*
 * The page on which a person pastes a record
 */

typedef struct {
    const mlr_options_t *options;
    const char *record; /* all that follows may be NULL */
    const mlr_format_t *format;
    const mlr_profile_t *profile;
    const char *error;
    const char *output;
    bool is_output_cut;
    struct {
        const char **items;
        size_t count;
    } notes;
} mlr_form_t;

/* The whole page, as HTML. NULL if the memory ran out. */
const char *mlr_form_page(apr_pool_t *pool, const mlr_form_t *form);

#endif
