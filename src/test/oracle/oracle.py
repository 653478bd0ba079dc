#!/usr/bin/python3
"""Simulate a job's scenario table without the product, and print the results as CSV.

The closed loop of docs/concepts.md is written out as C, and integrated by SUNDIALS CVODE, or by
SciPy's Radau as a second opinion. README.md lists what it needs and what it cannot read.
"""
import argparse
import csv
import ctypes
import math
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import sympy as sp
import yaml

# Fault types in the order they act, with their fields and default sharpness.
TYPES = {
    "saturation": (["level"], 100),
    "bias": (["offset"], 20),
    "oscillation": (["amplitude", "frequency"], 20),
    "stuck": (["position"], 20),
    "lock": ([], None),
    "decay": (["remaining"], 1),
    "loss": ([], 20),
    "custom": ([], None),
}
T = sp.Symbol("t", real=True)
SAT = sp.Function("sat", real=True)


class Onset(sp.Function):
    """step(time, sharpness) at t. Like Pulse, it is only ever differentiated by t."""

    def fdiff(self, argindex=1):
        t, start, sharpness = self.args
        return sharpness / sp.sqrt(sp.pi) * sp.exp(-((sharpness * (t - start)) ** 2))


class Pulse(sp.Function):
    def fdiff(self, argindex=1):
        t, start, length = self.args
        return sp.Piecewise(
            (0, t < start), (0, t > start + length), (sp.pi / length * sp.sin(2 * sp.pi * (t - start) / length), True)
        )


class Gain(sp.Function):
    """The limited gain k of a squared ratio s, as gain(s, 1 / gain limit); k' = k^2 below the limit, else 0."""

    def fdiff(self, argindex=1):
        return BelowLimit(*self.args) * self**2


class BelowLimit(sp.Function):
    def fdiff(self, argindex=1):
        return sp.Integer(0)


def c_code(expression):
    return sp.ccode(
        expression,
        user_functions={name: name.lower() for name in ("Onset", "Pulse", "sat", "Gain", "BelowLimit", "fmax")},
    )


class Job:
    def __init__(self, path):
        self.spec = spec = yaml.safe_load(Path(path).read_text())
        for key in ("mixing", "common-causes"):
            if key in spec:
                sys.exit(f"{path}: the oracle does not simulate '{key}'.")
        model = spec["model"]
        self.model = model = (
            yaml.safe_load((Path(path).parent / model).read_text()) if isinstance(model, str) else model
        )
        for key in ("file", "E", "factors"):
            if key in model:
                sys.exit(f"{path}: the oracle does not read the model's '{key}'. Write out A, B and C.")
        self.states, self.inputs = model["states"], model["inputs"]
        self.duration = float(spec["duration"])
        self.defaults, self.faults, self.events = {}, [], []
        self.names = {
            "t": T,
            "pi": sp.pi,
            "abs": sp.Abs,
            "min": sp.Min,
            "max": sp.Max,
            "sat": SAT,
            "step": lambda a, b: self.event(Onset, a, b),
            "gust": lambda a, b: self.event(Pulse, a, b),
        }
        nominal = {}
        for name, value in spec.get("parameters", {}).items():
            self.names[name] = self.column(name, value)
            if isinstance(value, dict):
                value = value["nominal"] if "nominal" in value else np.mean(value["uniform"])
            nominal[self.names[name]] = float(value)
        for entry in spec.get("faults", []):
            for actuator in entry["actuator"] if isinstance(entry["actuator"], list) else [entry["actuator"]]:
                own = "name" in entry and not isinstance(entry["actuator"], list)
                name = entry["name"] if own else f"{actuator}_{entry.get('name', entry['type'])}"
                fields, sharpness = TYPES[entry["type"]]
                fault = {**entry, "actuator": self.inputs.index(actuator)}
                if entry["type"] != "custom":
                    for field in ["time", *fields, *["sharpness"] * bool(sharpness)]:
                        fault[field] = self.column(
                            f"{name}_{field}",
                            entry.get(field, sharpness)
                            if field != "time" or entry.get("probability", 1) == 1 and "rate" not in entry
                            else {},
                        )
                self.faults.append(fault)
        self.A, self.B, self.C = (sp.Matrix([[self.parse(v) for v in row] for row in model[k]]) for k in "ABC")
        a, b, c = (np.array(m.subs(nominal), float) for m in (self.A, self.B, self.C))
        self.r = len(spec["controller"]["funnels"])
        self.gamma = c @ np.linalg.matrix_power(a, self.r - 1) @ b
        self.x0 = self.function([self.parse(spec.get("initial-state", {}).get(s, 0)) for s in self.states])

    def column(self, name, value):
        self.defaults[name] = math.nan if isinstance(value, dict) else float(value)
        return sp.Symbol(f"p[{len(self.defaults) - 1}]", real=True)

    def event(self, kind, start, shape):
        self.events.append((kind, start, shape))
        return kind(T, start, shape)

    def parse(self, text, **extra):
        return sp.sympify(str(text).replace("^", "**"), locals={**self.names, **extra})

    def function(self, expressions):
        columns = [sp.Symbol(f"p[{i}]", real=True) for i in range(len(self.defaults))]
        return sp.lambdify([columns], expressions, "math", dummify=True)

    def controller(self, x):
        """C statements for the error cascade; they leave -k*e of the last level in w[]."""
        spec, r, p = self.spec["controller"], self.r, self.C.rows
        e = [sp.Matrix(sp.symbols(f"e{i}_0:{p}", real=True)) for i in range(r)]
        reference = sp.Matrix([self.parse(self.spec["reference"][name]) for name in self.model["outputs"]])
        measured = [(e[i][j], (self.C * self.A**i * x - reference.diff(T, i))[j]) for i in range(r) for j in range(p)]
        floor, error, ratios, gains = 1 / float(spec.get("gain-limit", 1e4)), e[0], [], []
        for i, funnel in enumerate(spec["funnels"]):
            phi = self.parse(funnel["phi"]) if "phi" in funnel else 1 / self.parse(funnel["radius"])
            ratios.append(phi**2 * error.dot(error))
            gains.append(Gain(ratios[i], floor))
            if i < r - 1:
                error = sum((error.jacobian(e[j]) * e[j + 1] for j in range(i + 1)), error.diff(T)) + gains[i] * error
        targets = [f"seen[{i}]" for i in range(2 * r)] + [f"w[{j}]" for j in range(p)]
        shared, values = sp.cse(ratios + gains + list(-gains[-1] * error), sp.numbered_symbols("c"))
        return [f"double {c_code(s)} = {c_code(v)};" for s, v in measured + shared] + [
            f"{s} = {c_code(v)};" for s, v in zip(targets, values)
        ]

    def weight(self):
        """C statements that turn w[] into the commands u[]."""
        spec, (p, m), lines = self.spec["controller"], self.gamma.shape, []
        kind, scale = spec.get("weight", "gamma-transpose"), float(spec.get("weight-scale", 1))
        share = ["1"] * m
        if kind == "normal-form":
            assert self.r == 1
            for f in self.faults:
                if f["type"] == "custom":
                    share[f["actuator"]] += f" * ({c_code(self.parse(f.get('gain', 1)))})"
                    continue
                gone = {
                    "lock": f"!isnan(p[{len(self.defaults) + f['actuator']}])",
                    "bias": "0",
                    "oscillation": "0",
                }.get(f["type"], f"onset(t, {f['time']}, {f.get('sharpness')})")
                depth = f"(1 - {f['remaining']})" if f["type"] == "decay" else "1"
                share[f["actuator"]] += f" * (isnan({f['time']}) ? 1 : 1 - {depth} * {gone})"
            lines.append(f"double l[] = {{{', '.join(share)}}}, g[{p}][{p}];")
            lines += [
                f"g[{i}][{j}] = "
                + " + ".join(f"{float(self.gamma[i, k] * self.gamma[j, k])!r} * l[{k}] * l[{k}]" for k in range(m))
                + ";"
                for i in range(p)
                for j in range(p)
            ]
            lines.append(
                f"for (int i = 0; i < {p}; i++) for (int j = 0; j < {p}; j++) if (j != i)"
                f" {{ double q = g[j][i] / g[i][i];"
                f" w[j] -= q * w[i]; for (int k = 0; k < {p}; k++) g[j][k] -= q * g[i][k]; }}"
            )
            lines += [f"w[{i}] /= g[{i}][{i}];" for i in range(p)]
            share = [f"l[{k}]" for k in range(m)]
        matrix = (
            np.array(kind, float)
            if isinstance(kind, list)
            else np.linalg.pinv(self.gamma)
            if kind == "pseudoinverse"
            else self.gamma.T
        )
        return lines + [
            f"u[{i}] = {share[i]} * ("
            + " + ".join(f"{float(scale * matrix[i, j])!r} * w[{j}]" for j in range(p))
            + ");"
            for i in range(m)
        ]

    def actuator(self, i):
        """C statements that turn command u[i] into delivered input d[i]."""
        lines = [f"v = u[{i}];"]
        for kind in TYPES:
            if kind == "lock":
                locked = f"p[{len(self.defaults) + i}]"
                lines.append(f"seen[2 * R + 2 * M + {i}] = v; if (!isnan({locked})) v = {locked};")
                if (limit := self.spec.get("limits", {}).get(self.inputs[i])) is not None:
                    low, high = limit if isinstance(limit, list) else (-limit, limit)
                    lines.append(f"v = v < {low} ? {low} : v > {high} ? {high} : v;")
                continue
            for f in (f for f in self.faults if (f["type"], f["actuator"]) == (kind, i)):
                if kind == "custom":
                    v = sp.Symbol("v", real=True)
                    lines.append(f"v = {c_code(self.parse(f.get('gain', 1)) * v + self.parse(f.get('adds', 0), u=v))};")
                    continue
                change = {
                    "saturation": "sat(v, {level})",
                    "bias": "v + {offset}",
                    "stuck": "{position}",
                    "loss": "0",
                    "oscillation": "v + {amplitude} * sin(2 * M_PI * {frequency} * (t - {time}))",
                    "decay": "{remaining} * v",
                }[kind]
                lines.append(
                    f"if (!isnan({f['time']})) {{ double s = onset(t, {f['time']}, {f['sharpness']});"
                    f" v = (1 - s) * v + s * ({change.format(**f)}); }}"
                )
        return lines + [f"d[{i}] = v;"]

    def source(self):
        n, m = self.B.shape
        x, u, d = (
            sp.Matrix([sp.Symbol(f"{name}[{i}]", real=True) for i in range(size)])
            for name, size in zip("xud", (n, m, m))
        )
        signals = {**dict(zip(self.states, x)), **dict(zip(self.inputs, u))}
        disturbance = sp.Matrix(
            [self.parse(self.spec.get("disturbance", {}).get(s, 0), **signals) for s in self.states]
        )
        body = [f"double w[{self.C.rows}], v, *u = seen + 2 * R, *d = u + M;", *self.controller(x), *self.weight()]
        body += [line for i in range(m) for line in self.actuator(i)]
        body += [f"dx[{i}] = {c_code(v)};" for i, v in enumerate(self.A * x + self.B * d + disturbance)]
        return (
            f"enum {{ N = {n}, R = {self.r}, M = {m} }};\n#define DURATION {self.duration!r}\n"
            "void loop(double t, const double *restrict x, const double *restrict p,"
            " double *restrict dx, double *restrict seen) {\n  " + "\n  ".join(body) + "\n}\n"
        )

    def stops(self):
        """A function from a scenario to the (time, locking actuator or -1) pairs that no step may pass."""
        events = self.events + [(Onset, f["time"], f["sharpness"]) for f in self.faults if "sharpness" in f]
        times = [a + (z * b if kind is Pulse else (4 * z - 2) / b) for kind, a, b in events for z in (0, 0.5, 1)]
        pairs = self.function(
            [(t, -1) for t in times] + [(f["time"], f["actuator"]) for f in self.faults if f["type"] == "lock"]
        )
        return lambda p: sorted((max(t, 0), a) for t, a in pairs(p) if t < self.duration and (t > 0 or a >= 0)) + [
            (self.duration, -1)
        ]


def build(job, folder):
    (folder / "loop.h").write_text(job.source())
    subprocess.run(
        [
            "gcc",
            "-O3",
            "-march=native",
            "-fno-math-errno",
            "-fno-semantic-interposition",
            "-shared",
            "-fPIC",
            "-I",
            folder,
            Path(__file__).with_name("driver.c"),
            "-o",
            folder / "loop.so",
            "-lsundials_cvode",
            "-lsundials_nvecserial",
            "-lm",
        ],
        check=True,
    )
    return ctypes.CDLL(str(folder / "loop.so"))


def pointer(array):
    return array.ctypes.data_as(ctypes.c_void_p)


def with_cvode(library, job, p, x0, stops, options):
    out = np.zeros(2 * job.r + 2 * len(job.inputs) + 3 + len(x0))
    times, locks = np.array([s[0] for s in stops], float), np.array([s[1] for s in stops], np.int32)
    arguments = (
        pointer(p),
        len(job.defaults),
        pointer(x0),
        pointer(times),
        pointer(locks),
        len(stops),
        ctypes.c_double(options.tolerance),
        options.looks,
        pointer(out),
    )
    start = time.process_time()
    library.simulate(*arguments)
    return out, time.process_time() - start


def with_radau(library, job, p, x, stops, options):
    from scipy.integrate import solve_ivp

    count, start = 2 * job.r + 2 * len(job.inputs), time.process_time()
    seen, peaks, now, steps, violation = np.zeros(count + len(job.inputs)), np.zeros(count), 0.0, 0, math.nan

    def derivative(t, state):
        state, dx = np.ascontiguousarray(state), np.empty(len(x))
        library.loop(ctypes.c_double(t), pointer(state), pointer(p), pointer(dx), pointer(seen))
        return dx

    def ratio(t, state):
        derivative(t, state)
        return seen[: job.r].max() - 1

    for stop, lock in stops:
        if stop > now:
            s = solve_ivp(
                derivative,
                (now, stop),
                x,
                "Radau",
                rtol=options.tolerance,
                atol=options.tolerance,
                dense_output=True,
                events=ratio,
            )
            grid = np.interp(np.arange((len(s.t) - 1) * options.looks + 1) / options.looks, np.arange(len(s.t)), s.t)
            for t, state in zip(grid, s.sol(grid).T):
                derivative(t, state)
                peaks = np.maximum(peaks, abs(seen[:count]))
            violation = np.fmin.reduce([violation, *s.t_events[0]])
            now, x, steps = s.t[-1], s.y[:, -1], steps + len(s.t) - 1
        if lock >= 0:
            derivative(now, x)
            p[len(job.defaults) + lock] = seen[count + lock]
    return np.array([*peaks, violation, now, steps, *x]), time.process_time() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("job")
    parser.add_argument("scenarios", help="CSV, one scenario a row")
    parser.add_argument("--solver", choices=["cvode", "radau"], default="cvode")
    parser.add_argument("--tolerance", type=float, default=1e-13)
    parser.add_argument("--looks", type=int, default=8, help="points of each step that are searched for peaks")
    parser.add_argument("--source", action="store_true", help="print the generated C, and simulate nothing")
    options = parser.parse_args()
    job = Job(options.job)
    if options.source:
        print(job.source(), end="")
        return
    with tempfile.TemporaryDirectory() as folder:
        library = build(job, Path(folder))
    solve, stops, r = {"cvode": with_cvode, "radau": with_radau}[options.solver], job.stops(), job.r
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(
        [
            "run",
            "outcome",
            "reason",
            "violation_time",
            *(f"{k}_{i}" for k in ("margin", "gain") for i in range(r)),
            *(f"{k}_peak_{name}" for k in ("command", "input") for name in job.inputs),
            *(f"final_{s}" for s in job.states),
        ]
    )
    with open(options.scenarios) as table:
        rows = list(csv.DictReader(table))
    seconds = steps = 0
    for index, row in enumerate(rows):
        p = np.array(
            [float(row[k] or "nan") if k in row else v for k, v in job.defaults.items()] + [math.nan] * len(job.inputs)
        )
        values = list(p[: len(job.defaults)])
        out, spent = solve(library, job, p, np.array(job.x0(values), float), stops(values), options)
        peaks, (violation, reached, taken), final = np.split(out, [-3 - len(job.states), -len(job.states)])
        margins = 1 - np.sqrt(peaks[:r])
        outcome = (
            "violated"
            if margins[0] <= 0
            else "unresolved"
            if reached < job.duration - 1e-9
            else "inner-violated"
            if margins.min() <= 0
            else "held"
        )
        reason = "the solver gave up" if reached < job.duration - 1e-9 else ""
        writer.writerow(
            [
                row.get("run", index),
                outcome,
                reason,
                *("" if math.isnan(v) else f"{v:.9g}" for v in (violation, *margins, *peaks[r:], *final)),
            ]
        )
        seconds, steps = seconds + spent, steps + taken
    print(f"{len(rows)} runs, {steps / len(rows):.0f} steps a run, {seconds:.1f} s in the solver", file=sys.stderr)


if __name__ == "__main__":
    main()
