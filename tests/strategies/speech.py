"""The content of an utterance in the markup of ISO 24624, clause 6, as people write it: without @rend or ids.

A generator is a function of a random.Random. One example holds many utterances, and Hypothesis's own strategies would
make most of them the simplest.
"""


def pick(part, random):
    return random.choice(part) if isinstance(part, list) else part(random)


def marked(pattern, *parts):
    """The pattern, filled with a value of each part. A part is a generator or a list of values."""
    return lambda random: pattern.format(*(pick(part, random) for part in parts))


def one_of(*generators):
    return lambda random: random.choice(generators)(random)


def row(items, most):
    return lambda random: " ".join(items(random) for _ in range(random.randint(1, most)))


WORDS = ["ja", "fähre", "so", "niño", "паром", "Kiel", "straße"]
SYLLABLES = ["mor", "gen", "tü", "ра"]
ENDS = [
    *("declarative", "interrogative", "exclamative", "interrupted", "modeless", "not_classified", "trailing-off"),
    *("high-rising", "mid-rising", "level", "mid-falling", "low-falling", "rising", "falling"),
    *("final", "continuing", "appeal", "truncated", "rhetorical"),
]

_plain = marked("<w>{}</w>", WORDS)
_pause = one_of(
    marked('<pause type="{}"/>', ["micro", "short", "medium", "long"]),
    marked('<pause dur="PT{}S"/>', ["0.4", "2", "1.25", "0.125", "12.5"]),
    marked("<pause/>"),
)
_word = one_of(
    _plain,
    marked('<w type="{}">{}</w>', ["repair", "repetition", "truncated", "uncertain", "filler", "pseudonym"], WORDS),
    marked('{} <w type="assimilated">{}</w>', _plain, SYLLABLES),
    marked('<w xml:lang="fr">{}</w>', WORDS),
    marked(
        '<w>{}<seg type="accentuated"{}>{}</seg></w>',
        ["", *SYLLABLES],
        ["", ' subtype="strong"', ' subtype="secondary"'],
        SYLLABLES,
    ),
    marked('<w>s<seg type="lengthened"{}>o</seg>{}</w>', ["", ' n="2"', ' n="3"'], ["", *SYLLABLES]),
    marked("<w>{}{}{}</w>", SYLLABLES, _pause, SYLLABLES),
    marked("<w>{}<unclear>{}</unclear></w>", SYLLABLES, SYLLABLES),
)
_between = one_of(
    _pause,
    marked("<vocal><desc>{}</desc></vocal>", ["coughs", "clears throat", "short breathe in", "hums (low)"]),
    marked("<kinesic><desc>{}</desc></kinesic>", ["nods", "waves"]),
    marked("<incident><desc>{}</desc></incident>", ["door", "door slams, twice"]),
    marked('<gap reason="{}"/>', ["incomprehensible", "omitted", "untranscribed", "passing-truck"]),
    marked('<gap reason="incomprehensible" unit="syllable" quantity="{}"/>', ["1", "3"]),
    marked("{}<pc>{}</pc> {}", _plain, [",", ";"], _plain),
)
_doubt = one_of(
    marked("<unclear>{}</unclear>", row(_word, 3)),
    marked("<unclear><choice>{}{}</choice></unclear>", _plain, _plain),
    marked("<unclear><choice><seg>{}</seg><seg>{}</seg></choice></unclear>", row(_plain, 2), row(_plain, 2)),
)
_content = row(one_of(_word, _word, _between, _doubt), 3)
_unit = marked('<seg type="{}" subtype="{}">{} {}</seg>', ["utterance", "intonation-phrase"], ENDS, _content, _plain)

one_unit = one_of(_content, _unit)
utterance = one_of(_content, row(_unit, 2))

RENDS = [
    *("italic", "inline", "", " ", "word", "((word))", "[word]", "(.)", "•", "((1,4s))", "(0.4)", "xxx", "((coughs))"),
    *("&amp;=word", "@c", "&amp;-", "@s:deu", "/", "?", "+...", "^", "code", "continues", "back(3)", "°h", "((a b c))"),
]
"""Values of @rend: styles, and the spellings of this and that."""
