/* Common given names, without case and accents. They only settle doubtful cases, such as a name
 * in capitals or the surname Church: a person needs none of them. */

static const lexicon_row_t given_name_rows[] = {
    /* English */
    {GIVEN, "aaron adam alan albert alex alexander alice alison amanda amy andrew angela ann"},
    {GIVEN, "anna anne anthony barbara ben benjamin betty bill bob brian bruce carl carol"},
    {GIVEN, "caroline catherine charles charlotte chris christine christopher claire craig"},
    {GIVEN, "daniel david deborah diana donald dorothy douglas edward elizabeth ellen emily emma"},
    {GIVEN, "eric frank fred frederick gary george graham hannah harry heather helen henry ian"},
    {GIVEN, "jack james jane janet jason jeff jennifer jessica jim joan joe john jonathan joseph"},
    {GIVEN, "joshua judith julia julie karen kate katherine keith kenneth kevin laura linda lisa"},
    {GIVEN, "lucy margaret mark martin mary matthew melissa michael michelle mike nancy neil"},
    {GIVEN, "nicholas oliver patricia patrick paul peter philip rachel raymond rebecca richard"},
    {GIVEN, "robert roger ruth ryan sam samuel sandra sarah scott sharon simon stephen steve"},
    {GIVEN, "steven susan thomas tim timothy tom tony walter william"},
    /* French */
    {GIVEN, "agnes alain andre anne antoine aurelie benoit bernard brigitte bruno camille cecile"},
    {GIVEN, "celine chantal christian christophe claude clement corinne denis didier dominique"},
    {GIVEN, "elisabeth emilie emmanuel etienne fabrice florence francois francoise frederic"},
    {GIVEN, "gerard gilles guillaume guy helene henri herve isabelle jacques jean jerome julien"},
    {GIVEN, "laurence laurent louis luc marc marie martine mathieu michel monique nadine"},
    {GIVEN, "nathalie nicolas nicole olivier pascal patrice philippe pierre rene sebastien serge"},
    {GIVEN, "sophie stephane stephanie sylvain sylvie thierry valerie veronique vincent virginie"},
    {GIVEN, "xavier yves"},
    /* German */
    {GIVEN, "andrea andreas anja bernd birgit christina christoph claudia dieter dirk felix"},
    {GIVEN, "florian franz friedrich gabriele georg gerhard gunter hans heike heinrich heinz"},
    {GIVEN, "helmut hermann holger jan jens joachim johann johannes jorg josef jurgen kai karin"},
    {GIVEN, "karl katharina katrin klaus lena lukas manfred markus martina matthias max monika"},
    {GIVEN, "otto petra rainer ralf sabine sebastian stefan stefanie susanne sven tobias ulrich"},
    {GIVEN, "ulrike ursula uwe werner wilhelm wolfgang"},
    /* Spanish */
    {GIVEN, "alberto alejandro alfonso alicia alvaro ana andres angel antonio beatriz carlos"},
    {GIVEN, "carmen concepcion asuncion trinidad cristina diego dolores eduardo elena enrique"},
    {GIVEN, "eva felipe fernando francisco gabriel gloria guillermo ignacio isabel javier jesus"},
    {GIVEN, "joaquin jordi jorge jose juan julio lucia luis manuel maria mario marta mercedes"},
    {GIVEN, "miguel monica natalia oscar pablo pedro pilar rafael ramon raquel raul ricardo"},
    {GIVEN, "roberto rosa sara sergio silvia sofia teresa vicente victor"},
    /* Portuguese */
    {GIVEN, "adriana alexandre aline camila carla carolina catarina claudio daniela fabio"},
    {GIVEN, "fernanda filipe guilherme gustavo henrique ines joana joao joaquim juliana leonardo"},
    {GIVEN, "leticia lucas luciana luiz marcelo marcia marcos mariana nuno paula paulo renata"},
    {GIVEN, "rita rodrigo rui tiago thiago vanessa vera vitor"},
    /* Dutch */
    {GIVEN, "anneke annemarie arie bart bas bert cornelis els erik esther femke frans geert"},
    {GIVEN, "gerrit hendrik henk ingrid jaap jacob jeroen joost jos kees koen maarten marieke"},
    {GIVEN, "marijke marjolein martijn niels piet pieter rob ruud sander sanne saskia theo"},
    {GIVEN, "willem wim wouter"},
    /* Italian */
    {GIVEN, "alessandra alessandro angelo antonella carlo chiara davide domenico enrico fabrizio"},
    {GIVEN, "federica federico filippo francesca francesco franco giacomo giorgio giovanna"},
    {GIVEN, "giovanni giulia giulio giuseppe lorenzo luca luigi marco massimo matteo maurizio"},
    {GIVEN, "michele nicola paola paolo pietro riccardo roberta salvatore simona simone stefania"},
    {GIVEN, "stefano valentina vincenzo"},
    /* The Nordic languages */
    {GIVEN, "anders astrid birgitta bjorn gunnar hanne henrik inger johan juha jukka kari kerstin"},
    {GIVEN, "kirsten knut lars magnus matti mette mikael mikko nils ole olof pekka sanna sigrid"},
    {GIVEN, "tuula ulla"},
    /* The Slavic languages */
    {GIVEN, "agnieszka andrzej ewa grzegorz igor irina ivan jana jiri joanna katarzyna krzysztof"},
    {GIVEN, "magdalena malgorzata marek michal milan olga pavel pawel petr piotr sergey tomas"},
    {GIVEN, "tomasz vladimir wojciech zoran"},
    {GIVEN, "александр алексеи анна андреи владимир дмитрии екатерина елена иван игорь ирина"},
    {GIVEN, "мария михаил наталья николаи ольга петр светлана сергеи татьяна юрии"},
    /* Greek */
    {GIVEN, "dimitris nikos αννα βασιλησ γεωργιοσ γιαννησ γιωργοσ δημητρησ δημητριοσ ελενη"},
    {GIVEN, "ιωαννησ κατερινα κωνσταντινοσ μαρια νικολαοσ νικοσ παναγιωτησ σοφια χρηστοσ"},
    /* Other languages */
    {GIVEN, "ahmed ali fatima hassan mehmet mohamed mohammed muhammad omar"},
};
