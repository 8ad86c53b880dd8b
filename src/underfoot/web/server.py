"""Serves the page to this machine alone."""

import json
import socketserver
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from underfoot.errors import refuse
from underfoot.report.viewer.single_file import SCRIPTS
from underfoot.web.jobs import Jobs
from underfoot.web.processes import Message, Workers, refusal

MEGABYTES = 20  # of a file. It travels as base64, which is a third larger
_TYPES = {
    "html": "text/html",
    "js": "text/javascript",
    "css": "text/css",
    "svg": "image/svg+xml",
    "json": "application/json",
}
_STATIC = {path.relative_to(SCRIPTS).as_posix(): path for path in SCRIPTS.rglob("*.*")}
_QUICK = ("start", "example", "open", "save", "check", "site", "drawing", "rows", "tasks", "task-forms")
_PAGE_POLICY = "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'"
_REPORT_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'"


class Server(ThreadingHTTPServer):
    request_queue_size = 64  # a browser asks for many scripts at once, and waits a second if it is turned away
    # Each kind of work has its own process, so that none waits for another.
    helper: Workers
    live: Workers
    jobs: Jobs

    def server_bind(self) -> None:
        # The base class would look up this machine's name, which can hang with no network.
        socketserver.TCPServer.server_bind(self)

    def handle_error(self, request: Any, client_address: Any) -> None:
        """A browser that goes away is no news."""

    @property
    def hosts(self) -> list[str]:
        """The names, with the port, by which it may be reached."""
        return [f"{name}:{self.server_address[1]}" for name in ("127.0.0.1", "localhost")]


class Handler(BaseHTTPRequestHandler):
    server: Server
    timeout = 30

    def log_message(self, format: str, *args: Any) -> None:
        """Requests hold users' text, which must not reach the terminal."""

    def _send(self, content: bytes, kind: str, status: int = HTTPStatus.OK, policy: str = _PAGE_POLICY) -> None:
        self.send_response(status)
        headers = {
            "Content-Type": f"{_TYPES[kind]}; charset=utf-8" if kind in _TYPES else "application/octet-stream",
            "Content-Length": str(len(content)),
        }
        headers |= {"Content-Security-Policy": policy, "X-Content-Type-Options": "nosniff", "Cache-Control": "no-store"}
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(content)

    def _answer(self, message: Message, status: int = HTTPStatus.OK) -> None:
        self._send(json.dumps(message).encode(), "json", status)

    def _is_ours(self) -> bool:
        """Another site's page can send requests here, or point its own name at this machine."""
        host = self.headers.get("Host", "").lower()
        origin = self.headers.get("Origin")
        if host in self.server.hosts and (origin == f"http://{host}" or (origin is None and self.command == "GET")):
            return True
        self._answer(refusal(f"Only the page at http://{self.server.hosts[0]} may ask."), HTTPStatus.FORBIDDEN)
        return False

    def do_GET(self) -> None:
        if not self._is_ours():
            return
        address = self.path.partition("?")[0].removeprefix("/")
        *folders, name = address.split("/")
        job = self.server.jobs.known.get(folders[1]) if len(folders) == 2 and folders[0] == "jobs" else None
        file = _STATIC.get(address or "index.html")
        if file:
            self._send(file.read_bytes(), file.name.rpartition(".")[2])
        elif job and name == "state":
            self._answer(dict(job.state))
        elif job and job.has(name):
            self._send((job.folder / name).read_bytes(), name.rpartition(".")[2], policy=_REPORT_POLICY)
        else:
            self._answer(refusal("There is no such page."), HTTPStatus.NOT_FOUND)

    def _request(self) -> Message | None:
        length = self.headers.get("Content-Length", "")
        if not (length.isascii() and length.isdecimal() and len(length) < 12 and int(length) <= 1.4e6 * MEGABYTES):
            self._answer(refusal(f"That is above the limit of {MEGABYTES} MB."), HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
            return None
        try:
            return {**json.loads(self.rfile.read(int(length)))}
        except (ValueError, TypeError, RecursionError):
            self._answer(refusal("That is not a JSON object."), HTTPStatus.BAD_REQUEST)
            return None

    def do_POST(self) -> None:
        request = self._request() if self._is_ours() else None
        if request is None:
            return
        action = self.path.removeprefix("/api/")
        jobs = self.server.jobs
        to_cancel = jobs.known.get(str(request.get("job"))) if action == "cancel" else None
        if action in _QUICK:
            self._answer(self.server.helper.ask(request | {"action": action}))
            if action == "start":
                self.server.live.prepare()
        elif action == "live":
            answer = self.server.live.ask(request | {"action": action})
            self._answer(answer)
            jobs.workers.prepare(answer.get("model", ""))
        elif action == "overtake":
            self.server.live.overtake()
            self._answer({})
        elif action == "stored":
            self._answer(jobs.workers.ask(request | {"action": action}))
        elif action == "run":
            self._answer({"job": jobs.start(request), "kept": list(jobs.known)})
        elif to_cancel:
            to_cancel.cancel()
            self._answer(dict(to_cancel.state))
        else:
            self._answer(refusal("There is no such action."), HTTPStatus.NOT_FOUND)


@contextmanager
def serving(port: int) -> Iterator[Server]:
    """A server on the port, with its processes and its temporary folder."""
    try:
        server = Server(("127.0.0.1", port), Handler)
    except (OSError, OverflowError) as error:
        raise refuse(
            "port", f"{port} cannot be used ({getattr(error, 'strerror', error)}). Choose another with --port."
        ) from None
    with server, tempfile.TemporaryDirectory(prefix="underfoot-", ignore_cleanup_errors=True) as folder:
        server.helper = Workers("checks")
        server.helper.prepare()
        server.live = Workers("live")
        server.jobs = Jobs(Path(folder))
        try:
            yield server
        finally:
            server.jobs.stop()
            server.live.stop()
            server.helper.stop()
