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


def said(u, path):
    """The words of an utterance of our TEI, which spaces and the elements in the path set apart."""
    return Counter(words("".join(node if isinstance(node, str) else " " for node in u.xpath(path, namespaces=NS))))


def missing_words(tei, exb):
    """Notation may put signs in a word, as in "(be)cause". Tokens that touch, as in Chinese, may count as one."""
    texts = spoken(exb) + [each.text for tier in view(exb) if tier.parent for each in tier.annotations]
    as_written = Counter(word for text in texts for word in words(text))
    without_signs = Counter(word for text in texts for word in words(re.sub(r"[^\w\s@'’-]", "", text)))
    written, wanted = as_written | without_signs, Counter()
    for u in parse(tei).iterfind(".//tei:u", NS):
        wanted += min((said(u, SAID), said(u, SAID + " | .//tei:w")), key=lambda reading: len(reading - written))
    return wanted - written


def problems_of_transcription(tei):
    exb = tei_spoken.convert(tei, "exmaralda").text.encode()
    return [*structure_faults(exb), *missing_words(tei, exb)]


def problems_of_profile(tei):
    profile = tei_spoken.convert(tei, profile="exmaralda").text.encode()
    if faults := exmaralda_import.faults(profile):
        return sorted(faults)
    exb = exmaralda_import.imported(profile)
    # The profile runs the words step, after which a tier of normal forms, or a label such as "sil", is no speech.
    missing = missing_words(tei, exb) and missing_words(tei_spoken.convert(tei, params={"words": True}).text, exb)
    return [*structure_faults(exb), *missing]
