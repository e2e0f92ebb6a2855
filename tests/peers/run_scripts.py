"""Runs each script in scripts.json as Python would, and reports what it computed and drew."""
import contextlib
import json
import runpy
import sys
import warnings

import matplotlib

matplotlib.use("Agg")
import matplotlib.pyplot as plt
import numpy as np
from scipy import signal

with open("scripts.json") as file:
    job = json.load(file)


def run(script):
    with open("exported.py", "w") as file:
        file.write(script["code"])
    # Drawing takes long, so only some figures are rendered.
    plt.show = lambda: script["draw"] and plt.gcf().canvas.draw()
    with warnings.catch_warnings(), contextlib.redirect_stdout(sys.stderr):
        warnings.simplefilter("error" if script["strict"] else "ignore")
        made = runpy.run_path("exported.py", run_name="__main__")
    curves = [len(axes.lines) for axes in plt.gcf().axes]
    plt.close("all")
    arrays = {
        "output": signal.sosfilt(made["sos"], job["signal"]),
        "x": made["x"],
        "y": made["y"],
        "f": made["f"],
        "magnitude": np.abs(made["h"]),
        "poleRadii": np.abs(made["poles"]),
    }
    return {"curves": curves, **{key: np.nan_to_num(a).tolist() for key, a in arrays.items()}}


results = {}
for name, script in job["scripts"].items():
    try:
        results[name] = run(script)
    except Exception as error:
        results[name] = {"error": repr(error)}
json.dump(results, sys.stdout)
