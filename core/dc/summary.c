/* The summary of the record as LOM, and then the extras. */
#include "dc/summary.h"

#include "dc/model.h"
#include "lom/summary.h"
#include "util/text.h"
#include "value/iri.h"

/* An address is among the links already, and a DOI has a list of its own. */
static void sort_identifiers(apr_pool_t *pool, summary_t *summary)
{
    const value_list_t all = summary->identifiers;
    summary->identifiers = (value_list_t){0};
    FOR_EACH (const value_t, identifier, &all) {
        if (!identifier->is_iri || !iri_is_web(identifier->text)) {
            LIST_ADD(pool, &summary->identifiers, identifier);
        } else if (skip_prefix_nocase(identifier->text, "https://doi.org/")) {
            LIST_ADD(pool, &summary->dois, identifier);
        }
    }
}

void dc_summarize(const record_t *record, summary_t *summary)
{
    const dc_t *dc = record->model;
    record_t as_lom = *record;
    as_lom.model = dc_as_lom(record->pool, dc, DC_TYPES | DC_PAGES | DC_FILES);
    lom_summarize(&as_lom, summary);
    sort_identifiers(record->pool, summary);

    value_list_t *const lists[DC_SHOWINGS] = {
        [DC_AS_OTHER_TITLE] = &summary->other_titles,
        [DC_AS_COVERAGE] = &summary->coverages,
        [DC_AS_CREATION_DATE] = &summary->creation_dates,
        [DC_AS_PUBLICATION_DATE] = &summary->publication_dates,
        [DC_AS_FORMAT] = &summary->formats,
        [DC_AS_LANGUAGE] = &summary->languages,
        [DC_AS_AUDIENCE] = &summary->audiences,
        [DC_AS_RIGHTS] = &summary->rights,
        [DC_AS_SOURCE] = &summary->sources,
        [DC_AS_RELATED] = &summary->related,
    };
    FOR_EACH (const dc_extra_t, extra, &dc->extras) {
        value_list_t *list = lists[extra->place.showing];
        if (list) {
            LIST_ADD(record->pool, list, extra->value);
        }
        if (list == &summary->creation_dates || list == &summary->publication_dates) {
            const summary_occasion_t occasion =
                list == &summary->creation_dates ? OCCASION_CREATION : OCCASION_PUBLICATION;
            summary_add_date(record->pool, summary,
                             (summary_date_t){.occasion = occasion, .value = extra->value});
        }
    }
}
