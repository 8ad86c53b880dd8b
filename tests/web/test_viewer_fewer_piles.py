"""The moments before and after a search for fewer piles each lie under their own piles."""

from web_builders import view

import underfoot
from underfoot.report import contours
from underfoot.verification.piled_solid import uniformly_loaded

PILES_SHOWN = """async (quantity) => {
    const { scene } = await import('underfoot/viewer/alone.js');
    const { shownOf } = await import('underfoot/viewer/field/shown.js');
    scene.quantity.set(quantity);
    return shownOf(scene, { tint: '' }).shapes.filter(({ role }) => role === 'bearing pile').length;
}"""


def test_the_moments_before_have_every_pile(tab, tmp_path, monkeypatch):
    project = uniformly_loaded(0.2, {"grid": [3, 3], "spacing": 4})
    result = underfoot.fewer_piles(project.replace(analysis=project.analysis.replace(element_size=2.5)))
    plans = []
    monkeypatch.setattr(contours, "outline", lambda axes, plan, scale: plans.append(plan))
    view(tab, result, tmp_path)
    for quantity, count in (("top_moment_before", 9), ("top_moment_after", 0)):
        result.plot(quantity)
        assert sum(shape.role == "bearing pile" for shape in plans[-1].shapes) == count
        assert tab.evaluate(PILES_SHOWN, quantity) == count
