"""The mlr-convert handler."""

import gzip
from urllib.parse import urlencode

from lxml import html

from ..support.records import BROKEN, NO_RECORD, lom
from .rdf import JSONLD, TURTLE, record_names, titles

FORM = "application/x-www-form-urlencoded"


def post(httpd, body, type="application/xml", target="/convert", **headers):
    return httpd.ask(target, method="POST", body=body, Content_Type=type, **headers)


def test_a_posted_document_gives_its_rdf(site):
    httpd = site()
    reply = post(httpd, lom())
    assert reply.type == TURTLE and titles(reply) == ["Tides"]
    assert record_names(reply) != record_names(post(httpd, lom("Other")))
    assert post(httpd, lom(), FORM).body == reply.body
    assert post(httpd, iter([lom()[:9], lom()[9:]])).body == reply.body
    assert post(httpd, lom(), accept=JSONLD).type == JSONLD
    assert post(httpd, lom(), target="/convert?_profile=schema").links("profile") == [
        "http://schema.org/"]


def test_gzip_is_read_with_or_without_mod_deflate(site):
    for httpd in site(), site("SetInputFilter DEFLATE", "deflate"):
        assert titles(post(httpd, gzip.compress(lom()), Content_Encoding="gzip")) == ["Tides"]


def test_refusals_name_their_cause(site):
    httpd = site("<Location /convert>\nMLRMaxDocumentSize 1K\n</Location>")
    for reply, status, cause in [
        (post(httpd, BROKEN), 400, "line 3: "),
        (post(httpd, NO_RECORD), 400, "no LOM, MODS or Dublin Core record"),
        (post(httpd, b""), 400, "ends before any element"),
        (post(httpd, b"url=http://example.org/", FORM), 400, "the field 'record'"),
        (post(httpd, lom("x" * 2000)), 413, "1024 bytes"),
        (post(httpd, gzip.compress(lom("x" * 200000)), Content_Encoding="gzip"), 413, "1024 bytes"),
        (post(httpd, b"{}", "application/json"), 415, "application/xml"),
        (post(httpd, lom(), target="/convert?_mediatype=n3"), 406, "text/turtle"),
    ]:
        assert (reply.status, reply.type) == (status, "text/plain") and cause in reply.text
    assert httpd.ask("/convert", method="DELETE").status == 405


def test_the_form_shows_graph_notes_and_errors_as_text(site):
    httpd = site()
    assert html.fromstring(httpd.ask("/convert").body).xpath("//form//textarea[@name='record']")
    record = lom("</pre><b>é", "<technical><size>&lt;b>big</size></technical><!--</textarea><b>-->")
    page = html.fromstring(post(httpd, urlencode({"record": record, "profile": "dc"}), FORM).body)
    assert 'dc:title "</pre><b>é"@en' in page.findtext(".//pre")
    assert "technical/size: not a" in page.find(".//*[@class='notes']//li").text_content()
    assert page.findtext(".//textarea").strip() == record.decode()
    assert page.xpath("//b/text()") == ["technical/size"]
    failed = post(httpd, urlencode({"record": BROKEN}), FORM)
    assert failed.status == 400
    assert html.fromstring(failed.body).findtext(".//*[@role='alert']/p").startswith("Line 3")


def post_form(httpd, target="/convert", file_name=b"ferns.xml", **fields):
    parts = [b'--edge\r\nContent-Disposition: form-data; name="%s"%s\r\n\r\n%s\r\n'
             % (name.encode(), b'; filename="%s"' % file_name if name == "file" else b"", value)
             for name, value in fields.items()]
    return post(httpd, b"".join(parts) + b"--edge--\r\n", "multipart/form-data; boundary=edge",
                target)


def test_the_form_is_utf8_whatever_was_pasted(site):
    page = post_form(site(), record=b"\n <lom>\xe9\x01</lom>").body.decode()
    assert html.fromstring(page).findtext(".//textarea").endswith("\n <lom>\ufffd </lom>")


def test_pasted_text_is_read_as_utf8_whatever_it_declares(site):
    record = b'<?xml version="1.0" encoding="ISO-8859-1"?>' + lom("Marées")
    page = html.fromstring(post_form(site(), record=record).body)
    assert '"Marées"' in page.findtext(".//pre")


def test_the_page_of_a_posted_document_is_in_the_readers_language(site):
    httpd = site("<Location /convert>\nMLRStylesheet /own.css\n</Location>")
    reply = post(httpd, lom(), target="/convert?_mediatype=html", Accept_Language="fr")
    page = html.fromstring(reply.body)
    assert page.get("lang") == reply.headers["Content-Language"] == "fr"
    assert page.xpath("//link[@rel='stylesheet']/@href") == [httpd.url("/own.css")]
    assert not page.xpath("//a[@hreflang]")
