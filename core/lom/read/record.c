/* The tree to the model: which element stands where, in the IEEE and the IMS MD 1.x binding. */
#include <stddef.h>

#include "lom/read/clashes.h"
#include "lom/read/fields.h"
#include "util/pool.h"
#include "util/text.h"

typedef struct {
    const char *names;
    lom_reader_t *read; /* NULL where no profile has a place for the element */
    size_t offset;      /* of what it is read into */
} field_t;

static void read_fields(const record_t *record, const xml_element_t *parent, const field_t *fields,
                        void *target)
{
    FOR_EACH_CHILD (child, parent) {
        const size_t length = strlen(child->name);
        const field_t *field = fields;
        while (field->names && !bytes_are_one_of(child->name, length, field->names)) {
            field++;
        }
        if (field->read) {
            field->read(record, child, (char *)target + field->offset);
        } else if (!field->names) {
            record_note_content(record, child, MLR_NOTE_DROPPED, "not a LOM element here");
        }
    }
}

/* Reads an element that may repeat into a new item of `list`. */
static void *read_item(const record_t *record, const xml_element_t *element, const field_t *fields,
                       size_t size, list_t *list)
{
    void *item = pool_calloc(record->pool, size);
    read_fields(record, element, fields, item);
    list_add(record->pool, list, item);
    return item;
}

static void read_contribution(const record_t *record, xml_element_t *element, void *list)
{
    static const field_t fields[] = {
        {"role", lom_read_term, offsetof(lom_contribution_t, roles)},
        {"entity centity", lom_read_entity, offsetof(lom_contribution_t, agents)},
        {"date", lom_read_date, offsetof(lom_contribution_t, date)},
        {0},
    };
    const lom_contribution_t *contribution =
        read_item(record, element, fields, sizeof *contribution, list);
    if (contribution->roles.count > 1) {
        const lom_term_t *second = contribution->roles.items[1];
        record_note(record, second->written->from, MLR_NOTE_DROPPED, "only the first role is read",
                    second->written->text);
    }
}

static void read_general(const record_t *record, xml_element_t *element, void *lom)
{
    static const field_t fields[] = {
        {"keyword", lom_read_strings, offsetof(lom_t, keywords)},
        {"identifier catalogentry", lom_read_identifier, offsetof(lom_t, identifiers)},
        {"title", lom_read_langstring, offsetof(lom_t, titles)},
        {"language", lom_read_text, offsetof(lom_t, languages)},
        {"description", lom_read_langstring, offsetof(lom_t, descriptions)},
        {"coverage", lom_read_langstring, offsetof(lom_t, coverages)},
        {"structure aggregationlevel", NULL, 0},
        {0},
    };
    read_fields(record, element, fields, lom);
}

static void read_life_cycle(const record_t *record, xml_element_t *element, void *lom)
{
    static const field_t fields[] = {
        {"contribute", read_contribution, offsetof(lom_t, contributions)},
        {"version", lom_read_strings, offsetof(lom_t, versions)},
        {"status", lom_read_term, offsetof(lom_t, statuses)},
        {0},
    };
    read_fields(record, element, fields, lom);
}

static void read_meta_metadata(const record_t *record, xml_element_t *element, void *lom)
{
    static const field_t fields[] = {
        {"identifier catalogentry", lom_read_identifier, offsetof(lom_t, meta_identifiers)},
        {"contribute", read_contribution, offsetof(lom_t, meta_contributions)},
        {"metadataschema metadatascheme", lom_read_text, offsetof(lom_t, meta_schemas)},
        {"language", lom_read_text, offsetof(lom_t, meta_languages)},
        {0},
    };
    read_fields(record, element, fields, lom);
}

static void read_technical(const record_t *record, xml_element_t *element, void *lom)
{
    static const field_t fields[] = {
        {"format", lom_read_format, offsetof(lom_t, formats)},
        {"size", lom_read_size, offsetof(lom_t, sizes)},
        {"location", lom_read_location, offsetof(lom_t, locations)},
        {"requirement", lom_read_requirement, offsetof(lom_t, requirements)},
        {"installationremarks otherplatformrequirements", lom_read_strings,
         offsetof(lom_t, requirements)},
        {"duration", lom_read_duration, offsetof(lom_t, durations)},
        {0},
    };
    read_fields(record, element, fields, lom);
}

static void read_educational(const record_t *record, xml_element_t *element, void *list)
{
    static const field_t fields[] = {
        {"interactivitytype", lom_read_term, offsetof(lom_educational_t, interactivity_types)},
        {"learningresourcetype", lom_read_term, offsetof(lom_educational_t, resource_types)},
        {"intendedenduserrole", lom_read_term, offsetof(lom_educational_t, user_roles)},
        {"context", lom_read_term, offsetof(lom_educational_t, contexts)},
        {"typicalagerange", lom_read_ages, offsetof(lom_educational_t, ages)},
        {"typicallearningtime", lom_read_duration, offsetof(lom_educational_t, learning_times)},
        {"description", lom_read_strings, offsetof(lom_educational_t, descriptions)},
        {"language", lom_read_text, offsetof(lom_educational_t, languages)},
        {"interactivitylevel semanticdensity difficulty", NULL, 0},
        {0},
    };
    read_item(record, element, fields, sizeof(lom_educational_t), list);
}

static void read_rights(const record_t *record, xml_element_t *element, void *lom)
{
    static const field_t fields[] = {
        {"cost", lom_read_term, offsetof(lom_t, costs)},
        {"copyrightandotherrestrictions", lom_read_term, offsetof(lom_t, restrictions)},
        {"description", lom_read_strings, offsetof(lom_t, rights_descriptions)},
        {0},
    };
    read_fields(record, element, fields, lom);
}

static void read_related_resource(const record_t *record, xml_element_t *element, void *target)
{
    static const field_t fields[] = {
        {"identifier catalogentry", lom_read_identifier, offsetof(lom_relation_t, identifiers)},
        {"description", lom_read_strings, offsetof(lom_relation_t, descriptions)},
        {0},
    };
    lom_relation_t *relation = target;
    read_fields(record, element, fields, relation);
    if (!element->first_child) {
        lom_read_identifier(record, element, &relation->identifiers);
    }
}

static void read_relation(const record_t *record, xml_element_t *element, void *list)
{
    static const field_t fields[] = {
        {"kind", lom_read_term, offsetof(lom_relation_t, kinds)},
        {"resource", read_related_resource, 0},
        {0},
    };
    lom_relation_t *relation = read_item(record, element, fields, sizeof *relation, list);
    FOR_EACH (const lom_identifier_t, identifier, &relation->identifiers) {
        list_add(record->pool, &relation->targets, identifier->value);
    }
    if (relation->targets.count == 0) {
        relation->targets = relation->descriptions;
    }
}

static void read_annotation(const record_t *record, xml_element_t *element, void *list)
{
    static const field_t fields[] = {
        {"entity centity person", lom_read_entity, offsetof(lom_annotation_t, agents)},
        {"date", lom_read_date, offsetof(lom_annotation_t, date)},
        {"description", lom_read_strings, offsetof(lom_annotation_t, descriptions)},
        {0},
    };
    read_item(record, element, fields, sizeof(lom_annotation_t), list);
}

static void read_taxon(const record_t *record, xml_element_t *element, void *list)
{
    static const field_t fields[] = {
        {"id", lom_read_text, offsetof(lom_taxon_t, ids)},
        {"entry", lom_read_strings, offsetof(lom_taxon_t, entries)},
        {"taxon", NULL, 0},
        {0},
    };
    lom_taxon_t *taxon = pool_calloc(record->pool, sizeof *taxon);
    read_fields(record, element, fields, taxon);
    list_add(record->pool, list, taxon->ids.count + taxon->entries.count ? taxon : NULL);
    FOR_EACH_NAMED (narrower, element, "taxon") {
        read_taxon(record, narrower, list);
    }
}

static void add_values_of_taxon(const record_t *record, lom_taxon_path_t *path,
                                const lom_taxon_t *taxon)
{
    apr_pool_t *pool = record->pool;
    const value_t *id = list_first(&taxon->ids);
    FOR_EACH (const value_t, entry, &taxon->entries) {
        list_add(pool, &path->values, entry);
    }
    if (!id) {
        return;
    }
    if (taxon->entries.count == 0) {
        const char *source = value_string(list_first(&path->sources));
        list_add(pool, &path->values,
                 value_text(record, id->from, text_join(pool, source, "|", id->text)));
    }
    list_add(pool, &path->values, lom_iri(record, id->from, id->text));
}

static void read_taxon_path(const record_t *record, xml_element_t *element, void *list)
{
    static const field_t fields[] = {
        {"source", lom_read_strings, offsetof(lom_taxon_path_t, sources)},
        {"taxon", read_taxon, offsetof(lom_taxon_path_t, taxa)},
        {0},
    };
    lom_taxon_path_t *path = read_item(record, element, fields, sizeof *path, list);
    if (path->taxa.count > 0) {
        add_values_of_taxon(record, path, path->taxa.items[path->taxa.count - 1]);
    }
}

static void read_classification(const record_t *record, xml_element_t *element, void *list)
{
    static const field_t fields[] = {
        {"purpose", lom_read_term, offsetof(lom_classification_t, purposes)},
        {"taxonpath", read_taxon_path, offsetof(lom_classification_t, paths)},
        {"description keyword", lom_read_strings, offsetof(lom_classification_t, texts)},
        {0},
    };
    read_item(record, element, fields, sizeof(lom_classification_t), list);
}

/* Never a local identifier: real catalogs are called "NULL" or "My Catalog". */
static const char *resource_name(const record_t *record, const lom_t *lom)
{
    FOR_EACH (const lom_identifier_t, identifier, &lom->identifiers) {
        if (identifier->value->is_iri) {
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

const lom_t *lom_read(const record_t *record)
{
    static const field_t categories[] = {
        {"general", read_general, 0},
        {"lifecycle", read_life_cycle, 0},
        {"metametadata", read_meta_metadata, 0},
        {"technical", read_technical, 0},
        {"educational", read_educational, offsetof(lom_t, educationals)},
        {"rights", read_rights, 0},
        {"relation", read_relation, offsetof(lom_t, relations)},
        {"annotation", read_annotation, offsetof(lom_t, annotations)},
        {"classification", read_classification, offsetof(lom_t, classifications)},
        {0},
    };
    lom_t *lom = pool_calloc(record->pool, sizeof *lom);
    read_fields(record, record->root, categories, lom);
    lom->resource = resource_name(record, lom);
    lom->record = record_fragment(record, "record");
    lom_check_clashes(record, lom);
    return lom;
}
