"""The command as a process: Ctrl-C, a closed standard error, and the limits that a system sets."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import tei_spoken
from tests.support.environment import PROJECT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's signals and limits")

COMMAND = [sys.executable, "-m", "tei_spoken", "convert", PROJECT / "examples/harbour.eaf"]


def test_ctrl_c_ends_a_conversion_that_would_never_end(tmp_path):
    """The filter reads a pipe, which tells us that Saxon is at work, and then counts for ever."""
    os.mkfifo(tmp_path / "begun")
    (tmp_path / "endless.xsl").write_text("""<xsl:stylesheet version="3.0"
      xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:template match="/">
      <xsl:variable name="n" select="string-length(unparsed-text('begun'))"/>
      <xsl:value-of select="count(for $i in 1 to $n * 100000000, $j in 1 to 100000000 return $i[. eq -$j])"/>
      </xsl:template></xsl:stylesheet>""")
    process = subprocess.Popen(
        [*COMMAND, "--filter", tmp_path / "endless.xsl", "-o", tmp_path / "out.xml"],
        stderr=subprocess.PIPE,
        env={**os.environ, "TMPDIR": str(tmp_path)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        (tmp_path / "begun").write_text("go")
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60)[1] == b""
    finally:
        process.kill()
    assert process.returncode == -signal.SIGINT
    assert not (tmp_path / "out.xml").exists()


def test_messages_do_not_reach_the_output_when_standard_error_is_closed():
    done = subprocess.run([*COMMAND, "-t", "praat"], stdout=subprocess.PIPE, preexec_fn=lambda: os.close(2))
    expected = tei_spoken.convert(COMMAND[-1], "praat")
    assert expected.messages
    assert (done.returncode, done.stdout) == (0, expected.bytes)


@pytest.mark.parametrize(("gibibytes", "status"), [(16, 2), (40, 0)])
def test_a_cap_on_address_space_gets_one_sentence_or_is_enough(gibibytes, status):
    import resource

    cap = gibibytes << 30
    done = subprocess.run(
        COMMAND, capture_output=True, text=True, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
    )
    assert done.returncode == status
    assert ("ulimit -v" in done.stderr and done.stderr.count("\n") == 1) == bool(status)


def large_file(folder):
    """An input whose result leaves Saxon as a file."""
    path = folder / "large.eaf"
    path.write_text(COMMAND[-1].read_text("utf-8") + " " * 300_000, "utf-8")
    return path


def test_a_large_input_gives_the_same_result_and_keeps_none_of_it_in_memory(tmp_path):
    assert tei_spoken.convert(large_file(tmp_path)).text == tei_spoken.convert(COMMAND[-1]).text
    held = [path for path in Path("/proc/self/fd").iterdir() if "memfd:result" in os.path.realpath(path)]
    assert sum(path.stat().st_size for path in held) == 0


def test_a_limit_on_the_size_of_files_is_named_as_the_cause(tmp_path):
    import resource

    done = subprocess.run(
        [*COMMAND[:-1], large_file(tmp_path), "-o", tmp_path / "out.xml"],
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
    )
    assert done.returncode == 3
    assert "unwritable-output" in done.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["large.eaf"]
