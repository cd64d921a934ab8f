"""ELAN files of awkward shapes. Each function yields the text of one with that many annotations, or words."""

WORDS = ("da", "kommt", "die", "Fähre,", "• wir", "(fahren", "mit)", "((lacht))", "nach", "Kiel.")


def elan(times, tiers):
    """Takes a time or None for each slot, and tiers as (name, parent, annotations of (first slot, last slot, text))."""
    yield '<ANNOTATION_DOCUMENT AUTHOR="" DATE="2020-01-01T00:00:00Z" FORMAT="3.0" VERSION="3.0"><HEADER/><TIME_ORDER>'
    for i, time in enumerate(times):
        yield f'<TIME_SLOT TIME_SLOT_ID="ts{i}"' + ("" if time is None else f' TIME_VALUE="{time}"') + "/>\n"
    yield "</TIME_ORDER>"
    for number, (name, parent, annotations) in enumerate(tiers):
        kind = f'"w" PARENT_REF="{parent}"' if parent else f'"u" PARTICIPANT="{name}"'
        yield f'<TIER TIER_ID="{name}" LINGUISTIC_TYPE_REF={kind}>\n'
        for start, end, text in annotations:
            yield (
                f'<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a{number}.{start}" TIME_SLOT_REF1="ts{start}" '
                f'TIME_SLOT_REF2="ts{end}"><ANNOTATION_VALUE>{text}</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION>'
                "</ANNOTATION>\n"
            )
        yield "</TIER>"
    yield """<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="u" TIME_ALIGNABLE="true"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="w" CONSTRAINTS="Time_Subdivision" TIME_ALIGNABLE="true"/>
        <CONSTRAINT STEREOTYPE="Time_Subdivision"/></ANNOTATION_DOCUMENT>"""


def many_tiers(size):
    """100 speakers who take turns, each with a dependent tier."""
    turns = size // 2
    tiers = []
    for n in range(100):
        own = range(n, turns, 100)
        tiers.append((f"S{n}", None, [(i, i + 1, "da kommt sie.") for i in own]))
        tiers.append((f"gloss{n}", f"S{n}", [(i, i + 1, "here") for i in own]))
    return elan(range(0, 1000 * turns + 1, 1000), tiers)


def one_utterance(size):
    """In HIAT, with a tier that times each tenth word."""
    parts = size // 10
    text = " ".join(WORDS * parts)
    marks = [(i, i + 1, "mark") for i in range(parts)]
    return elan(range(0, 1000 * parts + 1, 1000), [("A", None, [(0, parts, text)]), ("marks", "A", marks)])


def no_times(size):
    turns = range(size // 2)
    speech = [(2 * i, 2 * i + 1, "da kommt sie.") for i in turns]
    glosses = [(2 * i, 2 * i + 1, "here") for i in turns]
    return elan([None] * size, [("A", None, speech), ("gloss", "A", glosses)])
