"""A generated talk with that many words, ten to an utterance: as a tagger's CoNLL-U, and as the ELAN file it is of."""

from . import shapes

# Form, lemma, UPOS, features, head and relation. The last word takes a number, so that the lexicon grows.
WORDS = (
    ("da", "da", "ADV", "_", 3, "advmod"),
    ("hinten", "hinten", "ADV", "_", 1, "advmod"),
    ("kommt", "kommen", "VERB", "Mood=Ind|Number=Sing|Person=3|Tense=Pres", 0, "root"),
    ("schon", "schon", "ADV", "_", 3, "advmod"),
    ("die", "der", "DET", "Case=Nom|Gender=Fem|Number=Sing", 7, "det"),
    ("weiße", "weiß", "ADJ", "Case=Nom|Degree=Pos|Number=Sing", 7, "amod"),
    ("Fähre", "Fähre", "NOUN", "Case=Nom|Gender=Fem|Number=Sing", 3, "nsubj"),
    ("nach", "nach", "ADP", "_", 9, "case"),
    ("Kiel", "Kiel", "PROPN", "Case=Dat|Number=Sing", 7, "nmod"),
    ("{}", "{}", "NUM", "NumType=Card", 9, "nummod"),
)
SPEAKERS = ("Lea", "Tom")


def _text(turn):
    return " ".join(word[0] for word in WORDS).format(turn)


def conllu(size):
    for turn in range(size // len(WORDS)):
        yield f"# sent_id = s{turn}\n# speaker = {SPEAKERS[turn % 2]}\n# text = {_text(turn)}\n"
        times = {1: f"AlignBegin={3000 * turn}", len(WORDS): f"AlignEnd={3000 * turn + 3000}"}
        for n, (form, lemma, pos, features, head, relation) in enumerate(WORDS, 1):
            fields = (n, form, lemma, pos, "_", features, head, relation, "_", times.get(n, "_"))
            yield "\t".join(map(str, fields)).format(turn, turn) + "\n"
        yield "\n"


def untagged(size):
    turns = size // len(WORDS)
    tiers = [
        (name, None, [(turn, turn + 1, _text(turn)) for turn in range(first, turns, 2)])
        for first, name in enumerate(SPEAKERS)
    ]
    return shapes.elan(range(0, 3000 * turns + 1, 3000), tiers)
