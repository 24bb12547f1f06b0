/* The tree to the model: which element stands where, in the IEEE and the IMS MD 1.x binding.
 * What only `mlr-2015` carries is passed over, and read by that profile when it needs it. */
#include "lom/read/record.h"

#include "lom/read/clashes.h"
#include "lom/read/fields.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/placeholder.h"

static void read_contribution(const record_t *record, const xml_element_t *element,
                              lom_contribution_list_t *contributions)
{
    lom_contribution_t *contribution = pool_calloc(record->pool, sizeof *contribution);
    FOR_EACH_NAMED (role, element, "role") {
        lom_read_term(record, role, &contribution->roles);
    }
    const bool is_publisher = text_equals(lom_standard(&contribution->roles), "publisher");
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "entity") || xml_is(child, "centity")) {
            lom_read_entity(record, child, is_publisher, &contribution->agents);
        } else if (xml_is(child, "date")) {
            lom_read_date(record, child, &contribution->date);
        } else if (!xml_is(child, "role")) {
            lom_keep_stray(record, child);
        }
    }
    for (size_t i = 1; i < contribution->roles.count; i++) {
        const value_t *role = contribution->roles.items[i]->written;
        record_note(record, role->from, MLR_NOTE_DROPPED, "only the first role is read",
                    role->text);
    }
    LIST_ADD(record->pool, contributions, contribution);
}

static void read_general(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "keyword")) {
            lom_read_labels(record, child, &lom->keywords);
        } else if (xml_is(child, "identifier") || xml_is(child, "catalogentry")) {
            lom_read_identifier(record, child, &lom->identifiers);
        } else if (xml_is(child, "title")) {
            lom_read_langstring(record, child, &lom->titles);
        } else if (xml_is(child, "language")) {
            lom_read_text(record, child, &lom->languages);
        } else if (xml_is(child, "description")) {
            lom_read_langstring(record, child, &lom->descriptions);
        } else if (xml_is(child, "coverage")) {
            lom_read_langstring(record, child, &lom->coverages);
        } else if (xml_is(child, "structure")) {
            lom_read_term(record, child, &lom->structures);
        } else if (xml_is(child, "aggregationlevel")) {
            lom_check_term(record, child);
        } else {
            lom_keep_stray(record, child);
        }
    }
}

static void read_life_cycle(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "contribute")) {
            read_contribution(record, child, &lom->contributions);
        } else if (xml_is(child, "version")) {
            lom_read_strings(record, child, &lom->versions);
        } else if (xml_is(child, "status")) {
            lom_read_concept(record, child, &lom->statuses);
        } else {
            lom_keep_stray(record, child);
        }
    }
}

static void read_meta_metadata(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "identifier") || xml_is(child, "catalogentry")) {
            lom_read_identifier(record, child, &lom->meta_identifiers);
        } else if (xml_is(child, "contribute")) {
            read_contribution(record, child, &lom->meta_contributions);
        } else if (xml_is(child, "metadataschema") || xml_is(child, "metadatascheme")) {
            lom_read_text(record, child, &lom->meta_schemas);
        } else if (xml_is(child, "language")) {
            lom_read_text(record, child, &lom->meta_languages);
        } else {
            lom_keep_stray(record, child);
        }
    }
}

static void read_technical(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "format")) {
            lom_read_format(record, child, lom);
        } else if (xml_is(child, "size")) {
            lom_read_size(record, child, &lom->sizes);
        } else if (xml_is(child, "location")) {
            lom_read_location(record, child, lom);
        } else if (xml_is(child, "requirement")) {
            lom_read_requirement(record, child, &lom->requirements);
        } else if (xml_is(child, "installationremarks") ||
                   xml_is(child, "otherplatformrequirements")) {
            lom_read_strings(record, child, &lom->requirements);
        } else if (xml_is(child, "duration")) {
            lom_read_duration(record, child, &lom->durations);
        } else {
            lom_keep_stray(record, child);
        }
    }
}

static void read_educational(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    lom_educational_t *educational = pool_calloc(record->pool, sizeof *educational);
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "interactivitytype")) {
            lom_read_concept(record, child, &educational->interactivity_types);
        } else if (xml_is(child, "learningresourcetype")) {
            lom_read_concept(record, child, &educational->resource_types);
        } else if (xml_is(child, "intendedenduserrole")) {
            lom_read_concept(record, child, &educational->user_roles);
        } else if (xml_is(child, "context")) {
            lom_read_concept(record, child, &educational->contexts);
        } else if (xml_is(child, "typicalagerange")) {
            lom_read_ages(record, child, &educational->ages);
        } else if (xml_is(child, "typicallearningtime")) {
            lom_read_duration(record, child, &educational->learning_times);
        } else if (xml_is(child, "description")) {
            lom_read_strings(record, child, &educational->descriptions);
        } else if (xml_is(child, "language")) {
            lom_read_text(record, child, &educational->languages);
        } else if (text_is_one_of(child->name, "interactivitylevel semanticdensity difficulty")) {
            lom_check_term(record, child);
        } else {
            lom_keep_stray(record, child);
        }
    }
    LIST_ADD(record->pool, &lom->educationals, educational);
}

static void read_related_resource(const record_t *record, const xml_element_t *element,
                                  lom_relation_t *relation)
{
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "identifier") || xml_is(child, "catalogentry")) {
            lom_read_identifier(record, child, &relation->identifiers);
        } else if (xml_is(child, "description")) {
            lom_read_strings(record, child, &relation->descriptions);
        } else {
            lom_keep_stray(record, child);
        }
    }
    if (!element->first_child) {
        lom_read_identifier(record, element, &relation->identifiers);
    }
}

static void read_relation(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    lom_relation_t *relation = pool_calloc(record->pool, sizeof *relation);
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "kind")) {
            lom_read_term(record, child, &relation->kinds);
        } else if (xml_is(child, "resource")) {
            read_related_resource(record, child, relation);
        } else {
            lom_keep_stray(record, child);
        }
    }
    FOR_EACH (const lom_identifier_t, identifier, &relation->identifiers) {
        LIST_ADD(record->pool, &relation->targets, identifier->value);
    }
    /* Beside the identifier "none", a description says that there is no such resource. */
    const xml_element_t *identifier = xml_child(xml_child(element, "resource"), "identifier");
    if (relation->targets.count == 0 && !is_placeholder_for_name(lom_plain_text(identifier))) {
        relation->targets = relation->descriptions;
    }
    LIST_ADD(record->pool, &lom->relations, relation);
}

static void read_annotation(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    lom_annotation_t *annotation = pool_calloc(record->pool, sizeof *annotation);
    FOR_EACH_CHILD (child, element) {
        if (xml_is(child, "entity") || xml_is(child, "centity") || xml_is(child, "person")) {
            lom_read_entity(record, child, false, &annotation->agents);
        } else if (xml_is(child, "date")) {
            lom_read_date(record, child, &annotation->date);
        } else if (xml_is(child, "description")) {
            lom_read_strings(record, child, &annotation->descriptions);
        } else {
            lom_keep_stray(record, child);
        }
    }
    LIST_ADD(record->pool, &lom->annotations, annotation);
}

static const struct {
    const char *name;
    void (*read)(const record_t *record, const xml_element_t *element, lom_t *lom);
} categories[] = {
    {"general", read_general},
    {"lifecycle", read_life_cycle},
    {"metametadata", read_meta_metadata},
    {"technical", read_technical},
    {"educational", read_educational},
    {"rights", lom_read_rights},
    {"relation", read_relation},
    {"annotation", read_annotation},
    {"classification", lom_read_classification},
};

static void read_category(const record_t *record, const xml_element_t *element, lom_t *lom)
{
    for (size_t i = 0; i < COUNT_OF(categories); i++) {
        if (xml_is(element, categories[i].name)) {
            categories[i].read(record, element, lom);
            return;
        }
    }
    lom_keep_stray(record, element);
}

/* Never a local identifier: real catalogs are called "NULL" or "My Catalog". */
static const char *resource_name(const record_t *record, const lom_t *lom)
{
    FOR_EACH (const lom_identifier_t, identifier, &lom->identifiers) {
        if (lom_can_name_resource(identifier)) {
            return identifier->value->text;
        }
    }
    FOR_EACH (const lom_location_t, location, &lom->locations) {
        if (location->iri) {
            return location->iri->text;
        }
    }
    return record_fragment(record, "resource");
}

/* Most records have none of their own, and then that of the resource tells them apart. */
static const char *own_identifier(const lom_t *lom)
{
    const lom_identifier_t *identifier = LIST_FIRST(&lom->meta_identifiers);
    if (!identifier) {
        identifier = LIST_FIRST(&lom->identifiers);
    }
    return identifier ? value_string(identifier->entry) : NULL;
}

void lom_read(record_t *record)
{
    lom_t *lom = pool_calloc(record->pool, sizeof *lom);
    lom->strays = pool_calloc(record->pool, sizeof *lom->strays);
    record->model = lom;
    FOR_EACH_CHILD (child, record->root) {
        read_category(record, child, lom);
    }
    record->name = record_fragment(record, "record");
    record->resource = resource_name(record, lom);
    record->identifier = own_identifier(lom);
    lom_check_clashes(record, lom);
}
