/* Converts other encodings to UTF-8 with iconv, a block at a time. */
#include "util/charset.h"

#include <errno.h>
#include <iconv.h>

#include "util/list.h"
#include "util/pool.h"
#include "util/text.h"
#include "util/utf8.h"

#define ASCII_LABELS "ascii us-ascii ansi_x3.4-1968"
#define LATIN1_LABELS                                                                              \
    "iso-8859-1 iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 iso-ir-100 latin1 latin-1 l1 "       \
    "cp819 ibm819 csisolatin1"

/* What browsers make of bytes that iconv refuses. */
typedef enum {
    GAPS_ARE_INVALID,
    GAPS_ARE_CONTROLS, /* an unassigned byte from 80 to 9F is read as in Latin-1 */
    GAP_IS_EURO,       /* the byte 80 */
    GAPS_ARE_CP950,    /* a pair of bytes */
} gaps_t;

typedef struct {
    const char *iconv_name;
    gaps_t gaps;
    const char *labels;
} encoding_t;

/* The legacy encodings of the WHATWG Encoding Standard, 4.2, and two more labels that records use:
 * "latin-1" and "ansi". */
static const encoding_t encodings[] = {
    {"WINDOWS-1252", GAPS_ARE_CONTROLS,
     "windows-1252 cp1252 x-cp1252 ansi " LATIN1_LABELS " " ASCII_LABELS},
    {"WINDOWS-1250", GAPS_ARE_CONTROLS, "windows-1250 cp1250 x-cp1250"},
    {"WINDOWS-1251", GAPS_ARE_CONTROLS, "windows-1251 cp1251 x-cp1251"},
    {"WINDOWS-1253", GAPS_ARE_CONTROLS, "windows-1253 cp1253 x-cp1253"},
    {"WINDOWS-1254", GAPS_ARE_CONTROLS,
     "windows-1254 cp1254 x-cp1254 iso-8859-9 iso8859-9 iso88599 iso_8859-9 iso_8859-9:1989 iso-ir-148 latin5 l5 csisolatin5"},
    {"WINDOWS-1255", GAPS_ARE_CONTROLS, "windows-1255 cp1255 x-cp1255"},
    {"WINDOWS-1256", GAPS_ARE_CONTROLS, "windows-1256 cp1256 x-cp1256"},
    {"WINDOWS-1257", GAPS_ARE_CONTROLS, "windows-1257 cp1257 x-cp1257"},
    {"WINDOWS-1258", GAPS_ARE_CONTROLS, "windows-1258 cp1258 x-cp1258"},
    {"CP874", GAPS_ARE_CONTROLS, "windows-874 dos-874 tis-620 iso-8859-11 iso8859-11 iso885911"},
    {"ISO-8859-2", GAPS_ARE_INVALID,
     "iso-8859-2 iso8859-2 iso88592 iso_8859-2 iso_8859-2:1987 iso-ir-101 latin2 l2 csisolatin2"},
    {"ISO-8859-3", GAPS_ARE_INVALID,
     "iso-8859-3 iso8859-3 iso88593 iso_8859-3 iso_8859-3:1988 iso-ir-109 latin3 l3 csisolatin3"},
    {"ISO-8859-4", GAPS_ARE_INVALID,
     "iso-8859-4 iso8859-4 iso88594 iso_8859-4 iso_8859-4:1988 iso-ir-110 latin4 l4 csisolatin4"},
    {"ISO-8859-5", GAPS_ARE_INVALID,
     "iso-8859-5 iso8859-5 iso88595 iso_8859-5 iso_8859-5:1988 iso-ir-144 cyrillic csisolatincyrillic"},
    {"ISO-8859-6", GAPS_ARE_INVALID,
     "iso-8859-6 iso8859-6 iso88596 iso_8859-6 iso_8859-6:1987 iso-ir-127 iso-8859-6-e iso-8859-6-i arabic asmo-708 ecma-114 csisolatinarabic csiso88596e csiso88596i"},
    {"ISO-8859-7", GAPS_ARE_INVALID,
     "iso-8859-7 iso8859-7 iso88597 iso_8859-7 iso_8859-7:1987 iso-ir-126 greek greek8 ecma-118 elot_928 sun_eu_greek csisolatingreek"},
    {"ISO-8859-8", GAPS_ARE_INVALID,
     "iso-8859-8 iso8859-8 iso88598 iso_8859-8 iso_8859-8:1988 iso-ir-138 iso-8859-8-e iso-8859-8-i hebrew visual logical csisolatinhebrew csiso88598e csiso88598i"},
    {"ISO-8859-10", GAPS_ARE_INVALID,
     "iso-8859-10 iso8859-10 iso885910 iso-ir-157 latin6 l6 csisolatin6"},
    {"ISO-8859-13", GAPS_ARE_INVALID, "iso-8859-13 iso8859-13 iso885913"},
    {"ISO-8859-14", GAPS_ARE_INVALID, "iso-8859-14 iso8859-14 iso885914"},
    {"ISO-8859-15", GAPS_ARE_INVALID,
     "iso-8859-15 iso8859-15 iso885915 iso_8859-15 l9 csisolatin9"},
    {"ISO-8859-16", GAPS_ARE_INVALID, "iso-8859-16"},
    {"IBM866", GAPS_ARE_INVALID, "ibm866 cp866 866 csibm866"},
    {"KOI8-R", GAPS_ARE_INVALID, "koi8-r koi8_r koi8 koi cskoi8r"},
    {"KOI8-U", GAPS_ARE_INVALID, "koi8-u"},
    {"KOI8-RU", GAPS_ARE_INVALID, "koi8-ru"},
    {"MACINTOSH", GAPS_ARE_INVALID, "macintosh mac x-mac-roman csmacintosh"},
    {"MAC-CYRILLIC", GAPS_ARE_INVALID, "x-mac-cyrillic x-mac-ukrainian"},
    {"GB18030", GAP_IS_EURO,
     "gb18030 gbk x-gbk gb2312 gb_2312 gb_2312-80 iso-ir-58 chinese csgb2312 csiso58gb231280"},
    {"BIG5-HKSCS", GAPS_ARE_CP950, "big5 big5-hkscs cn-big5 x-x-big5 csbig5"},
    {"EUC-JP-MS", GAPS_ARE_INVALID, "euc-jp x-euc-jp cseucpkdfmtjapanese"},
    {"ISO-2022-JP-2", GAPS_ARE_INVALID, "iso-2022-jp csiso2022jp"},
    {"CP932", GAPS_ARE_INVALID,
     "shift_jis shift-jis sjis x-sjis ms932 ms_kanji windows-31j csshiftjis"},
    {"CP949", GAPS_ARE_INVALID,
     "euc-kr windows-949 korean ks_c_5601-1987 ks_c_5601-1989 ksc5601 ksc_5601 iso-ir-149 cseuckr csksc56011987"},
};

struct charset {
    iconv_t converter;
    gaps_t gaps;
    const charset_t *cp950; /* for GAPS_ARE_CP950 */
};

bool charset_is_utf8(const char *name)
{
    return text_is_one_of(
        name, "utf-8 utf8 unicode-1-1-utf-8 unicode11utf8 unicode20utf8 x-unicode20utf8");
}

static encoding_t encoding_labelled(const char *label)
{
    if (charset_is_utf8(label)) {
        return (encoding_t){.iconv_name = "UTF-8"};
    }
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        if (text_is_one_of(label, encodings[i].labels)) {
            return encodings[i];
        }
    }
    return (encoding_t){.iconv_name = label};
}

static apr_status_t close_charset(void *charset)
{
    iconv_close(((charset_t *)charset)->converter);
    return APR_SUCCESS;
}

charset_t *charset_open(apr_pool_t *pool, const char *name)
{
    /* To iconv, an empty name is the locale's, and what follows a slash is an option. */
    if (!name || !is_alphanumeric(*name) || strchr(name, '/')) {
        return NULL;
    }
    const encoding_t encoding = encoding_labelled(name);
    /* An allocation may stop the work, so it comes before there is a converter to leak. */
    charset_t *charset = pool_alloc(pool, sizeof *charset);
    iconv_t converter = iconv_open("UTF-8", encoding.iconv_name);
    if ((intptr_t)converter == -1) {
        return NULL;
    }
    *charset = (charset_t){.converter = converter, .gaps = encoding.gaps};
    apr_pool_cleanup_register(pool, charset, close_charset, apr_pool_cleanup_null);
    if (encoding.gaps == GAPS_ARE_CP950) {
        charset->cp950 = charset_open(pool, "CP950");
    }
    return charset;
}

/* Writes the character that browsers see where iconv has refused, in up to UTF8_LONGEST bytes at
 * `*end`. Returns how many bytes of `in` it stands for, or 0 if they are invalid to browsers too.
 */
static size_t fill_gap(const charset_t *charset, char *in, size_t left, char **end)
{
    const unsigned char byte = (unsigned char)*in;
    if (charset->gaps == GAPS_ARE_CONTROLS && byte <= 0x9F) {
        *end += utf8_encode(byte, *end);
        return 1;
    }
    if (charset->gaps == GAP_IS_EURO && byte == 0x80) {
        *end += utf8_encode(0x20AC, *end);
        return 1;
    }
    size_t pair = 2;
    size_t room = UTF8_LONGEST;
    if (charset->cp950 && left >= pair &&
        iconv(charset->cp950->converter, &in, &pair, end, &room) != (size_t)-1) {
        return 2;
    }
    return 0;
}

size_t charset_decode(charset_t *charset, const char *bytes, size_t length, buffer_t *out,
                      bool *is_invalid)
{
    char *in = NULL; /* iconv() does not write through it, but lacks the const */
    memcpy(&in, &bytes, sizeof in);
    size_t left = length;
    *is_invalid = false;
    while (left > 0 && !*is_invalid) {
        char block[4096];
        char *end = block;
        size_t room = sizeof block - UTF8_LONGEST; /* for the character that may be added below */
        int error = 0;
        if (iconv(charset->converter, &in, &left, &end, &room) == (size_t)-1) {
            error = errno;
        }
        if (error == EILSEQ) {
            const size_t taken = fill_gap(charset, in, left, &end);
            in += taken;
            left -= taken;
            *is_invalid = taken == 0;
        }
        buffer_add(out, block, (size_t)(end - block));
        if (error == EINVAL) {
            break; /* The last character is cut off. */
        }
    }
    return length - left;
}

void charset_finish(charset_t *charset, buffer_t *out)
{
    char block[16];
    char *end = block;
    size_t room = sizeof block;
    iconv(charset->converter, NULL, NULL, &end, &room);
    buffer_add(out, block, (size_t)(end - block));
}
