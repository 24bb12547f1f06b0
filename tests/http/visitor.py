"""A page as its visitor reads it."""

from lxml import html

from .rdf import BROWSER

MOST_BYTES = 1_000_000


def page_of(reply, status=200):
    assert (reply.status, reply.type) == (status, "text/html")
    assert len(reply.body) < MOST_BYTES
    return html.fromstring(reply.text)


def visit(httpd, target, status=200):
    return page_of(httpd.ask(target, BROWSER), status)


def texts(page, path):
    return [" ".join(each.text_content().split()) for each in page.xpath(path)]


def row(page, label):
    """The values of a record's row, and none from its statements."""
    return texts(page, f"//article//dt[.='{label}']/../dd")


def link(page, words):
    return page.xpath("//a[contains(., $words)]/@href", words=words)[0]
