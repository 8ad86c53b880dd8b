"""The one registry of imports that wait until they are used, so that a short run loads nothing that it does not need.

Write `from underfoot import late` at the top of a file, and `late.fit_load_test(...)` in a function.
A name is entered twice: in `HOMES` for Python, and under TYPE_CHECKING for mypy.
"""

import gc
import sys
from collections.abc import Callable, Mapping
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from rslab import ldlt as ldlt
    from scipy import fft as fft
    from scipy.optimize import linprog as linprog
    from scipy.spatial import cKDTree as cKDTree
    from scipy.special import loggamma as loggamma

    from underfoot.analyses.capacity.run import chart_capacity as chart_capacity
    from underfoot.analyses.centrifuge.run import plan_test as plan_test
    from underfoot.analyses.charts.run import design_charts as design_charts
    from underfoot.analyses.comparison.run.models import compare_models as compare_models
    from underfoot.analyses.continuum.build.frictional import frictional_layer as frictional_layer
    from underfoot.analyses.fewer_piles.build.candidates import candidates_of as candidates_of
    from underfoot.analyses.fewer_piles.run.search import find_fewer_piles as find_fewer_piles
    from underfoot.analyses.frame.run import analyse_frame as analyse_frame
    from underfoot.analyses.laboratory.run import examine_layer as examine_layer
    from underfoot.analyses.load_test.run.fit import fit_load_test as fit_load_test
    from underfoot.analyses.observed.run.fit import fit_settlements as fit_settlements
    from underfoot.analyses.pad_schedule.build.brief import least_project as least_project
    from underfoot.analyses.pad_schedule.run.schedule import schedule_pads as schedule_pads
    from underfoot.analyses.pad_schedule.run.schedule import with_sized_pads as with_sized_pads
    from underfoot.analyses.shallow.build.piled import with_piles as with_piles
    from underfoot.analyses.shallow.build.plan import raft_extent as raft_extent
    from underfoot.analyses.shallow.build.plan import surcharge_patch as surcharge_patch
    from underfoot.analyses.shallow.build.raft import RaftLayout as RaftLayout
    from underfoot.analyses.shallow.build.water import Works as Works
    from underfoot.analyses.shallow.check.design import checked as checked
    from underfoot.analyses.shallow.present.pile_plans import load_plan as load_plan
    from underfoot.analyses.shallow.present.pile_shear import pile_shear as pile_shear
    from underfoot.analyses.shallow.present.piles import pile_summary as pile_summary
    from underfoot.analyses.shallow.present.piles import pile_tables as pile_tables
    from underfoot.analyses.shallow.present.plan_shapes import raft_shapes as raft_shapes
    from underfoot.analyses.shallow.present.plan_shapes import surcharge_shapes as surcharge_shapes
    from underfoot.analyses.shallow.present.raft import RaftView as RaftView
    from underfoot.analyses.shallow.present.strata import with_strata as with_strata
    from underfoot.analyses.shallow.review.demands import Demands as Demands
    from underfoot.analyses.shallow.review.pile_block import review_blocks as review_blocks
    from underfoot.analyses.shallow.review.piles import review_piles as review_piles
    from underfoot.analyses.shallow.run.against_time import AgainstTime as AgainstTime
    from underfoot.analyses.shallow.run.courses import Courses as Courses
    from underfoot.analyses.shallow_solid.build.bed import Bed as Bed
    from underfoot.analyses.shallow_solid.run import SolidRun as SolidRun
    from underfoot.analyses.solid_inclusions.build import solid_inclusions_of as solid_inclusions_of
    from underfoot.analyses.solid_inclusions.run import inclusions_on_solid as inclusions_on_solid
    from underfoot.analyses.spring_export.run import export_springs as export_springs
    from underfoot.analyses.tower.run.solid import tower_on_solid as tower_on_solid
    from underfoot.analyses.tower.run.surface import tower_on_surface as tower_on_surface
    from underfoot.analyses.wall.run import analyse_wall as analyse_wall
    from underfoot.cli.commands import COMMANDS as COMMANDS
    from underfoot.cli.serve import serve_page as serve_page
    from underfoot.cli.verify import run_verification as run_verification
    from underfoot.cli.view import view_result as view_result
    from underfoot.elements.surround import surrounded as surrounded
    from underfoot.errors import InputError as InputError
    from underfoot.ground.materials.principal import Axes as Axes
    from underfoot.ground.surface.siblings import Siblings as Siblings
    from underfoot.idealisation.boreholes import bottoms_at as bottoms_at
    from underfoot.idealisation.boreholes import ground_at as ground_at
    from underfoot.idealisation.boreholes import level_ground as level_ground
    from underfoot.idealisation.boreholes import note_boreholes as note_boreholes
    from underfoot.idealisation.grounds_under import grounds_under as grounds_under
    from underfoot.idealisation.surface.clay import clay_of as clay_of
    from underfoot.idealisation.surface.clay import creeps as creeps
    from underfoot.idealisation.surface.clay import secondary_of as secondary_of
    from underfoot.idealisation.surface.reloaded import reloaded as reloaded
    from underfoot.idealisation.surface.secant_layers import SecantLayers as SecantLayers
    from underfoot.idealisation.surface.spring_map import SpringMap as SpringMap
    from underfoot.idealisation.surface.varied import on_boreholes as on_boreholes
    from underfoot.idealisation.surface.varied_springs import varied_moduli as varied_moduli
    from underfoot.investigation.starting import starter_on_site as starter_on_site
    from underfoot.investigation.survey import survey as survey
    from underfoot.mechanics.continuum.equilibrium import Equations as Equations
    from underfoot.mechanics.continuum.loading import follow as follow
    from underfoot.mechanics.shallow.on_piles import OnPiles as OnPiles
    from underfoot.project.geometry.raft_piles import piles_of as piles_of
    from underfoot.project.limit_states import judged as judged
    from underfoot.project.limit_states import kinds_of as kinds_of
    from underfoot.project.limit_states import written as written
    from underfoot.project.reading.drawing.importing import imported_plan as imported_plan
    from underfoot.project.reading.drawing.plan import read_drawing as read_drawing
    from underfoot.project.reading.load_test.readings import readings_in as readings_in
    from underfoot.project.reading.spreadsheet.xls import read_xls as read_xls
    from underfoot.project.reading.spreadsheet.xlsx import read_xlsx as read_xlsx
    from underfoot.project.reading.survey.settlements import settlements_in as settlements_in
    from underfoot.project.reading.table_rows import rows_of_entries as rows_of_entries
    from underfoot.project.reading.table_soundings import sounding_readings_in as sounding_readings_in
    from underfoot.project.validation.design import design_faults as design_faults
    from underfoot.project.validation.outlines import beam_surcharge_faults as beam_surcharge_faults
    from underfoot.project.validation.pads import schedule_faults as schedule_faults
    from underfoot.project.validation.raft_piles import pile_faults as pile_faults
    from underfoot.project.validation.rafts import raft_faults as raft_faults
    from underfoot.project.validation.rings import ring_faults as ring_faults
    from underfoot.project.validation.structures import structure_faults as structure_faults
    from underfoot.project.water_cases import at_worst_levels as at_worst_levels
    from underfoot.project.water_cases import staged as staged
    from underfoot.project.water_cases import with_factored_water as with_factored_water
    from underfoot.report.figures import figure_for as figure_for
    from underfoot.report.figures import table_figure as table_figure
    from underfoot.report.folder import write_folder as write_folder
    from underfoot.report.page import summary_html as summary_html
    from underfoot.report.style import as_svg as as_svg
    from underfoot.report.text import summary_text as summary_text
    from underfoot.report.viewer.viewing import is_viewer as is_viewer
    from underfoot.report.viewer.viewing import view as view
    from underfoot.solvers.banded import banded_factor as banded_factor
    from underfoot.studies.dask_client import dask_client as dask_client
    from underfoot.studies.local_pool import local_pool as local_pool
    from underfoot.studies.sweep import run_study as run_study
    from underfoot.verification.page import write_page as write_page
    from underfoot.verification.suite import verify as verify
    from underfoot.web.actions.sites import answer_site as answer_site

HOMES = {
    "ldlt": "rslab",
    "fft": "scipy",
    "linprog": "scipy.optimize",
    "cKDTree": "scipy.spatial",
    "loggamma": "scipy.special",
    "chart_capacity": "underfoot.analyses.capacity.run",
    "plan_test": "underfoot.analyses.centrifuge.run",
    "design_charts": "underfoot.analyses.charts.run",
    "compare_models": "underfoot.analyses.comparison.run.models",
    "frictional_layer": "underfoot.analyses.continuum.build.frictional",
    "candidates_of": "underfoot.analyses.fewer_piles.build.candidates",
    "find_fewer_piles": "underfoot.analyses.fewer_piles.run.search",
    "analyse_frame": "underfoot.analyses.frame.run",
    "examine_layer": "underfoot.analyses.laboratory.run",
    "fit_load_test": "underfoot.analyses.load_test.run.fit",
    "fit_settlements": "underfoot.analyses.observed.run.fit",
    "least_project": "underfoot.analyses.pad_schedule.build.brief",
    "schedule_pads": "underfoot.analyses.pad_schedule.run.schedule",
    "with_sized_pads": "underfoot.analyses.pad_schedule.run.schedule",
    "with_piles": "underfoot.analyses.shallow.build.piled",
    "raft_extent": "underfoot.analyses.shallow.build.plan",
    "surcharge_patch": "underfoot.analyses.shallow.build.plan",
    "RaftLayout": "underfoot.analyses.shallow.build.raft",
    "Works": "underfoot.analyses.shallow.build.water",
    "checked": "underfoot.analyses.shallow.check.design",
    "load_plan": "underfoot.analyses.shallow.present.pile_plans",
    "pile_shear": "underfoot.analyses.shallow.present.pile_shear",
    "pile_summary": "underfoot.analyses.shallow.present.piles",
    "pile_tables": "underfoot.analyses.shallow.present.piles",
    "raft_shapes": "underfoot.analyses.shallow.present.plan_shapes",
    "surcharge_shapes": "underfoot.analyses.shallow.present.plan_shapes",
    "RaftView": "underfoot.analyses.shallow.present.raft",
    "with_strata": "underfoot.analyses.shallow.present.strata",
    "Demands": "underfoot.analyses.shallow.review.demands",
    "review_blocks": "underfoot.analyses.shallow.review.pile_block",
    "review_piles": "underfoot.analyses.shallow.review.piles",
    "AgainstTime": "underfoot.analyses.shallow.run.against_time",
    "Courses": "underfoot.analyses.shallow.run.courses",
    "Bed": "underfoot.analyses.shallow_solid.build.bed",
    "SolidRun": "underfoot.analyses.shallow_solid.run",
    "solid_inclusions_of": "underfoot.analyses.solid_inclusions.build",
    "inclusions_on_solid": "underfoot.analyses.solid_inclusions.run",
    "export_springs": "underfoot.analyses.spring_export.run",
    "tower_on_solid": "underfoot.analyses.tower.run.solid",
    "tower_on_surface": "underfoot.analyses.tower.run.surface",
    "analyse_wall": "underfoot.analyses.wall.run",
    "COMMANDS": "underfoot.cli.commands",
    "serve_page": "underfoot.cli.serve",
    "run_verification": "underfoot.cli.verify",
    "view_result": "underfoot.cli.view",
    "surrounded": "underfoot.elements.surround",
    "InputError": "underfoot.errors",
    "Axes": "underfoot.ground.materials.principal",
    "Siblings": "underfoot.ground.surface.siblings",
    "bottoms_at": "underfoot.idealisation.boreholes",
    "ground_at": "underfoot.idealisation.boreholes",
    "level_ground": "underfoot.idealisation.boreholes",
    "note_boreholes": "underfoot.idealisation.boreholes",
    "grounds_under": "underfoot.idealisation.grounds_under",
    "clay_of": "underfoot.idealisation.surface.clay",
    "creeps": "underfoot.idealisation.surface.clay",
    "secondary_of": "underfoot.idealisation.surface.clay",
    "reloaded": "underfoot.idealisation.surface.reloaded",
    "SecantLayers": "underfoot.idealisation.surface.secant_layers",
    "SpringMap": "underfoot.idealisation.surface.spring_map",
    "on_boreholes": "underfoot.idealisation.surface.varied",
    "varied_moduli": "underfoot.idealisation.surface.varied_springs",
    "starter_on_site": "underfoot.investigation.starting",
    "survey": "underfoot.investigation.survey",
    "Equations": "underfoot.mechanics.continuum.equilibrium",
    "follow": "underfoot.mechanics.continuum.loading",
    "OnPiles": "underfoot.mechanics.shallow.on_piles",
    "piles_of": "underfoot.project.geometry.raft_piles",
    "judged": "underfoot.project.limit_states",
    "kinds_of": "underfoot.project.limit_states",
    "written": "underfoot.project.limit_states",
    "imported_plan": "underfoot.project.reading.drawing.importing",
    "read_drawing": "underfoot.project.reading.drawing.plan",
    "readings_in": "underfoot.project.reading.load_test.readings",
    "read_xls": "underfoot.project.reading.spreadsheet.xls",
    "read_xlsx": "underfoot.project.reading.spreadsheet.xlsx",
    "settlements_in": "underfoot.project.reading.survey.settlements",
    "rows_of_entries": "underfoot.project.reading.table_rows",
    "sounding_readings_in": "underfoot.project.reading.table_soundings",
    "design_faults": "underfoot.project.validation.design",
    "beam_surcharge_faults": "underfoot.project.validation.outlines",
    "schedule_faults": "underfoot.project.validation.pads",
    "pile_faults": "underfoot.project.validation.raft_piles",
    "raft_faults": "underfoot.project.validation.rafts",
    "ring_faults": "underfoot.project.validation.rings",
    "structure_faults": "underfoot.project.validation.structures",
    "at_worst_levels": "underfoot.project.water_cases",
    "staged": "underfoot.project.water_cases",
    "with_factored_water": "underfoot.project.water_cases",
    "figure_for": "underfoot.report.figures",
    "table_figure": "underfoot.report.figures",
    "write_folder": "underfoot.report.folder",
    "summary_html": "underfoot.report.page",
    "as_svg": "underfoot.report.style",
    "summary_text": "underfoot.report.text",
    "is_viewer": "underfoot.report.viewer.viewing",
    "view": "underfoot.report.viewer.viewing",
    "banded_factor": "underfoot.solvers.banded",
    "dask_client": "underfoot.studies.dask_client",
    "local_pool": "underfoot.studies.local_pool",
    "run_study": "underfoot.studies.sweep",
    "write_page": "underfoot.verification.page",
    "verify": "underfoot.verification.suite",
    "answer_site": "underfoot.web.actions.sites",
}


def _imported(home: str) -> ModuleType:
    """Where the command line has put its imports out of the garbage collector's sight, later ones follow them."""
    if home in sys.modules or not gc.isenabled() or not gc.get_freeze_count():
        return import_module(home)
    gc.disable()
    try:
        return import_module(home)
    finally:
        gc.freeze()
        gc.enable()


def on_first_use(namespace: dict[str, Any], homes: Mapping[str, str]) -> Callable[[str], object]:
    """A module's `__getattr__`, which imports a name from its home and keeps it in the module's `namespace`."""

    def fetch(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module {namespace['__name__']!r} has no attribute {name!r}")
        namespace[name] = getattr(_imported(homes[name]), name)
        return namespace[name]

    return fetch


# Hidden from mypy, which would otherwise accept any misspelt name.
if not TYPE_CHECKING:
    __getattr__ = on_first_use(globals(), HOMES)
