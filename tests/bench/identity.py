"""The baseline: a bare saxonche script that copies XML files. Its arguments are pairs of a file and its copy."""

import sys

from saxonche import PySaxonProcessor

IDENTITY = """<stylesheet xmlns="http://www.w3.org/1999/XSL/Transform" version="3.0">
  <mode on-no-match="shallow-copy"/>
</stylesheet>"""

if __name__ == "__main__":
    processor = PySaxonProcessor(license=False)
    executable = processor.new_xslt30_processor().compile_stylesheet(stylesheet_text=IDENTITY)
    for source, copy in zip(sys.argv[1::2], sys.argv[2::2], strict=True):
        executable.transform_to_file(source_file=source, output_file=copy)
