/* The spellings are those of MARC, DCMI, OpenAIRE, COAR, BibTeX, Zotero and Crossref. */
#include "site/wording/types.h"

#include "util/buffer.h"
#include "util/list.h"
#include "util/text.h"

enum { LONGEST_SPELLING = 32 };

static const struct {
    const char *value;
    const char *spellings; /* by their letters alone */
} types[] = {
    {"article", "article articles journalarticle journalarticles"},
    {"book", "book books monograph monographs"},
    {"cartographic", "cartographic map maps"},
    {"chapter", "chapter chapters bookchapter bookpart booksection inbook incollection"},
    {"collection", "collection"},
    {"conference paper", "conferencepaper conferencepapers inproceedings proceedingsarticle"},
    {"dataset", "dataset datasets researchdata"},
    {"doctoral thesis", "doctoralthesis phdthesis"},
    {"interactive resource", "interactiveresource"},
    {"moving image", "movingimage video videorecording film motionpicture"},
    {"other", "other misc"},
    {"periodical", "periodical periodicals journal academicjournal"},
    {"photograph", "photograph photographs"},
    {"report", "report reports techreport technicalreport"},
    {"software, multimedia", "softwaremultimedia software computerprogram"},
    {"sound recording", "soundrecording sound audio audiorecording"},
    {"still image", "stillimage image images"},
    {"text", "text"},
    {"thesis", "thesis theses"},
    {"three dimensional object", "threedimensionalobject physicalobject"},
    {"web page", "webpage website"},
};

static const char *without_vocabulary(const char *text)
{
    static const char *const starts[] = {"info:eu-repo/semantics/", "http://purl.org/dc/dcmitype/"};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        if (skip_prefix_nocase(text, starts[i]) && text[strlen(starts[i])]) {
            return text + strlen(starts[i]);
        }
    }
    return text;
}

const char *type_standard(const char *text)
{
    char letters[LONGEST_SPELLING];
    size_t length = 0;
    for (text = text ? without_vocabulary(text) : ""; *text; text++) {
        if (length == sizeof letters || (!is_letter(*text) && !strchr(" _-,.;", *text))) {
            return NULL;
        }
        if (is_letter(*text)) {
            letters[length++] = *text;
        }
    }
    for (size_t i = 0; length > 0 && i < COUNT_OF(types); i++) {
        if (bytes_are_one_of(letters, length, types[i].spellings)) {
            return types[i].value;
        }
    }
    return NULL;
}

static bool is_lower(char c)
{
    return is_letter(c) && !is_upper(c);
}

const char *type_in_words(apr_pool_t *pool, const char *text)
{
    const char *name = without_vocabulary(text);
    buffer_t words = buffer_make(pool);
    for (const char *at = name; *at; at++) {
        /* "eBook" and "mRNA" are no codes. */
        const bool starts_word = at - name >= 2 && is_lower(at[-1]) && is_lower(at[1]);
        if (!is_lower(*at) && !(is_upper(*at) && starts_word)) {
            return text;
        }
        buffer_add_text(&words, is_upper(*at) ? " " : "");
        buffer_add_char(&words, (char)(at == name ? *at - 'a' + 'A' : to_lower(*at)));
    }
    return name != text || words.length > strlen(name) ? buffer_text(&words) : text;
}
