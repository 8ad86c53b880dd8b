"""A comment stays with its own row, however the rows are edited."""

import tomllib

import pytest

from underfoot.web.documents import saved

TABLES = "".join(f'[[loads]]\nname = "{name}"  # from {name}\nx = {x}.0\n\n' for x, name in enumerate("ABC"))
INLINE = (
    "loads = [\n"
    + "".join(f'  {{ name = "{name}", x = {x}.0 }},  # from {name}\n' for x, name in enumerate("ABC"))
    + "]\n"
)
A, B, C = ({"name": name, "x": x} for x, name in enumerate("ABC"))
NEW = {"name": "N", "x": 9}


@pytest.mark.parametrize("text", [TABLES, INLINE], ids=["tables", "inline"])
@pytest.mark.parametrize(
    "rows",
    [
        [NEW, A, B, C],
        [A, {}, B, C],
        [B, C],
        [A, B | {"x": 5}, C],
        [C | {"x": 0}],
        [NEW, A | {"y": 1}, C],
        [A, B, C, NEW],
    ],
)
def test_comments_stay_with_their_rows(text, rows):
    edited = saved(text, {"loads": rows})
    assert tomllib.loads(edited) == {"loads": rows}
    commented = {line[-1]: line for line in edited.splitlines() if "# from" in line}
    assert set(commented) == {row.get("name") for row in rows} - {"N", None}
    assert all(f'"{name}"' in line for name, line in commented.items())


def test_a_row_that_is_moved_takes_its_comments():
    edited = saved(TABLES, {"loads": [C, A, B]})
    assert [line for line in edited.splitlines() if "#" in line] == [
        f'name = "{name}"  # from {name}' for name in "CAB"
    ]


def test_moving_a_corner_changes_its_line_alone():
    text = "outline = [\n  [0, 0],  # south\n  [4, 0],  # east\n  [0, 3],\n]\n"
    assert saved(text, {"outline": [[0, 0], [5, 0], [0, 3]]}) == text.replace("4", "5")
