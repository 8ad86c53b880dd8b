import json
import pickle
import re

import openpyxl
import pytest
from builders import BEAM, RAFT, project

import underfoot
from underfoot.project.reading.project_file import parse
from underfoot.project.reading.spreadsheet import Column, Spreadsheet
from underfoot.project.schema.centrifuge import Plan
from underfoot.project.starters import starter_kinds
from underfoot.units import parse_quantity

RAFT_FILE = underfoot.starter("raft")
BEAM_FILE = underfoot.starter("beam").replace("Strip footing", "Semelle filante à côté")
CROSSED = "outline = [[0, 0], [16, 10], [16, 0], [0, 10]]\n#"


@pytest.mark.parametrize(
    ("old", "new", "key", "mend"),
    [
        ('thickness = "600', 'thicknes = "600', "foundation.thicknes", 'Did you mean "thickness"'),
        ('"600 mm"\n', '"600 kPa"\n', "foundation.thickness", "not a unit of length"),
        ('"600 mm"\n', '"2*300 mm"\n', "foundation.thickness", "sums are not worked out"),
        ('"600 mm"\n', '"9**9**9 m"\n', "foundation.thickness", "one number and one unit"),
        ('"600 mm"\n', '"0,6 m"\n', "foundation.thickness", "decimal point"),
        ("vertical = 1300", "vertical = nan", "loads[3].vertical", "finite"),
        ("vertical = 1300", "vertical = true", "loads[3].vertical", "Give a number"),
        ("bottom = 20", "bottom = 5", "ground.layers[2].bottom", "from the surface down"),
        ('modulus = "60 MPa"', "", "ground.layers[2].modulus", "is missing"),
        ("poisson = 0.3", "poisson = 0.6", "ground.layers[1].poisson", "at most 0.5"),
        ("width = 10\n", CROSSED, "foundation.outline", "crosses"),
        ("# openings = [[[4,", "openings = [[[-4,", "foundation.openings[1]", "inside the raft"),
        ("x = 8\n", "x = 80\n", "loads[3]", "off the foundation"),
        ("end = [14.5, 8.5]", "end = [14.5, 18.5]", "loads[5]", "runs off"),
        ("format = 1", "format = 2", "format", "Upgrade"),
        ('type = "raft"', 'type = "rafft"', "foundation.type", 'Did you mean "raft"'),
        ('model = "layered"', 'model = "layerd"', "analysis.model", 'Did you mean "layered"'),
        ("live = 1.5", "liv = 1.5", "combinations.ultimate.liv", 'Did you mean "live"'),
        ("centre = [8, 5]", "centre = 8", "points.centre", "[x, y]"),
        ("# pressure_limit = 400", "element_size = 0.001", "analysis.element_size", "above the limit"),
        ("# pressure_limit = 400", 'subgrade_map = "absent.csv"', "analysis.subgrade_map", "cannot be read"),
        ("depth = 1 ", "depth = 25 ", "foundation.depth", "rigid base"),
    ],
)
def test_a_fault_names_the_file_the_key_and_the_mend(old, new, key, mend, cli, tmp_path):
    assert old in RAFT_FILE
    (tmp_path / "job.toml").write_text(RAFT_FILE.replace(old, new))
    run = cli("run", "job.toml")
    assert run.status == 2
    assert any(line.startswith(f"job.toml: {key}: ") and mend in line for line in run.err.splitlines()), run.err
    assert [path.name for path in tmp_path.iterdir()] == ["job.toml"]


def test_all_faults_are_found_at_once(tmp_path):
    text = RAFT_FILE.replace("bottom = 20", "bottom = 5\ncolour = 1").replace(
        "x = 8\ny = 1.5", "x = 80\ny = 1.5\nhue = 2"
    )
    text = (
        text.replace('"600 mm"\n', '"600 kN"\n')
        .replace("line_load = 200", "line_load = nan")
        .replace('"layered" ', '"x" ')
    )
    (tmp_path / "job.toml").write_text(text)
    with pytest.raises(underfoot.InputError) as caught:
        underfoot.load(tmp_path / "job.toml")
    assert sorted(fault.key for fault in caught.value.faults) == [
        "analysis.model",
        "foundation.thickness",
        "ground.layers[2].bottom",
        "ground.layers[2].colour",
        "loads[3]",
        "loads[3].hue",
        "loads[5].line_load",
    ]


@pytest.mark.parametrize("kind", sorted(set(starter_kinds()) - {"sweep"}))
def test_no_damage_to_a_file_escapes_as_a_traceback(kind, tmp_path):
    lines, refused, file = underfoot.starter(kind).splitlines(), 0, tmp_path / "job.toml"
    values = [
        '"x"',
        "-1",
        "0",
        "[]",
        "[[1]]",
        "{}",
        "{ a = 1 }",
        "[{ a = 1 }]",
        "1e400",
        "1979-05-27",
        "true",
        "9" * 400,
    ]
    for number, line in enumerate(lines):
        key = re.match(r"\[*([\w.]+)", line)
        for new in ["", *(f"{key[1]} = {value}" for value in values)] if key else []:
            file.write_text("\n".join([*lines[:number], new, *lines[number + 1 :]]))
            try:
                Plan(**parse(file)) if kind == "centrifuge" else underfoot.load(file)
            except underfoot.InputError as error:
                assert error.faults
                refused += 1
    assert refused > 100


@pytest.mark.parametrize("content", [b"", b"\x00\x01\x02\xff" * 9, b"title = \n", b"a = " + b"[" * 5000])
def test_what_is_no_project_is_refused(content, cli, tmp_path):
    (tmp_path / "job.toml").write_bytes(content)
    assert [cli("run", name).status for name in ("job.toml", "absent.toml", ".")] == [2, 2, 2]


@pytest.mark.parametrize(
    "content",
    [
        *(BEAM_FILE.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "cp1252")),
        BEAM_FILE.replace("\n", "\r\n").encode(),
        BEAM_FILE.replace('"beam"', '"Beam"')
        .replace('"layered"', '"LAYERED"')
        .replace('"half-space"', '"Half-Space"')
        .encode(),
    ],
    ids=range(7),
)
def test_the_way_a_file_is_saved_changes_nothing(content, cli, tmp_path):
    (tmp_path / "clean.toml").write_text(BEAM_FILE, "utf-8")
    (tmp_path / "other.toml").write_bytes(content)
    assert json.loads(cli("run", "other.toml", "--json").out) == json.loads(cli("run", "clean.toml", "--json").out)


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("30 N/mm2", "modulus", 30000),
        ("1 psi", "pressure", 6.894757),
        ("120 pcf", "unit weight", 18.85050),
        ("100 pci", "subgrade modulus", 27144.71),
        ("12 MN/m³", "subgrade modulus", 12000),
        ("12 kPa/mm", "subgrade modulus", 12000),
        ("5 kN m^-3", "unit weight", 5),
        ("1 kip*ft", "moment", 1.355818),
        ("2 MNm", "moment", 2000),
        ("3 kNm2", "bending stiffness", 3),
        ("0.2 m2/MN", "compressibility", 2e-4),
        ("0.2 1/MPa", "compressibility", 2e-4),
        ("0.5 rad", "angle", 28.64789),
        ("−1.5e3mm", "length", -1.5),
        ("3'-6\"", "length", 1.0668),
        ("-3′ 6″", "length", -1.0668),
        ("0'-6 1/2\"", "length", 0.1651),
        ("10'", "length", 3.048),
        ('1"', "movement", 0.0254),
        ('-3/4"', "movement", -0.01905),
        ('1-1/2"', "movement", 0.0381),
    ],
)
def test_units(text, kind, value):
    assert parse_quantity(text, kind) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    "text", ["m", "1 m + 2 m", "1/2 m", "5 ft 6 in", "1 m/0", "__import__('os')", "1 m**99", "3 Mm", ""]
)
def test_a_unit_string_is_never_an_expression(text):
    with pytest.raises(ValueError, match="one number and one unit"):
        parse_quantity(text, "length")


@pytest.mark.parametrize(
    ("text", "kind", "message"),
    [
        ("3'-14\"", "length", "one number"),
        ('11/2"', "length", "one number"),
        ("3'-6", "length", "one number"),
        ("30'", "angle", "is a length"),
        ("C32/40", "stress", 'cylinder strength, as "32 MPa"'),
        ("C40", "stress", '"30 MPa" for C30/37'),
    ],
)
def test_what_only_looks_like_a_quantity_is_told_its_mend(text, kind, message):
    with pytest.raises(ValueError, match=message):
        parse_quantity(text, kind)


def test_a_project_built_in_code_is_checked_immutable_and_portable():
    built = project(
        underfoot.Beam(length="10 m", width=1.5, behaviour="Rigid"),
        [underfoot.Load(x=5, vertical="1 MN")],
        points={"a": 1},
    )
    assert pickle.loads(pickle.dumps(built)) == built == underfoot.Project(**underfoot.analyse(built).project)
    with pytest.raises(TypeError):
        built.points["b"] = 2
    with pytest.raises(ValueError, match="frozen"):
        built.title = "Another"
    with pytest.raises(underfoot.InputError, match="off the foundation"):
        built.replace(foundation=BEAM | {"length": 4})
    with pytest.raises(underfoot.InputError, match='Did you mean "width"'):
        underfoot.Raft(length=3, widht=2)


def test_an_absurd_mesh_is_refused_before_it_is_built(monkeypatch):
    monkeypatch.setattr("underfoot.analyses.shallow.build.raft.triangulate_parts", None)
    for foundation in (BEAM, RAFT):
        with pytest.raises(underfoot.InputError, match="above the limit"):
            underfoot.analyse(project(foundation, analysis={"model": "layered", "element_size": 1e-4}))


COLUMNS = [Column(("x",), "length"), Column(("load",), "force")]


@pytest.mark.parametrize(
    "text",
    [
        "x,load\n0.5,1200\n2,30.25\n",
        "Site A\n\nNote;X (mm);Load [MN]\n;500;1,2\n\n;2000;0,03025\n",
        "x\tLOAD\nm\tkN\n0.5\t1 200\n2\t30.25",
        'x_m,load_kN\n0.5,"1,200"\n2.0,30.25\n',
        "x;load\n0,5;1.200\n2;30,25\n",
    ],
)
def test_tables_are_read_as_people_save_them(text, tmp_path):
    (tmp_path / "table.csv").write_text(text, "utf-16")
    assert Spreadsheet(tmp_path / "table.csv").read(COLUMNS).rows == [
        pytest.approx((0.5, 1200)),
        pytest.approx((2, 30.25)),
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x;load\n1;1,200\n", "decimal comma or a thousands"),
        ("x,load\n1,5,12\n", "more cells"),
        ("x,load\n1,\n", "line 2: a value is missing"),
        ("x,load\n1,NaN\n", "not a number"),
        ("x,load\n#DIV/0!,2\n1,2\n", "not a number"),
        ("x,load (m)\n1,2\n", "not a unit of force"),
        ("x,load,load\n1,2,3\n", "two columns"),
        ("a,b\n1,2\n", "no row with the headings"),
        ("PK\x03\x04", "not a readable XLSX"),
    ],
)
def test_an_ambiguous_table_is_refused(text, words, tmp_path):
    (tmp_path / "table.csv").write_text(text)
    with pytest.raises(underfoot.InputError, match=words):
        Spreadsheet(tmp_path / "table.csv").read(COLUMNS)


def test_a_workbook_is_searched_for_its_table(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Loads"], [], [None, "x (ft)", "Load"], [None, 10, "2.5"]):
        (book["Data"] if "Data" in book else book.create_sheet("Data")).append(row)
    book.save(tmp_path / "table.xlsx")
    assert Spreadsheet(tmp_path / "table.xlsx").read(COLUMNS).rows == [pytest.approx((3.048, 2.5))]
