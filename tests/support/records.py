"""Documents for the HTTP tests and the benchmark."""

from xml.sax.saxutils import escape

from .servers import PROJECT

SAMPLES = PROJECT / "conf/quickstart/records"
RICH = (SAMPLES / "tides.xml").read_bytes()
ARTICLE = (SAMPLES / "library/article.xml").read_bytes()
BROKEN = b"<lom>\n<general>\n<title>Tides</general>\n</lom>"
NO_RECORD = b"<?xml version='1.0'?>\n<feed><entry>no record</entry></feed>\n"


def lom(title="Tides", more=""):
    return (f"<lom xmlns='http://ltsc.ieee.org/xsd/LOM'><general><title><string language='en'>"
            f"{escape(title)}</string></title></general>{more}</lom>").encode()


def author(vcard_lines, role="author"):
    return (f"<lifeCycle><contribute><role><value>{role}</value></role><entity>BEGIN:VCARD\n"
            f"{vcard_lines}\nEND:VCARD</entity></contribute></lifeCycle>")


def oai_record(identifier, metadata, datestamp="2024-05-06"):
    """With no metadata it is a deleted record."""
    status = "" if metadata else " status='deleted'"
    content = f"<metadata>{metadata.decode()}</metadata>" if metadata else ""
    return (f"<record><header{status}><identifier>{identifier}</identifier>"
            f"<datestamp>{datestamp}</datestamp></header>{content}</record>")


def oai_page(records, token=None):
    end = f"<resumptionToken>{escape(token)}</resumptionToken>" if token else ""
    content = (f"<ListRecords>{''.join(records)}{end}</ListRecords>" if records
               else "<error code='noRecordsMatch'/>")
    return f"<OAI-PMH xmlns='http://www.openarchives.org/OAI/2.0/'>{content}</OAI-PMH>".encode()
