"""Reads designs as JSON, and prints the gain and the phase that SciPy gives each one."""
import json
import sys

import numpy as np
from scipy import signal


def respond(case):
    family, band = case["type"].split("-")
    edges = [case["lowEdgeHz"], case["highEdgeHz"]] if band.startswith("band") else case["frequencyHz"]
    zpk = signal.iirfilter(
        case["order"], edges, case["rippleDb"], case["attenuationDb"], band,
        ftype="bessel_mag" if family == "bessel" else family, output="zpk", fs=case["fs"],
    )
    _, response = signal.freqz_zpk(*zpk, case["hz"], fs=case["fs"])
    return {"db": list(20*np.log10(abs(response))), "degrees": list(np.angle(response, deg=True))}


json.dump([respond(case) for case in json.load(sys.stdin)], sys.stdout)
