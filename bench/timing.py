"""Times a baseline on the cases that arrive as JSON on standard input."""

import json
import sys
import time


def serve(solve):
    def timed(case, options):
        seconds = []
        for _ in range(3):
            start = time.perf_counter()
            cost = solve(case["model"], case["inputs"], options)
            seconds.append(time.perf_counter() - start)
        return {"cost": cost, "seconds": sorted(seconds)[1]}

    job = json.load(sys.stdin)
    json.dump([timed(case, job["options"]) for case in job["cases"]], sys.stdout)
