"""Generates parts of the reference, and three files in xslt/pipeline. ``generate`` is the command."""
