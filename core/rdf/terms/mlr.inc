/* ISO/IEC 19788 (MLR), by its parts, and the values of its vocabularies. Each row has an English
 * and a French label.
 *
 * MLR_TERM is the same in both editions. MLR_RENUMBERED is of the draft alone, and its last column
 * is what a graph of the edition of 2015 has in its place. MLR_2015_TERM is of that edition alone. */

MLR_TERM(MLR_LEARNING_RESOURCE, "mlr1", "RC0002", "Learning resource", "Ressource d’apprentissage")
MLR_TERM(MLR_AGENT, "mlr1", "RC0003", "Person or organisation", "Personne ou organisation")

MLR_TERM(MLR_TITLE, "mlr2", "DES0100", "Title", "Titre")
MLR_TERM(MLR_CREATOR, "mlr2", "DES0200", "Creator", "Créateur")
MLR_TERM(MLR_SUBJECT, "mlr2", "DES0300", "Subject", "Sujet")
MLR_TERM(MLR_PUBLISHER, "mlr2", "DES0500", "Publisher", "Éditeur")
MLR_TERM(MLR_CONTRIBUTOR, "mlr2", "DES0600", "Contributor", "Contributeur")
MLR_TERM(MLR_DATE_TEXT, "mlr2", "DES0700", "Date", "Date")
MLR_TERM(MLR_TYPE_TEXT, "mlr2", "DES0800", "Type", "Type")
MLR_TERM(MLR_FORMAT_TEXT, "mlr2", "DES0900", "Format", "Format")
MLR_TERM(MLR_IDENTIFIER_TEXT, "mlr2", "DES1000", "Identifier", "Identifiant")
MLR_TERM(MLR_SOURCE, "mlr2", "DES1100", "Source", "Source")
MLR_TERM(MLR_LANGUAGE_TEXT, "mlr2", "DES1200", "Language", "Langue")
MLR_TERM(MLR_RELATION, "mlr2", "DES1300", "Relation", "Relation")
MLR_TERM(MLR_COVERAGE, "mlr2", "DES1400", "Coverage", "Couverture")
MLR_TERM(MLR_RIGHTS, "mlr2", "DES1500", "Rights", "Droits")

MLR_TERM(MLR_DATE, "mlr3", "DES0100", "Date", "Date")
MLR_TERM(MLR_DESCRIPTION, "mlr3", "DES0200", "Description", "Description")
MLR_TERM(MLR_MEDIA_TYPE, "mlr3", "DES0300", "Media type", "Type de média")
MLR_TERM(MLR_IDENTIFIER, "mlr3", "DES0400", "Identifier", "Identifiant")
MLR_TERM(MLR_LANGUAGE, "mlr3", "DES0500", "Language", "Langue")
MLR_TERM(MLR_SOURCE_IRI, "mlr3", "DES0600", "Source", "Source")
MLR_TERM(MLR_TYPE, "mlr3", "DES0700", "Type", "Type")

MLR_TERM(MLR_LOCATION, "mlr4", "DES0100", "Location", "Localisation")
MLR_TERM(MLR_SIZE, "mlr4", "DES0200", "Size in bytes", "Taille en octets")
MLR_TERM(MLR_DURATION, "mlr4", "DES0300", "Duration", "Durée")
MLR_TERM(MLR_REQUIREMENT, "mlr4", "DES0400", "Requirement", "Exigence technique")

MLR_TERM(MLR_ANNOTATION, "mlr5", "RC0001", "Annotation", "Annotation")
MLR_TERM(MLR_AUDIENCE, "mlr5", "RC0002", "Audience", "Public cible")
MLR_TERM(MLR_CONTRIBUTION, "mlr5", "RC0003", "Contribution", "Contribution")
MLR_TERM(MLR_CURRICULUM, "mlr5", "RC0004", "Curriculum", "Programme d’études")
MLR_TERM(MLR_ACTIVITY, "mlr5", "RC0005", "Learning activity", "Activité d’apprentissage")
MLR_TERM(MLR_ANNOTATION_DATE, "mlr5", "DES0100", "Date", "Date")
MLR_TERM(MLR_ANNOTATION_TEXT, "mlr5", "DES0200", "Text", "Texte")
MLR_TERM(MLR_AUDIENCE_LANGUAGE, "mlr5", "DES0400", "Language", "Langue")
MLR_TERM(MLR_AUDIENCE_LEVEL, "mlr5", "DES0500", "Level", "Niveau")
MLR_TERM(MLR_AUDIENCE_ROLE, "mlr5", "DES0600", "Role", "Rôle")
MLR_TERM(MLR_CONTRIBUTION_DATE, "mlr5", "DES0700", "Date", "Date")
MLR_TERM(MLR_CONTRIBUTION_ROLE, "mlr5", "DES0800", "Role", "Rôle")
MLR_TERM(MLR_CURRICULUM_LEVEL, "mlr5", "DES1000", "Level", "Niveau")
MLR_TERM(MLR_HAS_ANNOTATION, "mlr5", "DES1300", "Annotation", "Annotation")
MLR_TERM(MLR_ANNOTATOR, "mlr5", "DES1400", "Annotator", "Annotateur")
MLR_TERM(MLR_HAS_AUDIENCE, "mlr5", "DES1500", "Audience", "Public cible")
MLR_TERM(MLR_HAS_CONTRIBUTION, "mlr5", "DES1700", "Contribution", "Contribution")
MLR_TERM(MLR_CONTRIBUTION_AGENT, "mlr5", "DES1800", "Contributor", "Contributeur")
MLR_TERM(MLR_HAS_CURRICULUM, "mlr5", "DES1900", "Curriculum", "Programme d’études")
MLR_TERM(MLR_HAS_ACTIVITY, "mlr5", "DES2000", "Learning activity", "Activité d’apprentissage")
MLR_RENUMBERED(MLR_ACTIVITY_METHOD, "mlr5", "DES2100", "Learning method", "Méthode d’apprentissage",
               MLR15_INDUCED_ACTIVITY)
MLR_TERM(MLR_MAXIMUM_AGE, "mlr5", "DES2500", "Maximum age", "Âge maximal")
MLR_TERM(MLR_MINIMUM_AGE, "mlr5", "DES2600", "Minimum age", "Âge minimal")
MLR_TERM(MLR_LEARNING_TIME, "mlr5", "DES3000", "Typical learning time",
         "Durée d’apprentissage typique")

MLR_TERM(MLR_RECORD, "mlr8", "RC0001", "Metadata record", "Notice de métadonnées")
MLR_RENUMBERED(MLR_RECORD_CONTRIBUTION, "mlr8", "RC0002", "Contribution to the record",
               "Contribution à la notice", NO_TERM)
MLR_RENUMBERED(MLR_RECORD_IRI, "mlr8", "DES0100", "Record IRI", "IRI de la notice", NO_TERM)
MLR_RENUMBERED(MLR_DESCRIBES, "mlr8", "DES0200", "Describes", "Décrit", NO_TERM)
MLR_RENUMBERED(MLR_HAS_RECORD, "mlr8", "DES0300", "Metadata record", "Notice de métadonnées",
               MLR15_HAS_RECORD)
MLR_RENUMBERED(MLR_RECORD_LANGUAGE, "mlr8", "DES0400", "Language", "Langue", MLR15_RECORD_LANGUAGE)
MLR_RENUMBERED(MLR_RECORD_SCHEMA, "mlr8", "DES0600", "Metadata schema", "Schéma de métadonnées",
               MLR15_RECORD_SCHEMA)
MLR_RENUMBERED(MLR_RECORD_HAS_CONTRIBUTION, "mlr8", "DES0700", "Contribution", "Contribution",
               LOM_CONTRIBUTION)
MLR_RENUMBERED(MLR_RECORD_CONTRIBUTION_AGENT, "mlr8", "DES1000", "Contributor", "Contributeur",
               LOM_ENTITY)
MLR_RENUMBERED(MLR_RECORD_CONTRIBUTION_ROLE, "mlr8", "DES1200", "Role", "Rôle", NO_TERM)
MLR_RENUMBERED(MLR_RECORD_CONTRIBUTION_DATE, "mlr8", "DES1300", "Date", "Date", DCT_DATE)
MLR_RENUMBERED(MLR_RECORD_IDENTIFIER, "mlr8", "DES1400", "Identifier", "Identifiant",
               MLR15_RECORD_IDENTIFIER)

MLR_TERM(MLR_PERSON, "mlr9", "RC0001", "Person", "Personne")
MLR_TERM(MLR_ORGANIZATION, "mlr9", "RC0002", "Organisation", "Organisation")
MLR_RENUMBERED(MLR_PLACE, "mlr9", "RC0003", "Place", "Lieu", NO_TERM)
MLR_TERM(MLR_AGENT_IDENTIFIER, "mlr9", "DES0100", "Identifier", "Identifiant")
MLR_TERM(MLR_AGENT_NAME, "mlr9", "DES0200", "Name", "Nom")
MLR_TERM(MLR_FAMILY_NAME, "mlr9", "DES0300", "Family name", "Nom de famille")
MLR_TERM(MLR_GIVEN_NAME, "mlr9", "DES0400", "Given name", "Prénom")
MLR_RENUMBERED(MLR_COMPOSED_NAME, "mlr9", "DES0500", "Full name", "Nom complet", NO_TERM)
MLR_RENUMBERED(MLR_SKYPE_NAME, "mlr9", "DES0600", "Skype name", "Pseudonyme Skype", NO_TERM)
MLR_RENUMBERED(MLR_STRUCTURED_NAME, "mlr9", "DES0700", "Structured name", "Nom structuré", NO_TERM)
MLR_RENUMBERED(MLR_PERSON_NAME, "mlr9", "DES0800", "Name", "Nom", MLR_AGENT_NAME)
MLR_RENUMBERED(MLR_EMAIL, "mlr9", "DES0900", "Email", "Courriel", MLR15_EMAIL)
MLR_RENUMBERED(MLR_WORK_PHONE, "mlr9", "DES1000", "Work telephone", "Téléphone professionnel",
               NO_TERM)
MLR_RENUMBERED(MLR_WORKS_FOR, "mlr9", "DES1100", "Works for", "Travaille pour", MLR15_AFFILIATION)
MLR_RENUMBERED(MLR_ORGANIZATION_NAME, "mlr9", "DES1200", "Organisation name",
               "Nom de l’organisation", MLR_AGENT_NAME)
MLR_RENUMBERED(MLR_HAS_PLACE, "mlr9", "DES1300", "Place", "Lieu", MLR15_GEOLOCATION)
MLR_RENUMBERED(MLR_LONGITUDE, "mlr9", "DES1400", "Longitude", "Longitude", MLR15_LONGITUDE)
MLR_RENUMBERED(MLR_LATITUDE, "mlr9", "DES1500", "Latitude", "Latitude", MLR15_LATITUDE)
MLR_RENUMBERED(MLR_ADDRESS, "mlr9", "DES1700", "Address", "Adresse", NO_TERM)

/* From the tables of contents of the published parts. We know no other number of parts 8 and 9. */
MLR_2015_TERM(MLR15_INDUCED_ACTIVITY, "mlr5", "DES2100", "Induced activity", "Activité induite")
MLR_2015_TERM(MLR15_CURRICULUM_TOPIC, "mlr5", "DES1200", "Curriculum topic",
              "Sujet du programme d’études")
MLR_2015_TERM(MLR15_PREREQUISITE, "mlr5", "DES2900", "Prerequisite", "Prérequis")
MLR_2015_TERM(MLR15_HAS_RECORD, "mlr8", "DES0100", "Has record", "A pour notice")
MLR_2015_TERM(MLR15_RECORD_LANGUAGE, "mlr8", "DES0200", "Record language", "Langue de la notice")
MLR_2015_TERM(MLR15_RECORD_IDENTIFIER, "mlr8", "DES0300", "Source record ID",
              "Identifiant de la notice source")
MLR_2015_TERM(MLR15_RECORD_SCHEMA, "mlr8", "DES0400", "Source record schema",
              "Schéma de la notice source")
MLR_2015_TERM(MLR15_PREVIOUS_VERSION, "mlr8", "DES0500", "Previous version", "Version précédente")
MLR_2015_TERM(MLR15_EMAIL, "mlr9", "DES0700", "Email address", "Adresse de courriel")
MLR_2015_TERM(MLR15_AFFILIATION, "mlr9", "DES0800", "Affiliation", "Affiliation")
MLR_2015_TERM(MLR15_GEOLOCATION, "mlr9", "DES0900", "Geolocation", "Géolocalisation")
MLR_2015_TERM(MLR15_LATITUDE, "mlr9", "DES1000", "Latitude", "Latitude")
MLR_2015_TERM(MLR15_LONGITUDE, "mlr9", "DES1100", "Longitude", "Longitude")
MLR_2015_TERM(MLR15_HAS_ACCOUNT, "mlr9", "DES1200", "Has communication account",
              "A pour compte de communication")
MLR_2015_TERM(MLR15_SERVICE, "mlr9", "DES1300", "Service provided", "Service fourni")
MLR_2015_TERM(MLR15_VOIP_ID, "mlr9", "DES1400", "VoIP ID", "Identifiant VoIP")
MLR_2015_TERM(MLR15_PHONE_TYPE, "mlr9", "DES1700", "Phone type", "Type de téléphone")
MLR_2015_TERM(MLR15_PHONE_NUMBER, "mlr9", "DES1800", "Phone number", "Numéro de téléphone")

/* MLR's own names for these are no legal IRIs, so they stand under the standard's. */
MLR_TERM(MLR_TYPE_COLLECTION, NULL, MLR_VALUE("3:2011::VA.2:T001"), "collection", "collection")
MLR_TERM(MLR_TYPE_DATASET, NULL, MLR_VALUE("3:2011::VA.2:T002"), "dataset", "jeu de données")
MLR_TERM(MLR_TYPE_STILL_IMAGE, NULL, MLR_VALUE("3:2011::VA.2:T011"), "still image", "image fixe")
MLR_TERM(MLR_TYPE_WRITTEN_TEXT, NULL, MLR_VALUE("3:2011::VA.2:T012"), "text", "texte")
MLR_TERM(MLR_ROLE_AUTHOR, NULL, MLR_VALUE("5:2012::VA.1:T010"), "author", "auteur")
MLR_TERM(MLR_ROLE_VALIDATOR, NULL, MLR_VALUE("5:2012::VA.1:T020"), "validator", "validateur")
MLR_TERM(MLR_AUDIENCE_LEARNER, NULL, MLR_VALUE("5:2012::VA.2:T010"), "learner", "apprenant")
MLR_TERM(MLR_AUDIENCE_MEDIATOR, NULL, MLR_VALUE("5:2012::VA.2:T020"), "mediator", "médiateur")
MLR_TERM(MLR_AUDIENCE_TEACHER, NULL, MLR_VALUE("5:2012::VA.2:T040"), "teacher", "enseignant")
MLR_TERM(MLR_METHOD_SELF_ASSESS, NULL, MLR_VALUE("5:2012::VA.3:T130"), "self-assess",
         "s’autoévaluer")
MLR_TERM(MLR_METHOD_PRACTICE, NULL, MLR_VALUE("5:2012::VA.3:T140"), "practice", "s’exercer")
MLR_TERM(MLR_METHOD_TRAIN, NULL, MLR_VALUE("5:2012::VA.3:T150"), "train", "se former")
MLR_TERM(MLR_METHOD_SIMULATE, NULL, MLR_VALUE("5:2012::VA.3:T160"), "simulate", "simuler")
MLR_RENUMBERED(MLR_RECORD_ROLE_CREATOR, NULL, MLR_VALUE("8:2012::VA.2.2:T001"), "creator",
               "créateur", NO_TERM)
MLR_RENUMBERED(MLR_RECORD_ROLE_VALIDATOR, NULL, MLR_VALUE("8:2012::VA.2.2:T002"), "validator",
               "validateur", NO_TERM)

/* What stands for MLR_ORGANIZATION_NAME in `dcq`. */
TERM(VCARD_ORGANIZATION_NAME, "vcard", "organization-name", "Organisation name")
