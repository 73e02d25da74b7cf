from collections import Counter

import pytest

from ntc_core.geo import comuni, find, search
from ntc_core.trace import InputError


def refusal(*arguments):
    with pytest.raises(InputError) as caught:
        find(*arguments)
    return caught.value


def test_the_list_is_complete():
    assert len({c.code for c in comuni()}) == len(comuni()) == 7894
    assert len({c.province for c in comuni()}) == 107
    assert len({c.region for c in comuni()}) == 20


def test_every_comune_is_found_by_name_label_and_code():
    for c in comuni():
        assert find(c.name, c.province) is find(c.name.upper(), c.province_name) is c
        assert find(c.label) is find(f"{c.name} {c.province}") is find(c.code) is c
        assert not c.istat or find(c.istat) is c


def test_only_homonyms_need_a_province():
    ambiguous = set()
    for c in comuni():
        try:
            assert find(c.name) is c
        except InputError as error:
            assert error.field == "province"
            assert c.label in str(error)
            ambiguous.add(c.name)
    assert ambiguous == {"Castro", "Livo", "Peglio", "Samone", "San Teodoro", "Paterno"}


def test_every_other_name_leads_to_its_comune_or_is_a_present_name():
    present = {c.name.lower() for c in comuni()}
    for c in comuni():
        for name in c.other_names:
            assert not set(name) & set("?Å\x8a"), name
            try:
                assert find(name, c.province) is c or name.lower() in present, name
            except InputError as error:
                assert c.label in str(error)


@pytest.mark.parametrize(
    ("typed", "label"),
    [
        ("l aquila", "L'Aquila (AQ)"),
        ("  L’AQUILA ", "L'Aquila (AQ)"),
        ("laquila", "L'Aquila (AQ)"),
        ("Aquila", "L'Aquila (AQ)"),
        ("forli", "Forlì (FC)"),
        ("FORLI'", "Forlì (FC)"),
        ("Forli\u0300", "Forlì (FC)"),
        ("Paternò", "Paternò (CT)"),
        ("PATERNO'", "Paternò (CT)"),
        ("Reggio Calabria", "Reggio di Calabria (RC)"),
        ("reggio emilia", "Reggio nell'Emilia (RE)"),
        ("Bozen", "Bolzano (BZ)"),
        ("Bolzano/Bozen", "Bolzano (BZ)"),
        ("Meran - Merano", "Merano (BZ)"),
        ("Mühlbach", "Rio di Pusteria (BZ)"),
        ("Muehlbach", "Rio di Pusteria (BZ)"),
        ("Števerjan", "San Floriano del Collio (GO)"),
        ("Girgenti", "Agrigento (AG)"),
        ("Popoli", "Popoli Terme (PE)"),
        ("Ionadi", "Jonadi (VV)"),
        ("Rome", "Roma (RM)"),
        ("Cortina", "Cortina d'Ampezzo (BL)"),
        ("S. Giovanni Rotondo", "San Giovanni Rotondo (FG)"),
        ("Castro (LE)", "Castro (LE)"),
        ("castro, bergamo", "Castro (BG)"),
        ("Castro le", "Castro (LE)"),
        ("Olbia (OT)", "Olbia (SS)"),
        ("Sappada (BL)", "Sappada (UD)"),
        ("Calliano (AT)", "Calliano Monferrato (AT)"),
        ("Cameri (NO)", "Cameri (NO)"),
        ("Cameri NO", "Cameri (NO)"),
        ("Camerino", "Camerino (MC)"),
        ("San Benedetto Po", "San Benedetto Po (MN)"),
        ("Tre Ville", "Tre Ville (TN)"),
        ("treville", "Treville (AL)"),
        ("None", "None (TO)"),
        ("Napoli (NA)", "Napoli (NA)"),
        ("Tonengo", "Moransengo-Tonengo (AT)"),
        ("Malgesso", "Bardello con Malgesso e Bregano (VA)"),
        ("Albaredo Arnaboldi", "Campospinoso Albaredo (PV)"),
        ("Ronago", "Uggiate con Ronago (CO)"),
        ("Gambugliano", "Sovizzo (VI)"),
        ("Quero Vas", "Setteville (BL)"),
        ("Carceri", "Santa Caterina d'Este (PD)"),
        ("Nanto", "Castegnero Nanto (VI)"),
        ("Lirio", "Montalto Pavese (PV)"),
        ("Rossano", "Corigliano-Rossano (CS)"),
        ("Acquacanina", "Fiastra (MC)"),
    ],
)
def test_names_as_people_type_them(typed, label):
    assert find(typed).label == label


@pytest.mark.parametrize(
    ("arguments", "field", "words"),
    [
        (("Castro",), "province", "Castro (BG), Castro (LE)"),
        (("Castro", "MI"), "province", "Castro (BG), Castro (LE)"),
        (("Castro (LE)", "BG"), "province", "BG/LE"),
        (("Roma", "Atlantide"), "province", "not an Italian province"),
        (("Bolgna",), "comune", "Did you mean Bologna (BO)"),
        (("Mestre",), "comune", "locality of Venezia (VE)"),
        (("zzzzqq",), "comune", "No comune is called"),
        (("???",), "comune", "No comune is called"),
        (("x" * 10_000,), "comune", "No comune is called"),
        ((" ",), "comune", "Give the name"),
        ((None,), "comune", "Give the name"),
    ],
)
def test_refusals_name_the_cause(arguments, field, words):
    error = refusal(*arguments)
    assert error.field == field
    assert words in str(error)


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("roma", "Roma"),
        ("mila", "Milano"),
        ("ascoli pi", "Ascoli Piceno"),
        ("bol", "Bologna"),
        ("ampezzo cort", "Cortina d'Ampezzo"),
        ("brixen", "Bressanone"),
        ("mestre", "Venezia"),
        ("firnze", "Firenze"),
    ],
)
def test_search_ranks_the_likely_comune_first(typed, first):
    assert search(typed)[0].name == first


def test_search_limits_and_filters():
    assert search("") == search("'") == []
    assert len(set(search("san", limit=25))) == 25
    assert [c.label for c in search("castro")[:2]] == ["Castro (BG)", "Castro (LE)"]
    assert {c.province for c in search("castro (LE)")} == {"LE"}


def test_former_provinces_and_regions():
    moved = Counter((c.province_1996, c.province) for c in comuni() if c.region != "Sardegna")
    assert {pair: n for pair, n in moved.items() if pair[0] != pair[1]} == {
        ("MI", "MB"): 55,
        ("AP", "FM"): 40,
        ("BA", "BT"): 7,
        ("FG", "BT"): 3,
        ("PU", "RN"): 9,
        ("BL", "UD"): 1,
        ("LC", "BG"): 1,
    }
    assert len({c.province_1996 for c in comuni()}) == 103
    assert len({c.province_2008 for c in comuni()}) == 107
    assert (find("San Leo").region_2008, find("Sappada").region_1996) == ("Marche", "Veneto")
    assert (find("Olbia").province_2008, find("Olbia").province_1996) == ("OT", "SS")
