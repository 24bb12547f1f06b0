/* Splits a text into words, and looks them up in hash tables that are filled once. */
#include "value/lexicon.h"

#include "util/scan.h"
#include "util/text.h"
#include "util/unicode.h"
#include "util/utf8.h"

enum { SHORTEST_ENDING = 3, LONGEST_ENDING = 16 };

static const unsigned starts_phrase = 1U << 31;

static const char *first_fault;

typedef struct {
    uint32_t code;
    size_t size;
    unicode_class_t kind;
} character_t;

static character_t character_at(const char *at)
{
    character_t character = {(unsigned char)*at, 1, UNICODE_OTHER};
    if (is_upper(*at)) {
        character.kind = UNICODE_UPPER;
    } else if (is_letter(*at)) {
        character.kind = UNICODE_LOWER;
    } else if (is_digit(*at)) {
        character.kind = UNICODE_DIGIT;
    } else if (character.code >= 0x80) {
        const size_t size = utf8_decode(at, at + strnlen(at, 4), &character.code);
        if (size > 0) {
            character.size = size;
            character.kind = unicode_class(character.code);
        }
    }
    return character;
}

static void add_character(word_t *word, character_t character)
{
    if (character.kind != UNICODE_MARK) {
        word->length++;
    }
    if (character.kind == UNICODE_UPPER) {
        word->capitals++;
    }
    if (word->key_length + UTF8_LONGEST >= WORD_KEY_SIZE) {
        return;
    }
    char *end = word->key + word->key_length;
    if (character.code < 0x80) {
        *end = to_lower((char)character.code);
        word->key_length++;
    } else if (character.kind == UNICODE_CASELESS) {
        /* Folding would take Hangul and kana apart, which the tables have whole. */
        word->key_length += utf8_encode(character.code, end);
    } else {
        char folded[UNICODE_FOLDED_SIZE];
        const size_t length = unicode_fold_character(character.code, folded);
        if (word->key_length + length < WORD_KEY_SIZE) {
            memcpy(end, folded, length);
            word->key_length += length;
        }
    }
}

/* Most of a word is small ASCII letters, which need neither decoding nor folding. */
static const char *add_small_letters(word_t *word, const char *at)
{
    const size_t before = word->key_length;
    size_t length = before;
    while (*at >= 'a' && *at <= 'z' && length + UTF8_LONGEST < WORD_KEY_SIZE) {
        word->key[length++] = *at++;
    }
    word->key_length = length;
    word->length += length - before;
    return at;
}

bool word_read(const char *at, word_t *word)
{
    const char *gap = at;
    character_t next = character_at(at);
    while (*at && (next.kind == UNICODE_OTHER || next.kind == UNICODE_MARK)) {
        at += next.size;
        next = character_at(at);
    }
    *word = (word_t){
        .gap = gap,
        .start = at,
        .is_number = next.kind == UNICODE_DIGIT,
        .is_caseless = next.kind == UNICODE_CASELESS,
        .starts_with_capital = next.kind == UNICODE_UPPER,
    };
    while (next.kind != UNICODE_OTHER && (next.kind == UNICODE_DIGIT) == word->is_number) {
        add_character(word, next);
        at += next.size;
        if (!word->is_number) {
            at = add_small_letters(word, at);
        }
        next = character_at(at);
    }
    word->end = at;
    return word->length > 0;
}

bool word_is_roman_numeral(const word_t *word)
{
    return word->length > 0 && strspn(word->start, "IVX") == word->length;
}

bool word_gap_has(const word_t *word, const char *characters)
{
    for (const char *at = word->gap; at < word->start; at++) {
        if (scan_one_of(&at, characters)) {
            return true;
        }
    }
    return false;
}

/* The key's slot, or the empty one where it would go. The hash is FNV-1a. */
static lexicon_slot_t *find_slot(const lexicon_t *lexicon, const char *key, size_t length)
{
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (unsigned char)key[i]) * 16777619U;
    }
    for (;; hash++) {
        lexicon_slot_t *slot = &lexicon->slots[hash & (lexicon->size - 1)];
        if (!slot->key || (slot->length == length && memcmp(slot->key, key, length) == 0)) {
            return slot;
        }
    }
}

static void add_entry(const lexicon_t *lexicon, lexicon_slot_t entry, size_t *room)
{
    lexicon_slot_t *slot = find_slot(lexicon, entry.key, entry.length);
    if (slot->key) {
        slot->meaning |= entry.meaning;
    } else if (*room > 0) {
        *slot = entry;
        --*room;
    } else if (!first_fault) {
        first_fault = entry.key;
    }
}

/* A capital, a hyphen or an accented Latin-1 letter, whose first byte is 0xC3, is in no key. */
static bool can_be_in_key(char c)
{
    if ((unsigned char)c >= 0x80) {
        return c != '\xC3';
    }
    return c == '_' || (is_alphanumeric(c) && !is_upper(c));
}

void lexicon_fill(const lexicon_t *lexicon, const lexicon_row_t *rows, size_t count)
{
    size_t room = lexicon->size / 4 * 3;
    for (size_t i = 0; i < count; i++) {
        for (const char *key = rows[i].words; *key;) {
            unsigned length = 0;
            for (; key[length] && key[length] != ' '; length++) {
                if (key[length] == '_') {
                    add_entry(lexicon, (lexicon_slot_t){key, length, starts_phrase}, &room);
                }
                if (!first_fault && (!can_be_in_key(key[length]) || length >= WORD_KEY_SIZE)) {
                    first_fault = key;
                }
            }
            add_entry(lexicon, (lexicon_slot_t){key, length, rows[i].meaning}, &room);
            key = text_skip_spaces(key + length);
        }
    }
}

const char *lexicon_first_fault(void)
{
    return first_fault;
}

unsigned lexicon_match(const lexicon_t *lexicon, const word_t *word, const char **end)
{
    char phrase[2 * WORD_KEY_SIZE];
    size_t length = word->key_length;
    memcpy(phrase, word->key, sizeof word->key);
    unsigned found = find_slot(lexicon, phrase, length)->meaning;
    unsigned meaning = found & ~starts_phrase;
    const char *match_end = word->end;
    word_t next;
    next.end = word->end;
    while ((found & starts_phrase) && length < WORD_KEY_SIZE && word_read(next.end, &next)) {
        phrase[length++] = '_';
        memcpy(phrase + length, next.key, next.key_length);
        length += next.key_length;
        found = find_slot(lexicon, phrase, length)->meaning;
        if (found & ~starts_phrase) {
            meaning = found & ~starts_phrase;
            match_end = next.end;
        }
    }
    if (end) {
        *end = match_end;
    }
    return meaning;
}

unsigned lexicon_match_ending(const lexicon_t *lexicon, const word_t *word)
{
    for (size_t start = word->key_length > LONGEST_ENDING ? word->key_length - LONGEST_ENDING : 1;
         start + SHORTEST_ENDING <= word->key_length; start++) {
        const unsigned meaning =
            find_slot(lexicon, word->key + start, word->key_length - start)->meaning;
        if (meaning & ~starts_phrase) {
            return meaning & ~starts_phrase;
        }
    }
    return 0;
}
