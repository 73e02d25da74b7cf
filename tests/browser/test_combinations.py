from playwright.sync_api import expect


def test_the_snow_is_carried_into_a_combination_and_follows_its_page(visit):
    visitor = visit("combinations")
    expect(visitor.answer("E_d_max")).to_have_text("5.80")
    visitor.type("Action-value-1", "3,5")
    visitor.page.locator(".st-key-offers-snow button").first.click()
    visitor.page.locator('[class*="st-key-take-snow-roof"] button').first.click()
    visitor.page.keyboard.press("Escape")
    # 1.3 × 3.5 + 1.5 × 1.2 + 1.5 × 0.8 × 1.50, in Bologna
    expect(visitor.answer("E_d_max")).to_have_text("8.15")
    expect(visitor.page.locator(".ntc-cell.linked.figure")).to_have_text("1.20")

    visitor.go("Snow").type("Building-pitch", "37,5").go("Combinations")
    # The shape coefficient falls to 0.6, and the roof load leads: 6.35 + 1.5 × (0.5 + 0.5 × 0.9)
    expect(visitor.answer("E_d_max")).to_have_text("7.78")

    visitor.page.get_by_role("button", name="Linked to Snow").click()
    visitor.page.get_by_role("button", name="Unlink").click()
    expect(visitor.box("Action-value-5")).to_have_value("0.9")
    expect(visitor.answer("E_d_max")).to_have_text("7.78")
