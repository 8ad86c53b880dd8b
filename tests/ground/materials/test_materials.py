import numpy as np
import pytest
from builders import project, said

import underfoot
from underfoot.cli.main import main
from underfoot.ground.materials.cam_clay import CamClay
from underfoot.ground.materials.cjs import Cjs
from underfoot.ground.materials.laws import DEVIATORIC, Elastic, Hyperbolic, Tresca
from underfoot.ground.materials.mohr_coulomb import MohrCoulomb

COUNT = 400
MODULI = np.full(COUNT, 5e4), np.full(COUNT, 1e4)
MATERIALS = [Elastic(*MODULI), Hyperbolic(*MODULI, np.full(COUNT, 50.0)), Tresca(*MODULI, np.full(COUNT, 50.0))]


def principal(stress):
    return np.linalg.eigvalsh((stress / np.sqrt([1, 1, 1, 2, 2, 2]))[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]])


@pytest.mark.parametrize("material", MATERIALS, ids=lambda material: type(material).__name__)
def test_the_tangent_is_the_derivative_of_the_update(material):
    first, step, direction = np.random.default_rng(0).normal(0, 3e-3, (3, COUNT, 6))
    stress = material.update(np.zeros((COUNT, 6)), first, False)[0]
    tangent = material.update(stress, step, True)[1]
    above, below = (material.update(stress, step + sign * 1e-6 * direction, False)[0] for sign in (1, -1))
    assert np.einsum("pij,pj->pi", tangent, direction) == pytest.approx((above - below) / 2e-6, abs=1e-3)
    assert tangent == pytest.approx(tangent.transpose(0, 2, 1), abs=1e-6)


def test_tresca_stays_admissible_and_flows_without_change_of_volume():
    stress, volume = np.zeros((COUNT, 6)), np.zeros(COUNT)
    for step in np.random.default_rng(1).normal(0, 4e-3, (30, COUNT, 6)):
        stress, volume = MATERIALS[2].update(stress, step, False)[0], volume + step[:, :3].sum(axis=1)
        assert np.ptp(principal(stress), axis=1).max() == pytest.approx(100)
    assert stress[:, :3].mean(axis=1) == pytest.approx(5e4 * volume)


def test_hyperbolic_simple_shear_in_many_steps_is_the_hyperbola():
    stress, step = np.zeros((COUNT, 6)), np.tile([0, 0, 0, 1e-3 / np.sqrt(2), 0, 0], (COUNT, 1))
    for _ in range(15):
        stress = MATERIALS[1].update(stress, step, False)[0]
    assert np.linalg.norm(stress @ DEVIATORIC, axis=1) / np.sqrt(2) == pytest.approx(37.5)


def mohr_coulomb(cohesion, tension, friction, dilation):
    return MohrCoulomb(*MODULI, np.full(COUNT, cohesion), np.full(COUNT, tension), *np.radians([friction, dilation]))


FRICTIONAL = {
    "sand": (mohr_coulomb(0.0, 0.0, 35, 0), []),
    "cemented": (mohr_coulomb(20.0, 5.0, 30, 10), []),
    "clay": (CamClay(0.06, 0.012, 1.1, 0.3), [130]),
    "cjs-1": (Cjs(9000, 19000, np.inf, 0, -0.03, 0.1445, 0.289, 0.82, 0), [0.289, 100]),
    "cjs-2": (Cjs(15500, 17000, 25500, 0.6, -0.55, 0.265, 0.289, 0.82, 0.25), [0.001, 100]),
}


def wander(name, count):
    material, hardening = FRICTIONAL[name]
    state = np.tile([-100.0, -100, -100, 0, 0, 0, *hardening], (COUNT, 1))
    for step in np.random.default_rng(2).normal(0, 2e-3, (count, COUNT, 6)):
        state = material.update(state, step, False)[0]
        yield state


def excess(name, state):
    """The yield function from invariants, as a stress."""
    material, (least, _, most), mean = FRICTIONAL[name][0], principal(state[:, :6]).T, -state[:, :3].mean(axis=1)
    size = np.linalg.norm(state[:, :6] @ DEVIATORIC, axis=1)
    if name == "clay":
        return 1.5 * size**2 / 1.1**2 / mean + mean - state[:, 6]
    if name.startswith("cjs"):
        lode = np.sqrt(54) * principal(state[:, :6] @ DEVIATORIC).prod(axis=1) / np.maximum(size, 1e-30) ** 3
        return size * (1 + 0.82 * lode.clip(-1, 1)) ** (1 / 6) - 3 * state[:, 6] * mean
    shear = most - least + (most + least) * np.sin(material.friction)
    return np.maximum(shear - 2 * material.cohesion * np.cos(material.friction), most - material.tension)


@pytest.mark.parametrize("name", FRICTIONAL)
def test_stresses_reach_the_yield_surface_on_random_paths_and_never_pass_it(name):
    assert [excess(name, state).max() for state in wander(name, 25)] == pytest.approx([0] * 25, abs=1e-5)


@pytest.mark.parametrize("name", FRICTIONAL)
def test_frictional_tangents_are_the_derivatives_of_the_updates(name):
    material, (*_, state) = FRICTIONAL[name][0], wander(name, 2)
    step, direction = np.random.default_rng(3).normal(0, 2e-3, (2, COUNT, 6))
    tangent = material.update(state, step, True)[1]
    above, below = (material.update(state, step + sign * 1e-5 * direction, False)[0][:, :6] for sign in (1, -1))
    assert np.einsum("pij,pj->pi", tangent, direction) == pytest.approx((above - below) / 2e-5, abs=1e-3)


def test_mohr_coulomb_without_friction_is_tresca():
    stress, step = np.zeros((COUNT, 6)), np.random.default_rng(4).normal(0, 5e-3, (COUNT, 6))
    ours, other = (own.update(stress, step, False)[0] for own in (mohr_coulomb(50.0, 1e9, 0, 0), MATERIALS[2]))
    assert ours == pytest.approx(other)


def test_cjs_flows_square_to_its_section_at_any_lode_angle():
    material = Cjs(9000, 19000, np.inf, 0, 0.0, 0.1445, 0.289, 0.82, 0)
    before, step = next(wander("cjs-1", 1)), np.random.default_rng(5).normal(0, 8e-3, (COUNT, 6)) @ DEVIATORIC
    after = material.update(before, step, False)[0]
    flow = step - (after - before)[:, :6] @ DEVIATORIC / 18000
    nudges = 1e-5 * np.pad(DEVIATORIC, ((0, 0), (0, 2)))
    normal = np.array([excess("cjs-1", after + nudge) - excess("cjs-1", after - nudge) for nudge in nudges]).T
    yielded = (np.linalg.norm(flow, axis=1) > 1e-6) & (after[:, :3].sum(axis=1) < -10)
    flow, normal = (own[yielded] / np.linalg.norm(own[yielded], axis=1, keepdims=True) for own in (flow, normal))
    assert yielded.sum() > COUNT / 2
    assert flow == pytest.approx(normal, abs=1e-5)


def examined(material, **options):
    keys = {"bottom": 5, "modulus": 2e4, "poisson": 0.3, "friction_angle": 30, "material": material}
    return underfoot.element_tests(project(ground={"layers": [keys]}), **options)


def test_element_tests_of_an_elastic_layer_return_its_moduli():
    cases = examined(None, pressure="0.05 MPa", strain=0.01).cases
    assert cases["drained"].summary["deviator_stress"] == pytest.approx(200)
    assert cases["drained"].summary["volume_strain"] == pytest.approx(0.004)
    assert cases["undrained"].summary["pore_pressure"] == pytest.approx(200 / 2.6)
    assert cases["oedometer"].tables["test"]["axial_strain"].max() == pytest.approx(750 * 1.3 * 0.4 / 0.7 / 2e4)


def test_a_key_of_another_law_is_a_warning_and_defaults_are_stated():
    result = examined({"law": "mohr-coulomb", "exponent": 0.5}, strain=0.01)
    assert said(result.warnings, "material.exponent")
    assert said(result.assumptions, "dilation_angle")


PRINTED_PAD = {"law": "cjs-2", "shear_modulus": 5e3, "bulk_modulus": 13e3, "plastic_modulus": 5e4, "exponent": 0.6}
PRINTED_PAD |= {
    "dilatancy": 0.27,
    "characteristic_radius": 0.001,
    "hardening": 350,
    "failure_radius": 0.35,
    "asymmetry": 0.9,
}


@pytest.mark.parametrize(
    ("material", "options", "words"),
    [
        ({"law": "cam-clay"}, {}, "compression_index: is missing"),
        ({"law": "mohr-coulomb", "dilation_angle": 40}, {}, "more than the angle of friction"),
        (PRINTED_PAD, {}, "has no solution"),
        (None, {"layer": 0}, "Count them from 1"),
        (None, {"pressure": float("nan")}, "finite"),
        (None, {"strain": 20}, "at most 0.5"),
    ],
)
def test_element_tests_refuse_bad_input(material, options, words):
    with pytest.raises(underfoot.InputError, match=words):
        examined(material, **options)


def test_the_continuum_refuses_a_law_that_it_cannot_use():
    ground = {"layers": [{"bottom": 50, "modulus": 2e4, "poisson": 0.3, "material": {"law": "cam-clay"}}]}
    caisson = project(
        {"type": "caisson", "length": 4, "diameter": 2}, [{"vertical": 1}], {"model": "continuum"}, ground
    )
    with pytest.raises(underfoot.InputError, match="for the solid model"):
        underfoot.analyse(caisson)


def test_the_command_writes_a_report_and_a_result_that_opens(tmp_path):
    (file := tmp_path / "raft.toml").write_text(underfoot.starter("raft"), encoding="utf-8")
    assert main(["element-tests", str(file), "--layer", "2", "--strain", "0.01"]) == 0
    assert underfoot.load_result(tmp_path / "raft-element-tests" / "result.json").subject.startswith(
        "Element tests on layer 2"
    )


@pytest.mark.parametrize(("material", "is_warned"), [({}, True), ({"material": {"law": "elastic"}}, False)])
def test_a_sand_with_no_law_is_said_to_be_tested_as_elastic(material, is_warned):
    layer = {"bottom": 9, "modulus": 30000, "poisson": 0.3, "friction_angle": 33} | material
    warnings = underfoot.element_tests(project(ground={"layers": [layer]})).warnings
    assert any("never fails" in text and "mohr-coulomb" in text for text in warnings) == is_warned
