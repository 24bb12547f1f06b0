/* A job title is a phrase whose head is a word for a job. The words are in job_words.inc. */
#include "value/job_title.h"

#include "util/text.h"
#include "value/lexicon.h"
#include "value/name.h"

enum {
    JOB = 1 << 0,
    JOB_OF = 1 << 1, /* a phrase that is a job whatever follows: "head of" */
    RANK = 1 << 2,   /* may follow a job: "profesor titular" */
    OF = 1 << 3,
    AT = 1 << 4, /* stands between a job and its body */
};

#include "value/tables/job_words.inc"

DEFINE_LEXICON(job_words, job_rows, 1024)
DEFINE_LEXICON(job_endings, job_ending_rows, 64)

/* The head of a phrase is its last word, or the last before a preposition. */
static bool is_job_title(const char *phrase)
{
    bool follows_job = false;
    bool follows_preposition = false;
    word_t word;
    for (const char *at = phrase; at && word_read(at, &word);) {
        unsigned meaning = lexicon_match(&job_words, &word, &at);
        if (!meaning) {
            meaning = lexicon_match_ending(&job_endings, &word);
        }
        if ((meaning & JOB_OF) ||
            (follows_job && ((meaning & (RANK | OF | AT)) || word_gap_has(&word, "(")))) {
            follows_job = true;
            break;
        }
        follows_preposition |= (meaning & (OF | AT)) != 0;
        follows_job = meaning & JOB;
    }
    return follows_job && !(follows_preposition && name_shape(phrase) == NAME_OF_ORGANIZATION);
}

/* Cuts "Librarian at Wexmoor College" in two. */
static position_t cut_at_body(apr_pool_t *pool, const char *text, size_t title_length)
{
    word_t word;
    for (const char *at = text; word_read(at, &word) && word.start < text + title_length;) {
        if ((lexicon_match(&job_words, &word, &at) & AT) && word.capitals == 0) {
            const char *body = text_trim(pool, at + strspn(at, "'’"));
            if (name_shape(body) == NAME_OF_ORGANIZATION) {
                return (position_t){text_trim_bytes(pool, text, (size_t)(word.gap - text)), body};
            }
            break;
        }
    }
    const char *rest = text + title_length;
    return (position_t){text_trim_bytes(pool, text, title_length),
                        text_trim(pool, rest + strspn(rest, ",; "))};
}

position_t position_read(apr_pool_t *pool, const char *text)
{
    if (!text) {
        return (position_t){0};
    }
    const size_t length = strcspn(text, ",;");
    if (is_job_title(text[length] ? text_trim_bytes(pool, text, length) : text)) {
        return cut_at_body(pool, text, length);
    }
    const char *last = text_after_last(text, ",;");
    if (last != text && is_job_title(last)) {
        return (position_t){text_trim(pool, last),
                            text_trim_bytes(pool, text, (size_t)(last - 1 - text))};
    }
    return (position_t){.body = text};
}
