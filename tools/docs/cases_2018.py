"""The solved cases of NTC 2018."""

from ntc_core.project import Project
from ntc_core.project.hazard import HazardInputs
from tools.docs.case import Case, checks

__all__ = ["CASES", "EFFECTS", "LOADS", "shed"]

_SITES = "comune,altitude_m,roughness,z_m,pitch_deg,return_period_y,coast_km\n"
LOADS = "name,kind\nslab,G1\nfinishes,G2\npeople,A\nsnow,snow\nwind,wind\n"
EFFECTS = "id,slab,finishes,people,snow,wind\nbeam,30,12,20,9,-14\n"
_PERIODS = (30, 50, 72, 101, 140, 201, 475, 975, 2475)
_NODES = (
    (16741, 11.30, 44.55, 1.0),
    (16742, 11.37, 44.55, 1.5),
    (16963, 11.30, 44.50, 2.0),
    (16964, 11.37, 44.50, 2.5),
)


def _grid() -> str:
    """One cell. Each node's ag, in g/10, is its own number at 475 years and 0.8 of it at 201."""
    rises = (0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1.0, 1.2, 1.4)
    rows = ["ID,LON,LAT," + ",".join(f"T{years}{name}" for years in _PERIODS for name in ("ag", "F0", "Tc"))]
    for node, lon, lat, ag in _NODES:
        rows.append(f"{node},{lon},{lat}," + ",".join(f"{ag * rise:.2f},2.5,0.3" for rise in rises))
    return "\n".join(rows) + "\n"


def shed(project: Project) -> None:
    """A building in Bologna, for every edition."""
    project.site.altitude = 400.0
    building, step = project.building, project.snow.step
    building.roof, building.length, building.width, building.height, building.pitch = (
        "duo",
        30.0,
        16.0,
        6.0,
        40.0,
    )
    step.present, step.h, step.b1, step.b2 = True, 2.5, 6.0, 7.0
    project.wind.exposure_category = "III"
    project.thermal.structure, project.thermal.exposure, project.thermal.length = "steel", "exposed", 30.0
    truss = project.structures.truss
    truss.solidity, truss.length, truss.depth, truss.height = 0.15, 18.0, 1.5, 12.0


def _shed_2018(project: Project) -> None:
    shed(project)
    project.snow.exposure = "sheltered"
    project.snow.projection.h = 1.2
    project.snow.edges.guard_distance = 3.0
    loads = project.loads
    loads.use.category, loads.area, loads.floors, loads.partitions.weight = "B2", 50.0, 6, 3.4
    project.hazard = HazardInputs.model_validate({"SLV": {"ag": 0.18, "F0": 2.5, "Tc_star": 0.32}})
    project.seismic.soil, project.seismic.q = "B", 3.0
    accidental = project.accidental
    accidental.fire.minutes, accidental.fire.area, accidental.fire.qf = 45.0, 1200.0, 500.0
    accidental.explosion.pv, accidental.explosion.Av, accidental.explosion.V = 3.0, 16.0, 200.0
    accidental.impact.clearance = 5.4


CASES = (
    Case(
        "Sites: snow, wind and air temperature",
        "One site in each snow zone and each thermal zone. Roughness B gives exposure category IV in Aosta and III in "
        "Catania, 5 km from the sea. Aosta has a return period of 10 years.",
        command="ntc sites sites-2018.csv",
        tables={
            "sites-2018.csv": _SITES + "Aosta,1200,B,20,0,10,170\nBologna,200,D,3,0,,75\n"
            "L'Aquila,800,C,15,42,,60\nCatania,300,B,10,0,,5\nRoma,20,A,10,0,,25\n"
        },
        checks=checks("""
        qsk | Aosta/qsk_kN_m2 | 1.39 * (1 + (1200 / 728)**2) | kN/m² | §3.4.2 [3.4.2]
        qsn | Aosta/qsn_kN_m2 | qsk * (1 - 0.6 * sqrt(6) / pi * (ln(-ln(0.9)) + 0.57722)) / (1 + 2.5923 * 0.6) \
            | kN/m² | [C3.4.1], with the denominator's sign corrected
        vb | Aosta/vb_m_s | 25 * (1 + 0.40 * (1200 / 1000 - 1)) | m/s | Tab. 3.3.I, zone 1
        vr | Aosta/vr_m_s | vb * 0.75 * sqrt(1 - 0.2 * ln(-ln(1 - 1 / 10))) | m/s | [3.3.3]
        qr | Aosta/qr_N_m2 | 0.5 * 1.25 * vr**2 | N/m² | [3.3.6]
        ce | Aosta/ce | 0.22**2 * ln(20 / 0.3) * (7 + ln(20 / 0.3)) | | [3.3.7], category IV
        Tmin | Aosta/Tmin_C | -15 - 4 * 1.2 | °C | [3.5.1]
        Tmax | Aosta/Tmax_C | 42 - 6 * 1.2 | °C | [3.5.2]
        qsk | Bologna/qsk_kN_m2 | 1.50 | kN/m² | [3.4.3], up to 200 m
        ce | Bologna/ce | 0.19**2 * ln(4 / 0.05) * (7 + ln(4 / 0.05)) | | [3.3.7], category II, below zmin
        qsk | L'Aquila/qsk_kN_m2 | 0.85 * (1 + (800 / 481)**2) | kN/m² | [3.4.4]
        qs | L'Aquila/qs_kN_m2 | qsk * 0.8 * (60 - 42) / 30 | kN/m² | [3.4.1], Tab. 3.4.II
        vb | L'Aquila/vb_m_s | 27 * (1 + 0.37 * (800 / 500 - 1)) | m/s | Tab. 3.3.I, zone 3
        Tmin | L'Aquila/Tmin_C | -8 - 7 * 0.8 | °C | [3.5.5]
        qsk | Catania/qsk_kN_m2 | 0.51 * (1 + (300 / 481)**2) | kN/m² | [3.4.5]
        vb | Catania/vb_m_s | 28 | m/s | Tab. 3.3.I, zone 4
        ce | Catania/ce | 0.20**2 * ln(10 / 0.1) * (7 + ln(10 / 0.1)) | | [3.3.7], category III
        Tmin | Catania/Tmin_C | -2 - 9 * 0.3 | °C | [3.5.7]
        Tmin | Roma/Tmin_C | -8 - 6 * 0.02 | °C | [3.5.3]
        """),
    ),
    Case(
        "Seismic hazard on the islands",
        "Nominal life 50 years; use class III in Cagliari and II in Ustica.",
        command="ntc sites islands.csv",
        tables={"islands.csv": "comune,nominal_life_y,use_class\nCagliari,50,III\nUstica,50,II\n"},
        checks=checks("""
        TR | Cagliari/SLV_TR_y | -50 * 1.5 / ln(1 - 0.10) | years | [2.4.1], [3.2.0]
        k | | ln(TR / 475) / ln(975 / 475) | | Allegato A [2]
        ag | Cagliari/SLV_ag_g | 0.0500 * (0.0603 / 0.0500)**k | g | Allegato B, Tabella 2
        Fo | Cagliari/SLV_F0 | 2.88 * (2.98 / 2.88)**k | | Allegato B, Tabella 2
        TCstar | Cagliari/SLV_Tc_star_s | 0.340 * (0.372 / 0.340)**k | s | Allegato B, Tabella 2
        TR | Ustica/SLD_TR_y | -50 / ln(1 - 0.63) | years | [3.2.0]
        ag | Ustica/SLD_ag_g | 0.0554 * (0.0661 / 0.0554)**(ln(TR / 50) / ln(72 / 50)) | g | Allegato B, Tabella 2
        """),
    ),
    Case(
        "Seismic hazard between nodes",
        "A made-up cell, with ag of 0.10, 0.15, 0.20 and 0.25 g at 475 years. The distances are worked on a "
        "plane, in degrees of latitude. In PowerShell, set `$env:NTC_HAZARD_GRID` first.",
        command="NTC_HAZARD_GRID=made-up-grid.csv ntc sites point.csv",
        tables={
            "point.csv": "id,lat,lon,datum,altitude_m\nP,44.51,11.32,ED50,50\n",
            "made-up-grid.csv": _grid(),
        },
        checks=checks("""
        d1 | | sqrt(0.04**2 + (0.02 * cos(44.53))**2) | ° | North-west node
        d2 | | sqrt(0.04**2 + (0.05 * cos(44.53))**2) | ° | North-east node
        d3 | | sqrt(0.01**2 + (0.02 * cos(44.505))**2) | ° | South-west node
        d4 | | sqrt(0.01**2 + (0.05 * cos(44.505))**2) | ° | South-east node
        a475 | | (0.10 / d1 + 0.15 / d2 + 0.20 / d3 + 0.25 / d4) / (1 / d1 + 1 / d2 + 1 / d3 + 1 / d4) \
            | g | Allegato A [3]
        TR | P/SLV_TR_y | -50 / ln(1 - 0.10) | years | [3.2.0]
        ag | P/SLV_ag_g | 0.8 * a475 * (1 / 0.8)**(ln(TR / 201) / ln(475 / 201)) | g | Allegato A [2]
        """),
    ),
    Case(
        "Elastic horizontal spectrum",
        "One period on each branch, with 10 % damping.",
        command="ntc spectrum --ag 0.22 --f0 2.45 --tc-star 0.33 --soil C --topography T2 --damping 10 "
        "--periods 0.1,0.3,1,3",
        checks=checks("""
        S | | (1.70 - 0.60 * 2.45 * 0.22) * 1.2 | | Tab. 3.2.IV, Tab. 3.2.V
        eta | | sqrt(10 / (5 + 10)) | | [3.2.4]
        TC | | 1.05 * 0.33**-0.33 * 0.33 | s | [3.2.5]
        peak | 0.3/S_g | 0.22 * S * eta * 2.45 | g | [3.2.2]
        Se | 0.1/S_g | peak * (0.1 / (TC / 3) + (1 - 0.1 / (TC / 3)) / (eta * 2.45)) | g | [3.2.2], [3.2.6]
        Se | 1/S_g | peak * TC / 1 | g | [3.2.2]
        Se | 3/S_g | peak * TC * (4 * 0.22 + 1.6) / 3**2 | g | [3.2.2], [3.2.7]
        """),
    ),
    Case(
        "Design spectrum",
        "Subsoil A, with the floor of 0.2 ag at the long period.",
        command="ntc spectrum --ag 0.22 --f0 2.45 --tc-star 0.33 --soil A --topography T1 --q 3 --periods 0.2,1,3",
        checks=checks("""
        Sd | 0.2/S_g | 0.22 * 2.45 / 3 | g | §3.2.3.5
        Sd | 1/S_g | 0.22 * 2.45 / 3 * 0.33 / 1 | g | §3.2.3.5
        Sd | 3/S_g | 0.2 * 0.22 | g | §3.2.3.5
        """),
    ),
    Case(
        "Vertical spectrum",
        "The subsoil has no effect.",
        command="ntc spectrum --ag 0.22 --f0 2.45 --tc-star 0.33 --soil C --topography T1 --component vertical "
        "--periods 0.1,0.5",
        checks=checks("""
        peak | 0.1/S_g | 0.22 * 1.35 * 2.45 * sqrt(0.22) | g | [3.2.8], [3.2.9]
        Sve | 0.5/S_g | peak * 0.15 / 0.5 | g | [3.2.8], Tab. 3.2.VI
        """),
    ),
    Case(
        "Combinations: ultimate",
        "The dwelling's load leads the maximum, and wind suction the minimum.",
        command="ntc envelope loads.csv effects.csv --set A1",
        tables={"loads.csv": LOADS, "effects.csv": EFFECTS},
        checks=checks("""
        Ed | beam/max | 1.3 * 30 + 1.5 * 12 + 1.5 * 20 + 1.5 * 0.5 * 9 | | [2.5.1], Tab. 2.5.I, Tab. 2.6.I
        Ed | beam/min | 1.0 * 30 + 0.8 * 12 - 1.5 * 14 | | [2.5.1], Tab. 2.6.I
        """),
    ),
    Case(
        "Combinations: frequent",
        "The same loads in service.",
        command="ntc envelope loads.csv effects.csv --set frequent",
        tables={"loads.csv": LOADS, "effects.csv": EFFECTS},
        checks=checks("""
        Ed | beam/max | 30 + 12 + 0.5 * 20 | | [2.5.3], Tab. 2.5.I
        Ed | beam/min | 30 + 12 - 0.2 * 14 | | [2.5.3], Tab. 2.5.I
        """),
    ),
    Case(
        "A building: snow, wind, loads, earthquake, temperature and accidental actions",
        "Bologna at 400 m, sheltered, exposure category III; 30 × 16 m, eaves at 6 m, two pitches of 40°. The other "
        "inputs are in the working, and the report lists them all. The seismic hazard is typed in.",
        project=("building-2018.json", _shed_2018),
        checks=checks("""
        qsk | snow.ground/q_sk | 1.35 * (1 + (400 / 602)**2) | kN/m² | [3.4.3]
        qs | snow.roof/q_s | qsk * 0.8 * (60 - 40) / 30 * 1.1 | kN/m² | [3.4.1], Tab. 3.4.I, Tab. 3.4.II
        mu2 | snow.step/mu_2 | min((6 + 7) / (2 * 2.5), 2 * 2.5 / qsk) | | C3.4.3.3.2
        mu2 | snow.projection/mu_2 | 2 * 1.2 / qsk | | C3.4.3.3.4
        Fs | snow.guard/F_s | qsk * 0.8 * 1.1 * 3 * sin(40) | kN/m | [C3.4.7]; a guard keeps μ at 0.8
        qr | wind.speed/q_r | 0.5 * 1.25 * 25**2 | N/m² | Tab. 3.3.I, [3.3.6]
        h | wind.walls/h | 6 + 8 * tan(40) | m | At the ridge
        cpe | wind.walls/c_pe_w | 0.7 + 0.1 * h / 16 | | C3.3.8.1.1, windward
        cpe | wind.walls/c_pe_l | -0.3 - 0.2 * h / 16 | | C3.3.8.1.1, leeward
        pe | wind.walls/p_e_min | -0.9 * qr / 1000 * 0.20**2 * ln(h / 0.1) * (7 + ln(h / 0.1)) | kN/m² | [3.3.4], sides
        qp | wind.truss/q_p | qr / 1000 * 0.20**2 * ln(12 / 0.1) * (7 + ln(12 / 0.1)) | kN/m² | [3.3.7]
        F1 | wind.truss/F_1 | qp * (2 - 4 / 3 * 0.15) * 0.15 * 18 * 1.5 | kN | [C3.3.8]
        qk | loads.use/q_k | 3.00 | kN/m² | Tab. 3.1.II, category B2
        alphaA | loads.reductions/alpha_A | 5 / 7 * 0.7 + 10 / 50 | | [3.1.1]
        alphan | loads.reductions/alpha_n | (2 + (6 - 2) * 0.7) / 6 | | [3.1.2]
        g2 | loads.partitions/g_2 | 1.60 | kN/m² | §3.1.3, for 3.4 kN/m
        G1 | loads.build_ups/G_1 | 25 * 0.04 + 25 * 0.20 * 0.10 / 0.50 + 8 * 0.20 * 0.40 / 0.50 | kN/m² \
            | Tab. 3.1.I; blocks of 8 kN/m³
        VSeq | seismic.subsoil/V_S_eq | 30 / (4 / 180 + 11 / 260 + 15 / 380) | m/s | [3.2.1]
        T1 | seismic.forces/T_1 | 0.075 * 9.6**0.75 | s | [C7.3.2]
        S | seismic.forces/S | min(1.40 - 0.40 * 2.5 * 0.18, 1.20) | | Tab. 3.2.IV, subsoil B
        TC | seismic.forces/T_C | 1.10 * 0.32**-0.20 * 0.32 | s | [3.2.5]
        Fh | seismic.forces/F_h | 0.18 * S * 2.5 / 3 * (2400 + 2400 + 1800) * 0.85 | kN | [7.3.7], q = 3
        dg | seismic.displacement/d_g | 0.025 * 0.18 * 9.81 * S * TC * (4 * 0.18 + 1.6) | m | [3.2.12]
        kh | seismic.geotechnical/k_h | 0.38 * S * 0.18 | | §7.11.6.2.1
        dTu | thermal.uniform/Delta_T_u | 25 | °C | Tab. 3.5.II, exposed steel
        dTu | thermal.member/Delta_T_u | (42 - 6 * 0.4 + 30 + 20) / 2 - 15 | °C | §3.5.4, Tab. 3.5.I, summer
        dL | thermal.expansion/Delta_L | 12 * 25 * 30 / 1000 | mm | Tab. 3.5.III
        theta | accidental.curves/theta_g | 20 + 345 * log10(8 * 45 + 1) | °C | [3.6.2]
        qfd | accidental.fire_load/q_f_d | 500 * 1.40 * 1.00 | MJ/m² | [3.6.1], DM 09/03/2007
        pd | accidental.explosion/p_d | 3 + 3 / 2 + 0.04 / (16 / 200)**2 | kN/m² | [3.6.5b]
        Fdy | accidental.vehicle/F_d_y | 0.50 * 500 | kN | Tab. 3.6.III, [3.6.7]
        F | accidental.deck/F | (6 - 5.4) * 500 | kN | §3.6.3.3.1
        """),
    ),
)
