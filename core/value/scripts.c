/* Gives each character its raised or lowered form. */
#include "value/scripts.h"

#include "util/buffer.h"
#include "util/pool.h"
#include "util/text.h"

/* A character's forms stand at its own position. A space among them means that it has none. */
static const char plain[] = "0123456789+-–−=(),.·abcdefghijklmnoprstuvwxyz";
static const char raised[] = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾  ·ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ";
static const char lowered[] = "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎,. ₐ   ₑ  ₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥ ₓ  ";

static size_t size_of_character(const char *at)
{
    size_t size = 1;
    while (utf8_is_continuation(at[size])) {
        size++;
    }
    return size;
}

static bool add_form(buffer_t *out, const char *character, const char *forms)
{
    for (const char *at = plain; *at; at += size_of_character(at)) {
        if (strncmp(at, character, size_of_character(at)) == 0) {
            buffer_add(out, forms, size_of_character(forms));
            return *forms != ' ';
        }
        forms += size_of_character(forms);
    }
    return false;
}

const char *scripts_text(apr_pool_t *pool, const char *text, bool is_raised)
{
    buffer_t out = buffer_make(pool);
    bool has_forms = true;
    bool is_word = false;
    for (const char *at = text; at && *at; at += size_of_character(at)) {
        is_word |= is_alphanumeric(*at);
        if (is_space(*at)) {
            buffer_add_char(&out, *at);
        } else if (has_forms) {
            has_forms = add_form(&out, at, is_raised ? raised : lowered);
        }
    }
    if (has_forms) {
        return buffer_text(&out);
    }
    return is_word ? pool_strcat(pool, is_raised ? "^(" : "_(", text, ")", NULL) : text;
}

const char *scripts_resolve_tags(apr_pool_t *pool, const char *text)
{
    buffer_t out = buffer_make(pool);
    const char *rest = text;
    for (const char *at = strchr(text, '<'); at; at = strchr(at + 1, '<')) {
        const bool is_raised = skip_prefix_nocase(at, "<sup>");
        const char *start = skip_prefix_nocase(at, is_raised ? "<sup>" : "<sub>");
        const char *end = start ? strchr(start, '<') : NULL;
        const char *after = skip_prefix_nocase(end, is_raised ? "</sup>" : "</sub>");
        if (after) {
            const char *inner = pool_strmemdup(pool, start, (size_t)(end - start));
            buffer_add(&out, rest, (size_t)(at - rest));
            buffer_add_part(&out, "", scripts_text(pool, inner, is_raised));
            rest = after;
        }
    }
    if (rest == text) {
        return text;
    }
    buffer_add_text(&out, rest);
    return out.length > 0 ? buffer_text(&out) : text;
}
