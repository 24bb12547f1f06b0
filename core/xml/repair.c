#include "xml/repair.h"

#include <stdlib.h>

#include "util/scan.h"

/* Longer than any opener or entity that must be seen whole. */
enum { LOOKAHEAD = 16, BLOCK = 64 };

typedef struct {
    char name[sizeof "thetasym"];
    uint16_t character;
} entity_t;

static const entity_t entities[] = {
#include "xml/entities.inc"
};

/* Mending never lengthens the text, so `out` never passes `in`. */
typedef struct {
    xml_mender_t *mender;
    const char *start;
    const char *in;
    const char *stop; /* nothing that starts here or later is looked at */
    char *out;
    bool has_noted_entity;
    bool has_noted_control;
} pass_t;

static void note(const pass_t *pass, const char *cause, const char *value)
{
    int line = pass->mender->line;
    for (const char *at = pass->start; pass->mender->problems->notes.take && at < pass->out; at++) {
        line += *at == '\n';
    }
    xml_note(pass->mender->problems, line, MLR_NOTE_REPAIRED, cause, value);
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

/* In whole blocks, so that the compiler can test many bytes at once. */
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
static void mend_controls(xml_mender_t *mender, buffer_t *text, size_t fresh)
{
    if (!mender->after_return) {
        fresh += length_without_controls(text->data + fresh, text->length - fresh);
    }
    pass_t pass = {.mender = mender, .start = text->data, .out = text->data + fresh};
    bool after_return = mender->after_return;
    for (const char *in = pass.out, *end = text->data + text->length; in < end; in++) {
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
    mender->after_return = after_return;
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

static void open_section(pass_t *pass, size_t length, const char *closer, bool drops)
{
    pass->mender->closer = closer;
    pass->mender->drops_section = drops;
    (drops ? drop : keep)(pass, length);
}

static void step_in_section(pass_t *pass)
{
    xml_mender_t *mender = pass->mender;
    const char *found = strstr(pass->in, mender->closer);
    const char *end = found ? found + strlen(mender->closer) : pass->stop;
    (mender->drops_section ? drop : keep)(pass, (size_t)(end - pass->in));
    mender->closer = found ? NULL : mender->closer;
}

static bool open_comment_or_instruction(pass_t *pass, bool drops)
{
    if (is_at(pass, "<!--")) {
        open_section(pass, 4, "-->", drops);
    } else if (is_at(pass, "<?")) {
        open_section(pass, 2, "?>", drops);
    }
    return pass->mender->closer != NULL;
}

static void step_in_doctype(pass_t *pass)
{
    xml_mender_t *mender = pass->mender;
    const char c = *pass->in;
    if (c == '"' || c == '\'') {
        open_section(pass, 1, c == '"' ? "\"" : "'", true);
    } else if (!open_comment_or_instruction(pass, true)) {
        mender->is_in_subset = c == '[' || (mender->is_in_subset && c != ']');
        mender->is_in_doctype = c != '>' || mender->is_in_subset;
        drop(pass, 1);
    }
}

static void step_in_prolog(pass_t *pass)
{
    xml_mender_t *mender = pass->mender;
    if (is_at(pass, "<?xml") && is_space(pass->in[5])) {
        if (mender->has_begun) {
            note(pass, "something stands before the XML declaration", NULL);
        }
        open_section(pass, 5, "?>", true);
    } else if (is_at(pass, "<!DOCTYPE")) {
        mender->is_in_doctype = true;
        drop(pass, 1);
    } else if (is_at(pass, "\xEF\xBB\xBF")) {
        drop(pass, 3);
    } else if (is_space(*pass->in)) {
        keep(pass, 1);
    } else if (!open_comment_or_instruction(pass, false)) {
        mender->is_past_prolog = true;
    }
    mender->has_begun = true;
}

static bool mend_character_reference(pass_t *pass)
{
    const char *at = pass->in + 2;
    const int base = scan_one_of(&at, "x") ? 16 : 10;
    const char *digits = at;
    int value = 0;
    for (; at - digits < 6 && hex_value(*at) >= 0 && hex_value(*at) < base; at++) {
        value = value * base + hex_value(*at);
    }
    if (at == digits || *at != ';' || !is_control((uint32_t)value) || value == '\r') {
        return false;
    }
    pass->in = at + 1;
    put_space_for_control(pass);
    return true;
}

static int compare_with_entity(const void *name, const void *entity)
{
    return strcmp(name, ((const entity_t *)entity)->name);
}

static bool mend_named_entity(pass_t *pass)
{
    char name[LOOKAHEAD] = "";
    size_t length = 0;
    for (; length < LOOKAHEAD - 2 && is_alphanumeric(pass->in[1 + length]); length++) {
        name[length] = pass->in[1 + length];
    }
    if (pass->in[1 + length] != ';') {
        return false;
    }
    const entity_t *entity = bsearch(name, entities, sizeof entities / sizeof *entities,
                                     sizeof *entities, compare_with_entity);
    if (!entity) {
        return false;
    }
    if (!pass->has_noted_entity) {
        note(pass, "HTML's named entities are not XML, and were resolved", name);
        pass->has_noted_entity = true;
    }
    pass->in += length + 2;
    pass->out += utf8_encode(entity->character, pass->out);
    return true;
}

static void step_in_content(pass_t *pass)
{
    if (*pass->in == '&') {
        if (!(pass->in[1] == '#' ? mend_character_reference(pass) : mend_named_entity(pass))) {
            keep(pass, 1);
        }
    } else if (is_at(pass, "<![CDATA[")) {
        open_section(pass, 9, "]]>", false);
    } else if (!open_comment_or_instruction(pass, false)) {
        /* Tags are too many to stop at: look for what follows the `<` of a section. */
        const char *next = pass->in + 1 + strcspn(pass->in + 1, "&!?");
        next -= *next != '&' && next[-1] == '<' && next - 1 > pass->in;
        keep(pass, (size_t)((next < pass->stop ? next : pass->stop) - pass->in));
    }
}

size_t xml_mend(xml_mender_t *mender, buffer_t *text, size_t fresh, bool is_last)
{
    if (text->length == 0) {
        return 0;
    }
    mend_controls(mender, text, fresh);
    if (!buffer_text(text) || (!is_last && text->length <= LOOKAHEAD)) {
        return 0;
    }
    const char *end = text->data + text->length;
    pass_t pass = {.mender = mender, .start = text->data, .in = text->data, .out = text->data};
    pass.stop = is_last ? end : end - LOOKAHEAD;
    while (pass.in < pass.stop) {
        if (mender->closer) {
            step_in_section(&pass);
        } else if (mender->is_past_prolog) {
            step_in_content(&pass);
        } else if (mender->is_in_doctype) {
            step_in_doctype(&pass);
        } else {
            step_in_prolog(&pass);
        }
    }
    const size_t ready = (size_t)(pass.out - text->data);
    keep(&pass, (size_t)(end - pass.in));
    text->length = (size_t)(pass.out - text->data);
    return ready;
}
