"""Lessons that follow a drag, symbol help and the projector mode."""

from playwright.sync_api import expect

POINT = "[...document.querySelectorAll('.ntc-charts figure > div')][1].data.at(-1)"
DRAWING = "document.querySelector('.ntc-charts .scatterlayer').innerHTML"
TICK = "parseFloat(document.querySelector('.ntc-charts .xtick text').style.fontSize)"


def test_a_lesson_moves_while_the_mouse_is_still_down(visit):
    visitor = visit("learn?lesson=pitch")
    page, slider = visitor.page, visitor.page.locator(".ntc-lesson [type=range]")
    expect(visitor.answer("mu_1")).to_have_text("0.400")
    page.wait_for_selector(".ntc-charts .xtick")
    before, box = page.evaluate(DRAWING), slider.bounding_box()
    page.evaluate("""() => {
        const send = WebSocket.prototype.send;
        window.sent = 0;
        WebSocket.prototype.send = function (data) { window.sent += 1; send.call(this, data); };
    }""")
    middle = box["y"] + box["height"] / 2
    page.mouse.move(box["x"] + box["width"] * 45 / 65, middle)
    page.mouse.down()
    page.mouse.move(box["x"] + 1, middle, steps=5)
    expect(visitor.answer("mu_1")).to_have_text("0.800")
    page.wait_for_function(f"{POINT}.x[0] === 0 && {POINT}.y[0] === 0.8")
    assert page.evaluate(DRAWING) != before
    page.mouse.up()
    slider.press("End")
    slider.press("ArrowLeft")
    expect(page.locator(".ntc-lesson output")).to_have_text("64°")
    expect(visitor.answer("q_s")).to_have_text("0.00")
    page.locator(".ntc-lesson fieldset").get_by_text("Snow guards").click()
    expect(visitor.answer("q_s")).to_have_text("1.20")
    assert page.evaluate("window.sent") == 0


def test_symbol_help_and_a_projector_mode_that_outlasts_a_refresh(visit):
    visitor = visit("wind")
    page, tip = visitor.page, visitor.page.locator("#ntc-tip")
    page.locator(".ntc-step + p .mathnormal", has_text="ρ").first.hover(force=True)
    expect(tip).to_contain_text("Density of air [kg/m³] §3.3.6")
    page.keyboard.press("Escape")
    expect(tip).to_be_hidden()
    page.mouse.move(0, 0)
    page.locator('.ntc-answer[data-symbol="q_r"] i').focus()
    expect(tip).to_contain_text("[N/m²]")
    small = page.evaluate(TICK)
    page.get_by_role("switch", name="Projector mode").check()
    page.wait_for_function(f"{TICK} > 1.3 * {small}")
    visitor.open("snow")
    expect(page.get_by_role("switch", name="Projector mode")).to_be_checked()
    page.wait_for_function(f"{TICK} > 1.3 * {small}")
