"""The whole project."""

from collections.abc import Mapping
from typing import Annotated

from pydantic import Tag

from underfoot.errors import InputError, refuse
from underfoot.frozen import Frozen
from underfoot.project.schema.analysis import Analysis, Report
from underfoot.project.schema.beds import ReinforcedBed
from underfoot.project.schema.capacity import Capacity
from underfoot.project.schema.design import Design
from underfoot.project.schema.drawing import Drawing
from underfoot.project.schema.file_format import FORMAT, read_format
from underfoot.project.schema.fit import Fit
from underfoot.project.schema.ground import Ground
from underfoot.project.schema.inclusions import Inclusions
from underfoot.project.schema.loads import Load
from underfoot.project.schema.piles import Caisson, Pile, PileGroup
from underfoot.project.schema.shallow import Beam, Raft
from underfoot.project.schema.structures import Frame, Tower, Wall
from underfoot.project.schema.table import Table, chosen_by, optional, required
from underfoot.project.schema.values import Factors, Place, Plain, Sealed, Text
from underfoot.project.schema.water import Stage, WaterLevel
from underfoot.project.validation.parts import Parts
from underfoot.project.validation.rules import faults_between_keys

Foundation = Annotated[
    Annotated[Beam, Tag("beam")]
    | Annotated[Raft, Tag("raft")]
    | Annotated[Pile, Tag("pile")]
    | Annotated[Caisson, Tag("caisson")]
    | Annotated[Inclusions, Tag("inclusions")]
    | Annotated[ReinforcedBed, Tag("reinforced-bed")]
    | Annotated[PileGroup, Tag("pile-group")],
    chosen_by("type"),
]
Structure = Annotated[
    Annotated[Frame, Tag("frame")] | Annotated[Wall, Tag("wall")] | Annotated[Tower, Tag("tower")], chosen_by("type")
]


class Project(Table):
    """The whole job: the site, the foundation, the loads and how to analyse them.

    A project cannot be changed: use `replace`.
    Every argument takes what the project file takes: tables may be dictionaries, and quantities strings with units.
    """

    format: Annotated[int, Plain(read_format)] = optional("Version of the file format.", FORMAT)
    title: Text = optional("The title at the top of the report.", "Untitled project")
    ground: Ground = optional("The soil layers and the groundwater of the site.", Ground.model_construct())
    foundation: Foundation = required("The foundation's type, size and material, under [foundation].")
    drawing: Drawing | None = optional("A DXF file with the raft's plan, columns and walls, under [drawing].")
    structure: Structure | None = optional(
        "A frame, wall or tower that is analysed together with the foundation, under [structure]."
    )
    loads: tuple[Load, ...] = optional("The loads, each under [[loads]].", ())
    combinations: Annotated[Mapping[str, Factors], Sealed()] = optional(
        "Your own load combinations. Each has a name, and a factor for each of its load cases.", Frozen()
    )
    water_levels: tuple[WaterLevel, ...] = optional(
        "Water levels that apply in particular load cases, such as a flood, each under [[water_levels]].", ()
    )
    stages: tuple[Stage, ...] = optional("The construction stages in order, each under [[stages]].", ())
    analysis: Analysis = required("The ground model and its settings, under [analysis].")
    design: Design | None = optional("The design code and the limits to check against, under [design].")
    points: Annotated[Mapping[str, Place], Sealed()] = optional(
        "Named places at which results are reported, on the foundation or beside it. For a pile, give depths.", Frozen()
    )
    fit: Fit | None = optional("A pile load test or observed settlements, for `underfoot fit`.")
    capacity: Capacity | None = optional("The options of the pile capacity chart, under [capacity].")
    remarks: tuple[Text, ...] = optional(
        "Notes that are printed among the report's warnings. Underfoot adds a note here if it leaves out part of an "
        "imported table.",
        (),
    )
    report: Report = optional(
        "How results are shown, and the job details at the top of the report.", Report.model_construct()
    )

    def _built(self) -> None:
        if self.drawing:
            raise refuse("drawing", "is read only from a project file. Open that with underfoot.load.")
        if faults := faults_between_keys(Parts.of(self)):
            raise InputError(faults)
