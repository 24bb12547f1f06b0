/* Words that stand in sentences and in no name of a place or a period, without case and accents. */

static const lexicon_row_t sentence_rows[] = {
    /* English */
    {VERB, "is are was were be been has have will should must can_be this these it you your we"},
    {VERB, "who anyone everyone covers applies aimed intended suitable designed"},
    /* French */
    {VERB, "est sont etait sera ont peut peuvent doit ce cet cette ces vous nous qui adresse"},
    {VERB, "destine destinee destines couvre concerne"},
    {PLACE, "l_est nord_est sud_est d_est centre_est grand_est cote_est"},
    /* German */
    {VERB, "ist sind wird werden wurde wurden hat haben kann konnen soll sollen diese dieser"},
    {VERB, "dieses sich sie wir richtet eignet geeignet behandelt umfasst"},
    /* Spanish */
    {VERB, "es son esta estan fue puede pueden debe que quienes dirigido dirigida destinado"},
    {VERB, "destinada abarca cubre trata este_curso este_recurso este_material"},
    /* Portuguese */
    {VERB, "foi pode podem deve destina abrange quem"},
    /* Dutch */
    {VERB, "zijn wordt worden heeft hebben kunnen deze dit iedereen bedoeld geschikt"},
    /* Italian */
    {VERB, "sono puo possono deve questo questa questi che chi rivolto rivolta rivolge destinato"},
    {VERB, "destinata copre riguarda"},
    /* Swedish, Danish, Norwegian and Finnish */
    {VERB, "ar er har kan ska skal som denna detta denne dette riktar vander henvender passar"},
    {VERB, "passer ovat tama sopii tarkoitettu"},
    /* Polish, Czech, Russian and Greek */
    {VERB, "jest sa moze przeznaczony przeznaczona przeznaczone dotyczy obejmuje ktory ktora"},
    {VERB, "ktore je jsou urcen urcena urceno ktery ktera ktere tento tato это этот эта является"},
    {VERB, "может предназначен предназначена предназначено охватывает которыи которые ειναι αυτο"},
    {VERB, "αυτη απευθυνεται αφορα καλυπτει μπορει που"},
};
