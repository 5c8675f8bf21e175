"""Ctrl-C, as a real signal to another process. `pytest -s` shows the delays."""

import select
import signal
import sys
import time
from subprocess import PIPE, Popen

import interrupted
import pytest


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
@pytest.mark.parametrize("name", [*interrupted.CALLS, *interrupted.OTHERS])
def test_ctrl_c_stops_a_long_call_and_everything_works_afterwards(name):
    with Popen([sys.executable, interrupted.__file__, name], stdout=PIPE, text=True) as child:
        try:
            assert child.stdout.readline() == "ready\n"
            time.sleep(0.2)
            child.send_signal(signal.SIGINT)
            sent = time.monotonic()
            assert select.select([child.stdout], [], [], 10)[0], "the call went on"
            print(f"{name}: {time.monotonic() - sent:.3f} s")
            raised = child.stdout.readline().strip()
            assert raised == ("TimeoutError" if name == "own handler" else "KeyboardInterrupt")
            assert child.wait(120) == 0
        finally:
            child.kill()
