"""The three generated files of xslt/pipeline."""

from __future__ import annotations

from xml.etree import ElementTree

from tei_spoken import formats, routes

from . import messages
from .sources import declarations

_NEVER_IN_A_CONVERSION = ("corpus/", "odd/", "maf/merge.xsl", "maf/lattice/", "tei/compare")
# Only validate reports these, but "allow" takes them, and a project's options may have them.
_ALSO_ALLOWED = ("conflicting-features", "undeclared-feature", "undeclared-type", "undeclared-value")


def loss_codes() -> str:
    """The list against which the parameter "allow" is checked."""
    losses = [code for code, levels in messages.levels().items() if "loss" in levels]
    return "".join(f"{code}\n" for code in sorted((*losses, *_ALSO_ALLOWED)))


def step_parameters() -> str:
    """The module by which convert.xsl takes the parameters of all the steps that a conversion can have."""
    declared = [(each.name, each.file) for each in declarations() if each.kind == "param"]
    taken = {name for name, file in declared if file == "convert.xsl" or file.startswith("lib/base/")}
    names = sorted({name for name, file in declared if not file.startswith(_NEVER_IN_A_CONVERSION)} - taken)
    parameters = "".join(f'  <xsl:param name="{name}" as="item()?" select="()"/>\n' for name in names)
    entries = "".join(f"""      <xsl:map-entry key="'{name}'" select="${name}"/>\n""" for name in names)
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<!--
  The parameters of the steps, which docs/reference/stylesheets.md describes. A stylesheet gets only those that it
  declares, so convert.xsl has to declare them all to hand them on. tools/generate.py writes this file.
-->
<xsl:stylesheet version="3.0" exclude-result-prefixes="#all"
  xmlns:pipe="urn:tei-spoken:private:pipeline"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform">

{parameters}
  <xsl:variable name="pipe:step-parameters" as="map(xs:string, item()?)">
    <xsl:map>
{entries}    </xsl:map>
  </xsl:variable>

</xsl:stylesheet>
"""


def stored_routes() -> str:
    """What pipeline/route.xsl answers for each conversion to or from TEI that has no options."""
    ours = formats.list_formats()
    legs = [routes.conversion(each, formats.TEI) for each in ours if each.readable]
    legs += [routes.conversion(formats.TEI, each) for each in ours if each.writer]
    answers = ElementTree.Element("answers")
    for leg, route in zip(legs, routes.answer_of_saxon(legs, {})[0], strict=True):
        ElementTree.SubElement(answers, "answer").extend((leg, route))
    ElementTree.indent(answers)
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<!--
  What route.xsl answers for each conversion to or from TEI that has no options. The driver looks here first, since
  compiling route.xsl takes a tenth of the time that a small file needs. tools/generate.py writes this file.
-->
{ElementTree.tostring(answers, encoding="unicode")}
"""
