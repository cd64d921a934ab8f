"""A generated CHAT file with the given number of annotations."""


def chat(size):
    """Utterances with a %mor line each. Every tenth has no bullet, and every tenth has two."""
    yield "@UTF8\n@Begin\n@Languages:\teng\n@Participants:\tCHI Child, MOT Mother\n@Media:\tferry, audio\n"
    for i in range(size // 2):
        start, middle, end = (2000 * i + offset for offset in (0, 700, 1500))
        said = {0: "here it comes .", 5: f"here \x15{start}_{middle}\x15 it comes . \x15{middle}_{end}\x15"}.get(
            i % 10, f"here it comes . \x15{start}_{end}\x15"
        )
        yield f"*{('CHI', 'MOT')[i % 2]}:\t{said}\n%mor:\tadv|here pro|it v|come-3S .\n"
        if i % 50 == 0:
            yield f"@G:\tpage {i}\n"
    yield "@End\n"
