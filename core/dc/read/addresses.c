/* Tells DOIs, pages, files and thumbnails apart, by how repositories spell them. */
#include "dc/read/fields.h"
#include "lom/read/fields.h"
#include "util/pool.h"
#include "util/text.h"
#include "value/doi.h"
#include "value/iri.h"

#define FILE_ENDINGS                                                                               \
    "avi csv doc docx epub flac gif gz jp2 jpeg jpg m4a m4v mov mp3 mp4 mpeg mpg odp ods odt ogg " \
    "pdf png ppt pptx ps rar rtf svg tif tiff txt wav webm webp wmv xls xlsx zip"

#define FILE_SEGMENTS                                                                              \
    "bitstream bitstreams datastream download downloads viewcontent viewcontent.cgi viewfile"

#define THUMBNAIL_WORDS "getthumbnail thumb thumbnail thumbnails thumbs"

/* Whether a piece of the text, between any of the separators, is one of the words. */
static bool has_piece(const char *text, const char *separators, const char *words)
{
    for (const char *at = text; *at; at += strspn(at, separators)) {
        const size_t length = strcspn(at, separators);
        if (length > 0 && bytes_are_one_of(at, length, words)) {
            return true;
        }
        at += length;
    }
    return false;
}

dc_address_t dc_kind_of_address(apr_pool_t *pool, const char *url)
{
    const char *address = iri_without_scheme(url);
    const char *rest = address + strcspn(address, "/?#");
    /* A hyphen does not part the words, since it joins those of a title in a page's address. */
    if (has_piece(rest, "/._=?&", THUMBNAIL_WORDS) || strstr(rest, "/datastream/TN")) {
        return DC_THUMBNAIL;
    }
    const char *path = pool_strmemdup(pool, rest, strcspn(rest, "?#"));
    const bool is_file = text_is_one_of(text_after_last(path, "."), FILE_ENDINGS) ||
                         has_piece(path, "/", FILE_SEGMENTS) ||
                         text_equals(text_after_last(path, "/"), "document");
    return is_file ? DC_FILE : DC_PAGE;
}

const char *dc_doi(apr_pool_t *pool, const char *text)
{
    static const char *const labels[] = {"info:eu-repo/semantics/altIdentifier/doi", "info:doi",
                                         "urn:doi", "doi"};
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        const char *rest = skip_prefix_nocase(text, labels[i]);
        if (rest && *rest != '.') {
            text = rest + strspn(rest, " :/");
        }
    }
    const char *address = iri_is_web(text) ? iri_without_scheme(text) : text;
    const bool is_doi = skip_prefix_nocase(text, "10.") ||
                        skip_prefix_nocase(address, "doi.org/") ||
                        skip_prefix_nocase(address, "dx.doi.org/");
    return is_doi && !strchr(text, ' ') ? doi_iri(pool, text) : NULL;
}

const value_t *dc_web_address(const record_t *record, const value_t *value)
{
    const char *text = value->text;
    const size_t length = strcspn(text, " :");
    if (bytes_are_one_of(text, length, "url uri thumbnail vignette")) {
        text += length + strspn(text + length, " :");
    }
    if (!iri_is_web(text) && !skip_prefix_nocase(text, "www.")) {
        return NULL;
    }
    /* The name of a file may have spaces in it. Words after any other address are prose. */
    if (strchr(text, ' ') && !text_is_one_of(text_after_last(text, "."), FILE_ENDINGS)) {
        return NULL;
    }
    return lom_iri(record, value_respelled(record, value, text));
}
