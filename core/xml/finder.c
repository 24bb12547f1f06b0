/* Follows the parser's events through a document's envelope, and builds trees of what matters.
 *
 * Outside a tree, events go to what follows the envelopes: xml/oai_envelope.h and xml/object.h. An
 * element that is named like a record, or is a part of OAI-PMH, begins a tree, and all events go
 * into that until it ends. A record's tree may hold further records, so each element in it that is
 * named like one is a candidate. Those that prove to be records wait in a list until the next
 * record's tree begins or the document ends, when it is known whether they are the last.
 *
 * An element with an ambiguous name belongs to the envelope until its first child shows that it is
 * a record. Its tree then begins one tag late, so no envelope is ever held for its name alone.
 *
 * A flat record is not known by any name. While xml/flat.h follows it, it counts as envelope too.
 */
#include "xml/finder.h"

#include "util/budget.h"
#include "util/pool.h"
#include "xml/copy.h"
#include "xml/oai_envelope.h"
#include "xml/object.h"

/* What an element's two tags count for in a sample. */
enum { USUAL_TAGS_SIZE = 24 };

typedef struct {
    const xml_search_t *search;
    xml_shapes_t shapes;
    xml_problems_t problems;
    xml_outcome_t outcome;
    oai_envelope_t oai;
    xml_object_t object;
    xml_flat_t flat;
    xml_copier_t copier;

    int depth;
    size_t elements;       /* how many have begun */
    int line;              /* of the latest start tag */
    const char *namespace; /* of that tag */
    const char *childless; /* the name of the open element, until a child of it begins */
    size_t sampled;

    xml_tree_t *tree;            /* what is being read, or NULL in the envelope */
    oai_part_t part;             /* what that tree is, or OAI_PART_NONE for a record */
    xml_found_list_t candidates; /* its elements that are named like a record */

    xml_found_list_t waiting;
    apr_pool_t *tree_pool;   /* holds the records that have not been handed over */
    apr_pool_t *record_pool; /* lent to the handler */
    bool has_record;
    size_t records_in_document;
    size_t records_under_header;
} finder_t;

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
        found->origin = finder->oai.origin;
        found->is_last = is_end && left == 0;
        const char *refusal = search->take(search->baton, found);
        if (refusal) {
            xml_fail(&finder->problems, found->line, refusal);
        }
        apr_pool_clear(finder->record_pool);
    }
    finder->waiting = (xml_found_list_t){0};
}

static void add_waiting(finder_t *finder, xml_found_t *found)
{
    found->ordinal = found->header ? ++finder->records_under_header : ++finder->records_in_document;
    LIST_ADD(finder->tree_pool, &finder->waiting, found);
}

static void close_object(finder_t *finder)
{
    const xml_found_list_t records = xml_object_close(&finder->object, finder->tree_pool);
    FOR_EACH (xml_found_t, record, &records) {
        add_waiting(finder, record);
    }
}

/* Until a record is found, deletions wait: the page may hold another metadata format. A harvested
 * file's records wait for the provenance that follows them. */
static void make_way_for_record(finder_t *finder)
{
    if (finder->has_record && !finder->oai.is_harvested && finder->object.records.count == 0) {
        hand_over(finder, false);
        apr_pool_clear(finder->tree_pool);
    }
}

static void begin_tree(finder_t *finder, oai_part_t part)
{
    xml_flat_give_up(&finder->flat);
    if (part == OAI_PART_NONE) {
        make_way_for_record(finder);
    } else {
        /* What holds a page of OAI-PMH is no single object. */
        close_object(finder);
    }
    finder->tree = xml_tree_new(part == OAI_PART_NONE ? finder->tree_pool : finder->oai.pool);
    finder->part = part;
    finder->candidates = (xml_found_list_t){0};
}

static bool is_in_record(const finder_t *finder)
{
    return finder->tree && finder->part == OAI_PART_NONE;
}

static bool has_met_record(const finder_t *finder)
{
    return finder->has_record || xml_flat_is_record(&finder->flat);
}

static void meet_record(finder_t *finder)
{
    finder->has_record = true;
    if (finder->outcome.is_too_large) {
        xml_fail(&finder->problems, finder->line, "too large");
    }
}

static xml_found_t *add_candidate(finder_t *finder, const xml_element_t *root,
                                  const xml_shape_t *shape)
{
    xml_found_t *candidate = pool_alloc(finder->tree_pool, sizeof *candidate);
    *candidate = (xml_found_t){
        .root = root,
        .shape = shape,
        .namespace = finder->namespace,
        .position = finder->elements - 1,
        .line = root->line,
    };
    LIST_ADD(finder->tree_pool, &finder->candidates, candidate);
    return candidate;
}

static void resolve_ambiguous_root(finder_t *finder, const xml_tag_t *child)
{
    const xml_shape_t *shape = xml_shape_proved_by(&finder->shapes, finder->childless, child);
    if (!shape || (finder->tree && !is_in_record(finder))) {
        return;
    }
    if (!finder->tree) {
        begin_tree(finder, OAI_PART_NONE);
        xml_tree_open(finder->tree, &(xml_tag_t){.name = finder->childless, .line = finder->line});
    }
    add_candidate(finder, finder->tree->open, shape);
    meet_record(finder);
}

static void start_in_envelope(finder_t *finder, const xml_tag_t *tag)
{
    if (xml_shape_named(&finder->shapes, tag->name)) {
        begin_tree(finder, OAI_PART_NONE);
        return;
    }
    xml_object_start(&finder->object, tag, finder->depth);
    const oai_part_t part = oai_envelope_start(&finder->oai, tag->name, finder->depth);
    /* The depth of what is not open is 0, so the document's root may be a flat record too. */
    const int parent = finder->depth - 1;
    if (part != OAI_PART_NONE) {
        begin_tree(finder, part);
    } else if (finder->shapes.flat &&
               (parent == finder->oai.data_depth || parent == finder->object.content_depth)) {
        xml_flat_begin(&finder->flat, finder->problems.pool, tag, finder->elements - 1);
    } else if (finder->flat.tree) {
        xml_flat_start(&finder->flat, tag);
    }
}

static void start_in_tree(finder_t *finder, const xml_tag_t *tag)
{
    const xml_element_t *element = xml_tree_open(finder->tree, tag);
    if (!is_in_record(finder)) {
        return;
    }
    const xml_shape_t *shape = xml_shape_named(&finder->shapes, element->name);
    if (shape) {
        add_candidate(finder, element, shape);
    }
    if (!finder->has_record && element->parent) {
        shape = xml_shape_named(&finder->shapes, element->parent->name);
        if (shape && xml_makes_record(shape, element)) {
            meet_record(finder);
        }
    }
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
        tree && finder->part == OAI_PART_PROVENANCE && tree->open == tree->root;
    if (ends_flat_record(finder)) {
        tree = finder->flat.tree;
    } else if (!ends_provenance &&
               !(candidate && xml_is_record(candidate->shape, candidate->root))) {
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

static void keep_records(finder_t *finder)
{
    const oai_header_t *header = oai_envelope_header(&finder->oai, finder->tree_pool);
    if (header && header->is_deleted) {
        xml_note(&finder->problems, header->line, MLR_NOTE_DROPPED,
                 "the metadata of a deleted record", header->identifier);
        return;
    }
    FOR_EACH (xml_found_t, candidate, &finder->candidates) {
        if (!xml_is_record(candidate->shape, candidate->root)) {
            continue;
        }
        candidate->header = header;
        finder->oai.header_has_metadata = true;
        if (finder->object.depth) {
            xml_object_hold(&finder->object, finder->tree_pool, candidate);
        } else {
            add_waiting(finder, candidate);
        }
    }
    if (xml_object_is_collection(&finder->object)) {
        close_object(finder);
    }
}

static void begin_under_header(finder_t *finder)
{
    finder->records_under_header = 0;
    if (finder->oai.header->is_deleted) {
        xml_found_t *deleted = pool_calloc(finder->tree_pool, sizeof *deleted);
        deleted->header = oai_envelope_header(&finder->oai, finder->tree_pool);
        deleted->line = deleted->header->line;
        add_waiting(finder, deleted);
    }
}

static void end_tree(finder_t *finder, const xml_tree_t *tree, oai_part_t part, const char *xml)
{
    if (tree->text.overflowed) {
        xml_fail_for_memory(&finder->problems, tree->root->line);
    }
    if (part == OAI_PART_NONE) {
        keep_records(finder);
        return;
    }
    oai_envelope_read(&finder->oai, part, tree->root, xml);
    if (finder->oai.header) {
        begin_under_header(finder);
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
    finder->candidates = (xml_found_list_t){0};
    xml_found_t *found = add_candidate(finder, tree->root, finder->shapes.flat);
    found->namespace = tree->root->namespace;
    found->position = position;
    found->xml = xml;
    meet_record(finder);
    end_tree(finder, tree, OAI_PART_NONE, xml);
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
        end_tree(finder, tree, finder->part, xml);
    }
    if (!finder->tree) {
        xml_object_end(&finder->object, finder->depth);
        if (finder->depth == finder->object.depth) {
            close_object(finder);
        }
        oai_envelope_end(&finder->oai, finder->depth);
    }
    finder->depth--;
}

/* Only its end tells which of an object's records count, so a sample goes on until then. */
static bool awaits_end_of_object(const finder_t *finder)
{
    const bool has_just_begun = finder->childless && finder->depth == finder->object.depth;
    return finder->search->take && finder->object.depth && !has_just_begun;
}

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
    if (finder->sampled >= finder->search->sample_size && !awaits_end_of_object(finder)) {
        while (finder->tree || finder->flat.tree) {
            on_end(finder);
        }
        finder->outcome.is_partial = true;
        xml_fail(&finder->problems, finder->line, "the sample is complete");
    }
}

static void on_start(void *baton, const xml_tag_t *tag)
{
    finder_t *finder = baton;
    if (finder->childless) {
        resolve_ambiguous_root(finder, tag);
    }
    finder->depth++;
    finder->elements++;
    finder->childless = tag->name;
    finder->line = tag->line;
    finder->namespace = tag->namespace;
    if (finder->search->copies_xml) {
        if (!finder->tree && !finder->flat.tree) {
            xml_copier_forget(&finder->copier);
        }
        xml_copier_start(&finder->copier, tag);
    }
    if (!finder->tree) {
        start_in_envelope(finder, tag);
    }
    if (finder->tree) {
        start_in_tree(finder, tag);
    }
    stop_if_enough(finder, USUAL_TAGS_SIZE);
}

static void on_text(void *baton, const char *bytes, size_t length)
{
    finder_t *finder = baton;
    if (finder->search->copies_xml) {
        xml_copier_text(&finder->copier, bytes, length);
    }
    if (finder->tree) {
        xml_tree_add_text(finder->tree, bytes, length);
    } else {
        oai_envelope_text(&finder->oai, bytes, length);
        xml_object_text(&finder->object, bytes, length);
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
    const bool is_empty_page =
        finder->oai.is_page && !finder->oai.has_other_metadata && !problems->error;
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
    outcome->resumption_token = finder->oai.resumption_token;
    if (outcome->error && finder->oai.is_page && !outcome->resumption_token) {
        outcome->resumption_token = oai_salvage_token(problems->pool, source);
    }
}

xml_outcome_t xml_find_records(apr_pool_t *pool, const xml_source_t *source,
                               const xml_search_t *search)
{
    finder_t finder = {
        .search = search,
        .shapes = xml_shapes_make(search->shapes),
        .problems = {.pool = pool, .notes = search->notes},
        .oai.problems = &finder.problems,
        .object.problems = &finder.problems,
        .copier = xml_copier_make(pool),
    };
    finder.flat.shape = finder.shapes.flat ? finder.shapes.flat->flat : NULL;
    apr_pool_create(&finder.tree_pool, pool);
    apr_pool_create(&finder.oai.pool, pool);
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
    apr_pool_destroy(finder.oai.pool);
    apr_pool_destroy(finder.tree_pool);
    return finder.outcome;
}
