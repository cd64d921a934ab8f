"""What may go to a target without a trace, and why it carries nothing."""

import re

import tei_spoken

# Each pattern is matched against the end of an addition, such as "timeline/when/@since".
EXEMPT = {
    "@xml:id": "An id is of use only to pointers, and these are tried in their own right.",
    "(text|body|u|span|seg|w)/timeline(/@.*)?": "A timeline without points says nothing.",
    "timeline/@(origin|interval)": "The origin is the first point already, and every point has its own interval.",
    "timeline/when(/@(since|interval))?": "Nothing stands at this point.",
    "(seg/w|pc)/@join": "The tokens touch already, and the text shows it.",
    "(seg|w)/anchor/@synch": "No text follows it, and its point lies outside the utterance, which validate reports.",
    "w/m/@baseForm": "It goes to the tier of morphemes, which is either written or named by lost-tier.",
    "standOff|listAnnotation|fs|anchor": "It is added empty, and without attributes.",
    "(seg|w)/(vocal|kinesic|incident|writing|shift)/@who": "In Ben's utterance, it names Ben, who is meant anyway.",
}

EXEMPT_FOR = {
    "text": {
        "(u|pause|vocal|kinesic|incident|writing)/@end": "The message lost-times says in words that the end is lost.",
        r"u/\w+/@(synch|start|end)": "The message lost-anchors says in words that the times within a turn are lost.",
    },
    "srt": {
        "body/(u|annotationBlock)/@who": "The cue before is Ben's too, and SRT names a speaker only at a change.",
        "anchor/@synch": "The message lost-anchors says in words that the times within a cue are lost.",
    },
    "flextext": {
        "body/spanGrp/@(type|xml:lang)": "It goes to the tier of the group's one span, which is reported as left out.",
        r"u/\w+/@(synch|start|end)": "The message lost-times says in words that the times within a phrase are lost.",
    },
    "folker": {"(body|annotationBlock)/spanGrp(/@xml:lang)?": "It makes a tier, which lost-tier names as a whole."},
    "toolbox": {
        "shift/@synch": "The message lost-extent says in words that it becomes a field of the whole record.",
        "u/(pause|gap)/@(start|end)": "These times become anchors, and are reported as anchor/@synch.",
    },
    "transcriber": {
        "(body|annotationBlock)/spanGrp": "It makes a tier, which lost-tier names as a whole.",
        "u/anchor/@synch": "The message lost-anchors says in words that the times within a segment are lost.",
        "incident/@who": "The message lost-event-times says in words that the speaker of the event is lost.",
        "(body|annotationBlock)/(pause|vocal|kinesic|incident|writing)/@(who|start|end)": (
            "The message lost-event-times says in words that the times and the speaker of the event are lost."
        ),
    },
}
_IN_A_LOST_TIER = {
    "(body|annotationBlock|u)/spanGrp(/@.*)?|span/.*": "It makes a tier or lies in one, which lost-tier names.",
}
EXEMPT_FOR |= dict.fromkeys(("rttm", "ctm", "stm"), _IN_A_LOST_TIER)
_EVENT_OF_A_LOST_TIER = {
    "(body|annotationBlock)/(pause|vocal|kinesic|incident|writing|gap)/@.*": (
        "The event makes a tier, which lost-tier names as a whole."
    ),
}
_UNSHOWN = {"spanGrp(/.*)?|span/.*": "No tier of spans is shown, and lost-tier names each as a whole."}
EXEMPT_FOR |= {name: EXEMPT_FOR.get(name, {}) | _UNSHOWN | _EVENT_OF_A_LOST_TIER for name in ("srt", "vtt")}
EXEMPT_FOR["text"] |= _UNSHOWN

_THROUGH_MAF = {
    "(w|pc)/@lemmaRef": "It becomes wordForm/@entry, and is reported under that name.",
    "body/spanGrp/@type": "It only names the tier of the group's one span, which annotates no token and is reported.",
}
_WITHOUT_COMMENTS = {
    "(u|annotationBlock)/@(who|start|end)|annotationBlock/spanGrp(/@type)?|span/@(to|target|corresp)": (
        "It goes to the sentence's comments, which are reported as token/@ts:sentence."
    ),
    "(w|pc)/@(ana|pos|msd)": "It goes to the word-form's features, which are reported as fs.",
}
EXEMPT_FOR |= {each.name: _THROUGH_MAF for each in tei_spoken.list_formats() if each.hub == "maf"}
EXEMPT_FOR |= dict.fromkeys(("slf", "openfst", "dot"), _THROUGH_MAF | _WITHOUT_COMMENTS)


def is_exempt(addition, origin, target):
    patterns = (*EXEMPT, *EXEMPT_FOR.get(target, ()))
    return any(re.search(f"(^|/)({pattern})$", addition) for pattern in patterns)
