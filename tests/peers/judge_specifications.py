"""For each specification: SciPy's least orders, and how far each of our designs strays from the mask."""

import json
import sys

import numpy as np
from scipy import signal

ORDERS = {
    "butter": signal.buttord,
    "cheby1": signal.cheb1ord,
    "cheby2": signal.cheb2ord,
    "ellip": signal.ellipord,
}


def worst_miss_db(sos, fs, passes, stops, ripple, attenuation):
    ends = sorted([0, *passes, *stops, fs / 2])
    misses = []
    for low, high in zip(ends[::2], ends[1::2]):
        _, response = signal.sosfreqz(sos, np.linspace(low, high, 1500), fs=fs)
        db = 20 * np.log10(np.maximum(abs(response), 1e-300))
        if low in passes or high in passes:
            misses += [db.max(), -ripple - db.min()]
        else:
            misses.append(db.max() + attenuation)
    return max(misses)


def judge(case):
    fs, mask = case["sampleRateHz"], case["specification"]
    limits = [mask[key] for key in ("passHz", "stopHz", "rippleDb", "attenuationDb")]
    return {
        "orders": {family: int(order(*limits, fs=fs)[0]) for family, order in ORDERS.items()},
        "missesDb": [worst_miss_db(sos, fs, *limits) for sos in case["cascades"]],
    }


json.dump([judge(case) for case in json.load(sys.stdin)], sys.stdout)
