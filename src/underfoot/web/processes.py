"""Keeps the page's work in other processes, so that none of it can freeze or kill the server."""

import json
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Literal

Message = dict[str, Any]
Role = Literal["checks", "live", "runs"]
PATIENCE = 60.0  # seconds for anything but an analysis
# Live results take one core, and leave the rest to what the user asked for.
_ONE_THREAD = dict.fromkeys(
    ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "RAYON_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1"
)


def refusal(message: str) -> Message:
    """The answer to a request that cannot be met."""
    return {"faults": [{"key": "", "message": message}], "refused": True}


def end_with_children(leader: int) -> None:
    """Ends a worker, and the processes that a study has started from it."""
    with suppress(OSError):
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(leader)], capture_output=True)
        else:
            # Not SIGKILL: the process that clears away a study's semaphores outlives this one, and then ends itself.
            os.killpg(leader, signal.SIGTERM)


class Worker:
    """A process that answers requests. It leads a group of its own, so that its children can be ended with it."""

    def __init__(self, role: Role) -> None:
        self._telling = threading.Lock()
        self._stopping = threading.Lock()
        self._process = subprocess.Popen(
            # -P keeps the user's folder off the path of imports.
            [sys.executable, "-P", "-m", "underfoot.web.worker", role],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
            env=os.environ | (_ONE_THREAD if role == "live" else {}),
            start_new_session=True,
        )
        self.pid = self._process.pid

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def tell(self, message: Message) -> None:
        """Sends a message, and waits for no answer."""
        assert self._process.stdin
        with self._telling, suppress(OSError, ValueError):
            self._process.stdin.write(f"{json.dumps(message)}\n")
            self._process.stdin.flush()

    def ask(self, request: Message, hear: Callable[[Message], None] = lambda message: None) -> Message | None:
        """The answer, or None if the process ends first. `hear` gets the messages that come before it."""
        assert self._process.stdout
        self.tell(request)
        with suppress(OSError, ValueError):
            for line in self._process.stdout:
                message = json.loads(line)
                if "answer" in message:
                    return message["answer"]
                hear(message)
        return None

    def stop(self) -> None:
        with self._stopping:
            # Once it has been waited for, its number may be another process's.
            if self._process.returncode is None:
                end_with_children(self.pid)
            self._process.kill()
            self._process.wait()
        with suppress(OSError):
            assert self._process.stdin
            self._process.stdin.close()


class Workers:
    """Lends workers of one role, and keeps one warm for the next request."""

    def __init__(self, role: Role) -> None:
        self._role = role
        self._lock = threading.Lock()
        self._turn = threading.Lock()
        self._lent = set[Worker]()
        self._closed = False
        self.idle: Worker | None = None

    def prepare(self, model: str = "") -> None:
        """Has a worker load what it will need, with the compiled code of that ground model."""
        with self._lock:
            if not (self._closed or self._lent):
                self.idle = self._idle_or_new()
                self.idle.tell({"action": "warm", "model": model})

    def _idle_or_new(self) -> Worker:
        return self.idle if self.idle and self.idle.is_alive else Worker(self._role)

    def take(self) -> Worker:
        with self._lock:
            worker = self._idle_or_new()
            self.idle = None
            self._lent.add(worker)
            return worker

    def take_back(self, worker: Worker, answer: Message | None) -> None:
        """One that gave no answer, or met an error that nobody foresaw, is replaced."""
        with self._lock:
            self._lent.discard(worker)
            if answer is None or answer.get("failed") or self._closed:
                worker.stop()
                self.idle = None if self._closed else self._idle_or_new()
                return
            if self.idle:
                self.idle.stop()
            self.idle = worker

    def overtake(self) -> None:
        """Tells those at work that their answers are no longer wanted."""
        with self._lock:
            lent = list(self._lent)
        for worker in lent:
            worker.tell({"action": "overtake"})

    def ask(self, request: Message) -> Message:
        """Answers requests one at a time, and stops any that hangs."""
        with self._turn:
            worker = self.take()
            timer = threading.Timer(PATIENCE, worker.stop)
            timer.start()
            answer = worker.ask(request)
            timer.cancel()
            self.take_back(worker, answer)
        if answer is None:
            return refusal("That took too long, or too much memory, and was stopped.") | {"stopped": True}
        return answer

    def stop(self) -> None:
        with self._lock:
            self._closed = True
            for worker in filter(None, (self.idle, *self._lent)):
                worker.stop()
