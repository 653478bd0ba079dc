"""Writes whole models and NumPy's formats, with SciPy and NumPy."""
import numpy as np
from scipy.io import savemat
from scipy.sparse import csc_matrix, save_npz

A = np.array([[0, 1], [-0.1, -1 / 3]])
B = np.array([[0, 0], [1, 200.0]])
C = np.array([[1.0, 0]])
E = np.array([[1.0, 0], [2, 4]])
cart = {"A": A, "B": B, "C": C}


def cells(*values):
    array = np.empty(len(values), dtype=object)
    for i, value in enumerate(values):
        array[i] = value
    return array


def structs(*records):
    fields = [(name, object) for name in records[0]]
    return np.array([tuple(record.values()) for record in records], dtype=fields)


beside = {
    "continuous": {"Ts": 0, "dt": [], "E": np.eye(2), "InputDelay": [0, 0], "TimeUnit": "seconds"},
    "gust": {"E": [[0], [1]], "m": 1200},
    "unspecified": {"Ts": -1},
    "spelt": {"sample_time": 0.1},
    "text": {"Ts": "0.1"},
    "late": {"InputDelay": [0, 0.1]},
    "late_output": {"OutputDelay": 0.2},
    "late_io": {"ioDelay": [[0, 0.3]]},
    "late_nested": {"Delay": {"Input": [0, 0], "Internal": 0.4}},
    "slow": {"TimeUnit": "minutes"},
    "untrimmed": {"Offsets": {"x": [1, 0], "dx": [0, 0.5]}},
    "direct": {"D": [[0, 0.5]]},
    "mass": {"M": E},
    "descriptor": {"A": E @ A, "B": E @ B, "E": E},
    "named": {"states": cells("x", "v"), "inputs": ["left", "right"], "outputs": "y"},
    "units": {"StateName": cells("x (m)", "v (m/s)")},
    "swapped": {"A": A[::-1, ::-1], "B": B[::-1], "C": C[:, ::-1], "StateName": cells("v", "x")},
    "wide": {
        "B": [[7, 0, 0], [7, 200, 1]],
        "C": [[0, 1], [1, 0]],
        "D": [[5, 5, 5], [5, 0, 0]],
        "InputName": cells("brake", "right", "left"),
        "OutputName": cells("v", "y"),
        "InputDelay": [0.1, 0, 0],
    },
}
models = {name: {**cart, **more} for name, more in beside.items()}
models["trim"] = structs({**cart, "Ts": 0.5}, {**cart, "Ts": 0})
savemat("beside.mat", models, do_compression=True)
savemat("workspace.mat", {**cart, "dt": 0.01, "bare": cart, "stated": {**cart, "Ts": 0}})
savemat("lateral.mat", {"A_lat": A, "Ts_lat": 0.1, "A_lon": A})

grid = np.full((2, 2, 2, 3), 7.0)
grid[:, :, 1, 2] = A
pages = np.dstack([7 + A, A])
savemat(
    "conditions.mat",
    {
        "grid": grid,
        "first": np.stack([7 + A, A]),
        "runs": structs({"plants": cells(1)}, {"plants": cells(1, {"A": pages})}),
        "table": cells(1, 2, 3, 4, A, 6).reshape(2, 3),
        "C3": np.dstack([C, C]),
        "D3": np.dstack([[[0, 0]], [[0, 0.5]]]),
        "descriptors": {"A3": pages, "E3": np.dstack([E, np.eye(2)])},
    },
    do_compression=True,
)

np.savez("cart.npz", A=A, B=B, C=C[0], D=0, dt=0, states=["x", "v"], inputs=[b"left", b"right"], outputs="y")
np.savez("discrete.npz", **cart, dt=True)
np.save("stack.npy", np.asfortranarray(np.stack([7 + A, A, 8 + A])))
save_npz("sparse.npz", csc_matrix(A))
types = {
    order + kind: np.array([[0, 1], [-2, -3] if kind[0] != "u" else [2, 250]], dtype=mark + kind)
    for order, mark in (("little_", "<"), ("big_", ">"))
    for kind in "f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8".split()
}
np.savez_compressed(
    "types.npz",
    **types,
    flags=np.array([[False, True], [False, False]]),
    fortran=np.asfortranarray(A),
    pages=pages,
    vector=B[:, 0],
    complex=A + 1j,
    pickled=cells(A, 1),
    records=np.zeros(2, dtype=[("x", float)]),
    times=np.zeros((2, 2), dtype="m8[s]"),
    holed=np.array([[0, 1], [np.nan, 0]], dtype="f2"),
)

settings = {
    "unit": {"Ts_s": 0.02},
    "rate": {"sample_rate_hz": 50},
    "sibling": {"info": {"Ts": 0.02}},
    "deep": {"info": {"rig": structs({"delay_ms": 0}, {"delay_ms": 30})}},
    "td": {"Td": 0.1},
    "tau": {"tau_d": 0.1},
    "pair": {"sysd": {**cart, "Ts": 0.02}, "more": {"Ts": 0.02, "sys": cart}, "T_ss": 900},
    "radians": {"InputName": cells("right (rad)", "left [rad]")},
}
savemat("settings.mat", {name: {**cart, **more} for name, more in settings.items()}, do_compression=True)
savemat("mixed.mat", {"A": np.dstack([A, A]), "Ts": [0, 0.02]})
np.savez("mixed.npz", A=np.stack([A, A]), dt=[0.02, 0])
np.savez("none.npz", **cart, dt=None)
np.save("swapped-b.npy", B[::-1])
