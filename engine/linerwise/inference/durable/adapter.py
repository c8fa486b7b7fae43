"""All contact with durable-rules, and every work-round for its faults.

- Its parser refuses numbers such as 1e-07, and it compares text with numbers. So a message holds
  only integers, and `ordinal` turns a float into an integer of the same order.
- A message holds at most 255 properties, a join 16 messages and a ruleset 4,096 rules, and one message
  can reach only a few dozen tests. So each fact is a message of its own, and the limits are exported.
- A ruleset that tells more than 512 messages apart never finishes compiling. So that is a limit too.
- Its Host swallows exceptions raised in actions, and starts timer threads. So its engine is driven
  directly, and actions run in the caller's own frame.
- When the last test between two messages fails, it reads past the end of its own list and may crash.
  So `across` follows each such test with one that cannot fail.
- It drops a message whose hash it has seen. So each is given its own id.
- It keeps a session's facts until told otherwise. So the session is deleted after every site.
"""

import json
import struct
import threading
import weakref
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from linerwise.errors import LinerwiseError, Problem

MOST_RULES = 1000
MOST_CHANNELS = 500
MOST_JOINED = 12
MOST_READERS = 12

NO_MATCH = {"n": -1}

Message = Mapping[str, int]

_ALREADY_SEEN = 302
_SESSION = "0"
_LOCK = threading.Lock()


def ordinal(number: float) -> int:
    bits: int = struct.unpack("<q", struct.pack("<d", abs(number)))[0]
    return -bits if number < 0 else bits


def across(sign: str, own: str, message: str, theirs: str) -> list[Any]:
    """A test of this message's property against an earlier message's. Every message has "zero"."""
    return [{sign: {own: {message: theirs}}}, {"$gte": {"zero": {message: "zero"}}}]


def engine() -> Any:
    try:
        import durable_rules_engine

        # It reads a rule's integers as C longs, which on Windows cannot hold an ordinal.
        if struct.calcsize("l") < struct.calcsize("q"):
            raise ImportError
    except ImportError:
        cause = (
            "The durable engine is not available. It needs Python 3.11 or 3.12 on Linux or macOS, "
            'a C compiler, and the extra: pip install ".[durable]" in the Linerwise folder. '
            "The default engine gives the same results."
        )
        raise LinerwiseError(Problem(cause)) from None
    return durable_rules_engine


class Network:
    """One Rete network."""

    def __init__(self, rules: Mapping[str, Any]) -> None:
        self._engine = engine()
        self._handle = self._engine.create_ruleset("linerwise", json.dumps(rules))
        weakref.finalize(self, self._engine.delete_ruleset, self._handle)

    def run(self, first: Iterable[Message], act: Callable[[str], Iterable[Message]]) -> None:
        """Assert the messages, then fire rules until none is left. `act` gives what a rule's action asserts."""
        rete, handle = self._engine, self._handle
        with _LOCK:
            state = 0
            try:
                for message in first:
                    state = self._assert(message) or state
                started = rete.start_action_for_state(handle, state) if state else None
                fired = started[1] if started else None
                while fired:
                    for message in act(fired[2 : fired.index('"', 2)]):
                        self._assert(message)
                    fired = rete.complete_and_start_action(handle, state)
            finally:
                rete.delete_state(handle, _SESSION)

    def _assert(self, message: Message) -> int:
        """The session's handle, or 0 if no rule wanted the message."""
        fields = ",".join(f'"{name}":{value:d}' for name, value in message.items())
        code, state = self._engine.assert_fact(self._handle, f'{{"id":{message["n"]},"zero":0,{fields}}}')
        if code == _ALREADY_SEEN:
            raise RuntimeError(f"durable-rules dropped message {message['n']}")
        return int(state) if code == 0 else 0
