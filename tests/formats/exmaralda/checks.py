"""What must hold of any transcript in EXMARaLDA, whether it arrives as a basic transcription or by the TEI profile."""

import re
from collections import Counter

import tei_spoken
from tests.oracles import exmaralda_import
from tests.oracles.exmaralda import spoken, structure_faults, view
from tests.support.schemas import NS, parse

SAID = """.//text()[not(ancestor::tei:desc or ancestor::tei:note)]
    | .//tei:pause | .//tei:desc | .//tei:gap | .//tei:seg[not(ancestor::tei:w)]"""


def words(text):
    """CHAT has two Greek letters among its signs."""
    return re.findall(r"[^\W_]+", re.sub("[ΫἩ]", "", text).casefold())


def said(tei, path):
    """The words of the utterances of our TEI, which spaces and the elements in the path set apart."""
    found = Counter()
    for u in parse(tei).iterfind(".//tei:u", NS):
        found.update(words("".join(node if isinstance(node, str) else " " for node in u.xpath(path, namespaces=NS))))
    return found


def missing_words(tei, exb):
    """Notation may put signs in a word, as in "(be)cause". Tokens that touch, as in Chinese, may count as one."""
    texts = spoken(exb) + [each.text for tier in view(exb) if tier.parent for each in tier.annotations]
    as_written = Counter(word for text in texts for word in words(text))
    without_signs = Counter(word for text in texts for word in words(re.sub(r"[^\w\s@'’-]", "", text)))
    return min((said(tei, path) - (as_written | without_signs) for path in (SAID, SAID + " | .//tei:w")), key=len)


def problems_of_transcription(tei):
    exb = tei_spoken.convert(tei, "exmaralda").text.encode()
    return [*structure_faults(exb), *missing_words(tei, exb)]


def problems_of_profile(tei):
    profile = tei_spoken.convert(tei, profile="exmaralda").text.encode()
    if faults := exmaralda_import.faults(profile):
        return sorted(faults)
    exb = exmaralda_import.imported(profile)
    return [*structure_faults(exb), *missing_words(tei, exb)]
