from playwright.sync_api import expect


def test_the_snow_is_carried_into_a_combination_and_follows_its_page(visit):
    visitor = visit("combinations")
    expect(visitor.answer("E_d_max")).to_have_text("5.80")
    visitor.type("Action-value-1", "3,5")
    visitor.page.get_by_role("button", name="Take results from other pages").click()
    snow = visitor.page.locator(".st-key-take-snow-roof button")
    snow.click()
    expect(snow).to_be_disabled()
    visitor.page.get_by_role("button", name="Done").click()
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


def test_uploaded_cases_and_effects_survive_another_page_and_download(visit, tmp_path):
    loads, effects = tmp_path / "casi.csv", tmp_path / "sforzi.csv"
    loads.write_bytes("Nome;Tipo\nPeso;G1\nCittà;vento\n".encode("cp1252"))
    effects.write_bytes("Asta;Caso;N;M\n7;Peso;10;2,5\n7;Città;-8;1\n".encode("utf-16"))
    visitor = visit("combinations").tab("Envelope")
    page = visitor.page
    page.get_by_text("Replace the list with a table").click()
    page.locator(".st-key-cases-file input[type=file]").set_input_files(loads)
    expect(visitor.box("Action-name-2")).to_have_value("Città")
    page.locator('[class*="st-key-effects-file"] input[type=file]').set_input_files(effects)
    expect(page.locator(".ntc-answer b")).to_have_text(["13.00", "-2.00"])

    visitor.go("Snow").go("Combinations")
    expect(page.get_by_text("In use: sforzi.csv")).to_be_visible()
    with page.expect_download() as download:
        page.locator(".st-key-download-envelope-csv button").click()
    lines = download.value.path().read_text(encoding="utf-8").splitlines()
    assert lines[1] == "7,N,13,-2,A1: 1.3*Peso,A1: Peso + 1.5*Città,13,3.25,-2,4"
