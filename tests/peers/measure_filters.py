"""Reads filters as JSON, and writes what SciPy measures of each."""
import json
import sys

import numpy as np
from scipy import optimize, signal


def as_sos(sections):
    return np.array([[s["b0"], s["b1"], s["b2"], 1, s["a1"], s["a2"]] for s in sections], float)


class Curve:
    def __init__(self, sos, fs):
        self.sos, self.fs = sos, fs
        inner = fs / np.pi * np.arctan(np.exp(np.linspace(-16, 10, 40_000)))
        grid = np.concatenate([[0], inner, [fs / 2]])
        db = self.db(grid)
        turns = [
            optimize.fminbound(
                lambda hz: -sign * self.db(hz)[0], grid[k - 1], grid[k + 1], xtol=1e-12 * grid[k]
            )
            for sign in (1, -1)
            for k in signal.find_peaks(sign * np.maximum(db, db.max() - 150), prominence=1e-5)[0]
        ]
        self.grid = np.sort(np.concatenate([grid, turns]))
        self.levels = self.db(self.grid)
        self.peak_db = self.levels.max()

    def db(self, hz):
        response = signal.sosfreqz(self.sos, np.atleast_1d(hz).astype(float), fs=self.fs)[1]
        return 20 * np.log10(np.maximum(abs(response), 1e-300))

    def end_db(self, z):
        """At z = 1 or z = -1. None at a null."""
        b = self.sos[:, :3]
        if (abs(b @ [1, z, 1]) <= 1e-14 * abs(b).sum(axis=1)).any():
            return None
        return self.db(0 if z == 1 else self.fs / 2)[0]

    def crossings(self, level):
        return [
            optimize.brentq(lambda hz: self.db(hz)[0] - level, *self.grid[k : k + 2], xtol=1e-15)
            for k in np.flatnonzero(np.diff(self.levels > level))
        ]

    def pass_db(self):
        ends = [db for db in (self.end_db(1), self.end_db(-1)) if db is not None]
        return max(ends) if ends and self.peak_db - max(ends) <= 25 else self.peak_db

    def tops(self):
        level = self.peak_db - 1e-5
        first = [0] if self.levels[0] > level else []
        last = [self.fs / 2] if self.levels[-1] > level else []
        return np.reshape(first + self.crossings(level) + last, (-1, 2)).tolist()


def measure(case):
    sos, own, fs = as_sos(case["sections"]), case["ownSections"], case["fs"]
    curve = Curve(sos, fs)
    pass_db = case["knownDb"] + (Curve(as_sos(own), fs).pass_db() if own else 0)
    radius = max(abs(np.roots(section[3:])).max() for section in sos)
    step = signal.sosfilt(sos, np.ones(200 + int(50 / (1 - radius))))
    final, peak = step[-1], abs(step).max()
    ends_at_zero = abs(final) <= 1e-6 * peak
    outside = np.flatnonzero(abs(step - final) > 0.02 * (peak if ends_at_zero else abs(final)))
    return {
        "passDb": pass_db,
        "edgesHz": curve.crossings(pass_db + case["edgeDb"]),
        "peakDb": curve.peak_db,
        "topsHz": curve.tops(),
        "dcDb": curve.end_db(1),
        "nyquistDb": curve.end_db(-1),
        "overshoot": None if ends_at_zero else (step / final).max() - 1,
        "settlingSamples": int(outside[-1]) + 1 if outside.size else 0,
        "poleRadius": radius,
    }


json.dump([measure(case) for case in json.load(sys.stdin)], sys.stdout)
