/* Reads publishers, places, editions and dates, each from the `originInfo` of the right event. */
#include "mods/read/publication.h"
#include "record/agents/names.h"
#include "record/concepts/place.h"
#include "util/text.h"
#include "value/imprint.h"
#include "value/role.h"

typedef enum { EVENT_PUBLICATION, EVENT_CREATION, EVENT_COPYRIGHT, EVENT_OTHER } event_t;

static const char *const event_types[] = {
    [EVENT_PUBLICATION] = "publication published publisher issuance",
    [EVENT_CREATION] = "production creation",
    [EVENT_COPYRIGHT] = "copyright",
};

/* The candidates for each of a publication's dates. */
typedef struct {
    xml_element_list_t issued;
    xml_element_list_t created;
    xml_element_list_t copyrighted;
} dates_t;

/* Before MODS had eventType, libraries described their scan in a further originInfo, with the
 * edition "[Electronic ed.]" or with only a date of capture. */
static bool describes_scan(const xml_element_t *origin)
{
    const char *edition = xml_text(xml_child(origin, "edition"));
    if (edition && *edition == '[' && mods_has_word(edition, "electronic elektronische")) {
        return true;
    }
    return xml_child(origin, "datecaptured") && !xml_child(origin, "dateissued") &&
           !xml_child(origin, "datecreated");
}

/* They also named the event in other attributes. */
static bool describes_manufacture(const xml_element_t *origin)
{
    static const char words[] = "printer printers printing manufacture manufacturer distributor "
                                "distribution imprimeur drucker druck herstellung impresor drukker "
                                "stampatore tiskar";
    return mods_has_word(xml_attribute(origin, "transliteration"), words) ||
           mods_has_word(xml_attribute(origin, "displayLabel"), words);
}

static event_t event_of(const xml_element_t *origin, const xml_element_t *first)
{
    const char *type = xml_attribute(origin, "eventType");
    if (!type) {
        if (describes_manufacture(origin) || (origin != first && describes_scan(origin))) {
            return EVENT_OTHER;
        }
        return EVENT_PUBLICATION;
    }
    event_t event = EVENT_PUBLICATION;
    while (event < EVENT_OTHER && !mods_has_word(type, event_types[event])) {
        event++;
    }
    return event;
}

static void collect_dates(const record_t *record, const xml_element_t *origin, event_t event,
                          dates_t *dates, value_list_t *all)
{
    FOR_EACH_CHILD (date, origin) {
        if (xml_is(date, "dateissued") && event == EVENT_PUBLICATION) {
            LIST_ADD(record->pool, &dates->issued, date);
        } else if (xml_is(date, "datecreated")) {
            LIST_ADD(record->pool, &dates->created, date);
        } else if (xml_is(date, "copyrightdate")) {
            LIST_ADD(record->pool, &dates->copyrighted, date);
        } else if (!text_is_one_of(date->name, "datecaptured dateother")) {
            continue;
        }
        LIST_ADD(record->pool, all, mods_text(record, date));
    }
}

/* The place of a letter or a photograph is where it was made. */
static bool is_unpublished(const xml_element_t *origin)
{
    return xml_child(origin, "datecreated") && !xml_attribute(origin, "eventType") &&
           !xml_child(origin, "dateissued") && !xml_child(origin, "publisher") &&
           !xml_child(origin, "agent");
}

static bool is_code(const xml_element_t *term)
{
    if (xml_attribute(term, "type")) {
        return mods_has_type(term, "code");
    }
    return text_is_one_of(xml_attribute(term, "authority"), "marccountry marcgac iso3166");
}

static void read_places(const record_t *record, const xml_element_t *origin, value_list_t *places)
{
    const xml_element_list_t terms = mods_select(record, origin, "place/placeterm");
    FOR_EACH (const xml_element_t, term, &terms) {
        if (!is_code(term)) {
            LIST_ADD(record->pool, places,
                     place_without_punctuation(record, mods_fact(record, term)));
        }
    }
}

/* Some catalogs put the whole imprint in `publisher`. */
static agent_t *publisher_named(const record_t *record, const xml_element_t *element,
                                const char *iri)
{
    agent_t *agent = mods_organization(record, element, iri);
    if (!agent) {
        return NULL;
    }
    const char *text = agent->name->text;
    if (imprint_names_printer(text)) {
        record_note(record, element, MLR_NOTE_DROPPED, "a printer, so no publisher", text);
        return NULL;
    }
    const imprint_t imprint = imprint_split(record->pool, text);
    if (imprint.publisher != text) {
        record_note(record, element, MLR_NOTE_UNMAPPED, "a place or a year is no part of a name",
                    text_join(record->pool, imprint.place, ", ", imprint.year));
        agent->name =
            value_respelled(record, agent->name, name_clean(record, element, imprint.publisher));
    }
    return agent->name ? agent : NULL;
}

/* An `agent` of MODS 3.8 is the publisher unless it has another role, such as printer. */
static agent_t *publishing_agent(const record_t *record, const xml_element_t *element,
                                 const char *iri)
{
    const mods_name_t *name = mods_name(record, element, iri);
    if (!name || (!name->roles[MODS_PUBLISHER] && xml_text(xml_child(element, "role")))) {
        return NULL;
    }
    if (name->roles[MODS_PUBLISHER] && name->agent->name) {
        value_t *written = value_text(record, element, name->agent->name->text);
        value_add_sources_of(record, written, name->agent->name);
        value_add_sources_of(record, written, name->roles[MODS_PUBLISHER]);
        name->agent->name = written;
    }
    return name->agent;
}

/* Those of other events are counted too, and the agents come last, so that no IRI depends on which
 * of them are published. */
static void read_publishers(const record_t *record, const xml_element_t *element,
                            mods_publication_t *publication)
{
    static const struct {
        const char *name;
        agent_t *(*read)(const record_t *record, const xml_element_t *element, const char *iri);
    } kinds[] = {{"publisher", publisher_named}, {"agent", publishing_agent}};

    const xml_element_t *first = xml_child(element, "origininfo");
    size_t number = 0;
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        FOR_EACH_NAMED (origin, element, "origininfo") {
            const event_t event = event_of(origin, first);
            FOR_EACH_NAMED (name, origin, kinds[i].name) {
                number++;
                if (event == EVENT_PUBLICATION) {
                    const char *iri = mods_child_iri(record, publication->iri, "publisher", number);
                    LIST_ADD(record->pool, &publication->publishers,
                             kinds[i].read(record, name, iri));
                }
            }
        }
    }
}

void mods_read_origin(const record_t *record, const xml_element_t *element,
                      mods_publication_t *publication)
{
    const xml_element_t *first = xml_child(element, "origininfo");
    dates_t dates = {0};
    FOR_EACH_NAMED (origin, element, "origininfo") {
        const event_t event = event_of(origin, first);
        if (event != EVENT_OTHER) {
            collect_dates(record, origin, event, &dates, &publication->dates);
        }
        if (event == EVENT_CREATION || (event == EVENT_PUBLICATION && is_unpublished(origin))) {
            read_places(record, origin, &publication->creation_places);
        } else if (event == EVENT_PUBLICATION) {
            read_places(record, origin, &publication->places);
        }
        if (event == EVENT_PUBLICATION) {
            mods_read_facts(record, origin, "edition", &publication->editions);
        }
    }
    read_publishers(record, element, publication);
    publication->date = mods_best_date(record, &dates.issued);
    publication->creation_date = mods_best_date(record, &dates.created);
    publication->copyright_date = mods_best_date(record, &dates.copyrighted);
}
