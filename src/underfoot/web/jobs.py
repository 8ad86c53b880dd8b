"""The runs that the user asked for, and their files."""

import secrets
import shutil
import threading
from pathlib import Path

from underfoot.web.processes import Message, Workers, refusal

_KEPT = 8  # jobs whose files can still be fetched
VIEWER = "viewer.html"


class Job:
    """One run, in a worker that does nothing else meanwhile. `state` is what the page polls."""

    def __init__(self, request: Message, folder: Path, workers: Workers) -> None:
        self.folder = folder
        self.worker = workers.take()
        self._workers = workers
        self._lock = threading.Lock()
        self.state: Message = {"status": "running", "progress": 0.0, "step": "Starting"}
        asked = request | {"action": "analyse", "folder": str(folder)}
        self.thread = threading.Thread(target=self._run, args=(asked, self.state), daemon=True)
        self.thread.start()

    def _run(self, request: Message, running: Message) -> None:
        answer = self.worker.ask(request, running.update)
        with self._lock:
            cancelled = self.state is not running
            self._workers.take_back(self.worker, None if cancelled else answer)
            if not cancelled:
                lost = refusal("The analysis ended without an answer, perhaps for lack of memory.") | {"failed": True}
                self.state = {"status": "done", **(answer or lost)}

    def cancel(self) -> None:
        """The worker of a job that has ended may be another job's by now, and is left alone."""
        with self._lock:
            if self.state["status"] == "running":
                self.state = {"status": "cancelled"}
                self.worker.stop()

    def has(self, name: str) -> bool:
        """Whether there is a file of that name. The viewer's is large, and is made only when it is asked for."""
        files = self.state.get("files", ())
        if name == VIEWER and "result.json" in files:
            return "refused" not in self._workers.ask({"action": "viewer", "folder": str(self.folder)})
        return name in files


class Jobs:
    """One runs at a time: a new one cancels the last."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._lock = threading.Lock()
        self.workers = Workers("runs")
        self.known = dict[str, Job]()

    def start(self, request: Message) -> str:
        """Starts a job, and returns the name by which the page asks after it."""
        with self._lock:
            self._cancel()
            while len(self.known) >= _KEPT:
                shutil.rmtree(self.known.pop(next(iter(self.known))).folder, ignore_errors=True)
            name = secrets.token_hex(12)
            self.known[name] = Job(request, self._folder / name, self.workers)
        return name

    def _cancel(self) -> None:
        for job in self.known.values():
            job.cancel()

    def stop(self) -> None:
        with self._lock:
            self.workers.stop()
            self._cancel()
