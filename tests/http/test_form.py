"""What the form keeps, and what it tells the one who has posted it."""

import pytest
from lxml import html

from ..support.packages import zipped
from ..support.records import BROKEN, lom
from .indexed import several
from .rdf import titles
from .test_upload import post_form
from .visitor import page_of, texts

pytestmark = pytest.mark.parametrize("mpm", ["event"])

LOSSY = lom("Ferns", "\n<technical><size>big</size></technical>\n")


def box(page):
    return page.findtext(".//textarea").strip().encode()


def test_pasted_text_is_never_lost(site):
    httpd = site("<Location /convert>\nMLRMaxDocumentSize 1M\n</Location>")
    page = page_of(post_form(httpd, record=lom("Earlier"), file=LOSSY))
    assert box(page) == lom("Earlier")
    assert "The file “ferns.xml” was used. Your text is still in the box." in page.text_content()
    assert texts(page, "//*[@class='place']//code") == ["<technical><size>big</size></technical>"]
    assert "XML may have up to 1 MB, and a ZIP package up to 200 MB" in page.text_content()

    large = lom("x" * 1_100_000)
    reply = post_form(httpd, record=large)
    assert reply.status == 413 and box(html.fromstring(reply.text)) == large

    french, = page.xpath("//footer//button[@form=//form/@id][@lang='fr']/@formaction")
    page = page_of(post_form(httpd, french, record=LOSSY, language=b"fr"))
    assert page.get("lang") == "fr" and box(page) == LOSSY
    empty = page_of(post_form(httpd, french, record=b"", language=b"fr"))
    assert not empty.xpath("//*[@role='alert']")


def test_a_failure_quotes_its_line_and_an_empty_form_asks_for_a_record(site):
    httpd = site()
    for fields in {"record": BROKEN}, {"file": BROKEN}, {"file": zipped({"a.xml": BROKEN})}:
        page = page_of(post_form(httpd, **fields), 400)
        assert texts(page, "//*[@class='quoted']/code") == BROKEN.decode().splitlines()
        assert texts(page, "//mark") == ["<title>Tides</general>"]
    page = page_of(post_form(httpd, record=b" ", file=b""), 400)
    assert texts(page, "//*[@role='alert']") == ["Paste a record or choose a file first."]


def test_the_result_leads_with_the_record_its_gaps_and_its_losses(site):
    page = page_of(post_form(site(), record=LOSSY))
    assert texts(page, "//*[@class='verdict']/li") == [
        "Without a licence", "Without a location", "1 value was dropped"]
    assert texts(page, "//h2") == ["Ferns", "Notes", "Graph"]


def test_the_whole_output_can_be_downloaded(site):
    httpd = site()
    many = several(*[lom(f"T{n}") for n in range(400)])
    assert "only the start" in page_of(post_form(httpd, file=many)).text_content()
    reply = post_form(httpd, file=many, download=b"1", file_name=b"all <1>.xml")
    assert reply.headers["Content-Disposition"].startswith('attachment; filename="all__1_.ttl"')
    assert len(titles(reply)) == 400


def test_an_uploaded_file_comes_back_in_the_box_until_the_next_one(site):
    httpd = site()
    text = '<?xml version="1.0" encoding="ISO-8859-1"?>\n' + lom("Marées").decode()
    page = page_of(post_form(httpd, file=text.encode("latin-1"), file_name=b"<b>.xml"))
    assert "The file “<b>.xml” was used." in page.text_content() and box(page) == text.encode()
    returned = page.xpath("//input[@name='returned']/@value")[0].encode()
    sent = text.replace("\n", "\r\n").encode()
    assert box(page_of(post_form(httpd, record=sent, returned=returned, file=LOSSY))) == LOSSY
    edited = page_of(post_form(httpd, record=lom("Edited"), returned=returned, file=LOSSY))
    assert box(edited) == lom("Edited")
    too_large_to_return = lom() + b"<!--" + b"&" * 300_000 + b"-->"
    assert box(page_of(post_form(httpd, file=too_large_to_return))) == b""
