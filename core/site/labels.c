#include "site/labels.h"

#include "util/buffer.h"
#include "util/correspondence.h"
#include "util/text.h"

/* By CURIE, and the MLR terms by what follows their common stem. */
static const correspondence_t labels[] = {
    {"mlr1:RC0002", "Learning resource"},
    {"mlr1:RC0003", "Person or organisation"},
    {"mlr2:DES0100", "Title"},
    {"mlr2:DES0200", "Creator"},
    {"mlr2:DES0300", "Subject"},
    {"mlr2:DES0500", "Publisher"},
    {"mlr2:DES0600", "Contributor"},
    {"mlr2:DES0700", "Date"},
    {"mlr2:DES0800", "Type"},
    {"mlr2:DES0900", "Format"},
    {"mlr2:DES1000", "Identifier"},
    {"mlr2:DES1100", "Source"},
    {"mlr2:DES1200", "Language"},
    {"mlr2:DES1300", "Relation"},
    {"mlr2:DES1400", "Coverage"},
    {"mlr2:DES1500", "Rights"},
    {"mlr3:DES0100", "Date"},
    {"mlr3:DES0200", "Description"},
    {"mlr3:DES0300", "Media type"},
    {"mlr3:DES0400", "Identifier"},
    {"mlr3:DES0500", "Language"},
    {"mlr3:DES0600", "Source"},
    {"mlr3:DES0700", "Type"},
    {"mlr4:DES0100", "Location"},
    {"mlr4:DES0200", "Size in bytes"},
    {"mlr4:DES0300", "Duration"},
    {"mlr4:DES0400", "Requirement"},
    {"mlr5:RC0001", "Annotation"},
    {"mlr5:RC0002", "Audience"},
    {"mlr5:RC0003", "Contribution"},
    {"mlr5:RC0004", "Curriculum"},
    {"mlr5:RC0005", "Learning activity"},
    {"mlr5:DES0100", "Date"},
    {"mlr5:DES0200", "Text"},
    {"mlr5:DES0400", "Language"},
    {"mlr5:DES0500", "Level"},
    {"mlr5:DES0600", "Role"},
    {"mlr5:DES0700", "Date"},
    {"mlr5:DES0800", "Role"},
    {"mlr5:DES1000", "Level"},
    {"mlr5:DES1300", "Annotation"},
    {"mlr5:DES1400", "Annotator"},
    {"mlr5:DES1500", "Audience"},
    {"mlr5:DES1700", "Contribution"},
    {"mlr5:DES1800", "Contributor"},
    {"mlr5:DES1900", "Curriculum"},
    {"mlr5:DES2000", "Learning activity"},
    {"mlr5:DES2100", "Learning method"},
    {"mlr5:DES2500", "Maximum age"},
    {"mlr5:DES2600", "Minimum age"},
    {"mlr5:DES3000", "Typical learning time"},
    {"mlr8:RC0001", "Metadata record"},
    {"mlr8:RC0002", "Contribution to the record"},
    {"mlr8:DES0100", "Record IRI"},
    {"mlr8:DES0200", "Describes"},
    {"mlr8:DES0300", "Metadata record"},
    {"mlr8:DES0400", "Language"},
    {"mlr8:DES0600", "Metadata schema"},
    {"mlr8:DES0700", "Contribution"},
    {"mlr8:DES1000", "Contributor"},
    {"mlr8:DES1200", "Role"},
    {"mlr8:DES1300", "Date"},
    {"mlr8:DES1400", "Identifier"},
    {"mlr9:RC0001", "Person"},
    {"mlr9:RC0002", "Organisation"},
    {"mlr9:RC0003", "Place"},
    {"mlr9:DES0100", "Identifier"},
    {"mlr9:DES0200", "Name"},
    {"mlr9:DES0300", "Family name"},
    {"mlr9:DES0400", "Given name"},
    {"mlr9:DES0500", "Full name"},
    {"mlr9:DES0600", "Skype name"},
    {"mlr9:DES0700", "Structured name"},
    {"mlr9:DES0800", "Name"},
    {"mlr9:DES0900", "Email"},
    {"mlr9:DES1000", "Work telephone"},
    {"mlr9:DES1100", "Works for"},
    {"mlr9:DES1200", "Organisation name"},
    {"mlr9:DES1300", "Place"},
    {"mlr9:DES1400", "Longitude"},
    {"mlr9:DES1500", "Latitude"},
    {"mlr9:DES1700", "Address"},
    {"rdac:C10001", "Work"},
    {"rdac:C10003", "Item"},
    {"rdac:C10004", "Person"},
    {"rdac:C10006", "Expression"},
    {"rdac:C10007", "Manifestation"},
    {"rdae:P20006", "Language"},
    {"rdae:P20053", "Contributor"},
    {"rdae:P20059", "Manifestation"},
    {"rdae:P20074", "Contained in"},
    {"rdae:P20145", "Contains"},
    {"rdae:P20231", "Work expressed"},
    {"rdae:P20330", "Editor"},
    {"rdai:P40049", "Copy of"},
    {"rdam:P30004", "Identifier"},
    {"rdam:P30011", "Date of publication"},
    {"rdam:P30083", "Publisher"},
    {"rdam:P30088", "Place of publication"},
    {"rdam:P30103", "Copy"},
    {"rdam:P30139", "Expression manifested"},
    {"rdam:P30154", "URL"},
    {"rdam:P30176", "Publisher's name"},
    {"rdam:P30182", "Extent"},
    {"rdaw:P10061", "Author"},
    {"rdaw:P10078", "Expression"},
    {"rdaw:P10086", "Variant title"},
    {"rdaw:P10088", "Title"},
    {"rdaw:P10107", "Abstract"},
    {"rdaw:P10223", "Preferred title"},
    {"rdaw:P10256", "Subject"},
    {"rdf:type", "Kind"},
    {"powder:describedby", "Described by"},
    {"3:2011::VA.2:T002", "dataset"},
    {"3:2011::VA.2:T011", "still image"},
    {"3:2011::VA.2:T012", "text"},
    {"5:2012::VA.1:T010", "author"},
    {"5:2012::VA.1:T020", "validator"},
    {"5:2012::VA.2:T010", "learner"},
    {"5:2012::VA.2:T020", "mediator"},
    {"5:2012::VA.2:T040", "teacher"},
    {"5:2012::VA.3:T130", "self-assess"},
    {"5:2012::VA.3:T140", "practice"},
    {"5:2012::VA.3:T150", "train"},
    {"5:2012::VA.3:T160", "simulate"},
    {"8:2012::VA.2.2:T001", "creator"},
    {"8:2012::VA.2.2:T002", "validator"},
    {NULL, NULL},
};

/* "datePublished" gives "Date published", and "F1_Work" "Work". */
static const char *words_of(apr_pool_t *pool, const char *name)
{
    const char *underscore = strchr(name, '_');
    buffer_t words = buffer_make(pool);
    for (const char *at = underscore && underscore[1] ? underscore + 1 : name; *at; at++) {
        const bool starts_word = words.length > 0 && is_upper(*at) && at[-1] >= 'a';
        if (starts_word || *at == '_') {
            buffer_add_char(&words, ' ');
        }
        if (*at != '_') {
            buffer_add_char(&words, (char)(starts_word && !is_upper(at[1]) ? to_lower(*at) : *at));
        }
    }
    if (words.length > 0 && words.data[0] >= 'a') {
        words.data[0] = (char)(words.data[0] - 'a' + 'A');
    }
    return buffer_text(&words);
}

const char *html_label(apr_pool_t *pool, const rdf_term_t *term)
{
    if (!term->curie) {
        const char *name = skip_prefix_nocase(term->text, ISO_19788 "ISO_IEC_19788-");
        return name ? correspondence_find(labels, name) : NULL;
    }
    const char *label = correspondence_find(labels, term->curie);
    return label ? label : words_of(pool, text_after_last(term->curie, ":"));
}
