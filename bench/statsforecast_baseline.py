"""Times statsforecast's AutoETS and AutoTheta on the monthly series that arrive as JSON on standard input."""

import json
import sys
import time

import numpy as np
from statsforecast.models import AutoETS, AutoTheta

series = [np.array(units, dtype=float) for units in json.load(sys.stdin)]
results = {}
for model in (AutoETS(season_length=12), AutoTheta(season_length=12)):
    # The first call may compile.
    model.forecast(y=series[0], h=12)
    start = time.process_time()
    forecasts = [model.forecast(y=units, h=12)["mean"].tolist() for units in series]
    results[model.alias] = {"seconds": time.process_time() - start, "forecasts": forecasts}
json.dump(results, sys.stdout)
