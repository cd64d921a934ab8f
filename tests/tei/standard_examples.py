"""The markup of each example of a transcript in ISO 24624 and in chapter 8 of the TEI Guidelines, with invented words.

An example lists what is said as (speaker, start, end, words). A time is None where the example gives none. ``shown``
are the values of its events and annotations, and ``order`` says how untimed utterances lie to each other, by their
numbers: "0<1" if the first is over when the second starts, and "0&1" if the second starts during the first.
"""

import re
from typing import NamedTuple

TIMELINE = '<timeline unit="s"><when xml:id="T0"/>{}</timeline>'.format(
    "".join(f'<when xml:id="T{n}" interval="{2 * n}" since="#T0"/>' for n in range(1, 10))
)
ANCHORED = """<timeline unit="s" origin="#p1"><when xml:id="p1" absolute="08:10:01+01:00"/>
  <when xml:id="p2" interval="3" since="#p1" {}/><when xml:id="p3" {}/><when xml:id="p4" interval="1" since="#p3" {}/>
  </timeline>""".format
CLOCKED = """<timeline origin="#t1" unit="s"><when xml:id="t1" absolute="17:03:01Z"/>
  <when xml:id="t2" interval="3" since="#t1"/></timeline>"""


class Example(NamedTuple):
    body: str
    said: list
    shown: tuple = ()
    timeline: str = TIMELINE
    order: str = ""
    after: str = ""


def w(text, **attributes):
    """Tokens on lines of their own. Each has its word as its id, and one of the values of each attribute."""
    values = {name.replace("_", ":"): each.split() for name, each in attributes.items()}
    return "".join(
        f'\n <w xml:id="{word}" {" ".join(f"{name}={each[n]!r}" for name, each in values.items())}>{word}</w>'
        for n, word in enumerate(text.split())
    )


def u(content, start=1, end=3, who="a", more=""):
    return f'<u who="#{who}" start="#T{start}" end="#T{end}" {more}>{content}</u>'


def block(content, start=1, end=3, who="a"):
    return f'<annotationBlock who="#{who}" start="#T{start}" end="#T{end}">{content}</annotationBlock>'


def spans(kind, *items, more=""):
    inner = "".join(f'<span from="#{start}" to="#{end}">{value}</span>' for start, end, value in items)
    return f'<spanGrp type="{kind}" {more}>{inner}</spanGrp>'


def event(name, description, more=""):
    return f"<{name} {more}>\n <desc>{description}</desc>\n</{name}>"


def at(number):
    return f'<anchor synch="#T{number}"/>'


def one(body, words, *shown, **more):
    return Example(body, [("A", 2, 6, words)], shown, **more)


def untimed(body, *said, shown=(), order="", timeline=""):
    turns = [(who, None, None, words) for who, words in (each.split(": ") for each in said)]
    return Example(re.sub(r"<u ([abc])\b", r'<u who="#\1"', body), turns, shown, timeline, order)


HEAVE = [
    ("A", None, None, "we hauled the net all night long but we never saw fish"),
    ("B", None, None, "you hauled it"),
]
HEAVE_BODY = '<u who="#a">we hauled the net\n <anchor {}/>all night long\n <anchor {}/>but we never saw fish</u>'.format
ROPE = '<u who="#a" {}>this is our <anchor {}/> rope</u>'.format

ISO_24624 = {
    "6 timeline": Example(
        u("cast off", 1, 2) + u("slowly", 2, 3, "b"),
        [("A", 2, None, "cast off"), ("B", None, 6, "slowly")],
        timeline=TIMELINE.replace('"4"', '"unknown"').replace('"T0"/>', '"T0" absolute="2011-03-05T19:40:00"/>'),
    ),
    "7 start and end": one(u("Fine weather! "), "Fine weather"),
    "7 anchors": one(u(f"\n Right. {at(2)}Très calme, très calme.\n"), "Right Très calme très calme"),
    "7 language": one(u("Fine weather! ", more='xml:lang="fr"'), "Fine weather"),
    "7 overlap": Example(
        u(f"Do not {at(2)}let go!") + u(f"Got {at(3)}it!", 2, 4, "b"),
        [("A", 2, 6, "Do not let go"), ("B", 4, 8, "Got it")],
    ),
    "8 notation": one(u("faɪn wɛðə", more='notation="phonetic"'), "faɪn wɛðə", "phonetic"),
    "9 spans at times": one(
        block(
            f"<u>Gut. {at(2)}Sehr ruhig.</u>"
            + spans("sup", ("T2", "T3", "slower"))
            + spans("en", ("T1", "T2", "Good. "), ("T2", "T3", "Very calm."))
        ),
        "Gut Sehr ruhig",
        *("slower", "Good", "Very calm"),
    ),
    "9 spans at tokens": one(u(w("we sail")) + spans("pos", ("we", "we", "PersPron")), "we sail", "PersPron"),
    "9 one to many": one(
        u(w("we gonna"))
        + spans("lemma", ("we", "we", "us"), ("gonna", "gonna", "<span>going</span><span>toward</span>")),
        "we gonna",
        *("us", "going", "toward"),
    ),
    "9 tree": one(
        u(w("Ida mends nets"))
        + spans(
            "phraseStructure",
            (
                "Ida",
                "nets",
                '<span>Clause</span><span from="#Ida" to="#Ida"><span>NP</span><span from="#Ida" to="#Ida">Noun</span>'
                '</span><span from="#mends" to="#nets"><span>VP</span>'
                '<span from="#mends" to="#mends">Verb</span></span>',
            ),
        ),
        "Ida mends nets",
        *("Clause", "NP", "Noun", "VP", "Verb"),
    ),
    "10 block": one(
        block("<u>Leinen los</u>" + spans("translation", ("T1", "T3", "cast off"), more='xml:lang="en"')),
        "Leinen los",
        "cast off",
    ),
    "10 block without speech": one(u("ahoy") + block(event("vocal", "giggle"), 3, 4), "ahoy", "giggle"),
    "10 stand-off block": one(
        '<u xml:id="u">ahoy</u>',
        "ahoy",
        "greeting",
        after='<standOff><listAnnotation><annotationBlock corresp="#u" who="#a" start="#T1" end="#T3">'
        + spans("act", ("T1", "T3", "greeting"))
        + "</annotationBlock></listAnnotation></standOff>",
    ),
    "11 events between blocks": Example(
        block("<u>listen</u>")
        + event("incident", "foghorn", 'start="#T3" end="#T4"')
        + '<pause dur="PT2.0S" start="#T4" end="#T5"/>'
        + block("<u>again</u>", 5, 6, "b"),
        [("A", 2, 6, "listen"), ("B", 10, 12, "again")],
        ("foghorn",),
    ),
    "12 shift": one(
        u(
            '\n and she went <shift feature="tempo" new="quicker" synch="#T2"/>over the side'
            '\n <shift feature="tempo" new="normal" synch="#T3"/>\n'
        ),
        "and she went over the side",
        "quicker",
    ),
    "12 span": one(
        block(f"<u>\n and she went {at(2)}over\n </u>" + spans("sup", ("T2", "T3", "quicker"))),
        "and she went over",
        "quicker",
    ),
    "13 divisions": Example(
        f'<div type="opening">{block("<u>hello</u>")}</div><div>{block("<u>bye</u>", 3, 4, "b")}</div>',
        [("A", 2, 6, "hello"), ("B", 6, 8, "bye")],
    ),
    "14 tokens": one(u(w("the tide is out")), "the tide is out"),
    "14 assimilation": one(u(w("got") + '\n <w type="assimilated">cha</w>' + w("now")), "got cha now"),
    "14 lemma and tag": one(u(w("gulls flew", lemma="gull fly", ana="NOUN VERB")), "gulls flew", "fly", "NOUN", "VERB"),
    "14 languages": one(u(w("so merci", xml_lang="en fr")), "so merci"),
    "14 accent as a span": one(
        block('<u><w><seg xml:id="s">har</seg>bour</w></u>' + spans("prosody", ("s", "s", "stressed"))),
        "harbour",
        "stressed",
    ),
    "14 accent inline": one(u('<w><seg type="accentuated">har</seg>bour</w>'), "harbour"),
    "14 pause in a token": one(u('<w>light<pause type="short"/>house</w>'), "lighthouse"),
    "14 anchor in a token": one(u(f"<w>a{at(2)}shore</w>"), "ashore"),
    "15 pauses": one(
        u(
            w("we")
            + '<pause dur="PT1.3S"/>'
            + w("are")
            + '<pause type="micro"/><pause type="micro" rend="(.)"/>'
            + w("in")
        )
        + '<pause dur="PT2.0S" start="#T3" end="#T4"/>',
        "we are in",
        "1.3",
    ),
    "16 vocal within speech": one(
        u(at(1) + w("pas") + event("vocal", "sneeze") + at(2) + w("du tout") + at(3)), "pas du tout", "sneeze"
    ),
    "16 vocal beside speech": one(
        block(
            f"<u>{at(1)}{w('pas')}{at(2)}{w('tout')}{at(3)}</u>" + event("vocal", "giggling", 'start="#T1" end="#T3"')
        ),
        "pas tout",
        "giggling",
    ),
    "16 kinesic": one(
        block("<u>well</u>") + event("kinesic", "shrugs", 'who="#b" start="#T2" end="#T3"'), "well", "shrugs"
    ),
    "17 punctuation": one(u(w("Yes") + "<pc>,</pc>" + w("we saw") + '<pc type="declarative">.</pc>'), "Yes we saw"),
    "18 uncertain": one(u(w("we") + f'<unclear reason="loud engine">{w("must")}</unclear>' + w("go")), "we must go"),
    "18 alternative words": one(
        u(w("we") + f"<unclear><choice>{w('sold told')}</choice></unclear>" + w("them")), "we sold them", "told"
    ),
    "18 alternative sequences": one(
        u(w("see") + f"<unclear><choice><seg>{w('an oar')}</seg><seg>{w('Annora')}</seg></choice></unclear>"),
        "see an oar",
        "Annora",
    ),
    "18 gap": one(
        u(w("good evening") + '<gap reason="incomprehensible" unit="syllables" quantity="2"/>'), "good evening"
    ),
    "18 omission": Example(
        u("first") + '<gap reason="left out" start="#T3" end="#T5"/>' + u("last", 5, 6),
        [("A", 2, 6, "first"), ("A", 10, 12, "last")],
    ),
    **{
        f"19 {kind}": one(
            u(
                f'<seg type="{kind}" subtype="{first}">{w("And")}<gap reason="incomprehensible"/>{w("cold")}'
                f"</seg>{at(2)}"
                f'<seg type="{kind}" subtype="{second}">{w("you")}<pc>,</pc>{w("Ida")}</seg>'
            ),
            "And cold you Ida",
        )
        for kind, first, second in (
            ("utterance", "declarative", "interrogative"),
            ("intonation-phrase", "rising", "high-rising"),
        )
    },
    "annex A": Example(
        block(
            f'<u><seg type="utterance" subtype="declarative">{w("What")}<unclear><choice><seg>{w("holds")}</seg>'
            f'<seg>{w("folds")}</seg></choice></unclear>{at(2)}<pause dur="PT0.3S"/>{w("her")}</seg>{at(3)}'
            f'<seg type="utterance" subtype="interrogative"><w type="repair">a</w>{w("chain")}<pc>,</pc>{w("innit")}'
            f'</seg>{at(4)}<gap start="#T4" end="#T5" reason="left out here"/></u>'
            + spans("tempo", ("T3", "T4", "quicker"))
            + spans("pos", ("What", "What", "PRON"), ("holds", "holds", "VERB"))
            + spans("normalisation", ("innit", "innit", "<span>isnae</span><span>it</span>"))
            + event("kinesic", "Grinning", 'start="#T1" end="#T5"')
            + event("kinesic", "Turning round", 'start="#T4" end="#T5"'),
            end=5,
        )
        + block(f'<u><seg type="utterance" subtype="modeless">{w("Mhm")}</seg></u>', 2, 3, "b")
        + block(
            f'<u><seg type="utterance" subtype="declarative">{w("Aye")}</seg>{at(6)}'
            f'<seg type="utterance" subtype="not classified">{event("incident", "chuckling")}</seg></u>',
            *(5, 7, "b"),
        ),
        [("A", 2, 10, "What holds her a chain innit"), ("B", 4, 6, "Mhm"), ("B", 10, 14, "Aye")],
        ("folds", "quicker", "PRON", "VERB", "isnae", "Grinning", "Turning round", "chuckling"),
    ),
}

CHAPTER_8 = {
    "8.3 overview": untimed(
        "<u a>you\n never <pause/> coil it</u>"
        + event("incident", "bell rings")
        + event("vocal", "hums", 'who="#a"')
        + "<u b>how <choice>\n <orig>bout</orig>\n <reg>about</reg>\n </choice>\n <emph>this</emph> one <pause/>here\n "
        + event("kinesic", "lifts rope")
        + '</u><u a trans="pause">\n <seg>no <emph>mine</emph></seg>\n <seg>mine is wet</seg>\n</u>'
        + '<listPerson><person xml:id="guest"/></listPerson>',
        *("A: you never coil it", "B: how bout this one here", "A: no mine mine is wet"),
        shown=("bell rings", "hums", "about", "lifts rope"),
        order="0<1 1<2",
    ),
    "8.3.1 transitions": untimed(
        '<u a>did you see the</u><u b trans="latching">the buoy</u><u a trans="pause">it is gone</u>'
        '<u b trans="overlap">it is back</u>',
        *("A: did you see the", "B: the buoy", "A: it is gone", "B: it is back"),
        order="0<1 1<2 2&3",
    ),
    "8.3.1 shift": untimed(
        '<u a>hear this <shift new="reciting"/>gales are\n due<shift new="normal"/> how odd</u>',
        "A: hear this gales are due how odd",
        shown=("reciting",),
    ),
    "8.3.1 incident": untimed(
        f"<u a>hear this\n {event('incident', 'recites')} how\n odd</u>", "A: hear this how odd", shown=("recites",)
    ),
    "8.3.1 back-channel": untimed(
        "<u a>so we left " + event("vocal", "groans", 'who="#b"') + " at noon</u>",
        "A: so we left at noon",
        shown=("groans",),
    ),
    "8.3.2 pauses": untimed(
        '<u a>well <pause dur="PT3M"/>so<pause dur="PT65S"/>the boat\n <pause dur="PT20S"/> leaves</u>',
        "A: well so the boat leaves",
    ),
    "8.3.3 events": untimed(
        f"<u a>how nice</u>{event('incident', 'kettle boils')}<u b>I did {event('vocal', 'sneeze')} row</u>"
        f"<u c>\n {event('vocal', 'yawns')}he did</u>" + event("vocal", "sighs", 'who="#a"'),
        *("A: how nice", "B: I did row", "C: he did"),
        shown=("kettle boils", "sneeze", "yawns", "sighs"),
        order="0<1 1<2",
    ),
    "8.3.3 vocal alone": untimed(f"<u b>so</u><u a>\n {event('vocal', 'sighs')}\n</u>", "B: so", shown=("sighs",)),
    "8.3.4 writing": untimed(
        '<u a>see here</u><writing who="#a" type="chart" gradual="false">Depths in\n <soCalled>fathoms</soCalled>'
        "</writing><u a>how odd</u>",
        *("A: see here", "A: how odd"),
        shown=("Depths in fathoms",),
        order="0<1",
    ),
    "8.3.4 sources": untimed(
        '<u a>compare these\n <writing source="#one">Kiel</writing>\n <writing source="#two">Keel</writing></u>',
        "A: compare these",
        shown=("Kiel", "Keel"),
    ),
    "8.3.6 shifts": untimed(
        '<u a>\n <shift feature="loud" new="f"/>Ida</u><u b>what</u><u a>\n <shift feature="loud" new="normal"/>come '
        'up <pause/>\n <shift feature="loud" new="fff"/>now</u>',
        *("A: Ida", "B: what", "A: come up now"),
        shown=("fff",),
        order="0<1 1<2",
    ),
    "8.4.1 segments": untimed(
        "<u a>\n <seg>we went out</seg>\n <pause/>\n <seg>it was dark</seg>\n</u>", "A: we went out it was dark"
    ),
    "8.4.1 typed segments": untimed(
        '<u a>\n <seg type="C">and she <del type="repeated">said so</del> said </seg>\n <seg type="M">so </seg>\n'
        '<seg type="C">and <gap extent="2 sylls"/>\n left </seg>\n</u>',
        "A: and she said so said so and left",
    ),
    "8.4.1 own element": untimed(
        '<u a><seg type="C">to the\n <x:slip xmlns:x="urn:x">key</x:slip>\n at ten </seg></u>', "A: to the key at ten"
    ),
    "8.4.2 overlap": untimed(
        '<u a>have you seen her</u><u b trans="overlap">yes</u>', "A: have you seen her", "B: yes", order="0&1"
    ),
    "8.4.2 two targets": untimed(
        '<u a>have you seen <anchor synch="#u #k" xml:id="x"/> her</u><u b xml:id="u">yes</u>'
        + event("kinesic", "winks", 'xml:id="k" who="#c" iterated="true"'),
        *("A: have you seen her", "B: yes"),
        shown=("winks",),
        order="0&1",
    ),
    "8.4.2 start and end": Example(
        ROPE('start="#p2" end="#p4"', 'synch="#p3"'), [("A", 3, None, "this is our rope")], (), ANCHORED("", "", "")
    ),
    "8.4.2 when/@synch": Example(
        ROPE('xml:id="u"', 'xml:id="x"'),
        [("A", 3, None, "this is our rope")],
        timeline=ANCHORED('synch="#u"', 'synch="#x"', 'synch="#u"'),
    ),
    "8.4.2 links": Example(
        '<u who="#a">\n <anchor xml:id="s"/>\n this is our <anchor xml:id="x"/> rope\n <anchor xml:id="e"/></u>'
        '<linkGrp type="synchronous"><link target="#s #p2"/><link target="#e #p4"/><link target="#x #p3"/></linkGrp>',
        [("A", 3, None, "this is our rope")],
        timeline=ANCHORED("", "", ""),
    ),
    **{
        f"8.4.2 {name}": Example(HEAVE_BODY(*anchors) + other, said, (), timeline, "0&1")
        for anchors, timeline, said, others in (
            (
                ('xml:id="x"', 'xml:id="y"'),
                "",
                HEAVE,
                {
                    "pointers to anchors": '<u who="#b" start="#x" end="#y">you hauled it</u>',
                    "aligned anchors": '<u who="#b">\n <anchor synch="#x"/>you hauled it<anchor synch="#y"/></u>',
                    "links in the body": '<u who="#b" xml:id="u">you hauled it</u><timeline origin="#t1">'
                    '<when xml:id="t1"/><when xml:id="t2"/></timeline><linkGrp type="synchronize">'
                    '<link target="#t1 #x #u"/><link target="#t2 #y #u"/></linkGrp>',
                    "pointers from the timeline": '<u who="#b" xml:id="u">you hauled it</u><timeline origin="#t1">'
                    '<when xml:id="t1" synch="#x #u"/><when xml:id="t2" synch="#y #u"/></timeline>',
                },
            ),
            (
                ('synch="#t1"', 'synch="#t2"'),
                CLOCKED,
                [HEAVE[0], ("B", 0, 3, "you hauled it")],
                {
                    "timed anchors": '<u who="#b">\n <anchor synch="#t1"/>you hauled it<anchor synch="#t2"/></u>',
                    "timed start and end": '<u who="#b" start="#t1" end="#t2">you hauled it</u>',
                },
            ),
        )
        for name, other in others.items()
    },
    "8.4.2 three speakers": untimed(
        '<u a>that is <anchor xml:id="a1"/> my <anchor xml:id="a2"/> oar</u><u b xml:id="b1">rubbish</u>'
        '<u c xml:id="c1"> no <anchor xml:id="c2"/> ours</u>',
        *("A: that is my oar", "B: rubbish", "C: no ours"),
        order="0&1 0&2",
        timeline='<timeline origin="#p1"><when synch="#a1 #b1 #c1" xml:id="p1"/><when synch="#a2 #c2" xml:id="p2"/>'
        "</timeline>",
    ),
    "8.4.4 prosody": untimed(
        '<div n="7" type="exchange"><note>at the counter</note>'
        '<u who="#cwn">\n <unclear>Pardon<g ref="#fall"/></unclear>'
        '\n <pause/> any charts<g ref="#rise"/></u><u b trans="latching"> No<g ref="#fall"/>\n <gap extent="2 beats"/>'
        ' sorry</u><listPerson><person xml:id="cwn"><p>A customer</p></person></listPerson></div>',
        *("CWN: Pardon any charts", "B: No sorry"),
        shown=("at the counter",),
        order="0<1",
    ),
    "8.4.5 deletions": untimed(
        '<u a>\n <del type="truncation">l</del> look\n <del type="repetition">we we</del> we go\n'
        ' <del type="falseStart">he</del> she comes</u>',
        "A: l look we we we go he she comes",
    ),
    "8.4.5 gap": untimed('<u a>then</u><gap reason="passing-ferry" quantity="4" unit="s"/>', "A: then"),
    "8.4.5 unclear": untimed(
        '<u a>...and so <unclear reason="passing-ferry">red sails</unclear></u>', "A: and so red sails"
    ),
    "8.4.5 correction": untimed(
        "<u a>the <choice>\n <corr>quay</corr>\n <sic>kwey</sic>\n</choice></u>", "A: the kwey", shown=("quay",)
    ),
    "8.4.5 code-switching": untimed(
        '<u a>I said <foreign xml:lang="de"> wir segeln\n <pause dur="PT1S"/> morgen </foreign> to'
        "\n <emph>Kiel</emph></u>",
        "A: I said wir segeln morgen to Kiel",
    ),
}
