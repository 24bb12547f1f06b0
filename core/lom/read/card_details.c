/* A detail is marked when an agent takes it, so that the others can be noted. */
#include "lom/read/card_details.h"

#include "record/notes.h"
#include "util/text.h"

static bool is_selected(const card_detail_t *detail, card_selection_t selection)
{
    const bool is_at_work = detail->types & VCARD_WORK;
    switch (selection) {
    case DETAILS_AT_WORK:
        return is_at_work;
    case DETAILS_NOT_AT_WORK:
        return !is_at_work;
    case DETAILS_NOT_AT_HOME:
        return is_at_work || !(detail->types & VCARD_HOME);
    default:
        return true;
    }
}

const char *card_first_detail(const card_detail_list_t *details, card_selection_t selection)
{
    FOR_EACH (const card_detail_t, detail, details) {
        if (is_selected(detail, selection)) {
            return detail->text;
        }
    }
    return NULL;
}

/* The URL labelled FOAF ranks first, and then the preferred one. */
static int rank_of(const card_detail_t *url)
{
    if (url->is_foaf) {
        return 2;
    }
    if (url->types & VCARD_PREFERRED) {
        return 1;
    }
    return 0;
}

const char *card_take_url(const card_t *card, card_selection_t selection)
{
    card_detail_t *best = NULL;
    FOR_EACH (card_detail_t, url, &card->urls) {
        if (!url->names_nobody && is_selected(url, selection) &&
            (!best || rank_of(url) > rank_of(best))) {
            best = url;
        }
    }
    if (!best) {
        return NULL;
    }
    best->is_used = true;
    return best->text;
}

value_list_t card_take_contacts(const record_t *record, const agent_t *agent,
                                const card_detail_list_t *details, card_selection_t selection)
{
    value_list_t values = {0};
    FOR_EACH (card_detail_t, detail, details) {
        if (!record->settings->hides_contact_details && is_selected(detail, selection) &&
            !(detail->types & VCARD_FAX)) {
            detail->is_used = true;
            LIST_ADD(record->pool, &values, value_text(record, agent->from, detail->text));
        }
    }
    return values;
}

static bool has_no_path(const char *url)
{
    const char *authority = strstr(url, "//");
    if (!authority) {
        return false;
    }
    const char *path = authority + 2 + strcspn(authority + 2, "/?#");
    return !*path || text_equals(path, "/");
}

void card_mark_employers_site(const card_t *card)
{
    if (!card->organization) {
        return;
    }
    FOR_EACH (const card_detail_t, url, &card->urls) {
        if (url->types & VCARD_WORK) {
            return;
        }
    }
    FOR_EACH (card_detail_t, url, &card->urls) {
        if (!(url->types & VCARD_HOME) && has_no_path(url->text)) {
            url->types |= VCARD_WORK;
        }
    }
}

void card_mark_misleading_urls(const card_t *card)
{
    FOR_EACH (const card_authority_t, authority, &card->authorities) {
        if (authority->url && authority->class != AGENT_UNKNOWN) {
            const bool is_at_work = authority->url->types & VCARD_WORK;
            authority->url->names_nobody = is_at_work == (authority->class == AGENT_PERSON);
        }
    }
}

static void note_details(const record_t *record, const xml_element_t *from,
                         const card_detail_list_t *details, const char *cause)
{
    FOR_EACH (const card_detail_t, detail, details) {
        if (detail->is_used) {
            continue;
        }
        if (detail->types & VCARD_FAX) {
            record_note(record, from, MLR_NOTE_UNMAPPED, "no profile has a place for a fax number",
                        detail->text);
        } else {
            record_note(record, from, MLR_NOTE_UNMAPPED, cause, detail->text);
        }
    }
}

void card_note_unused(const record_t *record, const xml_element_t *from, const card_t *card,
                      bool is_geo_used)
{
    note_details(record, from, &card->urls, "this URL of a vCard names no agent");
    if (record->settings->hides_contact_details) {
        return;
    }
    note_details(record, from, &card->phones, "only a vCard's WORK telephones are mapped");
    note_details(record, from, &card->addresses, "only an organisation's addresses are mapped");
    if (card->latitude && !is_geo_used) {
        record_note(record, from, MLR_NOTE_UNMAPPED, "only an organisation's GEO is mapped", NULL);
    }
}
