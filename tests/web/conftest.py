import os
import shutil
import threading
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from underfoot.web.server import serving

LAPTOP = {"width": 1366, "height": 700}  # what a browser leaves of a screen 768 high
PATIENCE = 60_000  # milliseconds

expect.set_options(timeout=PATIENCE)


@pytest.fixture(scope="session")
def server():
    with serving(0) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield running
        running.shutdown()


@pytest.fixture(scope="module")
def browser():
    program = os.environ.get("CHROMIUM") or shutil.which("chromium")
    with sync_playwright() as playwright:
        if not (program or Path(playwright.chromium.executable_path).exists()):
            pytest.skip("needs chromium on the PATH, or its path in CHROMIUM")
        yield playwright.chromium.launch(executable_path=program, args=["--enable-unsafe-swiftshader"])


@pytest.fixture
def tab(browser):
    """An empty tab. The test fails if a script does, or if anything is fetched from beyond this machine."""
    with browser.new_context(viewport=LAPTOP) as context:
        tab, errors, addresses = context.new_page(), [], []
        tab.on("pageerror", lambda error: errors.append(error))
        tab.on("request", lambda request: addresses.append(request.url))
        tab.on("dialog", lambda dialog: dialog.accept())
        tab.set_default_timeout(PATIENCE)
        yield tab
    assert not errors
    assert all(address.startswith(("http://127.0.0.1:", "data:", "blob:", "file:")) for address in addresses)


@pytest.fixture
def page(tab, server):
    tab.goto(f"http://{server.hosts[0]}")
    tab.wait_for_selector("#cards button")
    return tab
