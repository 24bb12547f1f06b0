/* The rows of a record's page, other than its people and its rights. */
#ifndef MLR_SITE_PAGES_RECORD_FACTS_H
#define MLR_SITE_PAGES_RECORD_FACTS_H

#include "record/summary.h"
#include "site/pages/record/rows.h"

/* The IRI, or NULL if it is that of a node of this very document, which would only lead back. */
const char *facts_outside_iri(const record_t *record, const char *iri);

/* Each writes those of its sections for which the record has something. */

/* What a visitor decides by: type, level, language, dates. */
void facts_write_key_facts(rows_t *rows, const record_t *record, const summary_t *summary);
/* What it is about, and what it teaches. */
void facts_write_topics(rows_t *rows, const record_t *record, const summary_t *summary);
/* `lead` is the link that the page has shown already, or NULL. */
void facts_write_references(rows_t *rows, const record_t *record, const summary_t *summary,
                            const char *lead);

#endif
