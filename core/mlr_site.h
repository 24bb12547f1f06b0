/* What a published folder shows beside its records: catalogs, a search's results, and the pages for
 * the operator, for errors and for the form. The rules at the top of mlr.h hold here too. */
#ifndef MLR_SITE_H
#define MLR_SITE_H

#include "mlr.h"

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

/* For a page. Call it before anything is written. */
void mlr_writer_set_visitor(mlr_writer_t *writer, const mlr_visitor_t *visitor);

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
    const struct mlr_hit *hit;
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

/* A file, or one of its records, in a sitemap. */
typedef struct {
    const char *path;
    const char *record; /* as MLR_RECORD_ARGUMENT takes it; NULL if the whole file is meant */
    apr_time_t modified;
} mlr_location_t;

/* False stops the list. The location is valid only during the call. */
typedef bool mlr_location_sink_t(void *baton, const mlr_location_t *location);

/* Lists the records of the document at `file` as an index would. One that fails has none. Adds the
 * bytes that it read to `*bytes_read`, and returns false if `take` did. */
bool mlr_list_records(const mlr_document_t *document, mlr_location_t file,
                      mlr_location_sink_t *take, void *baton, uint64_t *bytes_read,
                      apr_pool_t *pool);

#define MLR_NUMBER_ARGUMENT "number"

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
    const char *endpoint; /* of OAI-PMH */
    const char *sitemap;
    const char *form;
    const char *more_folders; /* for a page, which has the subfolders apart from the files */
    size_t page_number;       /* from 1, for a page to show; 0 if it is not known */
    bool has_index;           /* the folder can be searched */
    /* For a page, the total and the facets of the whole folder, or NULL. Its hits are the
     * newest records, for a folder that has no files to show. */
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

/* For a writer of an RDF format. The catalog's entries are ignored. A dump's format is NULL if it
 * is not known. */
MLR_MUST_USE mlr_status_t mlr_write_dcat_ap(mlr_writer_t *writer, const mlr_catalog_t *catalog,
                                            const mlr_alternate_list_t *dumps);

/*
 * The results of a search
 */

/* An index stores these numbers, so their order is fixed. */
typedef enum {
    MLR_FACET_TYPE,
    MLR_FACET_SUBJECT,
    MLR_FACET_LEVEL,
    MLR_FACET_LANGUAGE,
    MLR_FACET_LICENSE,
    MLR_FACET_AGENT,
    MLR_FACET_COLLECTION, /* a subfolder */
    MLR_FACET_COUNT,

    /* These filters compare, and have no list of values. */
    MLR_FILTER_AGE = MLR_FACET_COUNT,
    MLR_FILTER_MINUTES,
    MLR_FILTER_REUSE,
    MLR_FILTER_YEAR,
    MLR_FILTER_COUNT,
} mlr_facet_t;

typedef enum { MLR_SORT_RANK, MLR_SORT_TITLE, MLR_SORT_DATE, MLR_SORT_COUNT } mlr_sort_t;

/* The name of each filter's argument in a URL, and the value of `sort` for each order. */
extern const char *const mlr_facet_names[MLR_FILTER_COUNT];
extern const char *const mlr_sort_names[MLR_SORT_COUNT];

typedef struct {
    mlr_facet_t facet;
    const char *value; /* an IRI, a label, a code, a folder's name, or what is compared */
} mlr_filter_t;

/* In bytes; and the most words, which is the most filters too. */
enum { MLR_LONGEST_QUERY = 1024, MLR_MOST_QUERY_WORDS = 32 };

/* The texts are the client's own bytes: show them through mlr_printable(). */
typedef struct {
    const char *words; /* or NULL */
    MLR_LIST_OF(mlr_filter_t) filters;
    const char *about; /* an IRI, or NULL */
    mlr_sort_t sort;
    size_t page;       /* from 1 */
    bool matches_some; /* of the words, rather than all */
    bool lists_facet;  /* a page is to show all values of `facet`, and no hits */
    mlr_facet_t facet;
} mlr_query_t;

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
    const char *filter; /* the value of the filter for its row of the facet */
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
    const char *date;              /* as it is written */
    const char *duration;          /* to learn, or else to play, as an xsd:duration */
    size_t minutes;                /* of that, rounded up; or 0 */
    mlr_label_list_t ages;         /* as they are written */
    mlr_label_list_t titles;       /* the main one first */
    mlr_label_list_t descriptions; /* one line in each language */
    MLR_LIST_OF(mlr_person_t) people;
    MLR_LIST_OF(mlr_value_t) values;
} mlr_hit_t;

typedef MLR_LIST_OF(mlr_hit_t) mlr_hit_list_t;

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
    mlr_hit_list_t hits;             /* those of the page that this client may see */
    MLR_LIST_OF(char) matched_words; /* folded; one that ends with `*` is a prefix */
    const mlr_filter_t *bad_filter;  /* why the query was refused, unless it was too long */
    size_t total;
    bool is_total_partial;                     /* there are more than `total` */
    mlr_choice_list_t facets[MLR_FACET_COUNT]; /* the commonest first */
    bool are_facets_partial;                   /* each count is a lower bound */
    mlr_choice_list_t chosen;                  /* one for each of the query's filters */
    bool has_more_values[MLR_FACET_COUNT];
    bool is_answerable[MLR_FILTER_COUNT]; /* the folder has a record that this filter compares */
    mlr_hit_list_t partial_hits; /* which have some of the words, where the page has room */
    const char *suggestion;      /* the query's words without their typing errors, or NULL */

    const char *page; /* these are URLs */
    const char *first_page;
    const char *previous_page; /* or NULL */
    const char *next_page;     /* or NULL */
    const char *sorted[MLR_SORT_COUNT];
    const char *in_whole_catalog; /* NULL unless the folder is a subfolder of the indexed one */

    struct mlr_statements *statements; /* what the hits say of the query's `about`, or NULL */
} mlr_results_t;

/* `catalog` describes the folder. Its entries and pages are ignored. */
MLR_MUST_USE mlr_status_t mlr_write_results(mlr_writer_t *writer, const mlr_catalog_t *catalog,
                                            const mlr_results_t *results);

/*
 * Reviews: what is wrong with one document. A review quotes the document, contact details and all,
 * so it is only for the one who posted it and for the operator.
 */

typedef struct {
    apr_pool_t *pool;
    mlr_note_t failure;            /* it has no cause if all is well, and may have no line */
    MLR_LIST_OF(mlr_note_t) notes; /* the first of each action, in order, without their messages */
    size_t counts[MLR_NOTE_UNMAPPED + 1]; /* of all notes, by their action */
    size_t records;
    size_t without_title;
    size_t without_license;
    size_t without_location;

    /* These are for the core alone. */
    const char *preview;      /* the markup of the first record, or NULL */
    struct apr_hash_t *lines; /* those that are quoted */
} mlr_review_t;

/* Sets the document's sinks, so that its conversion fills the review in. */
mlr_review_t *mlr_review_begin(apr_pool_t *pool, mlr_document_t *document);

/* `result` is that of the conversion. If it is NULL, one record is reviewed as an index would read
 * it: the one that the document names, or else the first. */
void mlr_review_end(mlr_review_t *review, const mlr_document_t *document,
                    const mlr_result_t *result, const mlr_visitor_t *visitor, apr_pool_t *scratch);

/* All of an XML document, decoded. NULL for any other, and if it cannot be decoded. */
const char *mlr_document_text(apr_pool_t *pool, const mlr_document_t *document);

/*
 * What the operator is shown
 */

/* The last two are lists of findings, and all others lists of places. */
typedef enum {
    MLR_FAILED_FILES,   /* and folders */
    MLR_WITHOUT_RECORD, /* files that are sound */
    MLR_WITHOUT_TITLE,
    MLR_WITHOUT_LICENSE,
    MLR_WITHOUT_LOCATION,
    MLR_TO_MEND, /* the records with most faults first */
    MLR_NOTES_OF_KIND,
    MLR_UNDER_IRI, /* a record for each of the different titles */
    MLR_KINDS_OF_NOTE,
    MLR_SHARED_IRIS,
    MLR_REPORT_LISTS,
} mlr_report_list_t;

/* What each is called in a URL and in JSON. */
extern const char *const mlr_report_list_names[MLR_REPORT_LISTS];

enum { MLR_PLACES_ON_A_PAGE = 100, MLR_FINDINGS_ON_A_PAGE = 300 };

typedef struct {
    mlr_report_list_t list;
    const char *name; /* the kind of note or the IRI; otherwise NULL */
    size_t page;      /* from 1 */
} mlr_report_part_t;

typedef struct {
    const char *path;
    size_t position;    /* of a record in its file, or 0 */
    const char *text;   /* a failure's detail, a note's value or a record's title; or NULL */
    const char *member; /* this and the line are a note's */
    size_t line;
    size_t count;   /* of those notes; or of a record's dropped values and gaps, in MLR_TO_MEND */
    size_t repairs; /* in that list too */
} mlr_example_t;

typedef struct {
    mlr_report_list_t list;
    const char *name;         /* as in mlr_report_part_t */
    mlr_note_action_t action; /* of a kind of note */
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

    mlr_finding_t lists[MLR_KINDS_OF_NOTE];
    mlr_finding_list_t notes; /* by their action, losses first, and then the commonest first */
    size_t kind_count;
    mlr_finding_list_t shared_iris; /* each counts the different titles under its IRI */
    size_t shared_iri_count;
} mlr_report_t;

typedef struct {
    size_t added; /* records */
    size_t changed;
    size_t deleted;
    size_t failed; /* files and folders, including those that failed earlier and are unchanged */
} mlr_refresh_counts_t;

/* A folder that mlr-harvest fills. Its times are 0 if there was no such run. */
typedef struct {
    const char *folder;   /* the path of its URL */
    const char *endpoint; /* NULL if its state cannot be read */
    apr_time_t last_good_run;
    apr_time_t last_run;
    const char *error;                   /* of the last run, or NULL */
    MLR_LIST_OF(mlr_example_t) failures; /* each has an identifier as its path */
} mlr_harvest_t;

/* What keeps the page from showing or doing what was asked. */
typedef enum {
    MLR_NO_TROUBLE,
    MLR_TROUBLE_FOLDER,    /* there is no such indexed folder */
    MLR_TROUBLE_FILE,      /* it has no such file */
    MLR_TROUBLE_INDEX,     /* the index cannot be used */
    MLR_TROUBLE_BUSY,      /* another refresh is running */
    MLR_TROUBLE_DELETIONS, /* the refresh would delete more than it may unasked */
    MLR_TROUBLE_REFRESH,   /* it was interrupted */
} mlr_trouble_t;

typedef struct {
    const mlr_visitor_t *visitor; /* for the page */
    apr_time_t now;
    apr_time_t started;
    uint64_t conversions;
    uint64_t failures;
    MLR_LIST_OF(char) indexed_folders; /* the paths of their URLs */

    const char *folder;    /* the path of the URL that was asked about, or NULL */
    const char *index_url; /* of the indexed folder, to which the report's paths are relative */
    const mlr_report_t *report; /* NULL without a folder, and before the first refresh */
    MLR_LIST_OF(mlr_harvest_t) harvests;

    /* The rest is only for the page. It may show one part of the report, or one record. */
    mlr_report_part_t part; /* its page is 0 for the whole report */
    const char *file;
    size_t position;
    const mlr_review_t *review;

    const mlr_refresh_counts_t *outcome; /* of the refresh that this page answers, or NULL */
    bool has_waited;                     /* that refresh followed another */
    mlr_trouble_t trouble;
    const char *cause; /* of the trouble, in English; or NULL */
} mlr_overview_t;

/* Each is NULL if the memory ran out. */
const char *mlr_overview_json(apr_pool_t *pool, const mlr_overview_t *overview);
const char *mlr_overview_page(apr_pool_t *pool, const mlr_overview_t *overview);

/*
 * The page that says why a request failed
 */

typedef struct {
    const mlr_visitor_t *visitor; /* its trail, home and search lead the visitor on */
    int status;                   /* of HTTP */
    const char *cause;            /* in English; it may have several lines */
    const char *source;           /* the URL of a document that cannot be converted, as it is */
    const char *next_page;        /* of an OAI-PMH list */
    const char *form;             /* the URL of the form. Each of these three may be NULL. */
    const mlr_results_t *refused; /* a search whose query is at fault, or NULL */
} mlr_error_t;

/* The whole page, as HTML. NULL if the memory ran out. */
const char *mlr_error_page(apr_pool_t *pool, const mlr_error_t *error);

/*
 * The page on which a person pastes a record
 */

typedef struct {
    const mlr_options_t *options;
    size_t largest_package;
    const mlr_visitor_t *visitor; /* all from here on may be NULL; its home is the link back */

    const char *record;    /* what the box is to hold */
    const char *returned;  /* a digest of that, if it is the text of an uploaded file */
    const char *file_name; /* of the upload that was converted in place of the box's text */
    bool is_text_lost;     /* it was too long even to be sent back */
    bool lacks_record;     /* the form was posted empty */

    const mlr_format_t *format;
    const mlr_profile_t *profile;     /* the one that was asked for */
    mlr_profile_list_t used_profiles; /* those that the output is in */
    const mlr_review_t *review;
    const char *output;
    bool is_output_cut;
} mlr_form_t;

/* The whole page, as HTML. NULL if the memory ran out. */
const char *mlr_form_page(apr_pool_t *pool, const mlr_form_t *form);

#endif
