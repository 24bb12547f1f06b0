/* Repairs a document piece by piece, in place, in two passes. The first replaces control
 * characters. The second is a state machine, whose state outlasts the piece in xml_repair_t. It
 * starts in the prolog, where it drops the XML declaration and byte order marks. "<!DOCTYPE" leads
 * into the doctype, all of which is dropped, up to a ">" outside the internal subset. The first
 * other markup leads into the content, where references are repaired, and the declaration and
 * doctype of a pasted document are dropped too. From any of the three it may
 * enter a section: a comment, processing instruction, CDATA section or quoted string. That is kept
 * or dropped unread up to its closer, and the state before it then goes on. */
#include "xml/repair.h"

#include "util/scan.h"
#include "util/utf8.h"
#include "value/markup.h"

/* This many bytes at the end of a piece wait for the next. It is more than the length of any opener
 * or entity, or of a pair of references, so none is seen in halves. */
enum { LOOKAHEAD = 24 };

enum { BLOCK = 64, MOST_REFERENCE_DIGITS = 6 };

typedef enum { KEEP, DROP } treatment_t;

/* One pass over a piece. A repair never lengthens the text, so `out` never passes `in`. */
typedef struct {
    xml_repair_t *repair;
    const char *start;
    const char *in;
    const char *stop; /* nothing that starts here or later is looked at */
    char *out;
    bool has_noted_entity;
    bool has_noted_control;
    bool has_noted_surrogates;
    bool has_noted_prolog;
} pass_t;

static void note(const pass_t *pass, const char *cause, const char *value)
{
    xml_problems_t *problems = pass->repair->problems;
    if (!problems->notes.take) {
        return; /* Nobody needs the lines counted. */
    }
    int line = pass->repair->line;
    for (const char *at = pass->start; at < pass->out; at++) {
        if (*at == '\n') {
            line++;
        }
    }
    xml_note(problems, line, MLR_NOTE_REPAIRED, cause, value);
}

static void put_space_for_control(pass_t *pass)
{
    if (!pass->has_noted_control) {
        note(pass, "control characters that XML forbids became spaces", NULL);
        pass->has_noted_control = true;
    }
    *pass->out++ = ' ';
}

static bool is_control(uint32_t c)
{
    return c < ' ' && c != '\n' && c != '\t';
}

/* How many bytes at the start can be passed over, in whole blocks. The inner loop is is_control()
 * without its branches, so that the compiler can test many bytes at once. */
static size_t length_without_controls(const char *text, size_t length)
{
    size_t clean = 0;
    for (; clean + BLOCK <= length; clean += BLOCK) {
        unsigned char found = 0;
        for (size_t i = 0; i < BLOCK; i++) {
            const unsigned char c = (unsigned char)text[clean + i];
            found |= (unsigned char)((c < ' ') & (c != '\n') & (c != '\t'));
        }
        if (found) {
            break;
        }
    }
    return clean;
}

/* Also makes line ends LF, which libxml2 2.9's push parser neglects inside CDATA. */
static void repair_controls(xml_repair_t *repair, buffer_t *text, size_t fresh)
{
    if (!repair->after_return) {
        fresh += length_without_controls(text->data + fresh, text->length - fresh);
    }
    pass_t pass = {.repair = repair, .start = text->data, .out = text->data + fresh};
    bool after_return = repair->after_return;
    const char *end = text->data + text->length;
    for (const char *in = pass.out; in < end; in++) {
        const char c = *in;
        if (c == '\r') {
            *pass.out++ = '\n';
        } else if (is_control((unsigned char)c)) {
            put_space_for_control(&pass);
        } else if (c != '\n' || !after_return) {
            *pass.out++ = c;
        }
        after_return = c == '\r';
    }
    repair->after_return = after_return;
    text->length = (size_t)(pass.out - text->data);
}

static void keep(pass_t *pass, size_t length)
{
    if (pass->out != pass->in) {
        memmove(pass->out, pass->in, length);
    }
    pass->in += length;
    pass->out += length;
}

/* Line breaks stay, so that the parser's line numbers are those of the source. */
static void drop(pass_t *pass, size_t length)
{
    for (const char *end = pass->in + length; pass->in < end; pass->in++) {
        if (*pass->in == '\n') {
            *pass->out++ = '\n';
        }
    }
}

static bool is_at(const pass_t *pass, const char *text)
{
    return strncmp(pass->in, text, strlen(text)) == 0;
}

static void take_in_section(pass_t *pass, size_t length)
{
    if (pass->repair->drops_section) {
        drop(pass, length);
    } else {
        keep(pass, length);
    }
}

static void open_section(pass_t *pass, const char *opener, const char *closer,
                         treatment_t treatment)
{
    pass->repair->closer = closer;
    pass->repair->drops_section = treatment == DROP;
    take_in_section(pass, strlen(opener));
}

static void step_in_section(pass_t *pass)
{
    xml_repair_t *repair = pass->repair;
    const char *end = pass->stop;
    const char *found = strstr(pass->in, repair->closer);
    if (found) {
        end = found + strlen(repair->closer);
        repair->closer = NULL;
    }
    take_in_section(pass, (size_t)(end - pass->in));
}

/* False if neither a comment nor a processing instruction starts here. */
static bool open_comment_or_instruction(pass_t *pass, treatment_t treatment)
{
    if (is_at(pass, "<!--")) {
        open_section(pass, "<!--", "-->", treatment);
        return true;
    }
    if (is_at(pass, "<?")) {
        open_section(pass, "<?", "?>", treatment);
        return true;
    }
    return false;
}

static void step_in_doctype(pass_t *pass)
{
    if (open_comment_or_instruction(pass, DROP)) {
        return;
    }
    xml_repair_t *repair = pass->repair;
    switch (*pass->in) {
    case '"':
        open_section(pass, "\"", "\"", DROP);
        return;
    case '\'':
        open_section(pass, "'", "'", DROP);
        return;
    case '[':
        repair->is_in_subset = true;
        break;
    case ']':
        repair->is_in_subset = false;
        break;
    case '>':
        if (!repair->is_in_subset) {
            repair->is_in_doctype = false;
        }
        break;
    default:
        break;
    }
    drop(pass, 1);
}

static bool is_at_declaration(const pass_t *pass)
{
    return is_at(pass, "<?xml") && is_space(pass->in[strlen("<?xml")]);
}

static void step_in_prolog(pass_t *pass)
{
    xml_repair_t *repair = pass->repair;
    if (is_at_declaration(pass)) {
        if (repair->has_begun) {
            note(pass, "something stands before the XML declaration", NULL);
        }
        open_section(pass, "<?xml", "?>", DROP);
    } else if (is_at(pass, "<!DOCTYPE")) {
        repair->is_in_doctype = true;
        drop(pass, 1);
    } else if (is_at(pass, "\xEF\xBB\xBF")) {
        drop(pass, 3); /* a byte order mark */
    } else if (is_space(*pass->in)) {
        keep(pass, 1);
    } else if (!open_comment_or_instruction(pass, KEEP)) {
        repair->is_past_prolog = true;
    }
    repair->has_begun = true;
}

/* Reads a reference such as "&#x1B;". Returns what follows it, or NULL if there is none here. */
static const char *read_character_reference(const char *at, uint32_t *value)
{
    if (!scan_one_of(&at, "&") || !scan_one_of(&at, "#")) {
        return NULL;
    }
    int base = 10;
    if (scan_one_of(&at, "x")) {
        base = 16;
    }
    const char *digits = at;
    *value = 0;
    while (at - digits < MOST_REFERENCE_DIGITS) {
        const int digit = hex_value(*at);
        if (digit < 0 || digit >= base) {
            break;
        }
        *value = *value * (uint32_t)base + (uint32_t)digit;
        at++;
    }
    if (at == digits || *at != ';') {
        return NULL;
    }
    return at + 1;
}

/* Programs that escape UTF-16 unit by unit write a character beyond U+FFFF as two references. */
static bool join_surrogates(pass_t *pass, uint32_t high, const char *second)
{
    uint32_t low = 0;
    const char *end = read_character_reference(second, &low);
    if (!end || low < 0xDC00 || low > 0xDFFF) {
        return false;
    }
    if (!pass->has_noted_surrogates) {
        note(pass, "references to a surrogate pair became one character", NULL);
        pass->has_noted_surrogates = true;
    }
    pass->in = end;
    pass->out += utf8_encode(0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00), pass->out);
    return true;
}

/* Replaces a reference to a control character or a surrogate pair. False for any other. */
static bool repair_character_reference(pass_t *pass)
{
    uint32_t value = 0;
    const char *end = read_character_reference(pass->in, &value);
    if (!end) {
        return false;
    }
    if (value >= 0xD800 && value <= 0xDBFF) {
        return join_surrogates(pass, value, end);
    }
    if (!is_control(value) || value == '\r') {
        return false;
    }
    pass->in = end;
    put_space_for_control(pass);
    return true;
}

/* Replaces one of HTML's entities, such as "&eacute;". False for any other. */
static bool repair_named_entity(pass_t *pass)
{
    char name[LOOKAHEAD] = "";
    size_t length = 0;
    for (; length < LOOKAHEAD - 2 && is_alphanumeric(pass->in[1 + length]); length++) {
        name[length] = pass->in[1 + length];
    }
    if (pass->in[1 + length] != ';') {
        return false;
    }
    const uint32_t character = markup_html_entity(name);
    if (!character) {
        return false;
    }
    if (!pass->has_noted_entity) {
        note(pass, "HTML's named entities are not XML, and were resolved", name);
        pass->has_noted_entity = true;
    }
    pass->in += length + 2;
    pass->out += utf8_encode(character, pass->out);
    return true;
}

static bool repair_reference(pass_t *pass)
{
    if (pass->in[1] == '#') {
        return repair_character_reference(pass);
    }
    return repair_named_entity(pass);
}

/* Keeps at least one byte, and all up to where a reference or a section may start. Tags are too
 * many to stop at each "<", so the search is for the "!" or "?" that follows it in a section. */
static void keep_plain_content(pass_t *pass)
{
    const char *from = pass->in + 1;
    const char *next = from + strcspn(from, "&!?");
    if (*next != '&' && next > from && next[-1] == '<') {
        next--;
    }
    if (next > pass->stop) {
        next = pass->stop;
    }
    keep(pass, (size_t)(next - pass->in));
}

/* Repositories paste whole files into their OAI-PMH pages. */
static void note_pasted_prolog(pass_t *pass)
{
    if (!pass->has_noted_prolog) {
        note(pass, "an XML declaration or a DOCTYPE inside the document was skipped", NULL);
        pass->has_noted_prolog = true;
    }
}

static void step_in_content(pass_t *pass)
{
    if (*pass->in == '&') {
        if (!repair_reference(pass)) {
            keep(pass, 1);
        }
    } else if (is_at(pass, "<![CDATA[")) {
        open_section(pass, "<![CDATA[", "]]>", KEEP);
    } else if (is_at_declaration(pass)) {
        note_pasted_prolog(pass);
        open_section(pass, "<?xml", "?>", DROP);
    } else if (is_at(pass, "<!DOCTYPE")) {
        note_pasted_prolog(pass);
        pass->repair->is_in_doctype = true;
        drop(pass, 1);
    } else if (!open_comment_or_instruction(pass, KEEP)) {
        keep_plain_content(pass);
    }
}

size_t xml_repair(xml_repair_t *repair, buffer_t *text, size_t fresh, bool is_last)
{
    if (text->length == 0) {
        return 0;
    }
    repair_controls(repair, text, fresh);
    /* buffer_text() also writes the NUL at which the searches of the second pass stop. */
    if (!buffer_text(text) || (!is_last && text->length <= LOOKAHEAD)) {
        return 0;
    }
    const char *end = text->data + text->length;
    pass_t pass = {.repair = repair, .start = text->data, .in = text->data, .out = text->data};
    pass.stop = end;
    if (!is_last) {
        pass.stop -= LOOKAHEAD;
    }
    while (pass.in < pass.stop) {
        if (repair->closer) {
            step_in_section(&pass);
        } else if (repair->is_in_doctype) {
            step_in_doctype(&pass);
        } else if (repair->is_past_prolog) {
            step_in_content(&pass);
        } else {
            step_in_prolog(&pass);
        }
    }
    const size_t ready = (size_t)(pass.out - text->data);
    keep(&pass, (size_t)(end - pass.in));
    text->length = (size_t)(pass.out - text->data);
    return ready;
}
