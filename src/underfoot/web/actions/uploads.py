"""Reads the files that the user hands over."""

import base64
import tempfile
from pathlib import Path

from underfoot import api
from underfoot.files import decode
from underfoot.web.actions.answers import Action, opened
from underfoot.web.documents import for_page, with_ground
from underfoot.web.processes import Message


def _site(request: Message) -> Message:
    with tempfile.TemporaryDirectory() as folder:
        name = "".join(letter if letter.isalnum() or letter in "-_." else "_" for letter in request["name"])[-80:]
        path = Path(folder) / (name.strip(".") or "site")
        path.write_bytes(base64.b64decode(request["content"]))
        result = api.site(path, hole=request.get("hole"))
    holes = result.tables["holes"]
    listed = [
        dict(zip(holes.columns, for_page(list(row)), strict=True)) for row in zip(*holes.columns.values(), strict=True)
    ]
    answer = {"holes": listed, "warnings": result.warnings}
    if "ground.toml" in result.files:
        answer |= {
            "proposal": result.files["ground.toml"],
            **opened(with_ground(request["text"], request["project"], result.files["ground.toml"])),
        }
    return answer


ACTIONS: dict[str, Action] = {
    "open": lambda request: opened(decode(Path("the file"), base64.b64decode(request["content"]))),
    "site": _site,
}
