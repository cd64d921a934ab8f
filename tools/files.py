"""The generated files, and what they ought to contain.

The files in xslt/pipeline are generated whole. A page is written by hand, apart from regions such as this one, whose
first line names a function of the page's module and its arguments:

    <!-- generated: options convert -->
    …
    <!-- end -->
"""

from __future__ import annotations

import re

from . import command_line, formats, messages, pipeline, python_interface, routes, stylesheets
from .sources import PROJECT

WHOLE = {
    "xslt/pipeline/parameters.xsl": pipeline.step_parameters,
    "xslt/pipeline/loss-codes.txt": pipeline.loss_codes,
    "xslt/pipeline/stored-routes.xml": pipeline.stored_routes,
}
PAGES = {
    "docs/reference/command-line.md": command_line,
    "docs/reference/formats.md": formats,
    "docs/reference/python.md": python_interface,
    "docs/reference/routes.md": routes,
    "docs/reference/stylesheets.md": stylesheets,
}
MESSAGES = "docs/reference/messages.md"
NAMES = (*WHOLE, *PAGES, MESSAGES)

_REGION = re.compile(r"(?ms)^(<!-- generated: (.*?) -->\n).*?^(?=<!-- end -->)")


def current(name: str, probes: bool = False) -> str:
    """The text of one of ``NAMES``. Probing compiles every writer, so its region is left alone unless asked for."""
    if name in WHOLE:
        return WHOLE[name]()
    page = (PROJECT / name).read_text("utf-8")
    if name == MESSAGES:
        return messages.with_levels(page)

    def filled(region: re.Match[str]) -> str:
        maker, *arguments = region[2].split()
        if maker == "holdings" and not probes:
            return region[0]
        return f"{region[1]}\n{getattr(PAGES[name], maker)(*arguments)}\n\n"

    return _REGION.sub(filled, page)
