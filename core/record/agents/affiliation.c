/* Takes the contact details out of an affiliation, and then the job title. */
#include "record/agents/affiliation.h"

#include "record/agents/contact_details.h"
#include "record/notes.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/job_title.h"

static void add_emails(const record_t *record, agent_t *agent, const xml_element_t *from,
                       const text_list_t *details)
{
    FOR_EACH (const char, detail, details) {
        if (!strchr(detail, '@')) {
            record_note(record, from, MLR_NOTE_UNMAPPED,
                        "a telephone number is no part of an affiliation", detail);
            continue;
        }
        if (!agent->card) {
            agent->card = pool_calloc(record->pool, sizeof *agent->card);
        }
        const value_t *email = value_text(record, from, detail);
        LIST_ADD(record->pool, &agent->card->emails, email);
    }
}

static void note_remark(const record_t *record, const xml_element_t *from,
                        const employment_t *employment)
{
    /* "anna[at]example.org" is a remark, and a contact detail too. */
    const bool is_hidden =
        record->settings->hides_contact_details && strchr(employment->remark, '[');
    const bool is_whole_element = text_equals(employment->remark, xml_text(from));
    record_note(record, from, is_whole_element ? MLR_NOTE_DROPPED : MLR_NOTE_UNMAPPED,
                "this names no organisation", is_hidden ? NULL : employment->remark);
}

const char *affiliation_read(const record_t *record, agent_t *agent, const xml_element_t *from,
                             const char *text)
{
    text_list_t details = {0};
    const employment_t employment =
        employment_read(record->pool, cut_contact_details(record->pool, text, &details));
    if (!record->settings->hides_contact_details) {
        add_emails(record, agent, from, &details);
    } else if (details.count > 0 && !employment.job_title && !employment.body) {
        record_note(record, from, MLR_NOTE_DROPPED, "this is a contact detail", NULL);
    }
    if (employment.job_title) {
        record_note(record, from, MLR_NOTE_REPAIRED, "a job title, so no organisation",
                    employment.job_title);
        LIST_ADD(record->pool, &agent->job_titles, value_text(record, from, employment.job_title));
    }
    if (employment.remark) {
        note_remark(record, from, &employment);
    }
    return employment.body;
}
