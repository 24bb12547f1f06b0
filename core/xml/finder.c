#include "xml/finder.h"

#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"

enum { LONGEST_IDENTIFIER = 4000 };

/* What an element's two tags count for in a sample. */
enum { USUAL_TAGS_SIZE = 24 };

/* The elements of the envelope that are read as small trees of their own. */
typedef enum { READING_RECORD, READING_HEADER, READING_TOKEN, READING_ERROR } reading_t;

typedef struct {
    const xml_search_t *search;
    xml_problems_t problems;
    xml_outcome_t outcome;
    int depth;
    int line;         /* of the latest start tag */
    xml_tree_t *tree; /* what is being read, or NULL in the envelope */
    reading_t reading;
    list_t candidates;       /* its elements that are named like a record */
    apr_pool_t *tree_pool;   /* also holds the waiting records */
    apr_pool_t *header_pool; /* the header in force */
    apr_pool_t *record_pool; /* lent to the handler */
    list_t waiting;          /* of xml_found_t */
    bool has_record;
    size_t records_in_document;
    size_t records_under_header;
    size_t sampled;
    const oai_header_t *header;
    int oai_depth; /* of the OAI-PMH element, or 0 */
    bool is_page;  /* ListRecords, GetRecord or noRecordsMatch */
    bool has_live_header;
} finder_t;

static unsigned kind_named(const char *name)
{
    const char first = to_lower(*name);
    if (first == 'm') {
        return text_equals_nocase(name, "mods") ? XML_MODS : 0;
    }
    return (first == 'l' || first == 'o') && text_is_one_of(name, "lom obaa") ? XML_LOM : 0;
}

static bool makes_a_record(unsigned parent_kind, const xml_element_t *child)
{
    return parent_kind == XML_MODS ||
           (parent_kind == XML_LOM &&
            text_is_one_of(child->name, "general lifecycle metametadata technical educational "
                                        "rights relation annotation classification"));
}

static bool is_record(const xml_element_t *element)
{
    FOR_EACH_CHILD (child, element) {
        if (makes_a_record(kind_named(element->name), child)) {
            return true;
        }
    }
    return false;
}

static void hand_over(finder_t *finder, bool is_end)
{
    const xml_search_t *search = finder->search;
    size_t left = finder->waiting.count;
    FOR_EACH (xml_found_t, found, &finder->waiting) {
        found->pool = finder->record_pool;
        found->is_last = --left == 0 && is_end;
        const char *refusal =
            search->take && !finder->problems.error ? search->take(search->baton, found) : NULL;
        if (refusal) {
            xml_fail(&finder->problems, found->line, refusal);
        }
        apr_pool_clear(finder->record_pool);
    }
    finder->waiting = (list_t){0};
}

static oai_header_t *copy_header(apr_pool_t *pool, const oai_header_t *header)
{
    oai_header_t *copy = pool_memdup(pool, header, sizeof *header);
    copy->identifier = pool_strdup(pool, header->identifier);
    copy->datestamp = pool_strdup(pool, header->datestamp);
    return copy;
}

/* The header in force, copied so that it lasts as long as the records that wait under it. */
static const oai_header_t *lasting_header(const finder_t *finder)
{
    if (!finder->header) {
        return NULL;
    }
    return copy_header(finder->tree_pool, finder->header);
}

static void add_waiting(finder_t *finder, xml_element_t *root, const oai_header_t *header)
{
    xml_found_t *found = pool_alloc(finder->tree_pool, sizeof *found);
    *found = (xml_found_t){
        .root = root,
        .kind = root ? kind_named(root->name) : 0,
        .header = header,
        .ordinal = header ? ++finder->records_under_header : ++finder->records_in_document,
        .line = root ? root->line : header->line,
    };
    list_add(finder->tree_pool, &finder->waiting, found);
}

static void begin_tree(finder_t *finder, reading_t reading)
{
    apr_pool_t *pool = finder->tree_pool;
    if (reading != READING_RECORD) {
        pool = finder->header_pool;
        finder->header = NULL;
        apr_pool_clear(pool);
    } else if (finder->has_record) {
        /* Until a record is found, deletions wait: the page may hold another metadata format. */
        hand_over(finder, false);
        apr_pool_clear(pool);
    }
    finder->tree = xml_tree_new(pool);
    finder->reading = reading;
    finder->candidates = (list_t){0};
}

static void start_in_oai(finder_t *finder, const char *name)
{
    const int level = finder->depth - finder->oai_depth;
    if (level == 1 && text_is_one_of(name, "listrecords getrecord")) {
        finder->is_page = true;
    } else if (level == 1 && text_equals_nocase(name, "error")) {
        begin_tree(finder, READING_ERROR);
    } else if (level == 2 && finder->is_page && text_equals_nocase(name, "resumptionToken")) {
        begin_tree(finder, READING_TOKEN);
    } else if (level == 3 && finder->is_page && text_equals_nocase(name, "header")) {
        begin_tree(finder, READING_HEADER);
    }
}

static void start_in_envelope(finder_t *finder, const char *name)
{
    if (kind_named(name) & finder->search->kinds) {
        begin_tree(finder, READING_RECORD);
    } else if (finder->oai_depth) {
        start_in_oai(finder, name);
    } else if (text_equals_nocase(name, "OAI-PMH")) {
        finder->oai_depth = finder->depth;
    }
}

static void on_end(void *baton);

/* The handlers cannot be left by a jump, so they look at the budget themselves. */
static void stop_if_enough(finder_t *finder, size_t size)
{
    if (finder->problems.error) {
        return;
    }
    if (budget_status() != BUDGET_KEPT) {
        xml_fail(&finder->problems, finder->line, "over the budget");
        return;
    }
    if (!finder->has_record || finder->search->sample_size == 0) {
        return;
    }
    finder->sampled += size;
    if (finder->sampled >= finder->search->sample_size) {
        while (finder->tree) {
            on_end(finder);
        }
        finder->outcome.is_partial = true;
        xml_fail(&finder->problems, finder->line, "the sample is complete");
    }
}

static void start_element(finder_t *finder, const xml_tag_t *tag)
{
    finder->depth++;
    if (!finder->tree) {
        start_in_envelope(finder, tag->name);
    }
    if (!finder->tree) {
        return;
    }
    const xml_element_t *element = xml_tree_open(finder->tree, tag);
    if (finder->reading != READING_RECORD) {
        return;
    }
    if (kind_named(element->name) & finder->search->kinds) {
        list_add(finder->tree_pool, &finder->candidates, element);
    }
    if (!finder->has_record && element->parent &&
        makes_a_record(kind_named(element->parent->name) & finder->search->kinds, element)) {
        finder->has_record = true;
        if (finder->outcome.is_too_large) {
            xml_fail(&finder->problems, tag->line, "too large");
        }
    }
}

static void on_start(void *baton, const xml_tag_t *tag)
{
    finder_t *finder = baton;
    finder->line = tag->line;
    start_element(finder, tag);
    stop_if_enough(finder, USUAL_TAGS_SIZE);
}

static void end_header(finder_t *finder, const xml_element_t *element)
{
    const oai_header_t header = oai_header_read(element);
    finder->has_live_header |= !header.is_deleted;
    if (!header.identifier) {
        xml_note(&finder->problems, header.line, MLR_NOTE_DROPPED,
                 "an OAI-PMH header has no identifier", NULL);
        return;
    }
    if (strlen(header.identifier) > LONGEST_IDENTIFIER) {
        xml_fail(&finder->problems, header.line,
                 "an OAI-PMH identifier is longer than the limit of 4,000 bytes");
        return;
    }
    finder->header = copy_header(finder->header_pool, &header);
    finder->records_under_header = 0;
    if (header.is_deleted) {
        add_waiting(finder, NULL, lasting_header(finder));
    }
}

static void end_record(finder_t *finder)
{
    if (finder->header && finder->header->is_deleted) {
        xml_note(&finder->problems, finder->header->line, MLR_NOTE_DROPPED,
                 "the metadata of a deleted record", finder->header->identifier);
        return;
    }
    const oai_header_t *header = lasting_header(finder);
    FOR_EACH (xml_element_t, candidate, &finder->candidates) {
        if (is_record(candidate)) {
            add_waiting(finder, candidate, header);
        }
    }
}

static void end_tree(finder_t *finder, const xml_tree_t *tree)
{
    if (tree->text.overflowed) {
        xml_fail(&finder->problems, tree->root->line, "out of memory");
    }
    switch (finder->reading) {
    case READING_RECORD:
        end_record(finder);
        break;
    case READING_HEADER:
        end_header(finder, tree->root);
        break;
    case READING_TOKEN:
        finder->outcome.resumption_token = pool_strdup(finder->problems.pool, xml_text(tree->root));
        break;
    case READING_ERROR:
        finder->is_page |= text_equals(xml_attribute(tree->root, "code"), "noRecordsMatch");
        break;
    }
}

static void on_end(void *baton)
{
    finder_t *finder = baton;
    xml_tree_t *tree = finder->tree;
    if (tree) {
        xml_tree_close(tree);
    }
    if (tree && !tree->open) {
        finder->tree = NULL;
        end_tree(finder, tree);
    }
    if (finder->oai_depth && finder->depth == finder->oai_depth + 2) {
        finder->header = NULL;
    }
    finder->depth--;
}

static void on_text(void *baton, const char *bytes, size_t length)
{
    finder_t *finder = baton;
    if (finder->tree) {
        xml_tree_add_text(finder->tree, bytes, length);
    }
    stop_if_enough(finder, length);
}

static void conclude(finder_t *finder, const xml_source_t *source)
{
    xml_outcome_t *outcome = &finder->outcome;
    xml_problems_t *problems = &finder->problems;
    if (outcome->is_partial) {
        problems->error = NULL;
    }
    const bool is_empty_page = finder->is_page && !finder->has_live_header && !problems->error;
    outcome->is_ours = finder->has_record || is_empty_page;
    if (outcome->is_too_large) {
        problems->error = "the document is larger than the limit";
        problems->error_line = problems->error_line ? problems->error_line : 1;
    }
    if (outcome->is_ours) {
        hand_over(finder, true);
    } else if (problems->error) {
        xml_note(problems, problems->error_line, MLR_NOTE_DROPPED, "unreadable before any record",
                 problems->error);
    }
    outcome->error = problems->error;
    outcome->error_line = problems->error_line;
    if (outcome->error && finder->is_page && !outcome->resumption_token) {
        outcome->resumption_token = oai_salvage_token(problems->pool, source);
    }
}

xml_outcome_t xml_find_records(apr_pool_t *pool, const xml_source_t *source,
                               const xml_search_t *search)
{
    finder_t finder = {.search = search, .problems = {.pool = pool, .notes = search->notes}};
    apr_pool_create(&finder.tree_pool, pool);
    apr_pool_create(&finder.header_pool, pool);
    apr_pool_create(&finder.record_pool, pool);
    xml_source_t allowed = *source;
    finder.outcome.is_too_large = source->length > search->max_size;
    allowed.length = finder.outcome.is_too_large ? search->max_size : source->length;

    const xml_events_t events = {on_start, on_end, on_text, &finder};
    xml_parse(&allowed, &events, &finder.problems);
    conclude(&finder, source);

    apr_pool_destroy(finder.record_pool);
    apr_pool_destroy(finder.header_pool);
    apr_pool_destroy(finder.tree_pool);
    return finder.outcome;
}
