/* Articles, the commonest prepositions, and "and" and "or". A query does not say its language, so
 * all the lists apply. */
#include "index/search/small_words.h"

#include "util/list.h"
#include "util/text.h"

static const char *const small_words[] = {
    /* English */
    "a an the and or about as at between by for from in into of on over through to under with",
    /* French */
    "l le la les un une d de des du et ou a au aux avec chez dans en entre par pour sous sur",
    /* German */
    "der die das dem den des ein eine einem einen einer eines und oder am an auf aus bei beim "
    "durch fur fuer im in mit nach uber ueber um unter vom von vor zu zum zur zwischen",
    /* Spanish */
    "el la los las lo un una unos unas y e o a al con de del desde en entre para por sobre",
    /* Italian */
    "il lo la i gli le un uno una e ed a al alla ai con da dal dalla di del della delle dei degli "
    "in nel nella per su sul sulla tra",
    /* Portuguese */
    "o a os as um uma e ou ao com da das de do dos em na nas no nos para pela pelo por sobre",
    /* Dutch */
    "de het een en of aan bij in met naar op over uit van voor",
};

bool is_small_word(const char *word)
{
    for (size_t i = 0; i < COUNT_OF(small_words); i++) {
        if (text_is_one_of(word, small_words[i])) {
            return true;
        }
    }
    return false;
}

bool is_elision(const char *word)
{
    return text_is_one_of(word, "c d j l m n s t qu jusqu lorsqu un all dall dell nell sull");
}
