"""The process that does the page's work. It reads a request from each line, and answers with lines of JSON."""

import json
import os
import sys
import threading
from collections.abc import Iterable
from queue import SimpleQueue

from underfoot.errors import InputError
from underfoot.web.actions import editing, live, plans, running, suitability, uploads
from underfoot.web.actions.answers import faults_of, say
from underfoot.web.processes import Message, end_with_children, refusal
from underfoot.web.warming import Warming

_ACTIONS = editing.ACTIONS | uploads.ACTIONS | plans.ACTIONS | running.ACTIONS | live.ACTIONS | suitability.ACTIONS


def _own_pipes() -> Iterable[str]:
    """Moves the server's pipes to where no library writes and no child inherits them. Returns the requests."""
    requests = os.fdopen(os.dup(0))
    sys.stdout = os.fdopen(os.dup(1), "w")
    nothing = os.open(os.devnull, os.O_RDWR)
    os.dup2(nothing, 0)
    os.dup2(nothing, 1)
    return requests


def _listen(lines: Iterable[str], requests: SimpleQueue[Message]) -> None:
    try:
        for line in lines:
            request = json.loads(line)
            if request["action"] == "overtake":
                live.overtaken.set()
            else:
                live.overtaken.clear()
                requests.put(request)
    finally:
        # The server has gone, and nobody waits for the work in hand.
        end_with_children(os.getpid())
        os._exit(0)


def _answer(request: Message) -> Message:
    try:
        return _ACTIONS[request["action"]](request)
    except InputError as error:
        return {"faults": faults_of(error), "refused": True}
    except MemoryError:
        return refusal("There is not enough memory for this model. Use a larger element size.") | {"failed": True}
    except Exception as error:  # the page must hear of it
        return refusal(f"This could not be done ({type(error).__name__}).") | {"failed": True}


def main(role: str) -> None:
    requests = SimpleQueue[Message]()
    threading.Thread(target=_listen, args=(_own_pipes(), requests), daemon=True).start()
    warming = Warming(role)
    while True:
        while requests.empty() and warming.step():
            pass
        request = requests.get()
        if request["action"] == "warm":
            warming.expect(request["model"])
        else:
            say({"answer": _answer(request)})


if __name__ == "__main__":
    main(sys.argv[1])
