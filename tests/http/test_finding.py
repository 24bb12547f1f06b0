"""What a teacher's search finds, and what its page offers."""

from urllib.parse import parse_qsl, urlsplit

import pytest
from lxml import html

from .indexed import indexed_site  # noqa: F401
from .indexed import find, lesson, refresh, several
from .rdf import BROWSER, TURTLE

CC = "https://creativecommons.org/licenses/"
REFUSED = """<Files secret.xml>
<RequireAll>
Require all granted
Require not ip 127.0.0.1
</RequireAll>
</Files>
"""
PARTNER = '<Directory ${DOCS}/north>\nMLRDataset title "Northern schools"\n</Directory>\n'


def teaching(ages, time, license):
    return (f"<educational><typicalAgeRange><string>{ages}</string></typicalAgeRange>"
            f"<typicalLearningTime><duration>{time}</duration></typicalLearningTime></educational>"
            f"<rights><description><string>{license}</string></description></rights>")


def page_of(httpd, target):
    return html.fromstring(httpd.ask(target, BROWSER).text)


def texts(page, path):
    return [" ".join(element.text_content().split()) for element in page.xpath(path)]


def rows(page, heading):
    return texts(page, f"//nav[@id='facets']/section[h2='{heading}']//li")


def fields(form):
    return {field.name: field.value for field in form.inputs if field.name}


@pytest.fixture
def school(indexed):
    httpd = indexed(PARTNER)
    for path, content in {
        "/a.xml": lesson("Tides and the Moon", "Far out. " * 30 + "The estuary fills.",
                         "Peat bogs.", "en-US", "FN:QUILL, Ada", "2012",
                         teaching("10-13", "PT45M", CC + "by-sa/3.0/de/")),
        "/north/b.xml": lesson("A tide table", "", "peat bogs", "eng", "FN:Ada Quill", "1999",
                               teaching("14+", "PT1H30M", "CC BY-SA")),
        "/north/c.xml": lesson("Moon phases", "", "N/A", "en", "FN:Bo Reed", "2020",
                               teaching("11", "PT60M", CC + "by-nc-nd/4.0/")),
        "/south/d.xml": lesson("Ferns"),
    }.items():
        httpd.put(path, content)
    refresh(httpd)
    return httpd


def test_narrowing(school):
    a, b, c = "a.xml", "north/b.xml", "north/c.xml"
    for arguments, found in [
        ({"age": 11}, [a, c]), ({"age": 80}, [b]), ({"minutes": 60}, [a, c]),
        ({"reuse": "share"}, [a, b, c]), ({"reuse": "commercial"}, [a, b]),
        ({"year": "2010-2020"}, [a, c]), ({"year": "1999"}, [b]), ({"year": "2013-"}, [c]),
        ({"collection": "north"}, [b, c]), ({"q": "tides", "age": 11, "reuse": "adapt"}, [a]),
        ({"q": "moon tides"}, [a]), ({"q": "moon tides", "match": "some"}, [a, b, c]),
        ({"license": CC + "by-sa/3.0/de/"}, [a]), ({"language": "en-US"}, [a]),
    ]:
        assert find(school, **arguments) == found, arguments
    for query in ["age=x", "age=121", "age=-1", "minutes=0", "minutes=1h", "reuse=all", "year=-",
                  "year=2020-2010", "year=1'--", "match=any", "facet=age"]:
        assert school.ask(f"/records/?{query}", TURTLE).status == 400, query


def test_the_page(school):
    page = page_of(school, "/records/?q=")
    assert rows(page, "Subject") == ["Peat bogs 2"]
    assert rows(page, "Language") == ["English 4"]
    assert rows(page, "Licence")[0] == "Creative Commons Attribution-ShareAlike 2"
    assert rows(page, "Person or organisation") == ["QUILL, Ada 2", "Bo Reed 1"]
    assert rows(page, "Collection") == ["Northern schools 2", "south 1"]

    page = page_of(school, "/records/?q=estuaries+moon&age=11&language=en")
    assert texts(page, "//mark") == ["Moon", "estuary", "Moon"]
    assert texts(page, "//section[@class='partial']//h3") == ["Moon phases"]
    assert "Ages: 10 to 13 45 minutes" in texts(page, "//p[@class='meta']")[0]
    box, controls = page.forms
    assert fields(box) == {"q": "estuaries moon", "age": "11", "language": "en"}
    assert fields(controls) == {**fields(box), "minutes": "", "reuse": "", "year": ""}

    page = page_of(school, "/records/south/?q=moon")
    assert len(page.forms) == 1
    assert page.xpath("//p[@class='scope']/a/@href") == [school.url("/records/?q=moon")]


def test_a_refused_query_stays_in_the_box(school):
    words = "<b> " * 33
    reply = school.ask("/records/?_lang=fr&language=en&q=" + words.replace(" ", "+"), BROWSER)
    assert reply.status == 400 and "La recherche est trop longue" in reply.text
    assert fields(html.fromstring(reply.text).forms[0]) == {
        "q": words.strip(), "language": "en", "_lang": "fr"}
    link, = page_of(school, "/records/?q=%22%3E%3C+estaury").xpath("//p[@class='suggestion']/a")
    assert link.text_content() == '">< estuary'
    assert parse_qsl(urlsplit(link.get("href")).query) == [("q", '">< estuary')]


def test_nothing_that_a_page_offers_betrays_a_refused_record(indexed):
    httpd = indexed(REFUSED, "authz_host")
    httpd.put("/open.xml", lesson("Marsh plants", keyword="reeds"))
    httpd.put("/hidden/secret.xml", lesson("Marsh plans for Zanzibar", keyword="treasure",
                                           more=teaching("12", "PT5M", "CC BY")))
    refresh(httpd)
    for query in ["", "?q=zanzibra", "?q=plants+nowhere+marsh", "?q=&facet=subject", "?q=marsh",
                  "?q=&facet=collection"]:
        page = page_of(httpd, f"/records/{query}")
        offered = " ".join(texts(page, "//main//*[self::li or self::label or self::bdi]")).lower()
        assert not {"zanzibar", "treasure", "age"} & set(offered.split()), query
        assert "hidden 1" not in offered, query
    assert texts(page_of(httpd, "/records/?q=plans"), "//p[@class='suggestion']/a") == ["plants"]


def test_a_facet_leads_to_all_its_values(indexed):
    httpd = indexed()
    long = "A history of the peat bogs " * 5
    keywords = [long + "in Wales", long + "in Iceland", *(f"Topic {n}" for n in range(210))]
    httpd.put("/all.xml", several(*(lesson("Moss", keyword=keyword) for keyword in keywords)))
    refresh(httpd)
    target, = page_of(httpd, "/records/?q=moss").xpath("//a[.='Whole list']/@href")
    first = page_of(httpd, target)
    second = page_of(httpd, *first.xpath("//a[@rel='next']/@href"))
    labels = "//ul[@class='values']//span"
    assert texts(first, labels) + texts(second, labels) == keywords


def test_subfolders_come_first_and_pages_have_numbers(site):
    httpd = site()
    for number in range(110):
        httpd.put(f"/a{number:03}.xml", lesson("Moss"))
    httpd.put("/zinc/b.xml", lesson("Zinc"))
    page = page_of(httpd, "/records/")
    for number, folders in enumerate([["zinc"], [], []], 1):
        assert texts(page, "//ul[@class='folders']/li") == folders
        assert texts(page, "//nav[@class='paging']/span") == [f"Page {number}"]
        for target in page.xpath("//a[@rel='next']/@href"):
            page = page_of(httpd, target)


def test_an_about_page_shows_names(indexed):
    httpd = indexed("MLRIdentity name-uuid\n")
    httpd.put("/a.xml", lesson("Moss", person="FN:Ada Quill\nN:Quill;Ada;;;\nORG:Wexmoor College"))
    refresh(httpd)
    assert "urn:uuid:" in httpd.ask("/records/a.xml?_profile=schema", TURTLE).text
    resource = httpd.url("/records/a.xml%23resource")
    shown, = texts(page_of(httpd, f"/records/?about={resource}&_profile=schema"), "//main/header")
    assert "Ada Quill" in shown and "urn:uuid:" not in shown
