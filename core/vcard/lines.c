/* Finds the logical lines of a vCard that has passed through XML, forms and editors. A card arrives
 * in one of three shapes, and each has its own splitter. It is "folded" if it still has its line
 * breaks, "run on" if they became spaces or a literal \n, and "glued" if they vanished. In the last
 * two, only the name of a known property shows where a line starts. */
#include "vcard/lines.h"

#include "util/buffer.h"
#include "util/text.h"

/* Bounds each look ahead, which keeps the splitting linear. */
enum { LONGEST_NAME = 64, LONGEST_PARAMETERS = 256 };

static const char known_names[] =
    "begin version fn n org email tel url adr end title role note kind geo uid rev label nickname "
    "photo bday anniversary gender mailer tz logo agent categories prodid sort-string sound class "
    "key name profile source impp lang member related fburl caluri caladruri";

static size_t name_length(const char *at)
{
    size_t length = 0;
    while (length < LONGEST_NAME && (is_alphanumeric(at[length]) || at[length] == '-')) {
        length++;
    }
    return length;
}

/* The name of the property that starts here, `[group.]name[;parameters]:`, or NULL. */
static const char *property_name(const char *at, bool allows_spaces)
{
    size_t length = name_length(at);
    if (length > 0 && at[length] == '.') {
        at += length + 1;
        length = name_length(at);
    }
    const char *rest = at + length;
    if (length == 0 || (*rest != ':' && *rest != ';')) {
        return NULL;
    }
    for (size_t i = 0; i < LONGEST_PARAMETERS && rest[i] && rest[i] != '\n'; i++) {
        if (rest[i] == ':') {
            return at;
        }
        if (is_space(rest[i]) && !allows_spaces && rest[i - 1] != ';') {
            break;
        }
    }
    return NULL;
}

static bool is_known(const char *name)
{
    return name && (skip_prefix_nocase(name, "x-") ||
                    bytes_are_one_of(name, name_length(name), known_names));
}

/* What follows "BEGIN:VCARD", or NULL if the text does not start with that. */
static const char *after_begin(const char *text)
{
    const char *type = skip_prefix_nocase(text, "begin:");
    if (!type) {
        return NULL;
    }
    return skip_prefix_nocase(text_skip_spaces(type), "vcard");
}

/* Where the card starts in a text, or NULL. A card that lacks BEGIN must open with a name that no
 * sentence starts with, unlike "Source:" or "Note:". */
static const char *card_start(const char *text)
{
    const char *name = property_name(text, false);
    if (name && bytes_are_one_of(name, name_length(name), "begin version fn n org email")) {
        return text;
    }
    for (const char *at = text; *at; at++) {
        if (to_lower(*at) == 'b' && after_begin(at)) {
            return at;
        }
    }
    return NULL;
}

/* A card is run on if anything shares a line with its BEGIN or its VERSION. */
static bool is_run_on(const char *card)
{
    const char *at = after_begin(card);
    if (!at) {
        return !strchr(card, '\n');
    }
    at += strspn(at, " \t");
    if (*at != '\n' && *at != '\r') {
        return true;
    }
    const char *version = skip_prefix_nocase(text_skip_spaces(at), "version:");
    if (!version) {
        return false;
    }
    const char next = version[strspn(version, "0123456789. \t")];
    return next != '\0' && next != '\r' && next != '\n';
}

/* Adds a line unless it is blank. END:VCARD often sticks to the last value, and is cut off it. */
static void add_line(apr_pool_t *pool, vcard_line_list_t *lines, const char *start, size_t length)
{
    static const char end[] = "end:vcard";
    char *line = text_trim_bytes(pool, start, length);
    if (!line) {
        return;
    }
    if (strlen(line) > strlen(end)) {
        const size_t before_end = strlen(line) - strlen(end);
        if (text_equals_nocase(line + before_end, end)) {
            line = text_trim_bytes(pool, line, before_end);
        }
    }
    LIST_ADD(pool, lines, line);
}

/* The length of a known name in capitals and its `:` or `;`, or 0. */
static size_t capital_name_length(const char *at)
{
    size_t length = 0;
    while (length < LONGEST_NAME && (is_upper(at[length]) || at[length] == '-')) {
        length++;
    }
    const bool is_name = length > 0 && (at[length] == ':' || at[length] == ';');
    if (!is_name || !is_known(property_name(at, false))) {
        return 0;
    }
    return length + 1;
}

/* A card that has lost its line breaks altogether: `BEGIN:VCARDFN:Ada RoyEND:VCARD`. */
static bool is_glued(const char *card)
{
    return after_begin(card) && capital_name_length(after_begin(card));
}

static void split_glued(apr_pool_t *pool, const char *card, vcard_line_list_t *lines)
{
    const char *start = card;
    for (const char *at = card; *at;) {
        const size_t length = capital_name_length(at);
        if (length > 0) {
            add_line(pool, lines, start, (size_t)(at - start));
            start = at;
            at += length;
        } else {
            at++;
        }
    }
    add_line(pool, lines, start, strlen(start));
}

/* Whether a name starts as "FN" and "N:" do, and not as "Title" does. */
static bool starts_in_capitals(const char *name)
{
    return is_upper(name[0]) && (!is_letter(name[1]) || is_upper(name[1]));
}

/* The length of the line breaks that are spelled \n or \r at `at`, with the spaces after them. */
static size_t escaped_breaks_length(const char *at)
{
    size_t length = 0;
    while (length < LONGEST_NAME && at[length] == '\\' &&
           (at[length + 1] == 'n' || at[length + 1] == 'r')) {
        length += 2;
    }
    if (length == 0) {
        return 0;
    }
    return length + strspn(at + length, " \t\n");
}

/* How long the separator at `at` is if a property follows it, else 0. In an upper-case card only
 * upper-case names count after a space, so that "Title: ..." can stand in a value. */
static size_t separator_length(const char *at, bool is_upper_case)
{
    const size_t length = escaped_breaks_length(at);
    if (length > 0) {
        if (at[length] == '\0' || is_known(property_name(at + length, true))) {
            return length;
        }
        return 0;
    }
    if (!is_space(*at) && *at != ':') {
        return 0;
    }
    const char *name = property_name(at + 1, false);
    if (!is_known(name)) {
        return 0;
    }
    const bool needs_capitals = is_upper_case || *at == ':';
    if (needs_capitals && !starts_in_capitals(name)) {
        return 0;
    }
    return 1;
}

static void split_run_on(apr_pool_t *pool, const char *card, vcard_line_list_t *lines)
{
    const char *start = text_collapse(pool, card);
    const bool is_upper_case = starts_in_capitals(start);
    const char *at = start;
    while (*at) {
        const size_t separator = separator_length(at, is_upper_case);
        if (separator == 0) {
            at++;
            continue;
        }
        size_t length = (size_t)(at - start);
        if (*at == ':') {
            /* An empty property may run straight into the next, and keeps its colon. */
            length++;
        }
        add_line(pool, lines, start, length);
        at += separator;
        start = at;
    }
    add_line(pool, lines, start, strlen(start));
}

/* The indentation that the card's properties share: that of the first after BEGIN. */
static size_t card_indent(const char *card)
{
    const char *second = text_skip_spaces(strchrnul(card, '\n'));
    const char *start = second;
    while (start > card && start[-1] != '\n') {
        start--;
    }
    if (start == second || !is_known(property_name(second, true))) {
        return 0;
    }
    return (size_t)(second - start);
}

static bool is_quoted_printable(const char *line)
{
    for (const char *at = line; *at && *at != ':' && *at != '\n'; at++) {
        if (to_lower(*at) == 'q' && skip_prefix_nocase(at, "quoted-printable")) {
            return true;
        }
    }
    return false;
}

/* Unfolding gathers physical lines into a logical one, until a physical line starts a property. Any
 * other continues the value, in one of three ways: after quoted-printable's soft break "=", after a
 * fold, which is indented further than the card is, or after a plain wrap. */
typedef struct {
    vcard_line_list_t *lines; /* those that are complete */
    buffer_t line;            /* the one being gathered */
    size_t indent;            /* of the whole card, which the XML around it gave it */
    bool is_encoded;          /* `line` is quoted-printable */
} unfolder_t;

static void end_line(unfolder_t *unfolder)
{
    add_line(unfolder->line.pool, unfolder->lines, unfolder->line.data, unfolder->line.length);
    unfolder->line.length = 0;
}

static void take_physical_line(unfolder_t *unfolder, const char *at, const char *end)
{
    buffer_t *line = &unfolder->line;
    const size_t indent = strspn(at, " \t");
    const char *name = property_name(at + indent, true);
    const bool is_folded = indent > unfolder->indent;
    const bool is_soft_break =
        unfolder->is_encoded && line->length > 0 && line->data[line->length - 1] == '=';
    if ((name && !is_folded && !is_soft_break) || is_known(name)) {
        end_line(unfolder);
        unfolder->is_encoded = is_quoted_printable(name);
        at += indent;
    } else if (is_soft_break) {
        line->length--;
        at += indent;
        /* Writers indent the rest of a value, or break it before a space. A capital after a single
         * space shows the second. */
        if (indent == unfolder->indent + 1 && at[-1] == ' ' && is_upper(*at)) {
            at--;
        }
    } else if (is_folded) {
        at += unfolder->indent + 1;
    } else {
        /* An editor has wrapped the line between two words. */
        buffer_add_char(line, ' ');
        at += indent;
    }
    buffer_add(line, at, (size_t)(end - at));
}

static void unfold(apr_pool_t *pool, const char *card, vcard_line_list_t *lines)
{
    unfolder_t unfolder = {.lines = lines, .line = buffer_make(pool), .indent = card_indent(card)};
    for (const char *at = card; *at;) {
        const char *end = at + strcspn(at, "\r\n");
        const bool is_blank = at + strspn(at, " \t") == end;
        if (!is_blank) {
            take_physical_line(&unfolder, at, end);
        }
        at = end;
        if (*at) {
            at++;
        }
    }
    end_line(&unfolder);
}

vcard_lines_t vcard_split(apr_pool_t *pool, const char *text)
{
    vcard_lines_t split = {0};
    const char *card = card_start(text);
    if (!card) {
        return split;
    }
    split.was_run_on = is_run_on(card);
    if (is_glued(card)) {
        split_glued(pool, card, &split.lines);
    } else if (split.was_run_on) {
        split_run_on(pool, card, &split.lines);
    } else {
        unfold(pool, card, &split.lines);
    }
    return split;
}
