"""The baseline: a bare saxonche script that copies one XML file to another."""

import sys

from saxonche import PySaxonProcessor

IDENTITY = """<stylesheet xmlns="http://www.w3.org/1999/XSL/Transform" version="3.0">
  <mode on-no-match="shallow-copy"/>
</stylesheet>"""

if __name__ == "__main__":
    processor = PySaxonProcessor(license=False)
    executable = processor.new_xslt30_processor().compile_stylesheet(stylesheet_text=IDENTITY)
    executable.transform_to_file(source_file=sys.argv[1], output_file=sys.argv[2])
