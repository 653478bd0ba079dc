"""Writes the MAT files in this folder with SciPy, which shares no code with the reader."""
import struct

import numpy as np
from scipy.io import savemat
from scipy.io.matlab import MatlabObject
from scipy.sparse import csc_matrix

A = np.array([[0, 1], [-0.1, -1 / 3]])
B = np.array([[0, 0], [1, 200.0]])
C = np.array([[1.0, 0]])
cart = {"A": A, "B": B, "C": C, "D": np.zeros((1, 2))}
savemat("v5.mat", cart)
savemat("v4.mat", cart, format="4")


def element(kind, data):
    return struct.pack("<II", kind, len(data)) + data + bytes(-len(data) % 8)


def array(array_class, *parts):
    return element(14, element(6, struct.pack("<II", array_class, 0)) + b"".join(parts))


# SciPy cannot write the opaque reference that MATLAB saves for an ss object, so it is packed here.
handle = element(6, struct.pack("<6I", 0xDD000000, 2, 1, 1, 1, 1))
handle = array(13, element(5, struct.pack("<ii", 6, 1)), element(1, b""), handle)
opaque = array(17, element(1, b"sys"), element(1, b"MCOS"), element(1, b"ss"), handle)
with open("v5.mat", "rb") as plain, open("ss.mat", "wb") as out:
    out.write(plain.read(128) + opaque + plain.read())

# The cart lies in states 4 and 2, inputs 1 and 3, and output 2 of this model.
big = {"A": np.full((4, 4), np.nan), "B": np.full((4, 3), 7.0), "C": np.full((2, 4), 7.0)}
big["A"][np.ix_([3, 1], [3, 1])] = A
big["B"][np.ix_([3, 1], [0, 2])] = B
big["C"][np.ix_([1], [3, 1])] = C
big["D"] = np.array([[5.0, 5, 5], [0, 5, 0]])

savemat(
    "v7.mat",
    {
        **cart,
        "D": np.array([[0, 0.25]]),
        "sys": cart,
        "big": big,
        "C_lat": C,
        "D_lat": np.array([[3.0, 0]]),
        "sparse": csc_matrix(A),
        "single": A.astype(np.float32),
        "bytes": B.astype(np.uint8),
        "flags": C.astype(bool),
        "complex": A + np.array([[0, 0], [1j, 0]]),
        "cube": np.zeros((2, 2, 2)),
        "note": "a cart",
        "plant": MatlabObject(np.array([[(A,)]], dtype=[("A", object)]), "ss"),
    },
    do_compression=True,
)
