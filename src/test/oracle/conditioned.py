#!/usr/bin/python3
"""conditioned.py TIGHT.csv LOOSE.csv: print the first table, with `?` for what is ill-conditioned.

Both come from flight.py, at two tolerances. Held runs are printed as they are. Of any other run, only the outcome,
the violation time, margin_0, the monitors and the peaks of inputs and rates are kept, and each only if the two tables
agree on it.
"""
import csv
import sys

from compare import allowed_in_flight

DEEPEST_MARGIN = -3
AGREEMENT = 0.1  # A share of the contract's tolerance.


def agree(column, tight, loose):
    exact = float(tight[column])
    return abs(float(loose[column] or "nan") - exact) <= AGREEMENT * allowed_in_flight(column, exact, tight)


def marked(tight, loose):
    if tight["outcome"] == "held":
        return tight
    row = {**dict.fromkeys(tight, "?"), "run": tight["run"], "reason": tight["reason"]}
    row.update({name: value for name, value in tight.items() if name.startswith("trim_")})
    if tight["outcome"] == loose["outcome"]:
        row["outcome"] = tight["outcome"]
    if agree("violation_time", tight, loose):
        row["violation_time"] = tight["violation_time"]
    # Two chaotic runs may be equally deep by chance, but they do not end in one state.
    finals = [(float(tight[key]), float(loose[key])) for key in tight if key.startswith("final_")]
    end_alike = all(abs(one - other) <= 1e-3 * (1 + abs(one)) for one, other in finals)
    if end_alike and float(tight["margin_0"]) > DEEPEST_MARGIN and agree("margin_0", tight, loose):
        row["margin_0"] = tight["margin_0"]
        judged = [key for key in tight if key.startswith(("min_", "max_", "rms_", "input_peak_", "rate_peak_"))]
        if not tight["reason"] and all(agree(key, tight, loose) for key in judged):
            row.update({key: tight[key] for key in judged})
    return row


if __name__ == "__main__":
    with open(sys.argv[1]) as first, open(sys.argv[2]) as second:
        rows = [marked(*pair) for pair in zip(csv.DictReader(first), csv.DictReader(second), strict=True)]
    writer = csv.DictWriter(sys.stdout, rows[0], lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
