"""An analysis program reads an exported spectrum. It runs in its own process, since it may abort."""

import json
import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

from ntc_core.cli import main

MODEL = """
import json, math, sys
import numpy
import openseespy.opensees as ops

periods, ordinates = numpy.loadtxt(sys.argv[1], unpack=True)
mass, shears = float(sys.argv[2]), []
for period in map(float, sys.argv[3:]):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    ops.node(1, 0.0, 0.0)
    ops.node(2, 1.0, 0.0)
    ops.fix(1, 1, 1)
    ops.fix(2, 0, 1)
    ops.mass(2, mass, 0.0)
    ops.uniaxialMaterial("Elastic", 1, mass * (2 * math.pi / period) ** 2)
    ops.element("Truss", 1, 1, 2, 1.0, 1)
    ops.timeSeries("Path", 1, "-time", *periods.tolist(), "-values", *ordinates.tolist())
    ops.constraints("Transformation")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    ops.eigen("-fullGenLapack", 1)
    ops.modalProperties()
    ops.responseSpectrumAnalysis(1, 1, "-mode", 1)
    shears.append(abs(ops.basicForce(1)[0]))
print(json.dumps(shears))
"""


def environment():
    """The wheel carries its own BLAS, but its LAPACK looks for one only on the loader's path."""
    spec = find_spec("openseespylinux")
    folders = [str(Path(spec.origin).with_name("lib")) if spec else "", os.environ.get("LD_LIBRARY_PATH")]
    return os.environ | {"LD_LIBRARY_PATH": os.pathsep.join(filter(None, folders))}


@pytest.mark.skipif(
    not find_spec("openseespy"), reason="OpenSeesPy is installed only on x86-64 Linux with Python 3.11"
)
def test_one_mass_returns_the_design_ordinate_times_its_mass(tmp_path):
    path, mass, TC = str(tmp_path / "slv.txt"), 120, 1.05 * 0.35**0.67
    options = "--ag 0.25 --f0 2.4 --tc-star 0.35 --soil C --topography T1 --q 1.5 --unit m/s2"
    assert main(["spectrum", *options.split(), "-o", path]) == 0
    plateau = 0.25 * 1.34 * 2.4 / 1.5
    expected = {
        0.105: 0.335 + (plateau - 0.335) * 0.105 / (TC / 3),
        0.333: plateau,
        0.525: plateau * TC / 0.525,
        1.234: plateau * TC / 1.234,
        3.005: plateau * TC * 2.6 / 3.005**2,
        3.9: 0.2 * 0.25,
    }
    command = [sys.executable, "-c", MODEL, path, str(mass), *map(str, expected)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120, env=environment())
    assert done.returncode == 0, done.stderr
    shears = json.loads(done.stdout.splitlines()[-1])
    assert shears == pytest.approx([Sd * 9.81 * mass for Sd in expected.values()], rel=5e-4)
