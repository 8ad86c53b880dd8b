"""Steps that the tests of the page share."""

import http.client
import json
from pathlib import Path

from playwright.sync_api import expect

from underfoot.report.viewer.single_file import viewer_html


def start(page, kind):
    page.select_option("#examples", kind)
    expect(page.locator("#verdict")).to_contain_text("Ready to run")


def project_on(page):
    """The project as the page holds it."""
    return page.evaluate("import('/page/work.js').then(({ project }) => project.value)")


def view(tab, result, folder, name=None):
    """Opens a result in the viewer's own file, at the tab of that name."""
    (file := folder / "viewer.html").write_text(viewer_html(result), "utf-8")
    tab.goto(file.as_uri())
    tab.wait_for_selector(".viewer")
    if name:
        tab.get_by_role("tab", name=name).click()


def box(page, key):
    return page.locator(f'[data-key="{key}"]')


def downloaded(page, selector):
    with page.expect_download() as download:
        page.click(selector)
    return Path(download.value.path())


def post(server, action, request, **headers):
    connection = http.client.HTTPConnection(server.hosts[0])
    connection.request("POST", f"/api/{action}", json.dumps(request), {"Origin": f"http://{server.hosts[0]}"} | headers)
    response = connection.getresponse()
    return response.status, json.load(response)
