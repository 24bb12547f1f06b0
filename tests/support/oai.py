"""A client of a folder's OAI-PMH, for the HTTP tests and the benchmark."""

from typing import NamedTuple
from urllib.parse import urlencode
from xml.etree import ElementTree

CONTACT = "MLRDataset contact help@college.example.org\n"
NAMESPACES = {"": "http://www.openarchives.org/OAI/2.0/", "dc": "http://purl.org/dc/elements/1.1/"}


def texts(element, name):
    return [found.text or "" for found in element.iterfind(f".//{name}", NAMESPACES)]


def error_of(answer):
    error = answer.find("error", NAMESPACES)
    return None if error is None else error.get("code")


class Unavailable(Exception):
    """The status was not 200."""


class Item(NamedTuple):
    identifier: str
    datestamp: str
    sets: list
    metadata: ElementTree.Element  # None if the record is deleted

    @property
    def title(self):
        return "deleted" if self.metadata is None else self.metadata.findtext(".//{*}title")


def items_of(answer):
    items = []
    for record in answer.iterfind("*/record", NAMESPACES):
        header, metadata = record.find("header", NAMESPACES), record.find("metadata/*", NAMESPACES)
        assert (header.get("status") == "deleted") == (metadata is None)
        items.append(Item(*texts(header, "identifier"), *texts(header, "datestamp"),
                          texts(header, "setSpec"), metadata))
    return items


class Repository:
    """Arguments are the protocol's, but for `since` in place of `from`."""

    def __init__(self, httpd, folder="/records/"):
        self.httpd = httpd
        self.folder = folder

    def target(self, verb, since=None, **arguments):
        arguments = {"verb": verb, "from": since, **arguments}
        return f"{self.folder}?{urlencode({k: v for k, v in arguments.items() if v})}"

    def ask(self, verb, **arguments):
        reply = self.httpd.ask(self.target(verb, **arguments))
        if reply.status != 200:
            raise Unavailable(reply.status, reply.text)
        assert reply.type == "text/xml"
        return ElementTree.fromstring(reply.body)

    def pages(self, verb, **arguments):
        while arguments is not None:
            page = self.ask(verb, **arguments)
            yield page
            token = "".join(texts(page, "resumptionToken"))
            arguments = {"resumptionToken": token} if token else None

    def items(self, prefix="oai_dc", **arguments):
        return [item for page in self.pages("ListRecords", metadataPrefix=prefix, **arguments)
                for item in items_of(page)]

    def titles(self, **arguments):
        return sorted(item.title for item in self.items(**arguments))

    def get(self, identifier, prefix="oai_dc"):
        """The item, or the error's code."""
        answer = self.ask("GetRecord", identifier=identifier, metadataPrefix=prefix)
        return error_of(answer) or items_of(answer)[0]

    def date(self):
        return texts(self.ask("Identify"), "responseDate")[0]


class Aggregator:
    """A harvester with no overlap: it asks from the responseDate of the last page that it saw."""

    def __init__(self, repository, prefix="oai_dc", **arguments):
        self.repository = repository
        self.arguments = {"metadataPrefix": prefix, **arguments}
        self.forget()

    def forget(self):
        self.since = None
        self.records = {}
        return self

    def harvest(self):
        for page in self.repository.pages("ListRecords", since=self.since, **self.arguments):
            assert error_of(page) in (None, "noRecordsMatch", "noSetHierarchy")
            for item in items_of(page):
                self.records.pop(item.identifier, None)
                if item.metadata is not None:
                    self.records[item.identifier] = ElementTree.tostring(item.metadata)
        [self.since] = texts(page, "responseDate")
        return self
