/* Takes a byline apart from its end. */
#include "record/agents/byline.h"

#include "record/agents/contact_details.h"
#include "record/agents/names.h"
#include "record/notes.h"
#include "util/text.h"
#include "value/authority.h"
#include "value/name.h"
#include "value/people.h"

/* With a label and an address, as in "ORCID: https://orcid.org/0000-0002-1825-0097". */
enum { LONGEST_ORCID = 60 };

#define BEFORE_ORCID " ,;|([<"

static const char *text_before(apr_pool_t *pool, const char *text, const char *end)
{
    while (end > text && strchr(BEFORE_ORCID, end[-1])) {
        end--;
    }
    return text_trim_bytes(pool, text, (size_t)(end - text));
}

static void cut_orcid(apr_pool_t *pool, byline_t *byline)
{
    const char *text = byline->name;
    if (!text || !strstr(text, "000")) {
        return;
    }
    const size_t length = strlen(text);
    for (size_t i = length > LONGEST_ORCID ? length - LONGEST_ORCID : 1; i < length; i++) {
        const size_t size = strcspn(text + i, ")]>");
        if (!strchr(BEFORE_ORCID, text[i - 1]) || i + size + 1 < length) {
            continue;
        }
        const char *iri = authority_iri_of(pool, "orcid", text_trim_bytes(pool, text + i, size));
        if (authority_is_orcid(iri)) {
            byline->orcid = iri;
            byline->name = text_before(pool, text, text + i);
            return;
        }
    }
}

const char *byline_without_et_al(const record_t *record, const xml_element_t *from,
                                 const char *text)
{
    const char *et_al = people_find_et_al(text);
    if (!et_al) {
        return text;
    }
    record_note(record, from, MLR_NOTE_UNMAPPED, "it says that there are others, and names none",
                et_al + strspn(et_al, " ,;"));
    return text_before(record->pool, text, et_al);
}

const char *byline_without_marks(apr_pool_t *pool, const char *text)
{
    size_t length = text ? strlen(text) : 0;
    if (length > 2 && text[length - 1] == '.' && text[length - 2] != '.' &&
        (strchr(")]", text[length - 2]) || name_ends_with_whole_word(text))) {
        text = text_trim_bytes(pool, text, --length);
        length = text ? strlen(text) : 0;
    }
    if (length > 2 && *text == '[' && strchr(text, ']') == text + length - 1) {
        text = text_trim_bytes(pool, text + 1, length - 2);
    }
    return text;
}

byline_t byline_read(const record_t *record, const xml_element_t *from, const char *text)
{
    apr_pool_t *pool = record->pool;
    byline_t byline = {.name = name_without_punctuation(pool, text)};
    cut_orcid(pool, &byline);
    const name_and_roles_t cut = roles_cut(pool, byline_without_marks(pool, byline.name));
    byline.role_words = name_without_contact_details(record, cut.words);
    if (cut.words) {
        record_note(record, from,
                    role_in_english(cut.roles) ? MLR_NOTE_REPAIRED : MLR_NOTE_UNMAPPED,
                    "a role is no part of a name", byline.role_words);
    }
    byline.roles = cut.roles;
    byline.name = byline_without_marks(pool, byline_without_et_al(record, from, cut.name));
    /* "Unknown (photographer)" is a placeholder only now. */
    if (cut.words) {
        byline.name = name_clean(record, from, byline.name);
    }
    return byline;
}
