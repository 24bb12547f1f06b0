/* Chooses a document's encoding, and converts it to UTF-8. A byte order mark decides first, then
 * the HTTP charset if the bytes are valid in it, then the XML declaration, and UTF-8 is the
 * default. */
#include "xml/decoder.h"

#include "util/pool.h"
#include "util/text.h"
#include "util/utf8.h"

enum { PIECE = 64 * 1024 };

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
    bool is_invalid = false;
    size_t taken = count;
    if (decoder->charset) {
        taken = charset_decode(decoder->charset, bytes, count, out, &is_invalid);
    } else {
        buffer_add(out, bytes, count);
    }
    decoder->offset += taken;
    const bool ends_inside_character = taken == 0 && count > 0;
    if (is_invalid || ends_inside_character) {
        decoder->fault = pool_printf(out->pool, "the byte 0x%02X is not valid in the encoding %s",
                                     (unsigned char)bytes[taken], decoder->encoding);
    }
    return !decoder->fault && decoder->offset < decoder->source->length;
}

/* Decodes the whole document on trial, and keeps none of it. */
static bool is_valid_in(apr_pool_t *pool, const xml_source_t *source, const char *encoding)
{
    xml_decoder_t trial = {.source = source, .encoding = encoding, .scratch = buffer_make(pool)};
    trial.charset = charset_open(pool, encoding);
    if (!trial.charset) {
        return false;
    }
    buffer_t text = buffer_make(pool);
    while (xml_decoder_read(&trial, PIECE, &text)) {
        text.length = 0;
    }
    return !trial.fault;
}

/* Whether an encoding has several bytes for each ASCII character. A document whose markup could be
 * read byte by byte is in none of these, whatever it declares. */
static bool is_wide(const char *encoding)
{
    return skip_prefix_nocase(encoding, "utf-16") || skip_prefix_nocase(encoding, "utf-32") ||
           skip_prefix_nocase(encoding, "ucs") || text_is_one_of(encoding, "utf16 unicode");
}

static const char *declared_encoding(const xml_prolog_t *prolog, xml_problems_t *problems)
{
    if (!prolog->declared) {
        return "UTF-8";
    }
    if (is_wide(prolog->declared)) {
        xml_note(problems, 1, MLR_NOTE_REPAIRED, "not in the declared encoding, read as UTF-8",
                 prolog->declared);
        return "UTF-8";
    }
    return prolog->declared;
}

static const char *choose_encoding(const xml_source_t *source, const xml_prolog_t *prolog,
                                   xml_problems_t *problems)
{
    if (prolog->marked) {
        return prolog->marked;
    }
    const char *declared = declared_encoding(prolog, problems);
    /* Servers say ASCII by default, and any other byte contradicts it. */
    if (!source->charset || charset_is_ascii(source->charset) ||
        text_equals_nocase(source->charset, declared)) {
        return declared;
    }
    if (!is_wide(source->charset) && is_valid_in(problems->pool, source, source->charset)) {
        return source->charset;
    }
    xml_note(problems, 1, MLR_NOTE_REPAIRED, "not in the HTTP charset, read as declared",
             source->charset);
    return declared;
}

/* Latin-1 accepts any bytes, so nothing else would tell the owner that the label is wrong. */
static void note_doubts_about_latin1(xml_decoder_t *decoder, xml_problems_t *problems)
{
    size_t length = PIECE;
    const char *bytes = xml_source_read(decoder->source, 0, &length, &decoder->scratch);
    bool has_accents = false;
    bool has_c1 = false;
    for (size_t i = 0; i < length; i++) {
        const unsigned char byte = (unsigned char)bytes[i];
        if (byte >= 0x80) {
            has_accents = true;
        }
        /* Latin-1 has controls here, where Windows-1252 has its quotes and dashes. */
        if (byte >= 0x80 && byte <= 0x9F) {
            has_c1 = true;
        }
    }
    if (has_accents && utf8_is_valid(bytes, length)) {
        xml_note(problems, 1, MLR_NOTE_REPAIRED, "looks like UTF-8, but was read as labelled",
                 decoder->encoding);
    } else if (has_c1) {
        xml_note(problems, 1, MLR_NOTE_REPAIRED,
                 "has Windows-1252 characters, and was read as that", decoder->encoding);
    }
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
    } else if (problems->notes.take && charset_is_latin1(decoder.encoding)) {
        note_doubts_about_latin1(&decoder, problems);
    }
    return decoder;
}
