/* Reads related items, and what a publication learns from its host. */
#include "mods/read/publication.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/date_span.h"

/* An article may name its issue, and that its volume and its journal. Each level lengthens all the
 * IRIs below it. */
enum { DEEPEST_RELATED_ITEM = 4 };

static const char *const relation_types[MODS_RELATIONS] = {
    [MODS_HOST] = "host",
    [MODS_SERIES] = "series",
    [MODS_CONSTITUENT] = "constituent",
    [MODS_ORIGINAL] = "original",
    [MODS_OTHER_VERSION] = "otherVersion",
    [MODS_OTHER_FORMAT] = "otherFormat",
    [MODS_REFERENCE] = "references",
    [MODS_REFERRER] = "isReferencedBy",
    [MODS_REVIEWED] = "reviewOf",
};

static const char collection_words[] =
    "collection collections fonds sammlung sammlungen nachlass bestand coleccion colecao collectie "
    "collezione samling kokoelma kolekcja sbirka коллекция фонд συλλογη コレクション";

static mods_relation_t relation_of(const xml_element_t *element)
{
    for (mods_relation_t relation = MODS_HOST; relation < MODS_RELATIONS; relation++) {
        if (mods_has_type(element, relation_types[relation])) {
            return relation;
        }
    }
    return MODS_RELATED;
}

static bool is_called_collection(const xml_element_t *element, const mods_publication_t *host)
{
    FOR_EACH (const mods_term_t, genre, &host->genres) {
        if (mods_has_word(value_string(genre->text), collection_words) ||
            mods_has_word(text_after_last(genre->concept.iri, "/#"), collection_words)) {
            return true;
        }
    }
    const xml_element_t *title_info = xml_child(element, "titleinfo");
    /* The Digital Library Federation's guidelines mark a collection's title with this authority. */
    return text_equals(xml_attribute(title_info, "authority"), "dlfaqcoll") ||
           mods_has_word(xml_attribute(title_info, "displayLabel"), collection_words) ||
           mods_has_word(xml_attribute(element, "displayLabel"), collection_words) ||
           mods_has_word(xml_attribute(element, "otherType"), collection_words) ||
           mods_has_word(value_string(host->title), collection_words);
}

/* An edited book is called a collection too, but it has an ISBN, pages or chapters. */
static bool is_collection(const record_t *record, const xml_element_t *element,
                          const mods_publication_t *host, const genre_t *genre_of_part)
{
    if (text_equals(xml_attribute(xml_child(element, "typeofresource"), "collection"), "yes")) {
        return true;
    }
    mods_position_t position = {0};
    mods_read_position(record, element, &position);
    if (host->has_publisher_number || position.first_page || position.pages) {
        return false;
    }
    const bool is_in_book = genre_of_part->schema == SCHEMA_CHAPTER ||
                            (genre_of_part->schema == SCHEMA_SCHOLARLY_ARTICLE &&
                             (host->publishers.count > 0 || position.volume));
    return !is_in_book && is_called_collection(element, host);
}

static void take_date_of_part(const record_t *record, const xml_element_t *element,
                              mods_publication_t *publication)
{
    if (!publication->date) {
        const xml_element_list_t dates = mods_select(record, element, "part/date");
        publication->date = mods_best_date(record, &dates);
        LIST_ADD(record->pool, &publication->dates, publication->date);
    }
}

/* The years in which a journal appeared are not the date of its article. */
static bool spans_years(const record_t *record, const value_t *date)
{
    const date_span_t span = date_span_read(record->pool, date->text);
    return xml_attribute(date->from, "point") ||
           (span.is_range && !(span.end.lexical && value_as_year(record, date)));
}

static void take_host(const record_t *record, const xml_element_t *element,
                      const mods_publication_t *host, mods_publication_t *publication)
{
    publication->host = host;
    publication->genre = mods_genre_of(record, publication);
    mods_read_position(record, element, &publication->position);
    take_date_of_part(record, element, publication);
    if (!publication->date && host->date && !spans_years(record, host->date)) {
        publication->date = host->date;
    }
}

/* The first `detail` of the series' `part` that has a number, else the `text` of that part. */
static const value_t *number_in_series(const record_t *record, const xml_element_t *series)
{
    const value_t *number = mods_first_text(record, series, "part/detail/number");
    return value_unless_placeholder(record,
                                    number ? number : mods_first_text(record, series, "part/text"));
}

static const char *node_name(mods_relation_t relation)
{
    if (relation == MODS_HOST || relation == MODS_SERIES) {
        return relation_types[relation];
    }
    return "related";
}

static void read_item(const record_t *record, const xml_element_t *element, size_t number,
                      mods_publication_t *publication)
{
    mods_publication_t *item = pool_calloc(record->pool, sizeof *item);
    item->relation = relation_of(element);
    item->iri = mods_child_iri(record, publication->iri, node_name(item->relation), number);
    mods_read_publication(record, element, item);
    if (item->relation == MODS_HOST && is_collection(record, element, item, publication->genre)) {
        item->relation = MODS_COLLECTION;
    }
    if (item->relation == MODS_HOST && !publication->host) {
        take_host(record, element, item, publication);
    }
    if (item->relation == MODS_SERIES) {
        LIST_ADD(record->pool, &publication->series_numbers, number_in_series(record, element));
    }
    LIST_ADD(record->pool, &publication->related, item);
}

static size_t depth_of(const record_t *record, const xml_element_t *element)
{
    size_t depth = 0;
    for (; element != record->root; element = element->parent) {
        depth++;
    }
    return depth;
}

/* A form's empty field relates nothing. */
static bool says_something(const xml_element_t *element)
{
    return (element->first_child && xml_text(element)) || xml_attribute(element, "xlink:href");
}

void mods_read_related_items(const record_t *record, const xml_element_t *element,
                             mods_publication_t *publication)
{
    /* The `part` of a host or a series is not about that, but about what stands in it. */
    if (publication->relation != MODS_HOST && publication->relation != MODS_SERIES) {
        mods_read_position(record, element, &publication->position);
        take_date_of_part(record, element, publication);
    }
    if (depth_of(record, element) >= DEEPEST_RELATED_ITEM) {
        return;
    }
    size_t counts[MODS_RELATIONS] = {0};
    FOR_EACH_NAMED (related, element, "relateditem") {
        mods_relation_t counted = relation_of(related);
        if (counted != MODS_HOST && counted != MODS_SERIES) {
            counted = MODS_RELATED;
        }
        counts[counted]++;
        if (says_something(related) || counted == MODS_HOST) {
            read_item(record, related, counts[counted], publication);
        }
    }
}
