"""``python -m tei_spoken`` is the command ``tei-spoken``."""

import gc


def run() -> int:
    """The command as a process of its own. Most of its objects are modules, which live until it ends."""
    gc.set_threshold(50_000)
    from .cli import main
    from .process import become_command

    become_command()
    status = main()
    gc.freeze()  # Spares the search for cycles on the way out.
    return status


if __name__ == "__main__":
    raise SystemExit(run())
