"""Where the held files are, and ways to run the product that use nothing private."""

import csv
from functools import cache
from pathlib import Path

import pytest
from lxml import etree
from saxonche import PySaxonProcessor

import tei_spoken

HERE = Path(__file__).resolve().parent
SOURCES, STYLESHEETS = HERE / "sources", HERE / "stylesheets"
RELEASES = sorted(path for path in (HERE / "stored").iterdir() if path.is_dir())
# What the first release wrote is also the input of the tests that need some TEI or MAF.
STORED = HERE / "stored/0.1.0"
XSLT = tei_spoken.stylesheets()
NAMESPACES = {
    "maf": "http://www.iso.org/ns/MAF",
    "tei": "http://www.tei-c.org/ns/1.0",
    "ts": "urn:tei-spoken",
    "xsl": "http://www.w3.org/1999/XSL/Transform",
}


def listed(name):
    """The rows of a frozen list, each as a dict."""
    lines = (HERE / f"lists/{name}.tsv").read_text("utf-8").splitlines()
    uncommented = (line for line in lines if not line.startswith("#"))
    return list(csv.DictReader(uncommented, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))


def rows(name, *label, **wanted):
    """Runs a test for each row of a list, or for those with the wanted values. The columns of `label` name it."""
    chosen = [row for row in listed(name) if wanted.items() <= row.items()]
    assert chosen
    return pytest.mark.parametrize("row", chosen, ids=lambda row: " ".join(filter(None, map(row.get, label))))


def held(name):
    """The file of this name among the sources, or else among what the first release wrote."""
    return SOURCES / name if (SOURCES / name).exists() else STORED / name


def edited(path, old, new):
    """The bytes of a file in which a text, which has to be there, is replaced."""
    text = path.read_text("utf-8")
    assert old in text
    return text.replace(old, new).encode()


def xpath(text, expression):
    return etree.fromstring(text.encode()).xpath(expression, namespaces=NAMESPACES)


def codes(outcome, level=None):
    """The codes of the messages of a result or an error, or only those of one level."""
    return {message.code for message in outcome.messages if level in (None, message.level)}


@cache
def saxon():
    """Saxon without the driver, knowing only our catalog. It stands in for the jar, which is slow to start."""
    processor = PySaxonProcessor(license=False)
    processor.set_catalog(str(XSLT / "catalog.xml"))
    return processor


def compiled(imported, declarations=""):
    """A user's stylesheet that imports one of ours and adds the given declarations."""
    prefixes = " ".join(f'xmlns:{prefix}="{uri}"' for prefix, uri in NAMESPACES.items())
    text = f"""<xsl:stylesheet version="3.0" {prefixes}>
      <xsl:import href="tei-spoken:/{imported}"/>{declarations}</xsl:stylesheet>"""
    return saxon().new_xslt30_processor().compile_stylesheet(stylesheet_text=text, encoding="utf-8")


def with_parameters(executable, parameters):
    """A copy of a compiled stylesheet, with untyped values as on Saxon's command line."""
    executable = executable.clone()
    executable.set_save_xsl_message(True)
    for name, value in parameters.items():
        executable.set_parameter(name, saxon().make_atomic_value("untypedAtomic", str(value), encoding="utf-8"))
    return executable


def transform(executable, source, folder):
    """Runs as Saxon's command line does: with -s for XML, and else with -it and the parameter "source"."""
    executable.set_base_output_uri((folder / "output").as_uri())
    if not source.read_bytes().startswith(b"<"):
        executable.set_parameter("source", saxon().make_string_value(str(source), encoding="utf-8"))
        return executable.call_template_returning_string(None, encoding="utf-8") or ""
    document = saxon().parse_xml(xml_uri=source.as_uri())
    executable.set_global_context_item(xdm_item=document)
    return executable.apply_templates_returning_string(xdm_value=document, encoding="utf-8") or ""
