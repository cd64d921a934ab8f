"""A transcript whose tiers have come to disagree."""

import json

from .timed_text import convert


def corrected_without_its_words():
    """An ELAN file whose utterance has been corrected to "the ferry is late", while its words still have "fairy"."""
    words = [{"word": f" {word}", "start": n, "end": n + 1} for n, word in enumerate(("the", "fairy", "is", "late"))]
    heard = json.dumps({"segments": [{"start": 0, "end": 4, "text": " the fairy is late", "words": words}]})
    return convert(heard, "elan").text.replace("the fairy is", "the ferry is")
