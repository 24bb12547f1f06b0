"""Generated records that differ as a repository's do: three in four are LOM, and the rest MODS."""

import random
from itertools import accumulate, product

IN_ALL = "lesson"
IN_A_HUNDREDTH = "estuary"
IN_TEN = "narwhal"
MISTYPED = "nrawhals"

SYLLABLES = [consonant + vowel for consonant in "bdfgklmnprstv" for vowel in "aeiou"]
WORDS = ["".join(parts) for parts in product(SYLLABLES, SYLLABLES, SYLLABLES[:12])]
random.Random(0).shuffle(WORDS)
# By Zipf's law, a word's frequency is inverse to its rank.
WEIGHTS = list(accumulate(1 / rank for rank in range(1, len(WORDS) + 1)))
# Each of these is in about a fifth of the records.
COMMON = WORDS[14:17]
LANGUAGES = ["en", "en", "en", "fr", "fr-CA", "de", "es", "nl"]
TYPES = ["exercise", "simulation", "diagram", "lecture", "experiment", "exam", "slide"]
LICENSES = ["by", "by-sa", "by-nc", "by-nc-sa", "by-nd"]
MINUTES = [5, 10, 20, 30, 45, 60, 90, 120, 240]

LOM = """<lom xmlns="http://ltsc.ieee.org/xsd/LOM"><general>
<identifier><catalog>URI</catalog><entry>{iri}</entry></identifier>
<title><string language="{language}">{title}</string></title><language>{language}</language>
<description><string language="{language}">{description}</string></description>
<keyword><string language="{language}">{keywords[0]}</string></keyword>
<keyword><string language="{language}">{keywords[1]}</string></keyword>
<keyword><string language="{language}">{keywords[2]}</string></keyword></general>
<lifeCycle><contribute><role><source>LOMv1.0</source><value>author</value></role>
<entity>BEGIN:VCARD\nVERSION:3.0\nN:{family};{given}\nFN:{given} {family}\nEND:VCARD</entity>
<date><dateTime>{date}</dateTime></date></contribute></lifeCycle>
<technical><format>text/html</format><location>{iri}</location></technical>
<educational><learningResourceType><source>LOMv1.0</source><value>{type}</value>
</learningResourceType><typicalAgeRange><string>{ages}</string></typicalAgeRange>
<typicalLearningTime><duration>PT{minutes}M</duration></typicalLearningTime></educational>
<rights><description><string>{license}</string></description></rights>
<classification><purpose><source>LOMv1.0</source><value>discipline</value></purpose><taxonPath>
<taxon><id>{subject_iri}</id><entry><string language="en">{subject}</string></entry></taxon>
</taxonPath></classification>
<classification><purpose><source>LOMv1.0</source><value>educational level</value></purpose>
<keyword><string language="en">{level}</string></keyword></classification></lom>"""

MODS = """<mods xmlns="http://www.loc.gov/mods/v3">
<titleInfo xml:lang="{language}"><title>{title}</title></titleInfo>
<name type="personal"><namePart type="family">{family}</namePart>
<namePart type="given">{given}</namePart>
<role><roleTerm type="code" authority="marcrelator">aut</roleTerm></role></name>
<typeOfResource>text</typeOfResource><genre>{type}</genre>
<originInfo><dateIssued>{date}</dateIssued></originInfo>
<language><languageTerm type="code" authority="rfc5646">{language}</languageTerm></language>
<abstract>{description}</abstract><targetAudience>{level}</targetAudience>
<subject valueURI="{subject_iri}"><topic>{subject}</topic></subject>
<subject><topic>{keywords[0]}</topic></subject><subject><topic>{keywords[1]}</topic></subject>
<identifier type="uri">{iri}</identifier><location><url>{iri}</url></location>
<accessCondition type="use and reproduction">{license}</accessCondition></mods>"""


def subject_iri(number):
    """There are 500 subjects."""
    return f"https://subjects.example.org/{number % 500}"


def record(number, edition=0):
    chance = random.Random(f"{number} {edition}")
    words = chance.choices(WORDS, cum_weights=WEIGHTS, k=40)
    description = [IN_ALL, *words[10:]]
    if number % 100 == 0:
        description.append(IN_A_HUNDREDTH)
    if number < 10:
        description.append(IN_TEN)
    person = chance.randrange(5000)
    grade = chance.randint(1, 12)
    return (MODS if number % 4 == 3 else LOM).format(
        iri=f"https://lessons.example.org/{number}", language=chance.choice(LANGUAGES),
        title=" ".join(words[:chance.randint(2, 7)]).capitalize(), keywords=words[7:10],
        description=" ".join(description), type=chance.choice(TYPES),
        given=WORDS[-1 - person % 300].title(), family=WORDS[-1 - person].title(),
        date=f"{chance.randint(2000, 2024)}-{chance.randint(1, 12):02}-{chance.randint(1, 28):02}",
        license=f"https://creativecommons.org/licenses/{chance.choice(LICENSES)}/4.0/",
        subject_iri=subject_iri(number), subject=WORDS[1000 + number % 500],
        level=f"Grade {grade}", ages=f"{grade + 5}-{grade + 7}", minutes=chance.choice(MINUTES))
