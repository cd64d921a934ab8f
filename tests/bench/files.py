"""Generated files. Each function yields the text of one with that many annotations, five to an utterance."""


def elan(size):
    """Utterances, each with three words and a translation on dependent tiers."""
    turns = range(size // 5)

    def annotation(kind, number, links, value):
        return (
            f'        <ANNOTATION>\n            <{kind}_ANNOTATION ANNOTATION_ID="a{number}" {links}>\n'
            f"                <ANNOTATION_VALUE>{value}</ANNOTATION_VALUE>\n"
            f"            </{kind}_ANNOTATION>\n        </ANNOTATION>\n"
        )

    def aligned(number, start, end, value):
        return annotation("ALIGNABLE", number, f'TIME_SLOT_REF1="ts{start}" TIME_SLOT_REF2="ts{end}"', value)

    yield '<ANNOTATION_DOCUMENT AUTHOR="" DATE="2020-01-01T00:00:00Z" FORMAT="3.0" VERSION="3.0">\n'
    yield '<HEADER MEDIA_FILE="" TIME_UNITS="milliseconds"/><TIME_ORDER>\n'
    yield from (f'        <TIME_SLOT TIME_SLOT_ID="ts{i}" TIME_VALUE="{i * 500}"/>\n' for i in range(len(turns) * 4))
    yield '</TIME_ORDER><TIER TIER_ID="A" PARTICIPANT="A" LINGUISTIC_TYPE_REF="u">\n'
    yield from (aligned(i * 5, i * 4, i * 4 + 3, f"here comes ferry {i}") for i in turns)
    yield '</TIER><TIER TIER_ID="words" PARENT_REF="A" LINGUISTIC_TYPE_REF="w">\n'
    yield from (aligned(i * 5 + j + 1, i * 4 + j, i * 4 + j + 1, "word") for i in turns for j in range(3))
    yield '</TIER><TIER TIER_ID="translation" PARENT_REF="A" LINGUISTIC_TYPE_REF="t">\n'
    yield from (annotation("REF", i * 5 + 4, f'ANNOTATION_REF="a{i * 5}"', f"da kommt sie {i}") for i in turns)
    yield """</TIER><LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="u" TIME_ALIGNABLE="true"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="w" CONSTRAINTS="Time_Subdivision" TIME_ALIGNABLE="true"/>
        <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="t" CONSTRAINTS="Symbolic_Association" TIME_ALIGNABLE="false"/>
        <CONSTRAINT STEREOTYPE="Time_Subdivision"/><CONSTRAINT STEREOTYPE="Symbolic_Association"/>
        </ANNOTATION_DOCUMENT>"""


def exmaralda(size):
    """Utterances of three events, each with a translation and a gesture."""
    turns = range(size // 5)
    yield """<basic-transcription><head><meta-information><project-name/><transcription-name/>
        <referenced-file url=""/><ud-meta-information/><comment/><transcription-convention/></meta-information>
        <speakertable><speaker id="SPK0"><abbreviation>A</abbreviation><sex value="f"/><languages-used/><l1/><l2/>
        <ud-speaker-information/><comment/></speaker></speakertable></head><basic-body><common-timeline>\n"""
    yield from (f'<tli id="T{i}" time="{i / 2}"/>\n' for i in range(len(turns) * 4))
    yield "</common-timeline>\n"
    for kind, category, value, step in (("t", "v", "word ", 1), ("a", "en", "da kommt sie", 3), ("d", "nv", "nods", 3)):
        yield f'<tier id="TIE{kind}" speaker="SPK0" category="{category}" type="{kind}" display-name="A [{category}]">'
        for i in turns:
            for start in range(i * 4, i * 4 + 3, step):
                yield f'<event start="T{start}" end="T{start + step}">{value}</event>\n'
        yield "</tier>\n"
    yield "</basic-body></basic-transcription>\n"


def praat(size):
    """The long form: utterances, words and translations, with a pause after each utterance."""
    turns = size // 5
    tiers = {"A": ["here comes the ferry"], "words": ["here", "comes", "ferry"], "translation": ["da kommt sie"]}
    yield f'File type = "ooTextFile"\nObject class = "TextGrid"\n\nxmin = 0 \nxmax = {turns * 2} \n'
    yield "tiers? <exists> \nsize = 3 \nitem []: \n"
    for number, (name, labels) in enumerate(tiers.items(), 1):
        step = 1.5 / len(labels)
        pattern = [(j * step, (j + 1) * step, label) for j, label in enumerate(labels)] + [(1.5, 2, "")]
        yield f'    item [{number}]:\n        class = "IntervalTier" \n        name = "{name}" \n        xmin = 0 \n'
        yield f"        xmax = {turns * 2} \n        intervals: size = {turns * len(pattern)} \n"
        for position, (start, end, label) in enumerate(pattern * turns):
            offset = position // len(pattern) * 2
            yield f"        intervals [{position + 1}]:\n            xmin = {offset + start} \n"
            yield f'            xmax = {offset + end} \n            text = "{label}" \n'
