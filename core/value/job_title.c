/* Cuts an affiliation into phrases, and sorts them. A job title is a phrase whose head is a word
 * for a job. The words are in job_words.inc. */
#include "value/job_title.h"

#include "util/buffer.h"
#include "util/text.h"
#include "value/iri.h"
#include "value/lexicon.h"
#include "value/name.h"

enum {
    JOB = 1 << 0,
    ALONE = 1 << 1,  /* a job only as a whole phrase: "Chair", but not "UNESCO Chair" */
    JOB_OF = 1 << 2, /* a job whatever follows: "head of" */
    RANK = 1 << 3,   /* may follow a job: "profesor titular" */
    OF = 1 << 4,
    AT = 1 << 5,        /* stands between a job and its body */
    OF_THE = 1 << 6,    /* the same, if a word for a body comes next */
    BODY_NAME = 1 << 7, /* opens the name of a body, even straight after a job */
    DEGREE = 1 << 8,    /* opens a remark: "Mestre em Educação" */
    REMARK = 1 << 9,    /* a remark if the phrase has no other words: "MD PhD" */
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
    for (const char *at = phrase; word_read(at, &word);) {
        unsigned meaning = lexicon_match(&job_words, &word, &at);
        if (!meaning) {
            meaning = lexicon_match_ending(&job_endings, &word);
        }
        if (meaning & JOB_OF) {
            /* A school may be named after a teacher. */
            return name_shape_between(phrase, word.gap) != NAME_OF_ORGANIZATION;
        }
        if (follows_job && (meaning & (RANK | OF | AT | OF_THE | BODY_NAME))) {
            break;
        }
        /* The head was no job: "Casa del Estudiante". */
        if (meaning & OF_THE) {
            return false;
        }
        follows_preposition |= (meaning & (OF | AT)) != 0;
        follows_job = (meaning & JOB) && (!(meaning & ALONE) || (word.gap == phrase && !*at));
    }
    return follows_job && !(follows_preposition && name_shape(phrase) == NAME_OF_ORGANIZATION);
}

static bool is_remark(const char *phrase)
{
    word_t word;
    const char *at = phrase;
    while (word_read(at, &word)) {
        const unsigned meaning = lexicon_match(&job_words, &word, &at);
        if ((meaning & DEGREE) && word.gap == phrase) {
            /* "Doctor Quill Hospital" is a body, and "Doctor por la Universidad" is not. */
            return !word_read(at, &word) || word.capitals == 0;
        }
        if (!(meaning & REMARK) && !word.is_number) {
            return false;
        }
    }
    return true;
}

/* Where the body begins in "Librarian at Wexmoor College"; NULL if the title names none.
 * `title_end` is then set too. */
static const char *find_body(const char *title, const char **title_end)
{
    enum { MOST_WORDS_OF_TITLE = 20 };
    word_t word;
    word_t next;
    const char *at = title;
    for (int i = 0; i < MOST_WORDS_OF_TITLE && word_read(at, &word); i++) {
        const unsigned meaning = lexicon_match(&job_words, &word, &at);
        if (i == 0 || !word_read(at, &next)) {
            continue;
        }
        *title_end = word.gap;
        if (meaning & BODY_NAME) {
            return word.start;
        }
        const bool opens_body = name_shape_between(next.start, next.end) == NAME_OF_ORGANIZATION;
        if (word.capitals == 0 &&
            (((meaning & AT) && name_shape(next.start) == NAME_OF_ORGANIZATION) ||
             ((meaning & OF_THE) && opens_body) ||
             ((meaning & OF) && (lexicon_match(&job_words, &next, NULL) & BODY_NAME)))) {
            return next.start;
        }
    }
    return NULL;
}

/* UTF-8 starts kana, Han ideographs and Hangul with these bytes. */
static bool starts_east_asian_word(const char *at)
{
    return (unsigned char)*at >= 0xE3 && (unsigned char)*at <= 0xED;
}

/* The length of the punctuation that starts at `at` and ends a phrase, or 0. The full stop after a
 * short word may be that of an abbreviation. */
static size_t break_length(const char *text, const char *at)
{
    static const char *const marks[] = {",",   ";",   " (",  ")",  " - ",
                                        " – ", " / ", " | ", "，", "、"};
    enum { SHORTEST_WHOLE_WORD = 7 };
    if (is_letter(*at)) {
        return 0;
    }
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (*at == *marks[i] && strncmp(at, marks[i], strlen(marks[i])) == 0) {
            return strlen(marks[i]);
        }
    }
    if (*at == '.' && at[1] == ' ' && at - text >= SHORTEST_WHOLE_WORD) {
        return !memchr(at - SHORTEST_WHOLE_WORD, ' ', SHORTEST_WHOLE_WORD);
    }
    return *at == ' ' && starts_east_asian_word(at + 1);
}

/* The phrases of one sort, as they are gathered. */
typedef struct {
    buffer_t text;
    const char *end; /* of the latest, in the affiliation */
} gathered_t;

/* Phrases that were neighbours keep the punctuation between them. */
static void gather(gathered_t *gathered, const char *start, const char *end, const char *before)
{
    if (gathered->end && gathered->end == before) {
        start = before;
    } else if (gathered->end) {
        buffer_add_text(&gathered->text, ", ");
    }
    buffer_add(&gathered->text, start, (size_t)(end - start));
    gathered->end = end;
}

/* Closes a bracket that the last phrase stood in. */
static const char *gathered_text(gathered_t *gathered)
{
    const char *text = buffer_text(&gathered->text);
    const char *bracket = text ? strrchr(text, '(') : NULL;
    if (bracket && !strchr(bracket, ')')) {
        buffer_add_char(&gathered->text, ')');
    }
    return buffer_text(&gathered->text);
}

typedef struct {
    gathered_t jobs;
    gathered_t bodies;
    gathered_t remarks;
    const char *end; /* of the latest phrase */
} sorting_t;

static void sort_phrase(apr_pool_t *pool, sorting_t *sorting, const char *start, const char *end)
{
    const char *phrase = text_trim_bytes(pool, start, (size_t)(end - start));
    word_t word;
    if (!phrase || !word_read(phrase, &word)) {
        return;
    }
    start = strstr(start, phrase);
    end = start + strlen(phrase);
    const char *title_end = NULL;
    if (is_job_title(phrase)) {
        const char *body = find_body(phrase, &title_end);
        gather(&sorting->jobs, start, body ? start + (title_end - phrase) : end, sorting->end);
        if (body) {
            gather(&sorting->bodies, start + (body - phrase), end, NULL);
        }
    } else if (is_remark(phrase) && !sorting->bodies.end) {
        /* After a body, "MD" and "Private" are part of an address. */
        gather(&sorting->remarks, start, end, sorting->end);
    } else {
        gather(&sorting->bodies, start, end, sorting->end);
    }
    sorting->end = end;
}

static bool is_address(const char *text)
{
    return !strchr(text, ' ') && (iri_is_web(text) || strstr(text, "[at]"));
}

employment_t employment_read(apr_pool_t *pool, const char *text)
{
    if (!text || is_address(text)) {
        return (employment_t){.remark = text};
    }
    sorting_t sorting = {
        {buffer_make(pool), NULL}, {buffer_make(pool), NULL}, {buffer_make(pool), NULL}, NULL};
    const char *start = text;
    for (const char *at = text; *at;) {
        const size_t length = break_length(text, at);
        if (length > 0) {
            sort_phrase(pool, &sorting, start, at);
            start = at + length;
        }
        at += length > 0 ? length : 1;
    }
    sort_phrase(pool, &sorting, start, start + strlen(start));
    if (!sorting.jobs.end && !sorting.remarks.end) {
        return (employment_t){.body = text};
    }
    return (employment_t){gathered_text(&sorting.jobs), gathered_text(&sorting.bodies),
                          gathered_text(&sorting.remarks)};
}
