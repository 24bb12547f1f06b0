/* The words for the roles that LOMv1.0 lacks and MODS has, which records of both kinds use. They
 * are in lower case and without accents, for text_is_one_of(). */
#ifndef MLR_RECORD_AGENTS_ROLE_WORDS_H
#define MLR_RECORD_AGENTS_ROLE_WORDS_H

#define TRANSLATOR_WORDS                                                                           \
    "translator traducteur traductrice ubersetzer ubersetzerin traductor traductora "              \
    "tradutor tradutora vertaler traduttore traduttrice"

#define ILLUSTRATOR_WORDS                                                                          \
    "illustrator illustrateur illustratrice illustratorin ilustrador ilustradora illustratore"

#define FUNDER_WORDS "funder financeur forderer financiador financier finanziatore"

#endif
