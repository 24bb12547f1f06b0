"""What the tests of an indexed folder share."""

import os
import re
import time
from urllib.parse import urlencode
from xml.sax.saxutils import escape

import pytest
from lxml import etree

from ..support.oai import CONTACT, Repository
from ..support.records import author
from .rdf import HYDRA, TURTLE, graph_of, values

INDEXED = """
<Directory ${DOCS}>
MLRIndex index/records.db
</Directory>
<Location /mlr-status>
SetHandler mlr-status
Require all granted
</Location>
"""
REFRESH = "/mlr-status?folder=/records/"


def with_index_folder(httpd):
    (httpd.root / "index").mkdir()
    (httpd.root / "index").chmod(0o777)
    return httpd


@pytest.fixture(name="indexed")
def indexed_site(site):
    """Starts conf/site.conf with an index, which has not been refreshed yet."""
    def start(config="", modules=""):
        return with_index_folder(site(INDEXED + config, modules))
    return start


@pytest.fixture(name="repository")
def repository_site(indexed):
    """Starts an OAI-PMH repository of these files, and gives a client of it."""
    def start(files, config="", modules=""):
        overrides = "<Directory ${DOCS}>\nAllowOverride All\n</Directory>\n"
        httpd = indexed(CONTACT + overrides + config, modules)
        for path, content in files.items():
            httpd.put(path, content)
        refresh(httpd)
        return Repository(httpd)
    return start


def lesson(title, description="", keyword="", language="en", person="", date="", more=""):
    def text(name, value):
        return f"<{name}><string language='en'>{escape(value)}</string></{name}>" if value else ""
    credit = author(person) if person else ""
    if date:
        credit = credit.replace("</entity>", f"</entity><date><dateTime>{date}</dateTime></date>")
    return (f"<lom xmlns='http://ltsc.ieee.org/xsd/LOM'><general>{text('title', title)}"
            f"<language>{language}</language>{text('description', description)}"
            f"{text('keyword', keyword)}</general>{credit}{more}</lom>").encode()


def several(*records):
    return b"<records>" + b"".join(records) + b"</records>"


def rewrite(httpd, path, content):
    """Two writes within one tick of the file system's clock would have the same time."""
    httpd.put(path, content)
    os.utime(httpd.docs / path.lstrip("/"), ns=(time.time_ns(), time.time_ns()))


def refresh(httpd, target=REFRESH, **headers):
    """The numbers added, changed, deleted and failed."""
    reply = httpd.ask(target, method="POST", body=b"", **headers)
    assert reply.status == 200, reply.text
    last = reply.text.splitlines()[-1]
    numbers = re.fullmatch(r"(\d+) added, (\d+) changed, (\d+) deleted, (\d+) failed", last)
    return tuple(map(int, numbers.groups()))


def members(reply):
    """The hits' paths from /records/, in the order of their names."""
    return [url.split("/records/")[1] for url in values(graph_of(reply), HYDRA.member)]


def find(httpd, folder="/records/", **arguments):
    return members(httpd.ask(f"{folder}?{urlencode(arguments, doseq=True)}", TURTLE))


def total(reply):
    return int(*values(graph_of(reply), HYDRA.totalItems))


def locations(reply):
    assert reply.status == 200, reply.text
    return etree.fromstring(reply.body).xpath("//*[local-name()='loc']/text()")
