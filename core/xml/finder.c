/* Follows the parser's events through a document's envelope, and builds trees of what matters.
 *
 * Outside a tree, events only move the depth and the state of an OAI-PMH page. An element that is
 * named like a record, or is a page's header, token or error, begins a tree, and all events go into
 * that until it ends. A record's tree may hold further records, so each element in it that is named
 * like one is a candidate. Those that prove to be records wait in a list until the next record's
 * tree begins or the document ends, when it is known whether they are the last.
 *
 * An element with an ambiguous name belongs to the envelope until its first child shows that it is
 * a record. Its tree then begins one tag late, so no envelope is ever held for its name alone.
 *
 * A flat record is not known by any name. While xml/flat.h follows it, it counts as envelope too.
 *
 * A harvested file is one OAI-PMH `record`. Its header names nothing, since the file has an address
 * of its own. Its provenance follows the metadata, so all its records wait until it ends.
 * Those of a FOXML datastream wait too, since a later version may replace them. */
#include "xml/finder.h"

#include <limits.h>

#include "util/budget.h"
#include "util/pool.h"
#include "util/text.h"
#include "xml/copy.h"
#include "xml/didl.h"
#include "xml/fedora.h"

enum { LONGEST_IDENTIFIER = 4000 };

/* What an element's two tags count for in a sample. */
enum { USUAL_TAGS_SIZE = 24 };

typedef enum {
    TREE_OF_RECORD,
    TREE_OF_HEADER,
    TREE_OF_TOKEN,
    TREE_OF_ERROR,
    TREE_OF_PROVENANCE,
} tree_kind_t;

typedef LIST_OF(xml_found_t) found_list_t;

typedef struct {
    const xml_search_t *search;
    xml_problems_t problems;
    xml_outcome_t outcome;
    bool starts_root[UCHAR_MAX + 1]; /* whether the name of a root, in lower case, starts so */
    int depth;
    size_t elements;       /* how many have begun */
    int line;              /* of the latest start tag */
    const char *namespace; /* of that tag */
    const char *childless; /* the name of the open element, until a child of it begins */
    xml_tree_t *tree;      /* what is being read, or NULL in the envelope */
    tree_kind_t tree_kind;
    found_list_t candidates; /* its elements that are named like a record */
    xml_copier_t copier;
    apr_pool_t *tree_pool;   /* also holds the waiting records */
    apr_pool_t *header_pool; /* the header in force */
    apr_pool_t *record_pool; /* lent to the handler */
    found_list_t waiting;
    bool has_record;
    size_t records_in_document;
    size_t records_under_header;
    size_t sampled;
    const oai_header_t *header;
    int oai_depth; /* of the OAI-PMH element, or 0 */
    bool is_page;  /* ListRecords, GetRecord or noRecordsMatch */
    bool is_in_metadata;
    bool has_metadata_under_header;
    bool has_other_metadata; /* in a format that is not looked for */
    int record_depth;        /* of the envelope's innermost open `record`, or 0 */
    int data_depth;          /* of that record's open `metadata` or `recordData`, or 0 */
    xml_flat_t flat;
    const xml_shape_t *flat_shape; /* NULL if none is looked for */
    bool is_harvested;             /* the root is a `record` that has a header */
    oai_origin_t *origin;
    fedora_t fedora;
    size_t datastream_start; /* the position of the open datastream's first version */
    didl_t didl;
} finder_t;

static void mark_initials(finder_t *finder, const char *names)
{
    for (const char *at = names; *at; at = text_skip_spaces(strchrnul(at, ' '))) {
        finder->starts_root[(unsigned char)*at] = true;
    }
}

static void learn_shapes(finder_t *finder)
{
    FOR_EACH (const xml_shape_t, shape, &finder->search->shapes) {
        mark_initials(finder, shape->root_names);
        if (shape->flat) {
            finder->flat_shape = shape;
            finder->flat.shape = shape->flat;
        }
        for (const xml_ambiguous_root_t *at = shape->ambiguous_roots; at && at->name; at++) {
            mark_initials(finder, at->name);
        }
    }
}

/* Every element is asked this, and its first letter spares most of them any comparison. */
static bool may_be_root(const finder_t *finder, const char *name)
{
    return finder->starts_root[(unsigned char)to_lower(*name)];
}

static const xml_shape_t *shape_named(const finder_t *finder, const char *name)
{
    if (!may_be_root(finder, name)) {
        return NULL;
    }
    const size_t length = strlen(name);
    FOR_EACH (const xml_shape_t, shape, &finder->search->shapes) {
        if (bytes_are_one_of(name, length, shape->root_names)) {
            return shape;
        }
    }
    return NULL;
}

/* The shape of the record that the open element proves to be, if this is its first child. */
static const xml_shape_t *shape_proved_by(const finder_t *finder, const xml_tag_t *tag)
{
    if (!finder->childless || !may_be_root(finder, finder->childless)) {
        return NULL;
    }
    size_t length = 0;
    FOR_EACH (const xml_shape_t, shape, &finder->search->shapes) {
        for (const xml_ambiguous_root_t *at = shape->ambiguous_roots; at && at->name; at++) {
            if (text_equals_nocase(finder->childless, at->name) &&
                text_is_one_of(tag->name, at->first_child_names) &&
                (!at->first_child_attribute ||
                 xml_tag_attribute(tag, at->first_child_attribute, &length))) {
                return shape;
            }
        }
    }
    return NULL;
}

static bool makes_a_record(const xml_shape_t *parent_shape, const xml_element_t *child)
{
    if (!parent_shape) {
        return false;
    }
    return !parent_shape->child_names || text_is_one_of(child->name, parent_shape->child_names);
}

static bool is_record(const xml_found_t *candidate)
{
    FOR_EACH_CHILD (child, candidate->root) {
        if (makes_a_record(candidate->shape, child)) {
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
        if (!search->take || finder->problems.error) {
            break;
        }
        left--;
        found->pool = finder->record_pool;
        found->origin = finder->origin;
        found->is_last = is_end && left == 0;
        const char *refusal = search->take(search->baton, found);
        if (refusal) {
            xml_fail(&finder->problems, found->line, refusal);
        }
        apr_pool_clear(finder->record_pool);
    }
    finder->waiting = (found_list_t){0};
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

static void add_waiting(finder_t *finder, xml_found_t found)
{
    if (found.header) {
        found.ordinal = ++finder->records_under_header;
    } else {
        found.ordinal = ++finder->records_in_document;
    }
    LIST_ADD(finder->tree_pool, &finder->waiting,
             pool_memdup(finder->tree_pool, &found, sizeof found));
}

/* Until a record is found, deletions wait: the page may hold another metadata format. */
static void make_way_for_record(finder_t *finder)
{
    if (finder->has_record && !finder->is_harvested && finder->fedora.versions < 2) {
        hand_over(finder, false);
        apr_pool_clear(finder->tree_pool);
    }
    finder->candidates = (found_list_t){0};
}

static void begin_tree(finder_t *finder, tree_kind_t tree_kind)
{
    xml_flat_give_up(&finder->flat);
    apr_pool_t *pool = finder->tree_pool;
    if (tree_kind == TREE_OF_RECORD) {
        make_way_for_record(finder);
    } else {
        pool = finder->header_pool;
        finder->header = NULL;
        finder->candidates = (found_list_t){0};
        apr_pool_clear(pool);
    }
    finder->tree = xml_tree_new(pool);
    finder->tree_kind = tree_kind;
}

static void meet_other_metadata(finder_t *finder)
{
    if (finder->is_in_metadata) {
        finder->has_other_metadata = true;
        finder->has_metadata_under_header = true;
    }
}

static void start_in_oai(finder_t *finder, const char *name)
{
    const int level = finder->depth - finder->oai_depth;
    if (level == 1 && text_is_one_of(name, "listrecords getrecord")) {
        finder->is_page = true;
    } else if (level == 1 && text_equals_nocase(name, "error")) {
        begin_tree(finder, TREE_OF_ERROR);
    } else if (level == 2 && finder->is_page && text_equals_nocase(name, "resumptionToken")) {
        begin_tree(finder, TREE_OF_TOKEN);
    } else if (level == 3 && finder->is_page && text_equals_nocase(name, "header")) {
        begin_tree(finder, TREE_OF_HEADER);
    } else if (level == 3) {
        finder->is_in_metadata = text_equals_nocase(name, "metadata");
    } else if (level > 3) {
        meet_other_metadata(finder);
    }
}

static void follow_record(finder_t *finder, const char *name)
{
    if (text_equals_nocase(name, "record")) {
        finder->record_depth = finder->depth;
    } else if (finder->record_depth && finder->depth == finder->record_depth + 1) {
        if (text_is_one_of(name, "metadata recorddata")) {
            finder->data_depth = finder->depth;
        }
        finder->is_harvested |= finder->depth == 2 && text_equals_nocase(name, "header");
    }
}

static void start_in_flat(finder_t *finder, const xml_tag_t *tag)
{
    /* Without such a parent, `data_depth` is 0, and so this holds for the document's root. */
    if (finder->flat_shape && finder->depth == finder->data_depth + 1) {
        xml_flat_begin(&finder->flat, finder->problems.pool, tag, finder->elements - 1);
    } else if (finder->flat.tree) {
        xml_flat_start(&finder->flat, tag);
    }
}

static bool has_met_record(const finder_t *finder)
{
    return finder->has_record || xml_flat_is_record(&finder->flat);
}

static bool is_provenance(const finder_t *finder, const char *name)
{
    return finder->is_harvested && !finder->origin && finder->depth == 3 &&
           text_equals_nocase(name, "provenance");
}

static void note_old_version(finder_t *finder, int line)
{
    xml_note(&finder->problems, line, MLR_NOTE_DROPPED, "an older version of a FOXML datastream",
             NULL);
}

static void withdraw_old_versions(finder_t *finder)
{
    found_list_t *waiting = &finder->waiting;
    if (finder->fedora.versions == 1) {
        finder->datastream_start = finder->elements;
    }
    while (waiting->count > 0 &&
           waiting->items[waiting->count - 1]->position >= finder->datastream_start) {
        const xml_found_t *old = waiting->items[--waiting->count];
        waiting->items[waiting->count] = NULL;
        --*(old->header ? &finder->records_under_header : &finder->records_in_document);
        note_old_version(finder, old->line);
    }
}

static void start_in_envelope(finder_t *finder, const xml_tag_t *tag)
{
    const char *name = tag->name;
    if (fedora_start(&finder->fedora, tag, finder->depth)) {
        withdraw_old_versions(finder);
    }
    didl_start(&finder->didl, finder->problems.pool, tag, finder->depth);
    follow_record(finder, name);
    if (shape_named(finder, name)) {
        begin_tree(finder, TREE_OF_RECORD);
    } else if (is_provenance(finder, name)) {
        begin_tree(finder, TREE_OF_PROVENANCE);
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
    if (finder->search->sample_size == 0 || !has_met_record(finder)) {
        return;
    }
    finder->sampled += size;
    if (finder->sampled >= finder->search->sample_size) {
        while (finder->tree || finder->flat.tree) {
            on_end(finder);
        }
        finder->outcome.is_partial = true;
        xml_fail(&finder->problems, finder->line, "the sample is complete");
    }
}

static void add_candidate(finder_t *finder, const xml_element_t *root, const xml_shape_t *shape)
{
    const xml_found_t candidate = {
        .root = root,
        .shape = shape,
        .namespace = finder->namespace,
        .position = finder->elements - 1,
        .line = root->line,
    };
    LIST_ADD(finder->tree_pool, &finder->candidates,
             pool_memdup(finder->tree_pool, &candidate, sizeof candidate));
}

static void meet_record(finder_t *finder)
{
    finder->has_record = true;
    if (finder->outcome.is_too_large) {
        xml_fail(&finder->problems, finder->line, "too large");
    }
}

static void resolve_ambiguous_root(finder_t *finder, const xml_tag_t *child)
{
    const xml_shape_t *shape = shape_proved_by(finder, child);
    if (!shape || (finder->tree && finder->tree_kind != TREE_OF_RECORD)) {
        return;
    }
    if (!finder->tree) {
        begin_tree(finder, TREE_OF_RECORD);
        xml_tree_open(finder->tree, &(xml_tag_t){.name = finder->childless, .line = finder->line});
    }
    add_candidate(finder, finder->tree->open, shape);
    meet_record(finder);
}

static void start_element(finder_t *finder, const xml_tag_t *tag)
{
    finder->depth++;
    if (!finder->tree) {
        start_in_envelope(finder, tag);
    }
    if (!finder->tree) {
        start_in_flat(finder, tag);
        return;
    }
    const xml_element_t *element = xml_tree_open(finder->tree, tag);
    if (finder->tree_kind != TREE_OF_RECORD) {
        return;
    }
    const xml_shape_t *shape = shape_named(finder, element->name);
    if (shape) {
        add_candidate(finder, element, shape);
    }
    if (!finder->has_record && element->parent &&
        makes_a_record(shape_named(finder, element->parent->name), element)) {
        meet_record(finder);
    }
}

static void copy_start(finder_t *finder, const xml_tag_t *tag)
{
    if (!finder->tree && !finder->flat.tree) {
        xml_copier_forget(&finder->copier);
    }
    xml_copier_start(&finder->copier, tag);
}

/* The candidate whose root is the open element, or NULL. They are in the order of the document. */
static xml_found_t *open_candidate(const finder_t *finder)
{
    for (size_t i = finder->candidates.count; finder->tree && i > 0; i--) {
        budget_step();
        xml_found_t *candidate = finder->candidates.items[i - 1];
        if (candidate->root->number <= finder->tree->open->number) {
            return candidate->root == finder->tree->open ? candidate : NULL;
        }
    }
    return NULL;
}

static bool ends_flat_record(const finder_t *finder)
{
    const xml_tree_t *tree = finder->flat.tree;
    return tree && tree->open == tree->root && xml_flat_is_record(&finder->flat);
}

/* Returns the XML of the element that ends, if it is a record or a provenance. */
static const char *copy_end(finder_t *finder)
{
    const xml_tree_t *tree = finder->tree;
    xml_found_t *candidate = open_candidate(finder);
    const bool ends_provenance =
        tree && finder->tree_kind == TREE_OF_PROVENANCE && tree->open == tree->root;
    if (ends_flat_record(finder)) {
        tree = finder->flat.tree;
    } else if (!ends_provenance && !(candidate && is_record(candidate))) {
        tree = NULL;
    }
    if (!tree) {
        return xml_copier_end(&finder->copier, NULL);
    }
    const char *xml = xml_copier_end(&finder->copier, tree->pool);
    if (!xml) {
        xml_fail_for_memory(&finder->problems, finder->line);
    }
    if (candidate) {
        candidate->xml = xml;
    }
    return xml;
}

static void on_start(void *baton, const xml_tag_t *tag)
{
    finder_t *finder = baton;
    resolve_ambiguous_root(finder, tag);
    finder->elements++;
    finder->childless = tag->name;
    finder->line = tag->line;
    finder->namespace = tag->namespace;
    if (finder->search->copies_xml) {
        copy_start(finder, tag);
    }
    start_element(finder, tag);
    stop_if_enough(finder, USUAL_TAGS_SIZE);
}

static void end_header(finder_t *finder, const xml_element_t *element)
{
    const oai_header_t header = oai_header_read(element);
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
        add_waiting(finder, (xml_found_t){.header = lasting_header(finder), .line = header.line});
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
    FOR_EACH (xml_found_t, candidate, &finder->candidates) {
        if (!is_record(candidate)) {
            continue;
        }
        if (finder->fedora.is_outdated) {
            note_old_version(finder, candidate->line);
        } else {
            finder->didl.records += finder->didl.pool != NULL;
            candidate->header = header;
            add_waiting(finder, *candidate);
            finder->has_metadata_under_header = true;
        }
    }
}

static void end_provenance(finder_t *finder, const xml_element_t *element, const char *xml)
{
    finder->origin = oai_origin_read(finder->problems.pool, element);
    if (finder->origin) {
        finder->origin->xml = pool_strdup(finder->problems.pool, xml);
    }
}

static void end_tree(finder_t *finder, const xml_tree_t *tree, const char *xml)
{
    if (tree->text.overflowed) {
        xml_fail_for_memory(&finder->problems, tree->root->line);
    }
    switch (finder->tree_kind) {
    case TREE_OF_RECORD:
        end_record(finder);
        break;
    case TREE_OF_HEADER:
        end_header(finder, tree->root);
        break;
    case TREE_OF_PROVENANCE:
        end_provenance(finder, tree->root, xml);
        break;
    case TREE_OF_TOKEN:
        finder->outcome.resumption_token = pool_strdup(finder->problems.pool, xml_text(tree->root));
        break;
    case TREE_OF_ERROR:
        if (text_equals(xml_attribute(tree->root, "code"), "noRecordsMatch")) {
            finder->is_page = true;
        }
        break;
    }
}

static void end_in_flat(finder_t *finder, const char *xml)
{
    const bool is_complete = ends_flat_record(finder);
    xml_tree_close(finder->flat.tree);
    if (!is_complete) {
        if (!finder->flat.tree->open) {
            xml_flat_give_up(&finder->flat);
        }
        return;
    }
    make_way_for_record(finder);
    const size_t position = finder->flat.position;
    const xml_tree_t *tree = xml_flat_take(&finder->flat, finder->tree_pool);
    add_candidate(finder, tree->root, finder->flat_shape);
    xml_found_t *found = finder->candidates.items[0];
    found->namespace = tree->root->namespace;
    found->position = position;
    found->xml = xml;
    meet_record(finder);
    finder->tree_kind = TREE_OF_RECORD;
    end_tree(finder, tree, xml);
}

static void end_oai_record(finder_t *finder)
{
    const oai_header_t *header = finder->header;
    if (header && !header->is_deleted && !finder->has_metadata_under_header) {
        xml_note(&finder->problems, header->line, MLR_NOTE_DROPPED,
                 "an OAI-PMH record has no metadata", header->identifier);
    }
    finder->header = NULL;
    finder->has_metadata_under_header = false;
}

static void end_in_envelope(finder_t *finder)
{
    if (finder->depth == finder->record_depth) {
        finder->record_depth = 0;
    } else if (finder->depth == finder->data_depth) {
        finder->data_depth = 0;
    }
    if (finder->depth == finder->didl.depth) {
        const found_list_t *waiting = &finder->waiting;
        xml_found_t *last = waiting->count > 0 ? waiting->items[waiting->count - 1] : NULL;
        if (last && last->root) {
            last->xml =
                didl_add_links(&finder->didl, last->root, last->shape->link_path, last->xml);
        }
        didl_end(&finder->didl);
    }
    if (finder->depth == finder->fedora.depth) {
        finder->fedora = (fedora_t){0};
    }
}

static void on_end(void *baton)
{
    finder_t *finder = baton;
    finder->childless = NULL;
    const char *xml = finder->search->copies_xml ? copy_end(finder) : NULL;
    xml_tree_t *tree = finder->tree;
    if (tree) {
        xml_tree_close(tree);
    } else if (finder->flat.tree) {
        end_in_flat(finder, xml);
    }
    if (tree && !tree->open) {
        finder->tree = NULL;
        end_tree(finder, tree, xml);
    }
    if (finder->oai_depth && finder->depth == finder->oai_depth + 3) {
        finder->is_in_metadata = false;
    } else if (finder->oai_depth && finder->depth == finder->oai_depth + 2) {
        end_oai_record(finder);
    }
    end_in_envelope(finder);
    finder->depth--;
}

static bool is_blank(const char *bytes, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (!is_space(bytes[i])) {
            return false;
        }
    }
    return true;
}

static void on_text(void *baton, const char *bytes, size_t length)
{
    finder_t *finder = baton;
    if (finder->search->copies_xml) {
        xml_copier_text(&finder->copier, bytes, length);
    }
    if (finder->tree) {
        xml_tree_add_text(finder->tree, bytes, length);
    } else if (finder->is_in_metadata && !is_blank(bytes, length)) {
        meet_other_metadata(finder);
    }
    if (finder->didl.pool && !finder->tree) {
        didl_text(&finder->didl, bytes, length);
    }
    if (finder->flat.tree) {
        xml_flat_text(&finder->flat, bytes, length);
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
    const bool is_empty_page = finder->is_page && !finder->has_other_metadata && !problems->error;
    outcome->has_elements = finder->elements > 0;
    outcome->is_ours = has_met_record(finder) || is_empty_page;
    if (outcome->is_too_large) {
        problems->error = "the document is larger than the limit";
        if (problems->error_line == 0) {
            problems->error_line = 1;
        }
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
    finder.copier = xml_copier_make(pool);
    learn_shapes(&finder);
    apr_pool_create(&finder.tree_pool, pool);
    apr_pool_create(&finder.header_pool, pool);
    apr_pool_create(&finder.record_pool, pool);
    xml_source_t allowed = *source;
    /* A document that is too large is still read up to the limit, to learn whether it is ours. */
    if (source->length > search->max_size) {
        finder.outcome.is_too_large = true;
        allowed.length = search->max_size;
    }

    const xml_events_t events = {on_start, on_end, on_text, &finder};
    xml_parse(&allowed, &events, &finder.problems);
    conclude(&finder, source);

    xml_flat_give_up(&finder.flat);
    apr_pool_destroy(finder.record_pool);
    apr_pool_destroy(finder.header_pool);
    apr_pool_destroy(finder.tree_pool);
    return finder.outcome;
}
