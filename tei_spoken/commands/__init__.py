"""One module per command, with ``configure(parser)`` and ``run(options)``, which returns the exit status.

The module's docstring is the command's help. ``arguments`` and ``console`` are what the commands share.
"""
