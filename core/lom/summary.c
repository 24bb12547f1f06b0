/* Picks from a LOM record what people want to know. */
#include "lom/summary.h"

#include "lom/model.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/role.h"

static void add_langstrings(apr_pool_t *pool, value_list_t *list,
                            const lom_langstring_list_t *langstrings)
{
    FOR_EACH (const lom_langstring_t, langstring, langstrings) {
        LIST_ADD_ALL(pool, list, &langstring->strings);
    }
}

static void add_general(const record_t *record, const lom_t *lom, summary_t *summary)
{
    apr_pool_t *pool = record->pool;
    add_langstrings(pool, &summary->titles, &lom->titles);
    add_langstrings(pool, &summary->descriptions, &lom->descriptions);
    add_langstrings(pool, &summary->coverages, &lom->coverages);
    LIST_ADD_ALL(pool, &summary->keywords, &lom->keywords);
    const value_list_t languages = lom_language_tags(record, lom);
    LIST_ADD_ALL(pool, &summary->languages, &languages);
    FOR_EACH (const lom_identifier_t, identifier, &lom->identifiers) {
        LIST_ADD(pool, &summary->identifiers, identifier->value);
    }
}

/* The summary also knows some roles that LOMv1.0 lacks. */
static const char *role_of(const lom_term_list_t *roles)
{
    if (lom_standard(roles)) {
        return lom_standard(roles);
    }
    return role_in_english(roles_named(value_string(lom_written(roles))) &
                           (ROLE_TRANSLATOR | ROLE_ILLUSTRATOR | ROLE_FUNDER));
}

static void add_contribution(apr_pool_t *pool, const lom_contribution_t *contribution,
                             summary_t *summary)
{
    const char *role = role_of(&contribution->roles);
    summary_date_t date = {
        .occasion = OCCASION_OTHER,
        .value = contribution->date.value ? contribution->date.value
                                          : LIST_FIRST(&contribution->date.words),
        .credit = {LIST_FIRST(&contribution->agents), role, lom_written(&contribution->roles)},
    };
    if (text_equals(role, "author")) {
        date.occasion = OCCASION_CREATION;
        LIST_ADD(pool, &summary->creation_dates, contribution->date.value);
    } else if (text_equals(role, "publisher")) {
        date.occasion = OCCASION_PUBLICATION;
        LIST_ADD(pool, &summary->publication_dates, contribution->date.value);
    }
    summary_add_date(pool, summary, date);
    FOR_EACH (agent_t, agent, &contribution->agents) {
        summary_add_credit(pool, summary, agent, role, lom_written(&contribution->roles));
    }
}

static void add_educational(const record_t *record, const lom_educational_t *educational,
                            summary_t *summary)
{
    apr_pool_t *pool = record->pool;
    FOR_EACH (const lom_term_t, type, &educational->resource_types) {
        LIST_ADD(pool, &summary->types, type->concept);
    }
    FOR_EACH (const lom_term_t, role, &educational->user_roles) {
        LIST_ADD(pool, &summary->audiences, role->value);
    }
    FOR_EACH (const lom_term_t, context, &educational->contexts) {
        if (context->concept->iri) {
            LIST_ADD(pool, &summary->levels, context->concept);
        } else {
            LIST_ADD(pool, &summary->levels, concept_labelled(record, context->value));
        }
    }
    FOR_EACH (const lom_ages_t, ages, &educational->ages) {
        LIST_ADD(pool, &summary->ages, ages->range);
    }
    LIST_ADD_ALL(pool, &summary->learning_times, &educational->learning_times);
}

static void add_rights(const record_t *record, const lom_t *lom, summary_t *summary)
{
    LIST_ADD_ALL(record->pool, &summary->licenses, &lom->licenses);
    LIST_ADD_ALL(record->pool, &summary->rights, &lom->rights_texts);
    if (text_equals(lom_standard(&lom->restrictions), "yes")) {
        summary->copyright = COPYRIGHT_APPLIES;
    } else if (text_equals(lom_standard(&lom->restrictions), "no")) {
        summary->copyright = COPYRIGHT_NONE;
    }
    if (text_equals(lom_standard(&lom->costs), "no")) {
        summary->cost = COST_FREE;
    } else if (text_equals(lom_standard(&lom->costs), "yes")) {
        summary->cost = COST_PAID;
    }
}

static concept_list_t *list_for(const lom_classification_t *classification, summary_t *summary)
{
    const char *purpose = lom_standard(&classification->purposes);
    if (lom_is_subject(classification)) {
        return &summary->subjects;
    }
    if (text_equals(purpose, "educational level")) {
        return &summary->levels;
    }
    if (text_equals(purpose, "educational objective") || text_equals(purpose, "competency")) {
        return &summary->objectives;
    }
    if (text_equals(purpose, "prerequisite")) {
        return &summary->prerequisites;
    }
    return &summary->classes;
}

static void add_classification(const record_t *record, const lom_classification_t *classification,
                               concept_list_t *concepts)
{
    FOR_EACH (const value_t, text, &classification->texts) {
        LIST_ADD(record->pool, concepts, concept_labelled(record, text));
    }
    FOR_EACH (const lom_taxon_path_t, path, &classification->paths) {
        FOR_EACH (const concept_t, taxon, &path->taxa) {
            concept_t *step = pool_memdup(record->pool, taxon, sizeof *taxon);
            step->continues_path = taxon != path->taxa.items[0];
            LIST_ADD(record->pool, concepts, step);
        }
    }
}

/* A package's parts point at its root, and are in its table of contents. */
static void add_relation(const record_t *record, const lom_relation_t *relation, summary_t *summary)
{
    const char *kind = lom_standard(&relation->kinds);
    value_list_t *list = &summary->related;
    if (text_equals(kind, "ispartof")) {
        list = &summary->wholes;
    } else if (text_equals(kind, "isbasedon")) {
        list = &summary->origins;
    } else if (text_equals(kind, "haspart")) {
        list = &summary->parts;
    }
    if (relation->identifiers.count > 0) {
        LIST_ADD_ALL(record->pool, list, &relation->descriptions);
    }
    FOR_EACH (const value_t, target, &relation->targets) {
        if (list != &summary->parts || target->from != record->root) {
            LIST_ADD(record->pool, list, target);
        }
    }
}

void lom_summarize(const record_t *record, summary_t *summary)
{
    apr_pool_t *pool = record->pool;
    const lom_t *lom = record->model;
    add_general(record, lom, summary);
    FOR_EACH (const lom_contribution_t, contribution, &lom->contributions) {
        add_contribution(pool, contribution, summary);
    }
    FOR_EACH (const lom_format_t, format, &lom->formats) {
        LIST_ADD(pool, &summary->formats, lom_format_value(format));
    }
    LIST_ADD_ALL(pool, &summary->playing_times, &lom->durations);
    FOR_EACH (const lom_location_t, location, &lom->locations) {
        LIST_ADD(pool, &summary->links, location->iri);
    }
    FOR_EACH (const lom_educational_t, educational, &lom->educationals) {
        add_educational(record, educational, summary);
    }
    add_rights(record, lom, summary);
    FOR_EACH (const lom_relation_t, relation, &lom->relations) {
        add_relation(record, relation, summary);
    }
    FOR_EACH (const lom_classification_t, classification, &lom->classifications) {
        add_classification(record, classification, list_for(classification, summary));
    }
}
