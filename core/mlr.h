/* The core of mod_mlr: LOM and MODS documents to RDF. It knows nothing of a server.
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
    const char *alias; /* another media type for it, or NULL */
    const struct mlr_renderer *renderer;
    bool is_page;      /* it is for people, and offered only where the operator lists it */
    bool is_for_dumps; /* a store can load it while it arrives */
} mlr_format_t;

typedef struct {
    const char *token;
    const char *label;
    const char *iri;
    unsigned id; /* for the core alone */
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

/* The `title` of MLR_DATASET, or NULL. */
const char *mlr_dataset_title(const mlr_options_t *options);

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
    bool is_decoded;     /* it is UTF-8 by now, whatever it declares, as pasted text is */
    const char *catalog; /* the catalog that lists it, or NULL */
    const char *record; /* the only one to convert, as MLR_RECORD_ARGUMENT names it; NULL for all */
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
    bool lacks_record;            /* the document has none that its `record` names */
    const char *cite_as;          /* for a page of one record, the IRI of its DOI or handle */
} mlr_result_t;

/* Whether the document proved to be one with records, be it whole or broken. */
bool mlr_result_has_records(const mlr_result_t *result);

/* The result for a document that is known to be too large without being read. */
mlr_result_t mlr_result_too_large(apr_pool_t *pool, const mlr_options_t *options);

/*
 * Visitors: who is shown a page, and where the page stands.
 */

typedef struct {
    const char *url;
    const char *label; /* a folder's name; NULL for the root of the server */
} mlr_link_t;

typedef MLR_LIST_OF(mlr_link_t) mlr_link_list_t;

/* Any text may be NULL. */
typedef struct {
    const char *language;    /* one of mlr_page_languages; NULL is the first of them */
    bool is_language_chosen; /* by MLR_LANGUAGE_ARGUMENT, which links should then pass on */
    const char *url;         /* of the page as it was asked for, less that argument */
    const char *stylesheet;  /* the operator's own */
    const char *name;        /* of the whole catalog */
    const char *home;        /* the topmost catalog, which may be this page */
    const char *search;      /* the folder that takes `q` and the facets; it has no query */
    mlr_link_list_t trail;   /* the catalogs above this page, from the top down */
} mlr_visitor_t;

#define MLR_LANGUAGE_ARGUMENT "_lang"

/* The codes of the languages that pages are written in, ending with NULL. */
extern const char *const mlr_page_languages[];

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

/* For a page. Call it before anything is written. */
void mlr_writer_set_visitor(mlr_writer_t *writer, const mlr_visitor_t *visitor);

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
 * Drafts: documents that other threads convert ahead of their turn.
 */

typedef struct mlr_draft mlr_draft_t;

/* Copies a document that is to go to a streaming writer. NULL if it is not worth converting ahead,
 * or cannot be read. No other thread may use `pool` or its allocator while the draft is in use. */
mlr_draft_t *mlr_draft_new(apr_pool_t *pool, const mlr_writer_t *writer,
                           const mlr_document_t *document);

/* For any thread. It touches neither the writer nor the document's sinks. `scratch` may be cleared
 * afterwards. */
void mlr_draft_convert(mlr_draft_t *draft, apr_pool_t *scratch);

/* Has the effect of mlr_convert(), and calls that if the draft is of no use. */
MLR_MUST_USE mlr_result_t mlr_draft_commit(const mlr_draft_t *draft, mlr_writer_t *writer,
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

/* The address at which a browser gets a document's page. It names the format for OAI-PMH and for a
 * package, which a browser otherwise gets as they are. */
const char *mlr_url_of_page(apr_pool_t *pool, const mlr_document_t *document);

/*
 * Catalogs
 */

typedef struct {
    const char *url;
    const char *name;  /* of the file or folder */
    const char *title; /* the rest may be NULL */
    const char *language;
    const char *resource; /* what the document describes, if it holds one record */
    const char *page;     /* where a browser is to be sent */
    apr_time_t modified;  /* of the file, or 0 if that is not known */
    /* What its first record says, shortened, with no URL or path. NULL for a package that has
     * only its manifest's title, and in any format but a page. */
    const struct mlr_hit *card;
    size_t records;
    bool is_partial; /* only the start was read, so there may be more records */
    bool is_package;
    bool is_broken; /* in the part that was read */
} mlr_entry_t;

typedef MLR_LIST_OF(mlr_entry_t) mlr_entry_list_t;

/* Whether a document holds records. It reads until one begins; with an entry, a bounded stretch
 * further, and fills in all but the URL, the name and the time. */
MLR_MUST_USE mlr_result_t mlr_inspect(const mlr_document_t *document, mlr_entry_t *entry,
                                      apr_pool_t *pool);

/* Copies an entry with all that it points to. */
mlr_entry_t *mlr_entry_copy(apr_pool_t *pool, const mlr_entry_t *entry);

/* One page of a folder's catalog. */
typedef struct mlr_catalog {
    const mlr_options_t *options;
    const char *url;
    const char *path;      /* the folder as people read it */
    const char *page;      /* this page's URL */
    const char *next_page; /* this URL and those after it may be NULL */
    const char *previous_page;
    const char *parent;
    const char *dump;
    const char *sitemap;
    const char *form;
    bool has_index; /* the folder can be searched */
    /* For a page, the empty search of the folder, with its total and facets but no hits; or NULL.
     */
    const struct mlr_results *facets;
    mlr_entry_list_t folders;
    mlr_entry_list_t files;
} mlr_catalog_t;

MLR_MUST_USE mlr_status_t mlr_write_catalog(mlr_writer_t *writer, const mlr_catalog_t *catalog);

/* A folder as one dataset, for open-data portals. No record has this profile, so it is not among
 * mlr_profiles. */
extern const mlr_profile_t mlr_dcat_ap;

/* The keys of MLR_DATASET that this profile needs and the options lack, as a text; or NULL. */
const char *mlr_dcat_ap_missing(apr_pool_t *pool, const mlr_options_t *options);

/* The catalog's entries are ignored. A dump's format is NULL if it is not known. */
MLR_MUST_USE mlr_status_t mlr_write_dcat_ap(mlr_writer_t *writer, const mlr_catalog_t *catalog,
                                            const mlr_alternate_list_t *dumps);

/*
 * Indexes. A path is relative to the indexed folder, and has no leading slash. A folder is such a
 * path with a last slash, or "" for the whole index.
 */

typedef enum {
    MLR_INDEX_OK,
    MLR_INDEX_ABSENT,   /* no refresh has finished yet */
    MLR_INDEX_UNUSABLE, /* it is damaged or of a later format, or the system failed */
    MLR_INDEX_BUSY,     /* another refresh is running */
    MLR_INDEX_OVER_TIME,
    MLR_INDEX_LONG_QUERY,
    MLR_INDEX_BEFORE_START, /* the time is earlier than the first refresh */
} mlr_index_code_t;

typedef struct {
    mlr_index_code_t code;
    const char *detail; /* the cause, without the file's name; NULL if all is well */
} mlr_index_status_t;

/* Stands for the server's own scheme and host in the URLs that a refresh is given, so that an index
 * holds good under any host name. */
#define MLR_OWN_ORIGIN "http://own.invalid"

typedef struct mlr_refresh mlr_refresh_t;

typedef struct {
    size_t added; /* records, by the names of their graphs */
    size_t changed;
    size_t deleted;
    size_t failed; /* files, including those that failed earlier and are unchanged */
} mlr_refresh_counts_t;

typedef struct {
    const char *path;
    apr_time_t modified;
    const mlr_document_t *document;
    const char *error; /* why it could not be opened, or NULL */
} mlr_indexed_file_t;

/* Nothing shows until mlr_refresh_finish(), and clearing `pool` abandons the refresh. */
MLR_MUST_USE mlr_index_status_t mlr_refresh_begin(apr_pool_t *pool, const char *file_name,
                                                  mlr_refresh_t **refresh);

/* Reads the file, unless its size, time and settings are as they were. `*failure` becomes the cause
 * if it was read and failed, and else NULL. That costs only the file, and is not in the status. */
MLR_MUST_USE mlr_index_status_t mlr_refresh_file(mlr_refresh_t *refresh,
                                                 const mlr_indexed_file_t *file,
                                                 const char **failure, apr_pool_t *pool);

/* Deletes all files that were not given, so call it only after a whole walk. */
MLR_MUST_USE mlr_index_status_t mlr_refresh_finish(mlr_refresh_t *refresh,
                                                   mlr_refresh_counts_t *counts);

/* One state of an index, for one thread, until its pool is cleared. Results live in that pool. */
typedef struct mlr_index mlr_index_t;

/* `origin`, such as "https://example.org", takes the place of MLR_OWN_ORIGIN. */
MLR_MUST_USE mlr_index_status_t mlr_index_open(apr_pool_t *pool, const char *file_name,
                                               const char *origin, mlr_index_t **index);

/* A file, or one of its records. */
typedef struct {
    const char *path;
    const char *record; /* NULL where the file has no other record, or is meant as a whole */
    apr_time_t modified;
} mlr_location_t;

/* False stops the list. The location is valid only during the call. */
typedef bool mlr_location_sink_t(void *baton, const mlr_location_t *location);

typedef struct {
    const char *folder;
    const char *after;  /* the path of the file to start after, or NULL */
    bool lists_records; /* those that have a page; otherwise the files that have any record */
    mlr_location_sink_t *take;
    void *baton;
} mlr_listing_t;

/* Lists in the byte order of the paths, and reads no file. */
MLR_MUST_USE mlr_index_status_t mlr_index_list(mlr_index_t *index, const mlr_listing_t *listing);

/* Lists the records of one file as an index would, by converting it. A file that fails has none.
 * Adds the bytes that it read to `*bytes_read`, and returns false if `take` did. */
bool mlr_list_records(const mlr_indexed_file_t *file, mlr_location_sink_t *take, void *baton,
                      uint64_t *bytes_read, apr_pool_t *pool);

/* Chooses one record of a published file: by "id-" and its own identifier, or by its position from
 * 1. */
#define MLR_RECORD_ARGUMENT "_record"

/*
 * Changes
 */

/* Seconds since 1970 from a date, or a date and time with its zone, as in RFC 3339. */
MLR_MUST_USE bool mlr_time_parse(const char *text, int64_t *time);

/* The time to ask with next, in RFC 3339. For a whole dump, take it before the walk. */
const char *mlr_index_monitor_time(const mlr_index_t *index);

/* MLR_INDEX_BEFORE_START if the index cannot tell what changed after that time. */
MLR_MUST_USE mlr_index_status_t mlr_index_reaches(const mlr_index_t *index, int64_t since);

/* The graphs of one file that have changed. */
typedef struct mlr_selection mlr_selection_t;

typedef struct {
    const char *folder;
    int64_t since;
    mlr_writer_t *writer; /* takes the tombstones */
    /* Is to call mlr_convert_selected(), if the client may fetch the file. False stops. */
    bool (*take_file)(void *baton, const char *path, const mlr_selection_t *selection);
    void *baton;
} mlr_changes_t;

/* MLR_INDEX_BEFORE_START comes before any output. After another failure the output lacks some. */
MLR_MUST_USE mlr_index_status_t mlr_index_changes(mlr_index_t *index, const mlr_changes_t *changes);

/* mlr_convert() for just the selected graphs. */
MLR_MUST_USE mlr_result_t mlr_convert_selected(mlr_writer_t *writer, const mlr_document_t *document,
                                               const mlr_selection_t *selection, apr_pool_t *pool);

/*
 * Searches
 */

/* An index stores these numbers, so their order is fixed. */
typedef enum {
    MLR_FACET_TYPE,
    MLR_FACET_SUBJECT,
    MLR_FACET_LEVEL,
    MLR_FACET_LANGUAGE,
    MLR_FACET_LICENSE,
    MLR_FACET_AGENT,
    MLR_FACET_COUNT,
} mlr_facet_t;

typedef enum { MLR_SORT_RANK, MLR_SORT_TITLE, MLR_SORT_DATE, MLR_SORT_COUNT } mlr_sort_t;

/* The name of each facet's argument in a URL, and the value of `sort` for each order. */
extern const char *const mlr_facet_names[MLR_FACET_COUNT];
extern const char *const mlr_sort_names[MLR_SORT_COUNT];

typedef struct {
    mlr_facet_t facet;
    const char *value; /* an IRI, a label or a language's code */
} mlr_filter_t;

/* The texts are the client's own bytes: show them through mlr_printable(). */
typedef struct {
    const char *words; /* or NULL */
    MLR_LIST_OF(mlr_filter_t) filters;
    const char *about; /* an IRI, or NULL */
    mlr_sort_t sort;
    size_t page; /* from 1 */
} mlr_query_t;

/* The address of a query on the folder at `url`. */
const char *mlr_query_url(apr_pool_t *pool, const char *url, const mlr_query_t *query);

typedef struct {
    const char *text;
    const char *language; /* or NULL */
} mlr_label_t;

typedef MLR_LIST_OF(mlr_label_t) mlr_label_list_t;

/* A value of a facet. It has an IRI, a label or both. A language's label is its shortest code. */
typedef struct {
    mlr_facet_t facet;
    const char *iri;
    mlr_label_list_t labels;
    const char *filter; /* the value of a filter that narrows to it */
} mlr_value_t;

typedef struct {
    const char *name;
    const char *role; /* this and the IRI may be NULL */
    const char *iri;
} mlr_person_t;

/* A record that was found. Any text but the first three may be NULL. */
typedef struct mlr_hit {
    const char *url;
    const char *page; /* where a browser is to be sent */
    const char *path;
    const char *resource;
    const char *date;              /* in ISO 8601, of any precision */
    mlr_label_list_t titles;       /* the main one first */
    mlr_label_list_t descriptions; /* one line in each language */
    MLR_LIST_OF(mlr_person_t) people;
    MLR_LIST_OF(mlr_value_t) values;
} mlr_hit_t;

/* A line of a facet. */
typedef struct {
    const mlr_value_t *value;
    size_t count; /* 0 among the chosen filters */
    bool is_chosen;
    const char *url; /* of the query with this filter, or without it if it is chosen */
} mlr_choice_t;

typedef MLR_LIST_OF(mlr_choice_t) mlr_choice_list_t;

enum { MLR_HITS_ON_A_PAGE = 50 };

/* One page of a search's results. */
typedef struct mlr_results {
    const mlr_query_t *query;
    MLR_LIST_OF(mlr_hit_t) hits; /* those of the page that this client may see */
    size_t total;
    bool is_total_partial;                     /* there are more than `total` */
    mlr_choice_list_t facets[MLR_FACET_COUNT]; /* the commonest first */
    bool are_facets_partial;                   /* each count is a lower bound */
    mlr_choice_list_t chosen;                  /* one for each of the query's filters */

    const char *page; /* these are URLs */
    const char *first_page;
    const char *previous_page; /* or NULL */
    const char *next_page;     /* or NULL */
    const char *sorted[MLR_SORT_COUNT];

    struct mlr_statements *statements; /* what the hits say of the query's `about`, or NULL */
} mlr_results_t;

typedef struct {
    const char *folder;
    const char *url; /* of that folder */
    const mlr_query_t *query;
    bool is_for_page; /* the facets are counted, and the total only up to a limit */
    /* A hit's file, with its `url` and `page`; or NULL if the client may not fetch
     * it. It is asked once for each file of the page, and is to call mlr_gather_statements() unless
     * `statements` is NULL. With no function, no hits are read. */
    const mlr_entry_t *(*check_file)(void *baton, const char *path,
                                     struct mlr_statements *statements);
    void *baton;
} mlr_search_t;

MLR_MUST_USE mlr_index_status_t mlr_index_search(mlr_index_t *index, const mlr_search_t *search,
                                                 mlr_results_t *results);

/* Adds what a document says of the IRI that is asked about, within the bounds of one page. */
void mlr_gather_statements(struct mlr_statements *statements, const mlr_document_t *document,
                           apr_pool_t *pool);

/* `catalog` describes the folder. Its entries and pages are ignored. */
MLR_MUST_USE mlr_status_t mlr_write_results(mlr_writer_t *writer, const mlr_catalog_t *catalog,
                                            const mlr_results_t *results);

/*
 * What the operator is shown
 */

typedef struct {
    const char *path;
    size_t number;    /* a note's line, a record's position, or 0 */
    const char *text; /* a failure's detail, a note's message, or a record's title or NULL */
} mlr_example_t;

typedef struct {
    const char *name; /* the kind of note or the shared IRI; otherwise NULL */
    size_t count;
    MLR_LIST_OF(mlr_example_t) examples;
} mlr_finding_t;

typedef MLR_LIST_OF(mlr_finding_t) mlr_finding_list_t;

/* The quality of a folder's records. Counts are whole, and lists are bounded. */
typedef struct {
    apr_time_t refreshed; /* when a refresh last finished, with or without a change */
    int64_t size;         /* of the whole index, in bytes */
    size_t files;
    size_t records;

    mlr_finding_t failed_files;
    mlr_finding_t without_title;
    mlr_finding_t without_license;
    mlr_finding_t without_location;

    mlr_finding_list_t notes;       /* the commonest first */
    mlr_finding_list_t shared_iris; /* each counts the different titles under its IRI */
    size_t shared_iri_count;
} mlr_report_t;

MLR_MUST_USE mlr_index_status_t mlr_index_report(mlr_index_t *index, const char *folder,
                                                 mlr_report_t *report);

typedef struct {
    const mlr_visitor_t *visitor; /* for the page */
    apr_time_t now;
    apr_time_t started;
    uint64_t conversions;
    uint64_t failures;
    const char *folder;    /* the path of the URL that was asked about, or NULL */
    const char *index_url; /* of the indexed folder, to which the report's paths are relative */
    const mlr_report_t *report; /* NULL without a folder, and before the first refresh */
} mlr_overview_t;

/* Each is NULL if the memory ran out. */
const char *mlr_overview_json(apr_pool_t *pool, const mlr_overview_t *overview);
const char *mlr_overview_page(apr_pool_t *pool, const mlr_overview_t *overview);

/*
 * The page that says why a request failed
 */

typedef struct {
    const mlr_visitor_t *visitor; /* its trail, home and search are ways on */
    int status;                   /* of HTTP */
    const char *cause;            /* in English; it may have several lines */
    const char *source;           /* the URL of a document that cannot be converted, as it is */
    const char *next_page;        /* of an OAI-PMH list */
    const char *form;             /* the URL of the form. Each of these three may be NULL. */
} mlr_error_t;

/* The whole page, as HTML. NULL if the memory ran out. */
const char *mlr_error_page(apr_pool_t *pool, const mlr_error_t *error);

/*
 * The page on which a person pastes a record
 */

typedef struct {
    const mlr_options_t *options;
    const mlr_visitor_t *visitor; /* all from here on may be NULL; its home is the link back */
    const char *record;
    const mlr_format_t *format;
    const mlr_profile_t *profile;     /* the one that was asked for */
    mlr_profile_list_t used_profiles; /* those that the output is in */
    const char *error;
    const char *output;
    bool is_output_cut;
    MLR_LIST_OF(mlr_note_t) notes; /* in the order in which they were made */
    size_t notes_left_out;
} mlr_form_t;

/* The whole page, as HTML. NULL if the memory ran out. */
const char *mlr_form_page(apr_pool_t *pool, const mlr_form_t *form);

#endif
