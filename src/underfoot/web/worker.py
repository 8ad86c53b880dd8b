"""The process that does the page's work. It reads a request from each line, and answers with lines of JSON."""

import json
import sys

from underfoot.errors import InputError
from underfoot.web.actions import editing, plans, running, uploads
from underfoot.web.actions.answers import faults_of, say
from underfoot.web.processes import refusal

_ACTIONS = editing.ACTIONS | uploads.ACTIONS | plans.ACTIONS | running.ACTIONS


def main() -> None:
    for line in sys.stdin:
        try:
            request = json.loads(line)
            answer = _ACTIONS[request["action"]](request)
        except InputError as error:
            answer = {"faults": faults_of(error), "refused": True}
        except Exception as error:  # the page must hear of it, and the next request be served
            answer = refusal(f"This could not be done ({type(error).__name__}).")
        say({"answer": answer})


if __name__ == "__main__":
    main()
