/* Chooses a document's encoding, and converts it to UTF-8. A byte order mark decides first, then
 * the XML declaration, then the HTTP charset, and UTF-8 is the default. RFC 7303 puts the charset
 * before the declaration, but servers add one without looking at the file. */
#include "xml/decoder.h"

#include "util/pool.h"
#include "util/text.h"

static const char unreadable[] = "the file cannot be read";

bool xml_decoder_read(xml_decoder_t *decoder, size_t count, buffer_t *out)
{
    const char *bytes =
        xml_source_read(decoder->source, decoder->offset, &count, &decoder->scratch);
    if (decoder->fault) {
        return false;
    }
    if (!bytes) {
        decoder->fault = unreadable;
        return false;
    }
    decoder->offset += count;
    const bool is_last = decoder->offset == decoder->source->length;
    if (!decoder->charset) {
        buffer_add(out, bytes, count);
    } else if (!charset_decode(decoder->charset, &bytes, bytes + count, is_last, out)) {
        decoder->fault = pool_printf(out->pool, "the byte 0x%02X is not valid in the encoding %s",
                                     charset_invalid_byte(decoder->charset), decoder->encoding);
    }
    return !decoder->fault && !is_last;
}

/* Whether an encoding has several bytes for each ASCII character. A document whose markup could be
 * read byte by byte is in none of these, whatever it declares. */
static bool is_wide(const char *encoding)
{
    return skip_prefix_nocase(encoding, "utf-16") || skip_prefix_nocase(encoding, "utf-32") ||
           skip_prefix_nocase(encoding, "ucs") || text_is_one_of(encoding, "utf16 unicode");
}

static const char *choose_encoding(const xml_source_t *source, const xml_prolog_t *prolog,
                                   xml_problems_t *problems)
{
    if (source->is_decoded) {
        return "UTF-8";
    }
    if (prolog->marked) {
        return prolog->marked;
    }
    /* ASCII was once HTTP's default for XML, so as a charset it says nothing. */
    const char *label = prolog->declared;
    if (!label && !text_equals_nocase(source->charset, "us-ascii")) {
        label = source->charset;
    }
    if (label && is_wide(label)) {
        xml_note(problems, 1, MLR_NOTE_REPAIRED, "not in the declared encoding, read as UTF-8",
                 label);
        return "UTF-8";
    }
    return label ? label : "UTF-8";
}

xml_decoder_t xml_decoder_open(const xml_source_t *source, xml_problems_t *problems)
{
    apr_pool_t *pool = problems->pool;
    xml_decoder_t decoder = {.source = source, .scratch = buffer_make(pool)};
    size_t length = XML_PROLOG_SIZE;
    const char *bytes = xml_source_read(source, 0, &length, &decoder.scratch);
    const xml_prolog_t prolog = xml_prolog_read(pool, bytes, length);
    decoder.start = prolog.start;
    decoder.offset = prolog.mark_length;
    decoder.encoding = choose_encoding(source, &prolog, problems);
    if (!bytes) {
        decoder.fault = unreadable;
    }
    if (charset_is_utf8(decoder.encoding)) {
        return decoder;
    }
    decoder.charset = charset_open(pool, decoder.encoding);
    if (!decoder.charset) {
        decoder.fault = pool_strcat(pool, "unknown encoding ", decoder.encoding, NULL);
    }
    return decoder;
}
