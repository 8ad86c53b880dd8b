"""The pointer on the page's plan, at places in metres."""

from web_builders import downloaded

import underfoot

PIXELS = """async (place) => {
  const { paper, viewport } = await import('/page/plan/board.js');
  const [box, [across, down]] = [paper.getBoundingClientRect(), viewport.toPixels(place)];
  return [box.left + across, box.top + down];
}"""


def click(page, *place, **how):
    page.mouse.click(*page.evaluate(PIXELS, place), **how)


def drag(page, start, end, before_drop=None):
    page.mouse.move(*page.evaluate(PIXELS, start))
    page.mouse.down()
    page.mouse.move(*page.evaluate(PIXELS, end), steps=2)
    if before_drop:
        page.keyboard.press(before_drop)
    page.mouse.up()


def saved(page):
    file = downloaded(page, "#save")
    return underfoot.load(file.rename(file.with_suffix(".toml")))
