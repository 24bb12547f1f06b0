/* Short ways to write the records of the examples. */
#ifndef MLR_TESTS_RECORDS_H
#define MLR_TESTS_RECORDS_H

#define TAG(name, content) "<" #name ">" content "</" #name ">"
#define LOM(content) "<lom xmlns='http://ltsc.ieee.org/xsd/LOM'>" content "</lom>"
#define MODS(content) "<mods xmlns='http://www.loc.gov/mods/v3'>" content "</mods>"

#define STRING(tag, text) "<string language='" #tag "'>" text "</string>"
#define TERM(name, text) TAG(name, TAG(source, "LOMv1.0") TAG(value, text))
#define IDENTIFIER(name, text) TAG(identifier, TAG(catalog, name) TAG(entry, text))
#define DATE(text) TAG(date, TAG(dateTime, text))
#define VCARD(lines) "BEGIN:VCARD\nVERSION:3.0\n" lines "\nEND:VCARD"
#define CONTRIBUTE(name, content) TAG(contribute, TERM(role, name) content)

#define GENERAL(content) LOM(TAG(general, content))
#define TITLED(text) GENERAL(TAG(title, TAG(string, text)))
#define LIFE_CYCLE(content) LOM(TAG(lifeCycle, content))
#define TECHNICAL(content) LOM(TAG(technical, content))
#define EDUCATIONAL(content) LOM(TAG(educational, content))
#define AUTHOR(text) LIFE_CYCLE(CONTRIBUTE("author", TAG(entity, text)))

#define OAI_PAGE(content) "<OAI-PMH>" TAG(ListRecords, content) "</OAI-PMH>"
#define OAI_RECORD(id, content)                                                                    \
    TAG(record,                                                                                    \
        TAG(header, TAG(identifier, id) TAG(datestamp, "2024-05-06")) TAG(metadata, content))

#define ISO_TERM(name) "<http://standards.iso.org/iso-iec/19788/ISO_IEC_19788-" name ">"

#endif
