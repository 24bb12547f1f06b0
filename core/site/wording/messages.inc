/* All that the pages say, with a column for each language.
 *
 * {1} and {2} stand for arguments, and a bar parts a singular from its plural. A TERM is a value
 * of a vocabulary, under the spelling that records give it. The translations are model-written. */

/* The languages of the columns. The first is for a reader who has none of them. */
#define LANGUAGE_TAGS "en", "fr", "de", "es"

/* The frame */
MESSAGE(LANGUAGE_TAG, LANGUAGE_TAGS)
MESSAGE(LANGUAGE_NAME, "English", "Français", "Deutsch", "Español")
MESSAGE(CATALOG, "Catalog", "Catalogue", "Katalog", "Catálogo")
MESSAGE(SKIP, "Skip to the content", "Aller au contenu", "Zum Inhalt springen", "Ir al contenido")
MESSAGE(TRAIL, "You are here", "Vous êtes ici", "Sie sind hier", "Usted está aquí")
MESSAGE(PAGE_LANGUAGE, "Language of the page", "Langue de la page", "Sprache der Seite",
        "Idioma de la página")
MESSAGE(FOR_MACHINES, "This page as data", "Les données de cette page", "Diese Seite als Daten",
        "Los datos de esta página")
MESSAGE(FORMATS, "This page as RDF", "Cette page en RDF", "Diese Seite als RDF",
        "Esta página en RDF")
MESSAGE(AS_RDF_IN, "As RDF, in the profile {1}", "En RDF, dans le profil {1}",
        "Als RDF, im Profil {1}", "En RDF, con el perfil {1}")
MESSAGE(PROFILES, "As RDF, in other profiles", "En RDF, dans d’autres profils",
        "Als RDF, in anderen Profilen", "En RDF, con otros perfiles")
MESSAGE(MORE, "More", "Voir aussi", "Mehr", "Más")
MESSAGE(SOURCE, "The whole file, as it was published", "Le fichier entier, tel que publié",
        "Die ganze Datei, wie veröffentlicht", "El archivo entero, tal como se publicó")
MESSAGE(DUMP, "Download all records ({1})", "Télécharger toutes les notices ({1})",
        "Alle Datensätze herunterladen ({1})", "Descargar todos los registros ({1})")
MESSAGE(SITEMAP, "Sitemap", "Plan du site", "Sitemap", "Mapa del sitio")
MESSAGE(OWN_RECORD, "Convert a record of your own", "Convertir votre propre notice",
        "Eigenen Datensatz umwandeln", "Convertir un registro propio")

/* Folders */
MESSAGE(FOLDERS, "Folders", "Dossiers", "Ordner", "Carpetas")
MESSAGE(RECORDS, "Records", "Notices", "Datensätze", "Registros")
MESSAGE(NEWEST_RECORDS, "Newest records", "Notices les plus récentes", "Neueste Datensätze",
        "Registros más recientes")
MESSAGE(PACKAGE, "Package", "Paquetage", "Paket", "Paquete")
MESSAGE(PUBLISHED_BY, "Published by", "Publié par", "Herausgegeben von", "Publicado por")
MESSAGE(METADATA_LICENSE, "Licence of the metadata", "Licence des métadonnées",
        "Lizenz der Metadaten", "Licencia de los metadatos")
MESSAGE(N_RECORDS, "{1} record|{1} records", "{1} notice|{1} notices",
        "{1} Datensatz|{1} Datensätze", "{1} registro|{1} registros")
MESSAGE(AT_LEAST_N_RECORDS, "At least {1} record|At least {1} records",
        "Au moins {1} notice|Au moins {1} notices",
        "Mindestens {1} Datensatz|Mindestens {1} Datensätze",
        "Al menos {1} registro|Al menos {1} registros")
MESSAGE(NO_RECORDS, "No records", "Aucune notice", "Keine Datensätze", "Ningún registro")
MESSAGE(EMPTY_FOLDER, "Nothing is published in this folder.", "Rien n’est publié dans ce dossier.",
        "In diesem Ordner ist nichts veröffentlicht.", "No hay nada publicado en esta carpeta.")
MESSAGE(PAGES, "Pages", "Pages", "Seiten", "Páginas")
MESSAGE(FIRST_PAGE, "First page", "Première page", "Erste Seite", "Primera página")
MESSAGE(PREVIOUS_PAGE, "Previous page", "Page précédente", "Vorherige Seite", "Página anterior")
MESSAGE(NEXT_PAGE, "Next page", "Page suivante", "Nächste Seite", "Página siguiente")
MESSAGE(PAGE_OF, "Page {1} of {2}", "Page {1} sur {2}", "Seite {1} von {2}", "Página {1} de {2}")

/* Searching */
MESSAGE(SEARCH, "Search", "Rechercher", "Suchen", "Buscar")
MESSAGE(SEARCH_LABEL, "Search the catalog", "Rechercher dans le catalogue", "Im Katalog suchen",
        "Buscar en el catálogo")
MESSAGE(SEARCH_HINT, "Title, subject, author…", "Titre, sujet, auteur…", "Titel, Thema, Autor…",
        "Título, materia, autor…")
MESSAGE(RESULTS, "Results", "Résultats", "Ergebnisse", "Resultados")
MESSAGE(RESULTS_FOR, "Results for “{1}”", "Résultats pour «\u00A0{1}\u00A0»",
        "Ergebnisse für „{1}“", "Resultados de «{1}»")
MESSAGE(MORE_THAN, "more than {1}", "plus de {1}", "mehr als {1}", "más de {1}")
MESSAGE(NARROW, "Narrow the results", "Affiner les résultats", "Ergebnisse eingrenzen",
        "Filtrar los resultados")
MESSAGE(MORE_VALUES, "Show more", "Voir plus", "Mehr anzeigen", "Ver más")
MESSAGE(FILTERS, "Chosen filters", "Filtres choisis", "Gewählte Filter", "Filtros elegidos")
MESSAGE(REMOVE_FILTER, "Remove the filter {1}", "Retirer le filtre {1}", "Filter {1} entfernen",
        "Quitar el filtro {1}")
MESSAGE(REMOVE_FILTERS, "Remove all filters", "Retirer tous les filtres", "Alle Filter entfernen",
        "Quitar todos los filtros")
MESSAGE(SORT, "Sort by", "Trier par", "Sortieren nach", "Ordenar por")
MESSAGE(RELEVANCE, "Relevance", "Pertinence", "Relevanz", "Relevancia")
MESSAGE(TITLE, "Title", "Titre", "Titel", "Título")
MESSAGE(DATE, "Date", "Date", "Datum", "Fecha")
MESSAGE(NOTHING_FOUND, "Nothing was found", "Aucun résultat", "Nichts gefunden",
        "No hay resultados")
MESSAGE(NOTHING_FOUND_HINT, "Check the spelling, use fewer words, or end a word with *.",
        "Vérifiez l’orthographe, retirez des mots ou terminez un mot par *.",
        "Prüfen Sie die Schreibweise, verwenden Sie weniger Wörter oder kürzen Sie eines mit * ab.",
        "Revise la ortografía, use menos palabras o termine una palabra con *.")
MESSAGE(ALL_RECORDS, "Browse all records", "Parcourir toutes les notices",
        "Alle Datensätze ansehen", "Ver todos los registros")
MESSAGE(EVERYTHING, "All records", "Toutes les notices", "Alle Datensätze", "Todos los registros")
MESSAGE(MORE_THAN_N_RECORDS, "More than {1} record|More than {1} records",
        "Plus de {1} notice|Plus de {1} notices", "Mehr als {1} Datensatz|Mehr als {1} Datensätze",
        "Más de {1} registro|Más de {1} registros")
MESSAGE(N_MENTIONS, "Mentioned in {1} record|Mentioned in {1} records",
        "Figure dans {1} notice|Figure dans {1} notices",
        "Genannt in {1} Datensatz|Genannt in {1} Datensätzen",
        "Figura en {1} registro|Figura en {1} registros")
MESSAGE(WHAT_IS_SAID, "What the records say", "Ce qu’en disent les notices",
        "Was die Datensätze dazu sagen", "Lo que dicen los registros")
MESSAGE(SEARCH_IN, "Search in {1}", "Rechercher dans {1}", "In {1} suchen", "Buscar en {1}")
MESSAGE(ONLY_IN_FOLDER, "Only in the folder {1}.", "Seulement dans le dossier {1}.",
        "Nur im Ordner {1}.", "Solo en la carpeta {1}.")
MESSAGE(SEARCH_WHOLE, "Search the whole catalog", "Rechercher dans tout le catalogue",
        "Im ganzen Katalog suchen", "Buscar en todo el catálogo")
MESSAGE(DID_YOU_MEAN, "Did you mean:", "Vouliez-vous dire\u00A0:", "Meinten Sie:", "Quizá quiso decir:")
MESSAGE(NONE_HAS_ALL, "No record has all the words", "Aucune notice ne contient tous les mots",
        "Kein Datensatz enthält alle Wörter", "Ningún registro contiene todas las palabras")
MESSAGE(WITH_SOME_WORDS, "Records with some of the words", "Notices avec une partie des mots",
        "Datensätze mit einem Teil der Wörter", "Registros con algunas de las palabras")
MESSAGE(ALL_WITH_SOME_WORDS, "See all records with some of the words",
        "Voir toutes les notices avec une partie des mots",
        "Alle Datensätze mit einem Teil der Wörter ansehen",
        "Ver todos los registros con algunas de las palabras")
MESSAGE(ONLY_WITH_ALL_WORDS, "Show only those with all the words",
        "Ne voir que celles qui ont tous les mots", "Nur die mit allen Wörtern zeigen",
        "Ver solo los que tienen todas las palabras")
MESSAGE(ALL_VALUES, "Whole list", "Liste complète", "Ganze Liste", "Lista completa")
MESSAGE(BACK_TO_RESULTS, "Back to the results", "Retour aux résultats", "Zurück zu den Ergebnissen",
        "Volver a los resultados")
MESSAGE(PAGE_NUMBER, "Page {1}|Page {1}", "Page {1}|Page {1}", "Seite {1}|Seite {1}",
        "Página {1}|Página {1}")
MESSAGE(MORE_FOLDERS, "More folders", "Autres dossiers", "Weitere Ordner", "Más carpetas")
MESSAGE(COLLECTION, "Collection", "Collection", "Sammlung", "Colección")
MESSAGE(AGE, "Age", "Âge", "Alter", "Edad")
MESSAGE(FOR_AGES, "Ages: {1}", "Âge\u00A0: {1}", "Alter: {1}", "Edad: {1}")
MESSAGE(MOST_MINUTES, "Minutes, at most", "Minutes, au plus", "Minuten, höchstens", "Minutos, máximo")
MESSAGE(AT_MOST_MINUTES, "At most {1} min", "{1} min au plus", "Höchstens {1} Min.",
        "{1} min como máximo")
MESSAGE(YEARS, "Year or years", "Année ou période", "Jahr oder Zeitraum", "Año o periodo")
MESSAGE(ALLOWED_USE, "The licence allows", "La licence permet", "Die Lizenz erlaubt",
        "La licencia permite")
MESSAGE(ANY_USE, "No matter", "Peu importe", "Egal", "Indiferente")
MESSAGE(USE_SHARE, "Sharing", "Le partage", "Teilen", "Compartir")
MESSAGE(USE_ADAPT, "Adapting", "L’adaptation", "Bearbeiten", "Adaptar")
MESSAGE(USE_COMMERCIAL, "Commercial use", "L’usage commercial", "Kommerzielle Nutzung",
        "El uso comercial")
MESSAGE(APPLY, "Apply", "Appliquer", "Anwenden", "Aplicar")
MESSAGE(LONG_QUERY, "The search is too long. Use at most 32 words, 1,024 bytes and 32 filters.",
        "La recherche est trop longue. Elle peut avoir 32 mots, 1\u202F024 octets et 32 filtres.",
        "Die Suche ist zu lang. Erlaubt sind 32 Wörter, 1.024 Bytes und 32 Filter.",
        "La búsqueda es demasiado larga. Puede tener 32 palabras, 1024 bytes y 32 filtros.")
MESSAGE(BAD_AGE, "The age must be a whole number from 0 to 120.",
        "L’âge doit être un nombre entier de 0 à 120.",
        "Das Alter muss eine ganze Zahl von 0 bis 120 sein.",
        "La edad debe ser un número entero de 0 a 120.")
MESSAGE(BAD_MINUTES, "The minutes must be a whole number from 1.",
        "Les minutes doivent être un nombre entier, à partir de 1.",
        "Die Minuten müssen eine ganze Zahl ab 1 sein.",
        "Los minutos deben ser un número entero, a partir de 1.")
MESSAGE(BAD_REUSE, "The argument reuse must be share, adapt or commercial.",
        "Le paramètre reuse doit valoir share, adapt ou commercial.",
        "Der Parameter reuse muss share, adapt oder commercial lauten.",
        "El parámetro reuse debe ser share, adapt o commercial.")
MESSAGE(BAD_YEAR, "Write the years as 2015, 2010-2020 or 2010-.",
        "Écrivez les années ainsi\u00A0: 2015, 2010-2020 ou 2010-.",
        "Schreiben Sie die Jahre als 2015, 2010-2020 oder 2010-.",
        "Escriba los años así: 2015, 2010-2020 o 2010-.")
MESSAGE(NAMELESS, "Without a name", "Sans nom", "Ohne Namen", "Sin nombre")
MESSAGE(AGENT, "Person or organisation", "Personne ou organisme", "Person oder Organisation",
        "Persona u organización")
MESSAGE(PERSON, "Person", "Personne", "Person", "Persona")
MESSAGE(ORGANIZATION, "Organisation", "Organisme", "Organisation", "Organización")
MESSAGE(CONCEPT, "Concept", "Concept", "Begriff", "Concepto")

/* A record */
MESSAGE(UNTITLED, "Untitled record", "Notice sans titre", "Datensatz ohne Titel",
        "Registro sin título")
MESSAGE(DELETED, "Deleted record", "Notice supprimée", "Gelöschter Datensatz", "Registro eliminado")
MESSAGE(SAYS_LITTLE, "This record does not describe its resource any further.",
        "Cette notice ne décrit pas davantage sa ressource.",
        "Dieser Datensatz beschreibt seine Ressource nicht näher.",
        "Este registro no ofrece más datos sobre su recurso.")
MESSAGE(OPEN, "Open the resource", "Ouvrir la ressource", "Ressource öffnen", "Abrir el recurso")
MESSAGE(RECORDS_IN, "Records in {1}", "Notices de {1}", "Datensätze in {1}", "Registros de {1}")
MESSAGE(CONTENTS, "Contents", "Sommaire", "Inhalt", "Índice")
MESSAGE(N_MORE, "and {1} more|and {1} more", "et {1} autre|et {1} autres",
        "und {1} weiterer Eintrag|und {1} weitere", "y {1} más|y {1} más")
MESSAGE(AND_OTHERS, "and others", "et autres", "und andere", "y otros")
MESSAGE(OTHER_LANGUAGES, "In other languages", "Dans d’autres langues", "In anderen Sprachen",
        "En otros idiomas")
MESSAGE(STATEMENTS, "Every statement", "Tous les énoncés", "Alle Aussagen",
        "Todas las declaraciones")
MESSAGE(TOPICS, "Topics", "Thèmes", "Themen", "Temas")
MESSAGE(PEOPLE, "People", "Contributions", "Beteiligte", "Contribuciones")
MESSAGE(TEACHING, "For teaching", "Usage pédagogique", "Für den Unterricht", "Uso educativo")
MESSAGE(AT_A_GLANCE, "At a glance", "En bref", "Auf einen Blick", "En resumen")
MESSAGE(RIGHTS, "Rights", "Droits", "Rechte", "Derechos")
MESSAGE(REFERENCES, "Links and identifiers", "Liens et identifiants", "Links und Kennungen",
        "Enlaces e identificadores")
MESSAGE(AUDIENCE, "Audience", "Public", "Zielgruppe", "Destinatarios")
MESSAGE(AGES, "Ages", "Âge", "Alter", "Edad")
MESSAGE(LEVEL, "Level", "Niveau", "Bildungsstufe", "Nivel")
MESSAGE(LEARNING_TIME, "Learning time", "Durée", "Lernzeit", "Duración")
MESSAGE(TEACHES, "Objectives", "Objectifs", "Lernziele", "Objetivos")
MESSAGE(PREREQUISITES, "Prerequisites", "Prérequis", "Voraussetzungen", "Requisitos previos")
MESSAGE(LICENSE, "Licence", "Licence", "Lizenz", "Licencia")
MESSAGE(TERMS, "Terms of use", "Conditions", "Bedingungen", "Condiciones")
MESSAGE(COST, "Cost", "Coût", "Kosten", "Coste")
MESSAGE(FREE, "Free of charge", "Gratuit", "Kostenlos", "Gratuito")
MESSAGE(PAID, "Payment required", "Payant", "Kostenpflichtig", "De pago")
MESSAGE(ONLINE_AT, "Online at", "En ligne", "Online unter", "En línea")
MESSAGE(DOI, "DOI", "DOI", "DOI", "DOI")
MESSAGE(TYPE, "Type", "Type", "Typ", "Tipo")
MESSAGE(SUBJECT, "Subject", "Sujet", "Thema", "Materia")
MESSAGE(KEYWORDS, "Keywords", "Mots-clés", "Schlagwörter", "Palabras clave")
MESSAGE(COVERAGE, "Place or period", "Lieu ou époque", "Ort oder Zeit", "Lugar o época")
MESSAGE(LANGUAGE, "Language", "Langue", "Sprache", "Idioma")
MESSAGE(CREATED, "Created", "Création", "Erstellt", "Creación")
MESSAGE(PUBLISHED, "Published", "Publication", "Erschienen", "Publicación")
MESSAGE(FORMAT, "Format", "Format", "Format", "Formato")
MESSAGE(PART_OF, "Part of", "Fait partie de", "Teil von", "Forma parte de")
MESSAGE(BASED_ON, "Based on", "D’après", "Beruht auf", "Basado en")
MESSAGE(FOUND_IN, "Source", "Source", "Quelle", "Fuente")
MESSAGE(RELATED, "Related", "En relation", "Verwandt", "Relacionado")
MESSAGE(HARVESTED_FROM, "Harvested from", "Moissonné sur", "Übernommen von", "Recolectado de")
MESSAGE(IDENTIFIER, "Identifier", "Identifiant", "Kennung", "Identificador")
MESSAGE(CONTRIBUTOR, "Contributor", "Contribution", "Mitwirkung", "Colaboración")
MESSAGE(CLASSIFICATION, "Classification", "Classification", "Klassifikation", "Clasificación")
MESSAGE(VOLUME, "Volume", "Volume", "Band", "Volumen")
MESSAGE(ISSUE, "Issue", "Numéro", "Heft", "Número")
MESSAGE(ON_PAGES, "Pages", "Pages", "Seiten", "Páginas")
MESSAGE(PARTS, "Contains", "Contient", "Enthält", "Contiene")
MESSAGE(TOO_MANY_STATEMENTS, "They are too many for a page. The RDF has them all.",
        "Ils sont trop nombreux pour une page. Le RDF les contient tous.",
        "Es sind zu viele für eine Seite. Das RDF enthält alle.",
        "Son demasiadas para una página. El RDF las contiene todas.")
MESSAGE(DOWNLOAD_PACKAGE, "Download the package", "Télécharger le paquetage", "Paket herunterladen",
        "Descargar el paquete")
MESSAGE(CONTENTS_CUT, "This is only the start of the contents.",
        "Ce n’est que le début du sommaire.", "Dies ist nur der Anfang des Inhalts.",
        "Esto es solo el principio del índice.")
MESSAGE(OTHER_PARTS, "Further parts that have a record", "Autres parties qui ont une notice",
        "Weitere Teile mit einem Datensatz", "Otras partes con registro")
MESSAGE(COPYRIGHT, "Copyright", "Droit d’auteur", "Urheberrecht", "Derechos de autor")
MESSAGE(UNDER_COPYRIGHT, "Under copyright or other restrictions",
        "Soumis au droit d’auteur ou à d’autres restrictions",
        "Urheberrechtlich geschützt oder anders beschränkt",
        "Sujeto a derechos de autor u otras restricciones")
MESSAGE(NOT_RESTRICTED, "The record says that no restrictions apply",
        "Selon la notice, aucune restriction ne s’applique",
        "Laut Datensatz gelten keine Beschränkungen", "Según el registro, no hay restricciones")
MESSAGE(RIGHTS_UNSTATED, "Not stated, so it may be under copyright",
        "Non précisé\u00A0: la ressource peut être protégée",
        "Nicht angegeben, daher möglicherweise geschützt",
        "No consta, así que puede estar protegido")
MESSAGE(NO_LICENSE, "No licence is given", "Aucune licence n’est indiquée",
        "Keine Lizenz angegeben", "No se indica ninguna licencia")
MESSAGE(SEE_TERMS, "None was recognised; see the terms of use",
        "Aucune n’a été reconnue\u00A0; voir les conditions",
        "Keine erkannt; siehe die Bedingungen", "No se reconoce ninguna; véanse las condiciones")
MESSAGE(CREDIT_LINE, "Credit line to copy", "Mention à copier", "Nachweis zum Kopieren",
        "Atribución para copiar")
MESSAGE(QUOTED, "“{1}”", "«\u00A0{1}\u00A0»", "„{1}“", "«{1}»")

/* Numbers, dates, ages and durations */
MESSAGE(COUNTS_IN_SINGULAR, "1", "0 1", "1", "1")
MESSAGE(THOUSANDS, ",", "\u202F", ".", "\u202F")
MESSAGE(DECIMAL_POINT, ".", ",", ",", ",")
MESSAGE(MONTHS,
        "January February March April May June July August September October November December",
        "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
        "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
        "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre")
MESSAGE(MONTH_OF_YEAR, "{1} {2}", "{1} {2}", "{1} {2}", "{1} de {2}")
MESSAGE(DAY_OF_MONTH, "{1} {2}", "{1} {2}", "{1}. {2}", "{1} de {2}")
MESSAGE(FIRST_DAY, "1", "1er", "1", "1")
MESSAGE(DATES_BETWEEN, "{1} to {2}", "{1} à {2}", "{1} bis {2}", "{1} a {2}")
MESSAGE(DATES_FROM, "{1} onwards", "{1} et après", "{1} und später", "{1} en adelante")
MESSAGE(DATES_UNTIL, "{1} or earlier", "{1} ou avant", "{1} oder früher", "{1} o antes")
MESSAGE(ABOUT_DATE, "about {1}", "vers {1}", "etwa {1}", "hacia {1}")
MESSAGE(AGES_BETWEEN, "{1} to {2}", "{1} à {2} ans", "{1} bis {2} Jahre", "De {1} a {2} años")
MESSAGE(AGES_FROM, "{1} and over|{1} and over", "{1} an et plus|{1} ans et plus",
        "Ab {1} Jahr|Ab {1} Jahren", "A partir de {1} año|A partir de {1} años")
MESSAGE(AGES_UP_TO, "Up to {1}|Up to {1}", "Jusqu’à {1} an|Jusqu’à {1} ans",
        "Bis {1} Jahr|Bis {1} Jahre", "Hasta {1} año|Hasta {1} años")
MESSAGE(ALL_AGES, "All ages", "Tous les âges", "Jedes Alter", "Todas las edades")
MESSAGE(N_YEARS, "{1} year|{1} years", "{1} an|{1} ans", "{1} Jahr|{1} Jahre", "{1} año|{1} años")
MESSAGE(N_MONTHS, "{1} month|{1} months", "{1} mois|{1} mois", "{1} Monat|{1} Monate",
        "{1} mes|{1} meses")
MESSAGE(N_DAYS, "{1} day|{1} days", "{1} jour|{1} jours", "{1} Tag|{1} Tage", "{1} día|{1} días")
MESSAGE(N_HOURS, "{1} hour|{1} hours", "{1} heure|{1} heures", "{1} Stunde|{1} Stunden",
        "{1} hora|{1} horas")
MESSAGE(N_MINUTES, "{1} minute|{1} minutes", "{1} minute|{1} minutes", "{1} Minute|{1} Minuten",
        "{1} minuto|{1} minutos")
MESSAGE(N_SECONDS, "{1} second|{1} seconds", "{1} seconde|{1} secondes",
        "{1} Sekunde|{1} Sekunden", "{1} segundo|{1} segundos")

/* Licences */
MESSAGE(CC_BY, "Attribution", "Attribution", "Namensnennung", "Atribución")
MESSAGE(CC_NC, "-NonCommercial", " – Pas d’utilisation commerciale", " – Nicht kommerziell",
        "-NoComercial")
MESSAGE(CC_ND, "-NoDerivatives", " – Pas de modification", " – Keine Bearbeitungen",
        "-SinDerivadas")
MESSAGE(CC_SA, "-ShareAlike", " – Partage dans les mêmes conditions",
        " – Weitergabe unter gleichen Bedingungen", "-CompartirIgual")
MESSAGE(MAY_SHARE, "You may share it unchanged, but not sell it or use it commercially.",
        "Vous pouvez la partager sans la modifier, mais pas la vendre ni en faire un usage "
        "commercial.",
        "Sie dürfen das Werk unverändert teilen, aber nicht verkaufen oder kommerziell nutzen.",
        "Puede compartirlo sin cambios, pero no venderlo ni darle un uso comercial.")
MESSAGE(MAY_SHARE_SELL, "You may share and sell it, but only unchanged.",
        "Vous pouvez la partager et la vendre, mais sans la modifier.",
        "Sie dürfen das Werk teilen und verkaufen, aber nur unverändert.",
        "Puede compartirlo y venderlo, pero solo sin cambios.")
MESSAGE(MAY_ADAPT, "You may share and adapt it, but not sell it or use it commercially.",
        "Vous pouvez la partager et l’adapter, mais pas la vendre ni en faire un usage "
        "commercial.",
        "Sie dürfen das Werk teilen und bearbeiten, aber nicht verkaufen oder kommerziell "
        "nutzen.", "Puede compartirlo y adaptarlo, pero no venderlo ni darle un uso comercial.")
MESSAGE(MAY_ADAPT_SELL, "You may share, adapt and sell it.",
        "Vous pouvez la partager, l’adapter et la vendre.",
        "Sie dürfen das Werk teilen, bearbeiten und verkaufen.",
        "Puede compartirlo, adaptarlo y venderlo.")
MESSAGE(MUST_CREDIT, "You must give credit.", "Vous devez citer les auteurs.",
        "Sie müssen die Urheber nennen.", "Debe citar la autoría.")
MESSAGE(MUST_SHARE_ALIKE, "You must give credit, and put adaptations under the same licence.",
        "Vous devez citer les auteurs et placer vos adaptations sous la même licence.",
        "Sie müssen die Urheber nennen und Bearbeitungen unter dieselbe Lizenz stellen.",
        "Debe citar la autoría y poner las adaptaciones bajo la misma licencia.")

/* Media types */
MESSAGE(WEB_PAGE, "Web page", "Page web", "Webseite", "Página web")
MESSAGE(PLAIN_TEXT, "Plain text", "Texte brut", "Reiner Text", "Texto sin formato")
MESSAGE(BINARY, "Binary file", "Fichier binaire", "Binärdatei", "Archivo binario")
MESSAGE(NON_DIGITAL, "Not digital", "Non numérique", "Nicht digital", "No digital")
MESSAGE(IMAGE_IN, "{1} image", "Image {1}", "{1}-Bild", "Imagen {1}")
MESSAGE(AUDIO_IN, "{1} audio", "Audio {1}", "{1}-Audio", "Audio {1}")
MESSAGE(VIDEO_IN, "{1} video", "Vidéo {1}", "{1}-Video", "Vídeo {1}")
MESSAGE(DOCUMENT_IN, "{1} document", "Document {1}", "{1}-Dokument", "Documento {1}")
MESSAGE(SLIDES_IN, "{1} presentation", "Présentation {1}", "{1}-Präsentation", "Presentación {1}")
MESSAGE(SHEET_IN, "{1} spreadsheet", "Classeur {1}", "{1}-Tabelle", "Hoja de cálculo {1}")
MESSAGE(ARCHIVE_IN, "{1} archive", "Archive {1}", "{1}-Archiv", "Archivo {1}")
MESSAGE(ONLY_NAME, "{1}", "{1}", "{1}", "{1}")

/* The form */
MESSAGE(FORM_TITLE, "Convert a record", "Convertir une notice", "Datensatz umwandeln",
        "Convertir un registro")
MESSAGE(FORM_LEAD,
        "See a LOM, MODS or Dublin Core record as RDF, and what was dropped or repaired on the way.",
        "Voyez une notice LOM, MODS ou Dublin Core en RDF, avec ce qui a été écarté ou corrigé.",
        "Sehen Sie einen LOM-, MODS- oder Dublin-Core-Datensatz als RDF, "
        "und was verworfen oder repariert wurde.",
        "Vea un registro LOM, MODS o Dublin Core en RDF, y lo que se ha descartado o corregido.")
MESSAGE(FORM_PASTE, "Paste the record’s XML", "Collez le XML de la notice",
        "XML des Datensatzes einfügen", "Pegue el XML del registro")
MESSAGE(FORM_FILE, "Or choose a file", "Ou choisissez un fichier", "Oder eine Datei wählen",
        "O elija un archivo")
MESSAGE(PROFILE, "Profile", "Profil", "Profil", "Perfil")
MESSAGE(DEFAULT_PROFILE, "The record’s default", "Celui de la notice", "Standard des Datensatzes",
        "El propio del registro")
MESSAGE(USED_PROFILE, "The profile {1} was used.", "Le profil {1} a été utilisé.",
        "Das Profil {1} wurde verwendet.", "Se ha usado el perfil {1}.")
MESSAGE(CONVERT, "Convert", "Convertir", "Umwandeln", "Convertir")
MESSAGE(NOTES, "Notes", "Remarques", "Hinweise", "Observaciones")
MESSAGE(NO_NOTES, "Nothing was dropped or repaired.", "Rien n’a été écarté ni corrigé.",
        "Nichts wurde verworfen oder repariert.", "No se ha descartado ni corregido nada.")
MESSAGE(DROPPED, "Dropped", "Écarté", "Verworfen", "Descartado")
MESSAGE(UNMAPPED, "No place in the profile", "Sans place dans le profil", "Ohne Platz im Profil",
        "Sin lugar en el perfil")
MESSAGE(REPAIRED, "Repaired", "Corrigé", "Repariert", "Corregido")
MESSAGE(LINE, "Line {1}", "Ligne {1}", "Zeile {1}", "Línea {1}")
MESSAGE(N_NOTES_LEFT_OUT, "{1} further note is not shown.|{1} further notes are not shown.",
        "{1} autre remarque n’est pas affichée.|{1} autres remarques ne sont pas affichées.",
        "{1} weiterer Hinweis wird nicht gezeigt.|{1} weitere Hinweise werden nicht gezeigt.",
        "No se muestra {1} nota más.|No se muestran {1} notas más.")
MESSAGE(UNFIT_PROFILE, "{1} does not fit this kind of record.",
        "{1} ne convient pas à ce type de notice.", "{1} passt nicht zu dieser Art von Datensatz.",
        "{1} no sirve para este tipo de registro.")
MESSAGE(GRAPH, "Graph", "Graphe", "Graph", "Grafo")
MESSAGE(OUTPUT_CUT, "This is only the start. The download has it all.",
        "Ce n’est que le début. Le téléchargement contient tout.",
        "Dies ist nur der Anfang. Der Download enthält alles.",
        "Esto es solo el principio. La descarga lo contiene todo.")
MESSAGE(DOWNLOAD_OUTPUT, "Download the RDF", "Télécharger le RDF", "RDF herunterladen",
        "Descargar el RDF")
MESSAGE(FORM_LIMITS,
        "XML may have up to {1}, and a ZIP package up to {2}. If you give both text and a "
        "file, the file is converted.",
        "Le XML peut atteindre {1}, et un paquetage ZIP {2}. Si vous donnez un texte et un "
        "fichier, c’est le fichier qui est converti.",
        "XML darf bis zu {1} groß sein, ein ZIP-Paket bis zu {2}. Bei Text und Datei wird die "
        "Datei umgewandelt.",
        "El XML puede ocupar hasta {1}, y un paquete ZIP hasta {2}. Si da un texto y un "
        "archivo, se convierte el archivo.")
MESSAGE(FORM_EMPTY, "Paste a record or choose a file first.",
        "Collez d’abord une notice ou choisissez un fichier.",
        "Fügen Sie zuerst einen Datensatz ein oder wählen Sie eine Datei.",
        "Primero pegue un registro o elija un archivo.")
MESSAGE(TEXT_LOST,
        "The text is far too long, even to be shown again. Your browser’s Back button returns "
        "to it.",
        "Le texte est bien trop long, même pour être réaffiché. Le bouton Précédent du "
        "navigateur y ramène.",
        "Der Text ist viel zu lang, auch um ihn erneut zu zeigen. Die Zurück-Taste des "
        "Browsers führt zu ihm.",
        "El texto es demasiado largo, incluso para mostrarlo de nuevo. El botón Atrás del "
        "navegador vuelve a él.")
MESSAGE(USED_TEXT, "The text in the box was used.", "Le texte du champ a été utilisé.",
        "Der Text im Feld wurde verwendet.", "Se usó el texto del cuadro.")
MESSAGE(USED_FILE, "The file “{1}” was used.", "Le fichier «\u00A0{1}\u00A0» a été utilisé.",
        "Die Datei „{1}“ wurde verwendet.", "Se usó el archivo «{1}».")
MESSAGE(TEXT_KEPT, "Your text is still in the box.", "Votre texte est toujours dans le champ.",
        "Ihr Text steht weiterhin im Feld.", "Su texto sigue en el cuadro.")
MESSAGE(CHOOSE_AGAIN, "To convert the file again or to download its RDF, choose it again.",
        "Pour reconvertir le fichier ou télécharger son RDF, choisissez-le à nouveau.",
        "Um die Datei erneut umzuwandeln oder ihr RDF herunterzuladen, wählen Sie sie noch "
        "einmal.", "Para convertir de nuevo el archivo o descargar su RDF, vuelva a elegirlo.")
MESSAGE(TO_THE_FORM, "Go to the form", "Aller au formulaire", "Zum Formular", "Ir al formulario")
MESSAGE(FIRST_OF_N, "{1} record|{1} records, of which this is the first",
        "{1} notice|{1} notices, dont voici la première",
        "{1} Datensatz|{1} Datensätze, hier der erste",
        "{1} registro|{1} registros; este es el primero")
MESSAGE(N_DROPPED, "{1} value was dropped|{1} values were dropped",
        "{1} valeur écartée|{1} valeurs écartées", "{1} Wert verworfen|{1} Werte verworfen",
        "{1} valor descartado|{1} valores descartados")
MESSAGE(NOTHING_DROPPED, "No value was dropped", "Aucune valeur écartée", "Kein Wert verworfen",
        "Ningún valor descartado")

/* Errors */
MESSAGE(ERROR_STATUS, "Error {1}", "Erreur {1}", "Fehler {1}", "Error {1}")
MESSAGE(NOT_FOUND, "There is nothing at this address", "Il n’y a rien à cette adresse",
        "Unter dieser Adresse gibt es nichts", "No hay nada en esta dirección")
MESSAGE(BROKEN, "This record cannot be read", "Cette notice est illisible",
        "Dieser Datensatz ist nicht lesbar", "No se puede leer este registro")
MESSAGE(TOO_LARGE, "This document is too large", "Ce document est trop volumineux",
        "Dieses Dokument ist zu groß", "Este documento es demasiado grande")
MESSAGE(BAD_REQUEST, "This request cannot be answered", "Cette demande ne peut pas aboutir",
        "Diese Anfrage lässt sich nicht beantworten", "No se puede atender esta solicitud")
MESSAGE(UNAVAILABLE, "This is not available just now", "Ceci est indisponible pour le moment",
        "Dies ist zurzeit nicht verfügbar", "Esto no está disponible en este momento")
MESSAGE(CAUSE, "Cause", "Cause", "Ursache", "Causa")
MESSAGE(SOURCE_AS_IT_IS, "See the document as it is", "Voir le document tel quel",
        "Das Dokument unverändert ansehen", "Ver el documento tal cual")
MESSAGE(BACK, "Back to the catalog", "Retour au catalogue", "Zurück zum Katalog",
        "Volver al catálogo")

/* The operator's page */
MESSAGE(STATUS, "Status", "État", "Status", "Estado")
MESSAGE(CONVERSIONS, "Conversions", "Conversions", "Umwandlungen", "Conversiones")
MESSAGE(FAILURES, "Failures", "Échecs", "Fehlschläge", "Fallos")
MESSAGE(SINCE, "Since {1}", "Depuis le {1}", "Seit dem {1}", "Desde el {1}")
MESSAGE(INDEX, "Index", "Index", "Index", "Índice")
MESSAGE(INDEXED_FOLDER, "Path of an indexed folder", "Chemin d’un dossier indexé",
        "Pfad eines indexierten Ordners", "Ruta de una carpeta indexada")
MESSAGE(SHOW_REPORT, "Show its report", "Voir son rapport", "Bericht anzeigen", "Ver su informe")
MESSAGE(INDEX_AGE, "Age", "Ancienneté", "Alter", "Antigüedad")
MESSAGE(LAST_REFRESH, "Last refreshed on {1}", "Dernière mise à jour le {1}",
        "Zuletzt aktualisiert am {1}", "Última actualización el {1}")
MESSAGE(NEVER_REFRESHED, "The index has not been built yet.", "L’index n’a pas encore été créé.",
        "Der Index wurde noch nicht erstellt.", "El índice aún no se ha creado.")
MESSAGE(N_KILOBYTES, "{1} kB|{1} kB", "{1} ko|{1} ko", "{1} kB|{1} kB", "{1} kB|{1} kB")
MESSAGE(N_MEGABYTES, "{1} MB|{1} MB", "{1} Mo|{1} Mo", "{1} MB|{1} MB", "{1} MB|{1} MB")
MESSAGE(SIZE, "Size", "Taille", "Größe", "Tamaño")
MESSAGE(REFRESH, "Refresh the index", "Mettre l’index à jour", "Index aktualisieren",
        "Actualizar el índice")
MESSAGE(DELETE_N, "Refresh, and delete {1} record|Refresh, and delete {1} records",
        "Mettre à jour et supprimer {1} notice|Mettre à jour et supprimer {1} notices",
        "Aktualisieren und {1} Datensatz löschen|Aktualisieren und {1} Datensätze löschen",
        "Actualizar y eliminar {1} registro|Actualizar y eliminar {1} registros")
MESSAGE(QUALITY, "Quality", "Qualité", "Qualität", "Calidad")
MESSAGE(FAILED_FILES, "Files that failed", "Fichiers en échec", "Fehlgeschlagene Dateien",
        "Archivos con fallos")
MESSAGE(WITHOUT_RECORD, "Files without a record", "Fichiers sans notice", "Dateien ohne Datensatz",
        "Archivos sin registros")
MESSAGE(WITHOUT_TITLE, "Without a title", "Sans titre", "Ohne Titel", "Sin título")
MESSAGE(WITHOUT_LICENSE, "Without a licence", "Sans licence", "Ohne Lizenz", "Sin licencia")
MESSAGE(WITHOUT_LOCATION, "Without a location", "Sans adresse", "Ohne Adresse", "Sin dirección")
MESSAGE(SHARED_IRIS, "IRIs that different resources share", "IRI communs à plusieurs ressources",
        "IRIs, die sich mehrere Ressourcen teilen", "IRI compartidos por varios recursos")
MESSAGE(FILES, "Files", "Fichiers", "Dateien", "Archivos")
MESSAGE(RECORD_N, "Record {1}", "Notice {1}", "Datensatz {1}", "Registro {1}")
MESSAGE(INDEXED_FOLDERS, "Indexed folders", "Dossiers indexés", "Indexierte Ordner",
        "Carpetas indexadas")
MESSAGE(REPORT_ON, "Report on {1}", "Rapport sur {1}", "Bericht zu {1}", "Informe de {1}")
MESSAGE(AS_PUBLISHED, "See it as it is published", "Voir la version publiée",
        "Veröffentlichte Fassung ansehen", "Ver la versión publicada")
MESSAGE(TO_MEND, "Records with most to mend", "Notices à corriger en premier",
        "Datensätze mit den meisten Mängeln", "Registros con más que corregir")
MESSAGE(N_FAULTS, "{1} loss or gap|{1} losses and gaps",
        "{1} perte ou lacune|{1} pertes et lacunes",
        "{1} Verlust oder Lücke|{1} Verluste und Lücken",
        "{1} pérdida o laguna|{1} pérdidas y lagunas")
MESSAGE(N_REPAIRS, "{1} repair|{1} repairs", "{1} correction|{1} corrections",
        "{1} Reparatur|{1} Reparaturen", "{1} corrección|{1} correcciones")
MESSAGE(N_TIMES, "{1} time|{1} times", "{1} fois|{1} fois", "{1}-mal|{1}-mal", "{1} vez|{1} veces")
MESSAGE(CANNOT_MEND, "These values are sound, and need no mending",
        "Ces valeurs sont correctes, il n’y a rien à corriger",
        "Diese Werte sind in Ordnung und brauchen keine Korrektur",
        "Estos valores son correctos y no hay que corregirlos")
MESSAGE(REFRESHED, "The index is up to date.", "L’index est à jour.", "Der Index ist aktuell.",
        "El índice está al día.")
MESSAGE(AFTER_ANOTHER, "Another refresh had just run, and these counts leave out what it did.",
        "Une autre mise à jour venait d’avoir lieu, et ces nombres n’en tiennent pas compte.",
        "Eine andere Aktualisierung lief gerade; diese Zahlen enthalten sie nicht.",
        "Acababa de hacerse otra actualización, y estas cifras no la incluyen.")
MESSAGE(ADDED, "Added", "Ajouts", "Hinzugefügt", "Añadidos")
MESSAGE(CHANGED, "Changed", "Modifications", "Geändert", "Modificados")
MESSAGE(REMOVED, "Deleted", "Suppressions", "Gelöscht", "Eliminados")
MESSAGE(TROUBLE_FOLDER, "No indexed folder can be read at that path. Choose one below.",
        "Aucun dossier indexé n’est lisible à ce chemin. Choisissez-en un ci-dessous.",
        "Unter diesem Pfad ist kein indexierter Ordner lesbar. Wählen Sie unten einen.",
        "No se puede leer ninguna carpeta indexada en esa ruta. Elija una abajo.")
MESSAGE(TROUBLE_FILE,
        "That file is not in the index, or is no longer published. Refresh the index.",
        "Ce fichier n’est pas dans l’index ou n’est plus publié. Mettez l’index à jour.",
        "Diese Datei ist nicht im Index oder nicht mehr veröffentlicht. Aktualisieren Sie den "
        "Index.", "Ese archivo no está en el índice o ya no se publica. Actualice el índice.")
MESSAGE(TROUBLE_INDEX,
        "The index cannot be used. Check that httpd may write in its folder, and that the disk "
        "has room. If the file is damaged, restore a backup, or remove it and refresh; "
        "harvesters must then start again.",
        "L’index est inutilisable. Vérifiez que httpd peut écrire dans son dossier et que le "
        "disque a de la place. Si le fichier est endommagé, restaurez une sauvegarde, ou "
        "supprimez-le et mettez à jour\u00A0: les moissonneurs devront alors tout reprendre.",
        "Der Index ist nicht nutzbar. Prüfen Sie, ob httpd in seinen Ordner schreiben darf und "
        "ob Platz frei ist. Ist die Datei beschädigt, spielen Sie eine Sicherung ein, oder "
        "löschen Sie sie und aktualisieren Sie; Harvester müssen dann neu beginnen.",
        "El índice no se puede usar. Compruebe que httpd puede escribir en su carpeta y que "
        "queda espacio. Si el archivo está dañado, restaure una copia, o bórrelo y actualice; "
        "los recolectores deberán empezar de nuevo.")
MESSAGE(TROUBLE_BUSY, "Another refresh is still running. Open the report again later.",
        "Une autre mise à jour est en cours. Rouvrez le rapport plus tard.",
        "Eine andere Aktualisierung läuft noch. Öffnen Sie den Bericht später erneut.",
        "Hay otra actualización en curso. Vuelva a abrir el informe más tarde.")
MESSAGE(TROUBLE_DELETIONS,
        "The index stays as it was, since so many deletions may be an accident. Check that the "
        "folder is whole before you confirm them.",
        "L’index reste inchangé, car tant de suppressions peuvent être un accident. Vérifiez "
        "que le dossier est complet avant de les confirmer.",
        "Der Index bleibt unverändert, da so viele Löschungen ein Versehen sein können. Prüfen "
        "Sie den Ordner, bevor Sie sie bestätigen.",
        "El índice queda como estaba, pues tantas eliminaciones pueden ser un accidente. "
        "Compruebe que la carpeta está completa antes de confirmarlas.")
MESSAGE(TROUBLE_REFRESH, "The refresh did not finish, and the index stays as it was. Try again.",
        "La mise à jour n’a pas abouti et l’index reste inchangé. Réessayez.",
        "Die Aktualisierung wurde nicht beendet, der Index bleibt unverändert. Versuchen Sie "
        "es erneut.",
        "La actualización no terminó y el índice queda como estaba. Inténtelo de nuevo.")
MESSAGE(HARVEST_OF, "Harvest into {1}", "Moisson dans {1}", "Harvesting nach {1}",
        "Recolección en {1}")
MESSAGE(HARVEST_UNREADABLE,
        "httpd cannot read this folder’s file .mlr-harvest. Check its mode, or run mlr-harvest.",
        "httpd ne peut pas lire le fichier .mlr-harvest de ce dossier. Vérifiez ses droits ou "
        "lancez mlr-harvest.",
        "httpd kann die Datei .mlr-harvest dieses Ordners nicht lesen. Prüfen Sie ihre Rechte "
        "oder starten Sie mlr-harvest.",
        "httpd no puede leer el archivo .mlr-harvest de esta carpeta. Revise sus permisos o "
        "ejecute mlr-harvest.")
MESSAGE(LAST_GOOD_RUN, "Last good run", "Dernière réussite", "Letzter Erfolg", "Último éxito")
MESSAGE(FAILED_RUN, "The last run failed", "Dernier essai en échec", "Letzter Lauf gescheitert",
        "Falló el último intento")
MESSAGE(NONE_YET, "None yet", "Aucune encore", "Noch keiner", "Ninguno aún")

/* Roles. Where a language has genders, most name the work, which fits anyone and any number. */
TERM("author", "Author", "Auteur", "Autor", "Autor")
TERM("creator", "Creator", "Création", "Erstellung", "Creación")
TERM("editor", "Editor", "Rédaction", "Redaktion", "Edición")
TERM("publisher", "Publisher", "Éditeur", "Veröffentlicht von", "Publicado por")
TERM("initiator", "Initiator", "Initiative", "Initiative", "Iniciativa")
TERM("terminator", "Withdrawn by", "Retrait", "Zurückgezogen von", "Retirada")
TERM("validator", "Validator", "Validation", "Prüfung", "Revisión")
TERM("graphical designer", "Graphic designer", "Graphisme", "Grafik", "Diseño gráfico")
TERM("technical implementer", "Technical implementer", "Réalisation technique",
     "Technische Umsetzung", "Desarrollo técnico")
TERM("content provider", "Content provider", "Fourniture du contenu", "Bereitstellung",
     "Provisión de contenidos")
TERM("technical validator", "Technical validator", "Validation technique", "Technische Prüfung",
     "Revisión técnica")
TERM("educational validator", "Educational validator", "Validation pédagogique",
     "Didaktische Prüfung", "Revisión pedagógica")
TERM("script writer", "Script writer", "Scénario", "Drehbuch", "Guion")
TERM("instructional designer", "Instructional designer", "Conception pédagogique",
     "Didaktisches Design", "Diseño didáctico")
TERM("subject matter expert", "Subject expert", "Expertise", "Fachberatung", "Asesoría experta")
TERM("translator", "Translator", "Traduction", "Übersetzung", "Traducción")
TERM("illustrator", "Illustrator", "Illustration", "Illustration", "Ilustración")
TERM("funder", "Funder", "Financement", "Förderung", "Financiación")

/* LOM's audiences, contexts and types */
TERM("learner", "Learners", "Apprenants", "Lernende", "Estudiantes")
TERM("teacher", "Teachers", "Enseignants", "Lehrende", "Docentes")
TERM("manager", "Managers", "Gestionnaires", "Verwaltung", "Gestores")
TERM("school", "School", "Enseignement scolaire", "Schule", "Educación escolar")
TERM("higher education", "Higher education", "Enseignement supérieur", "Hochschule",
     "Educación superior")
TERM("training", "Training", "Formation", "Weiterbildung", "Formación")
TERM("other", "Other", "Autre", "Sonstiges", "Otro")
TERM("exercise", "Exercise", "Exercice", "Übung", "Ejercicio")
TERM("simulation", "Simulation", "Simulation", "Simulation", "Simulación")
TERM("questionnaire", "Questionnaire", "Questionnaire", "Fragebogen", "Cuestionario")
TERM("diagram", "Diagram", "Diagramme", "Diagramm", "Diagrama")
TERM("figure", "Figure", "Figure", "Abbildung", "Figura")
TERM("graph", "Graph", "Graphique", "Grafik", "Gráfico")
TERM("index", "Index", "Index", "Register", "Índice")
TERM("slide", "Slide", "Diapositive", "Folie", "Diapositiva")
TERM("table", "Table", "Tableau", "Tabelle", "Tabla")
TERM("narrative text", "Narrative text", "Texte narratif", "Fließtext", "Texto narrativo")
TERM("exam", "Exam", "Examen", "Prüfung", "Examen")
TERM("experiment", "Experiment", "Expérience", "Experiment", "Experimento")
TERM("problem statement", "Problem statement", "Énoncé de problème", "Aufgabenstellung",
     "Enunciado de problema")
TERM("self assessment", "Self-assessment", "Autoévaluation", "Selbsttest", "Autoevaluación")
TERM("lecture", "Lecture", "Exposé", "Vortrag", "Conferencia")

/* MODS's types of resource, and the commonest of MARC's genres */
TERM("text", "Text", "Texte", "Text", "Texto")
TERM("cartographic", "Map", "Carte", "Karte", "Mapa")
TERM("notated music", "Sheet music", "Partition", "Noten", "Partitura")
TERM("sound recording", "Sound recording", "Enregistrement sonore", "Tonaufnahme",
     "Grabación sonora")
TERM("sound recording-musical", "Recorded music", "Musique enregistrée", "Musikaufnahme",
     "Grabación musical")
TERM("sound recording-nonmusical", "Non-musical recording", "Enregistrement non musical",
     "Tonaufnahme ohne Musik", "Grabación no musical")
TERM("still image", "Image", "Image", "Bild", "Imagen")
TERM("moving image", "Film or video", "Film ou vidéo", "Film oder Video", "Película o vídeo")
TERM("three dimensional object", "Object", "Objet", "Gegenstand", "Objeto")
TERM("software, multimedia", "Software or multimedia", "Logiciel ou multimédia",
     "Software oder Multimedia", "Software o multimedia")
TERM("mixed material", "Mixed material", "Documents divers", "Gemischtes Material",
     "Material mixto")
TERM("article", "Article", "Article", "Artikel", "Artículo")
TERM("book", "Book", "Livre", "Buch", "Libro")
TERM("chapter", "Chapter", "Chapitre", "Kapitel", "Capítulo")
TERM("collection", "Collection", "Collection", "Sammlung", "Colección")
TERM("conference paper", "Conference paper", "Communication", "Konferenzbeitrag", "Ponencia")
TERM("dataset", "Dataset", "Jeu de données", "Forschungsdaten", "Conjunto de datos")
TERM("doctoral thesis", "Doctoral thesis", "Thèse de doctorat", "Dissertation", "Tesis doctoral")
TERM("interactive resource", "Interactive resource", "Ressource interactive",
     "Interaktive Ressource", "Recurso interactivo")
TERM("periodical", "Periodical", "Périodique", "Zeitschrift", "Publicación periódica")
TERM("photograph", "Photograph", "Photographie", "Fotografie", "Fotografía")
TERM("report", "Report", "Rapport", "Bericht", "Informe")
TERM("web page", "Web page", "Page web", "Webseite", "Página web")
TERM("thesis", "Thesis", "Thèse ou mémoire", "Hochschulschrift", "Tesis")

/* The commonest of MARC's relators. The others stay in English. */
TERM("actor", "Actor", "Interprétation", "Darstellung", "Interpretación")
TERM("addressee", "Addressee", "Destinataire", "Adressiert an", "Dirigido a")
TERM("architect", "Architect", "Architecture", "Architektur", "Arquitectura")
TERM("arranger", "Arranger", "Arrangement", "Arrangement", "Arreglos")
TERM("artist", "Artist", "Artiste", "Künstlerische Gestaltung", "Artista")
TERM("associated name", "Associated name", "Nom associé", "Zugehöriger Name", "Nombre asociado")
TERM("cartographer", "Cartographer", "Cartographie", "Kartografie", "Cartografía")
TERM("collector", "Collector", "Collection", "Gesammelt von", "Colección")
TERM("compiler", "Compiler", "Compilation", "Zusammenstellung", "Compilación")
TERM("composer", "Composer", "Composition", "Komposition", "Composición")
TERM("contributor", "Contributor", "Contribution", "Mitwirkung", "Colaboración")
TERM("copyright holder", "Copyright holder", "Titulaire des droits", "Rechte bei",
     "Titular de los derechos")
TERM("dedicatee", "Dedicatee", "Dédicataire", "Widmung an", "Dedicado a")
TERM("degree granting institution", "Degree granting institution", "Établissement de soutenance",
     "Verleihende Hochschule", "Institución que otorga el título")
TERM("degree supervisor", "Degree supervisor", "Encadrement", "Betreuung", "Supervisión")
TERM("depositor", "Depositor", "Dépôt", "Hinterlegt von", "Depósito")
TERM("director", "Director", "Réalisation", "Regie", "Dirección")
TERM("distributor", "Distributor", "Distribution", "Vertrieb", "Distribución")
TERM("donor", "Donor", "Don", "Schenkung", "Donación")
TERM("engraver", "Engraver", "Gravure", "Stich", "Grabado")
TERM("former owner", "Former owner", "Ancienne propriété", "Vorbesitz", "Propiedad anterior")
TERM("interviewee", "Interviewee", "Personne interrogée", "Befragte Person", "Persona entrevistada")
TERM("interviewer", "Interviewer", "Entretien mené par", "Interview", "Entrevista")
TERM("issuing body", "Issuing body", "Organisme émetteur", "Herausgebende Stelle",
     "Entidad emisora")
TERM("lyricist", "Lyricist", "Paroles", "Liedtext", "Letra")
TERM("owner", "Owner", "Propriétaire", "Eigentum", "Propiedad")
TERM("performer", "Performer", "Interprète", "Aufführung", "Intérprete")
TERM("photographer", "Photographer", "Photographie", "Fotografie", "Fotografía")
TERM("printer", "Printer", "Impression", "Druck", "Impresión")
TERM("producer", "Producer", "Production", "Produktion", "Producción")
TERM("publishing director", "Publishing director", "Direction de la publication",
     "Publikationsleitung", "Dirección de la publicación")
TERM("repository", "Repository", "Lieu de conservation", "Aufbewahrung", "Custodia")
TERM("reviewer", "Reviewer", "Évaluation", "Begutachtung", "Evaluación")
TERM("speaker", "Speaker", "Intervention", "Vortrag", "Ponente")
TERM("sponsor", "Sponsor", "Parrainage", "Sponsoring", "Patrocinio")
TERM("thesis advisor", "Thesis advisor", "Direction de thèse", "Betreuung der Arbeit",
     "Dirección de tesis")
