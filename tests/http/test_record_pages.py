"""What the page of a record, of a package and of a file of many records tells its visitor."""

import pytest

from ..support.packages import COURSE, UNTITLED, location, manifest, zipped
from ..support.records import author, lom, oai_page, oai_record
from .indexed import indexed_site  # noqa: F401
from .indexed import find, locations, refresh, several
from .rdf import BROWSER, TURTLE
from .visitor import link, page_of, row, texts, visit

pytestmark = pytest.mark.parametrize("mpm", ["event"])

BY_SA = "https://creativecommons.org/licenses/by-sa/4.0/"


def mods(content, title="Silt"):
    return (f"<mods xmlns='http://www.loc.gov/mods/v3'><titleInfo><title>{title}</title>"
            f"</titleInfo>{content}</mods>")


def dc(content):
    return ("<dc xmlns='http://www.openarchives.org/OAI/2.0/oai_dc/' "
            f"xmlns:dc='http://purl.org/dc/elements/1.1/'><dc:title>Silt</dc:title>{content}</dc>")


def rights(description):
    return f"<rights><description><string>{description}</string></description></rights>"


@pytest.fixture
def show(site):
    httpd = site()
    return lambda record, query="": visit(httpd, "/records" + httpd.put("/a.xml", record) + query)


def test_a_record_without_a_licence_says_so(show):
    page = show(lom(more="<rights><cost><value>no</value></cost><copyrightAndOtherRestrictions>"
                         "<value>yes</value></copyrightAndOtherRestrictions></rights>"))
    assert row(page, "Copyright") == ["Under copyright or other restrictions"]
    assert row(page, "Licence") == ["No licence is given"]
    for record in lom(), mods(""), dc(""):
        assert row(show(record), "Copyright") == ["Not stated, so it may be under copyright"]
    assert row(show(lom(), "?_lang=de"), "Lizenz") == ["Keine Lizenz angegeben"]


def test_a_known_licence_says_what_it_allows_and_how_to_give_credit(show):
    page = show(lom("<b>Tides", author("FN:Ada Roy\nEMAIL:ada@example.org") + rights(BY_SA)
                    + "<technical><location>https://example.org/t</location></technical>"))
    assert texts(page, "//*[@class='allows']") == [
        "You may share, adapt and sell it. "
        "You must give credit, and put adaptations under the same licence."]
    assert page.xpath("//*[@class='allows']/../a/@href") == [BY_SA]
    assert row(page, "Credit line to copy") == [
        "“<b>Tides”, Ada Roy, https://example.org/t – "
        f"Creative Commons Attribution-ShareAlike 4.0, {BY_SA}"]
    strict = BY_SA.replace("sa", "nc-nd")
    for record in (mods(f"<accessCondition>{strict}</accessCondition>"),
                   dc(f"<dc:rights>{strict}</dc:rights>")):
        assert texts(show(record), "//*[@class='allows']") == [
            "You may share it unchanged, but not sell it or use it commercially. "
            "You must give credit."]
    assert not show(lom(more=rights("https://example.org/own"))).xpath("//*[@class='allows']")


def test_an_address_in_the_terms_of_use_is_a_link(show):
    page = show(lom(more=rights("Ask us (https://example.org/terms), by http.")))
    assert row(page, "Terms of use") == ["Ask us (https://example.org/terms), by http."]
    assert page.xpath("//dt[.='Terms of use']/..//@href") == ["https://example.org/terms"]


def test_dates_are_whole_and_say_whose_they_are(show):
    for dates, words in {
        "<dateIssued point='start'>1953</dateIssued><dateIssued point='end'>1992</dateIssued>":
            "1953 to 1992",
        "<dateIssued point='start'>1953</dateIssued><dateIssued point='end'>9999</dateIssued>":
            "1953 onwards",
        "<dateIssued point='start' qualifier='approximate'>1400</dateIssued>"
        "<dateIssued point='end'>1499</dateIssued>": "about 1400 to 1499",
        "<dateIssued>1835^^^^</dateIssued>": "1835",
        "<dateIssued>Spring 1940</dateIssued>": "Spring 1940",
    }.items():
        assert row(show(mods(f"<originInfo>{dates}</originInfo>")), "Published") == [words]
    assert row(show(dc("<dc:date>1400/1499</dc:date>")), "Published") == ["1400 to 1499"]
    credit = author("FN:Ada Roy", "validator").replace("</entity>", "</entity><date>2010-05</date>")
    assert row(show(lom(more=credit)), "Date") == ["May 2010 Validator · Ada Roy"]


def test_the_place_in_a_journal_and_every_relation_and_classification_show(show):
    page = show(mods(
        "<relatedItem type='host'><titleInfo><title>Deltas</title></titleInfo><part>"
        "<detail type='volume'><number>12</number></detail><detail type='issue'><number>3</number>"
        "</detail><extent unit='pages'><start>7</start><end>9</end></extent></part></relatedItem>"
        "<relatedItem><titleInfo><title>Sand</title></titleInfo></relatedItem>"))
    assert [row(page, label) for label in ("Part of", "Volume", "Issue", "Pages", "Related")] == [
        ["Deltas"], ["12"], ["3"], ["7–9"], ["Sand"]]
    page = show(lom(more="<classification><purpose><value>mood</value></purpose>"
                         "<keyword><string>calm</string></keyword></classification>"))
    assert row(page, "Classification") == ["calm"]


def test_codes_are_words_or_left_to_the_statements(show):
    page = show(mods(
        "".join(f"<name><namePart>{name}</namePart><role><roleTerm type='code'>{code}</roleTerm>"
                "</role></name>" for name, code in [("Roy", "asn"), ("Lam", "pbd"), ("Oke", "wdc")])
        + "<subject authority='lcsh'><topic>Tides</topic><geographicCode>n-us-fl</geographicCode>"
        "</subject><genre valueURI='https://example.org/types/c_65'/><physicalDescription>"
        "<internetMediaType>text/x-imsqti-item-xml</internetMediaType></physicalDescription>"))
    assert texts(page, "//article//*[@class='rest']//dt") == [
        "Subject", "Associated name", "Publishing director", "Woodcutter"]
    assert row(page, "Subject") == ["Tides"] and row(page, "Type") == row(page, "Format") == []


def test_a_taxon_path_reads_as_a_path(show):
    path = ("<taxonPath><taxon><entry>Science</entry></taxon>"
            "<taxon><entry>%s</entry></taxon></taxonPath>")
    page = show(lom(more=f"<classification>{path % 'Tides'}{path % 'Moon'}</classification>"))
    assert row(page, "Subject") == ["Science › Tides", "Science › Moon"]


def test_superscripts_and_subscripts_stay(show):
    text = "10<sup>–3</sup> g of H<sub>2</sub>O<sup>Q</sup>"
    words = ["10⁻³ g of H₂O^(Q)"]
    assert texts(show(mods("", text)), "//h1") == texts(show(lom(text)), "//h1") == words
    page = show(dc(f"<dc:description>{text.replace('<', '&lt;')}</dc:description>"))
    assert texts(page, "//*[@class='prose']") == words


@pytest.mark.parametrize("is_published", [True, False])
def test_a_file_of_many_records_is_a_list_in_pages(site, serve, is_published):
    httpd = site() if is_published else serve("MLREngine On\nMLRFormats turtle html")
    httpd.put("/all.xml", oai_page([oai_record(f"oai:x:{n}", lom(f"T{n}")) for n in range(60)]))
    url = ("/records" if is_published else "") + "/all.xml?_mediatype=html"
    first = visit(httpd, url)
    second = visit(httpd, link(first, "Next page"))
    entries = "//*[@class='entries']//a"
    assert texts(first, entries) + texts(second, entries) == [f"T{n}" for n in range(60)]
    assert "_record=id-oai%3Ax%3A55" in link(second, "T55")
    assert texts(page_of(httpd.ask(link(second, "T55"))), "//h1") == ["T55"]
    visit(httpd, url + "&_page=3", 404)


def test_each_link_to_data_gives_what_it_says(site):
    httpd = site()
    httpd.put("/a.xml", lom())
    page = visit(httpd, "/records/a.xml")
    reply = httpd.ask(link(page, "schema.org (Turtle)"), BROWSER)
    assert reply.type == TURTLE and reply.links("profile") == ["http://schema.org/"]
    assert httpd.ask(link(page, "XML"), BROWSER).body == lom()
    dump = link(visit(httpd, "/records/"), "Download all records (N-Quads)")
    assert httpd.ask(dump, BROWSER).type == "application/n-quads"


def test_what_is_missing_gets_the_sites_page_unless_there_is_an_error_document(site):
    httpd = site('<Location /records/own>\nErrorDocument 404 "Ours"\n</Location>')
    for target in "/records/no.xml", "/records/no/", "/records/no/such.xml":
        assert link(visit(httpd, target, 404), "Back to the catalog").endswith("/")
        assert httpd.ask(target, TURTLE).status == 404
    assert httpd.ask("/records/own.xml", BROWSER).status == 404
    assert httpd.ask("/records/own/a.xml", BROWSER).text == "Ours"


def test_header_page_and_sitemap_name_one_address(indexed):
    httpd = indexed()
    assert httpd.ask("/records/sitemap.xml").status == 404
    httpd.put("/a.xml", lom())
    httpd.put("/course.zip", COURSE)
    httpd.put("/two.xml", oai_page([oai_record(f"oai:x:{n}", lom()) for n in (1, 2)]))
    walked = locations(httpd.ask("/records/sitemap.xml"))
    refresh(httpd)
    assert len(walked) == 6 and walked == locations(httpd.ask("/records/sitemap.xml"))
    others = {"/records/a.xml": 0, "/records/course.zip?_record=1": 1,
              "/records/two.xml?_record=2": 5}
    for url, number in [*others.items(), *zip(walked, range(6))]:
        reply = httpd.ask(url, BROWSER if url in others else "*/*")
        assert (page_of(reply).xpath("//link[@rel='canonical']/@href") == reply.links("canonical")
                == [walked[number]])
    httpd.put("/sitemap.xml", "<own/>")
    assert httpd.ask("/records/sitemap.xml").text == "<own/>"


def course(items):
    text = manifest("<schema>ADL SCORM</schema><schemaversion>1.2</schemaversion>"
                    + location("moss.xml"), UNTITLED, UNTITLED)
    return zipped({"imsmanifest.xml": text.replace("</item>", items + "</item>"),
                   "moss.xml": lom("Mosses")})


def test_a_package_has_its_kind_its_download_and_its_contents(indexed):
    httpd = indexed()
    package = course("<item><title>&lt;b>Liverworts</title></item>"
                     "<item isvisible='false'><title>Answers</title></item>")
    httpd.put("/course.zip", package)
    refresh(httpd)
    assert len(find(httpd, q="liverworts")) == 1
    hit = link(visit(httpd, "/records/?q=liverworts"), "Mosses")
    for url in hit, link(visit(httpd, "/records/"), "Mosses"):
        page = visit(httpd, url)
        assert texts(page, "//*[@class='kind']") == ["Package · SCORM 1.2"]
        assert httpd.ask(link(page, "Download the package (ZIP, 1 kB)"), BROWSER).body == package
        assert texts(page, "//*[@class='outline']/ul/li/a") == ["Quiz", "notes.html"]
        assert texts(page, "//*[@class='outline']//li//li") == ["<b>Liverworts"]
    part = visit(httpd, link(page, "Quiz"))
    assert texts(part, "//h1|//*[@class='whole']") == ["Part of Mosses", "Quiz"]
    assert texts(visit(httpd, link(part, "Mosses")), "//h1") == ["Mosses"]


def test_no_page_passes_a_megabyte(site):
    httpd = site()
    quotes = '"' * 3000
    for record in (
        lom('"' * 400_000),
        mods("".join(f"<subject><topic>{n}{quotes}</topic></subject>" for n in range(300))),
        mods("<abstract>" + '"\n\n' * 100_000 + "</abstract>"),
        several(*[lom(quotes)] * 200),
        course("".join(f"<item><title>{n}{quotes[:290]}</title></item>" for n in range(2500))),
    ):
        page = visit(httpd, "/records" + httpd.put("/a.xml", record) + "?_mediatype=html")
        assert page.xpath("//footer")
    assert "only the start of the contents" in page.text_content()
    posted = httpd.ask("/convert?_mediatype=html", method="POST", body=several(*[lom()] * 900),
                       Content_Type="application/xml")
    assert texts(page_of(posted), "//*[@id='contents']//p")[0] == "900 records"
