"""The solved cases of NTC 2008 and DM 1996."""

from ntc_core.project import Project
from ntc_core.project.hazard import HazardInputs
from tools.docs.case import Case, checks
from tools.docs.cases_2018 import EFFECTS, LOADS, shed

__all__ = ["CASES_1996", "CASES_2008"]

_SITES = "comune,edition,altitude_m,roughness,z_m,pitch_deg,return_period_y\n"


def _shed_2008(project: Project) -> None:
    project.edition = "ntc2008"
    shed(project)
    project.loads.use.category_2008 = "C1"
    project.hazard = HazardInputs.model_validate({"SLV": {"ag": 0.18, "F0": 2.5, "Tc_star": 0.32}})
    project.seismic.soil = "A"
    cover, rock = project.seismic.layers = project.seismic.layers[:2]
    cover.thickness, cover.Vs, rock.thickness, rock.Vs = 6.0, 200.0, 24.0, 900.0


def _shed_1996(project: Project) -> None:
    project.edition = "dm1996"
    shed(project)
    project.loads.use.category = "D1"


CASES_2008 = (
    Case(
        "Sites in 2008",
        "L'Aquila was in snow zone III.",
        command="ntc sites sites-2008.csv",
        tables={"sites-2008.csv": _SITES + "L'Aquila,ntc2008,800,C,15,42,\n"},
        checks=checks("""
        qsk | L'Aquila/qsk_kN_m2 | 0.51 * (1 + (800 / 481)**2) | kN/m² | §3.4.2
        vb | L'Aquila/vb_m_s | 27 + 0.020 * (800 - 500) | m/s | Tab. 3.3.I, zone 3
        qb | L'Aquila/qr_N_m2 | 0.5 * 1.25 * vb**2 | N/m² | §3.3.6
        Tmax | L'Aquila/Tmax_C | 45 | °C | §3.5.2, unconfirmed
        """),
    ),
    Case(
        "Combinations in 2008",
        "A favourable G2 counts for nothing.",
        command="ntc envelope loads.csv effects.csv --edition ntc2008",
        tables={"loads.csv": LOADS, "effects.csv": EFFECTS},
        checks=checks("""
        Ed | beam/max | 1.3 * 30 + 1.5 * 12 + 1.5 * 20 + 1.5 * 0.5 * 9 | | Tab. 2.5.I, Tab. 2.6.I
        Ed | beam/min | 1.0 * 30 + 0 * 12 - 1.5 * 14 | | Tab. 2.6.I
        """),
    ),
    Case(
        "The building in 2008",
        "The same building, with normal exposure to snow, used as a hospital. The seismic hazard is typed in.",
        project=("building-2008.json", _shed_2008),
        checks=checks("""
        qsk | snow.ground/q_sk | 1.35 * (1 + (400 / 602)**2) | kN/m² | §3.4.2
        qs | snow.roof/q_s | qsk * 0.8 * (60 - 40) / 30 | kN/m² | §3.4.5, unconfirmed
        cpe | wind.roof/c_pe | 0.03 * 40 - 1 | | C3.3.10.1, windward pitch
        h | | 6 + 8 * tan(40) | m | At the ridge
        qp | wind.roof/q_p | 0.5 * 1.25 * 25**2 / 1000 * 0.20**2 * ln(h / 0.1) * (7 + ln(h / 0.1)) | kN/m² | §3.3.7
        Vs30 | seismic.subsoil/V_S_30 | 30 / (6 / 200 + 24 / 900) | m/s | §3.2.2, substrate included
        Se | seismic.horizontal/S_e | 0.18 * 2.5 * 0.32 / 0.8 | g | §3.2.3.2.1, subsoil A, T = 0.8 s
        qk | loads.use/q_k | 3.00 | kN/m² | Tab. 3.1.II, category C1
        Qk | loads.use/Q_k | 2.00 | kN | Tab. 3.1.II, category C1
        dTu | thermal.uniform/Delta_T_u | 25 | °C | Tab. 3.5.II, exposed steel
        """),
    ),
)
CASES_1996 = (
    Case(
        "Sites in 1996",
        "One site in each snow zone. Roma has a return period of 10 years.",
        command="ntc sites sites-1996.csv",
        tables={
            "sites-1996.csv": _SITES + "L'Aquila,dm1996,800,C,15,42,\nRoma,dm1996,400,A,10,0,10\n"
            "Catania,dm1996,100,B,10,0,\n"
        },
        checks=checks("""
        qsk | L'Aquila/qsk_kN_m2 | 3.25 + 8.5 * (800 - 750) / 1000 | kN/m² | §6.1, zone I
        qs | L'Aquila/qs_kN_m2 | qsk * 0.8 * (60 - 42) / 30 | kN/m² | Tab. 6.1, μ1
        vref | L'Aquila/vb_m_s | 27 + 0.030 * (800 - 500) | m/s | Tab. 7.1, zone 3
        qref | L'Aquila/qr_N_m2 | vref**2 / 1.6 | N/m² | §7.4
        ce | L'Aquila/ce | 0.22**2 * ln(15 / 0.3) * (7 + ln(15 / 0.3)) | | §7.5, category IV
        qsk | Roma/qsk_kN_m2 | 1.15 + 2.6 * (400 - 200) / 1000 | kN/m² | §6.1, zone II
        qsn | Roma/qsn_kN_m2 | qsk * 0.273 * (1 - 0.5 * ln(-ln(1 - 1 / 10))) | kN/m² | C.6.9
        qsk | Catania/qsk_kN_m2 | 0.75 | kN/m² | §6.1, zone III
        """),
    ),
    Case(
        "Combinations in 1996",
        "Every permanent load takes 1.4, and every accompanying action 0.7.",
        command="ntc envelope loads.csv effects.csv --edition dm1996",
        tables={"loads.csv": LOADS, "effects.csv": EFFECTS},
        checks=checks("""
        Fd | beam/max | 1.4 * (30 + 12) + 1.5 * (20 + 0.7 * 9) | | C.3.2.1
        Fd | beam/min | 1.0 * (30 + 12) - 1.5 * 14 | | C.3.2.1
        """),
    ),
    Case(
        "The building in 1996",
        "The same building, used as a shop.",
        project=("building-1996.json", _shed_1996),
        checks=checks("""
        qsk | snow.ground/q_sk | 1.60 + 3 * (400 - 200) / 1000 | kN/m² | §6.1, zone I
        mu2 | snow.roof/mu_2 | (60 - 40) / 30 | | Tab. 6.1
        muw | snow.step/mu_w | min((6 + 7) / (2 * 2.5), 2 * 2.5 / qsk) | | C.6.4
        cpe | wind.roof/c_pe | 0.03 * 40 - 1 | | C.7.6.1, windward pitch
        qk | loads.use/q_k | 4.00 | kN/m² | Prospetto 5.1, category 3
        Hk | loads.use/H_k | 1.50 | kN/m | Prospetto 5.1, category 3
        dTu | thermal.uniform/Delta_T_u | 25 | °C | §8, exposed steel
        """),
    ),
)
