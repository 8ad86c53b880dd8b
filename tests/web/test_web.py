import base64
import tomllib

import pytest
from web_builders import post

import underfoot
from underfoot.project.starters import starter_kinds
from underfoot.web.documents import saved


def test_the_server_answers_its_own_page_alone(server):
    assert server.server_address[0] == "127.0.0.1"
    assert post(server, "start", {})[0] == 200
    assert post(server, "start", {}, Origin="http://other.invalid")[0] == 403
    assert post(server, "start", {}, Host="other.invalid", Origin="http://other.invalid")[0] == 403
    assert post(server, "open", {}, **{"Content-Length": "99000000"})[0] == 413


def test_a_file_that_a_project_names_is_not_read(server, tmp_path):
    (file := tmp_path / "loads.csv").write_text("x,y,vertical\n1,1,100\n")
    _, opened = post(server, "open", {"content": base64.b64encode(underfoot.starter("raft").encode()).decode()})
    takedown = [{"file": str(file), "signs": "reactions"}]
    for keys in ({"loads": str(file)}, {"loads": takedown}, {"drawing": {"file": str(file), "outline": "RAFT"}}):
        _, answer = post(server, "check", {"project": opened["project"] | keys})
        assert any("is not read here" in fault["message"] for fault in answer["faults"])


@pytest.mark.parametrize("kind", starter_kinds())
def test_an_edit_changes_one_line_of_the_file(kind):
    text = underfoot.starter(kind)
    edited = saved(text, tomllib.loads(text) | {"format": 2})
    assert edited == text.replace("format = 1", "format = 2")
