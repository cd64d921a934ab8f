"""What may go to a target without a trace, and why it carries nothing."""

import re

# Each pattern is matched against the end of an addition, such as "timeline/when/@since".
EXEMPT = {
    "@xml:id": "An id is of use only to pointers, and these are tried in their own right.",
    "(text|body|u|span|seg|w)/timeline(/@.*)?": "A timeline without points says nothing.",
    "timeline/@(origin|interval)": "The origin is the first point already, and every point has its own interval.",
    "timeline/when(/@(since|interval))?": "Nothing stands at this point.",
    "seg/(w|pc)/@join": "The tokens touch already, and the text shows it.",
    "standOff|listAnnotation|fs|anchor": "It is added empty, and without attributes.",
}


def is_exempt(addition, origin, target):
    return any(re.search(f"(^|/)({pattern})$", addition) for pattern in EXEMPT)
