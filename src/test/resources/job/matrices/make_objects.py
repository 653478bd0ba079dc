"""Packs objects.mat, which holds ss objects with what MATLAB's own sample lacks.

No free program writes them. The layout follows that sample, which has no names, delays or E.
"""
import struct

import numpy as np


def element(kind, data):
    return struct.pack("<II", kind, len(data)) + data + bytes(-len(data) % 8)


def words(*numbers):
    return struct.pack(f"<{len(numbers)}I", *numbers)


def array(array_class, shape, *parts):
    head = element(6, words(array_class, 0)) + element(5, words(*shape)) + element(1, b"")
    return element(14, head + b"".join(parts))


def numbers(values, dtype="<f8"):
    values = np.array(values, dtype=dtype, ndmin=2)
    array_class, kind = {"<f8": (6, 9), "u1": (9, 2), "<u4": (13, 6), "<u8": (15, 13)}[dtype]
    return array(array_class, values.shape, element(kind, values.tobytes("F")))


def text(value):
    return array(4, (1, len(value)), element(4, value.encode("utf-16-le")))


def cells(*values):
    return array(1, (len(values), 1), *values)


def record(**fields):
    names = b"".join(name.encode().ljust(32, b"\0") for name in fields)
    return array(2, (1, 1), element(5, words(32)), element(1, names), *fields.values())


def opaque(name, class_name, content):
    labels = b"".join(element(1, label.encode()) for label in (name, "MCOS", class_name))
    return element(14, element(6, words(17, 0)) + labels + content)


CLASSES = [("ltipack", "ssdata"), ("", "string"), ("", "ss")]
DATA, STRING, SS = 1, 2, 3
names, heap, objects, string_blocks, blocks = [], [], [], [], []


def name_id(name):
    if name and name not in names:
        names.append(name)
    return names.index(name) + 1 if name else 0


def new(class_id, **properties):
    block = words(len(properties))
    for name, value in properties.items():
        block += words(name_id(name), 1, len(heap))
        heap.append(value)
    target = string_blocks if class_id == STRING else blocks
    target.append(block + bytes(-len(block) % 8))
    places = (len(target), 0) if class_id == STRING else (0, len(target))
    objects.append(words(class_id, 0, 0, *places, len(objects) + 1))
    return len(objects)


def reference(class_id, *ids):
    return numbers([[word] for word in (0xDD000000, 2, len(ids), 1, *ids, class_id)], "<u4")


def strings(*values):
    packed = "".join(values).encode("utf-16-le")
    packed = np.frombuffer(packed + bytes(-len(packed) % 8), "<u8").tolist()
    content = [1, 2, len(values), 1, *map(len, values), *packed]
    return reference(STRING, new(STRING, any=numbers(content, "<u8")))


A = np.array([[0, 1], [-0.1, -1 / 3]])
B = np.array([[0, 0], [1, 200.0]])
NONE = np.zeros((0, 0))


def data(a=A, b=B, e=NONE, ts=0, inputs=(0, 0), output=0, internal=NONE, **more):
    delay = record(Input=numbers(np.c_[list(inputs)]), Output=numbers(output), Internal=numbers(internal))
    matrices = dict(a=a, b=b, c=[1, 0], d=[0, 0], e=e, Ts=ts)
    return new(DATA, **{key: numbers(value) for key, value in matrices.items()}, Delay=delay, **more)


def ss(*models, **properties):
    return reference(SS, new(SS, Data_=reference(DATA, *models), **properties))


E = np.array([[1.0, 0], [2, 4]])
variables = {
    "named": ss(
        data(StateName=strings("x", "v")),
        InputName_=strings("left", "right"),
        OutputName_=cells(text("y")),
    ),
    "family": ss(data(a=2 * A), data()),
    "descriptor": ss(data(a=E @ A, b=E @ B, e=E)),
    "discrete": ss(data(ts=0.02)),
    "late_input": ss(data(inputs=(0, 0.1))),
    "late_output": ss(data(output=0.2)),
    "late_inside": ss(data(internal=0.3)),
    "slow": ss(data(), TimeUnit_=text("minutes")),
}

classes = bytes(16) + b"".join(words(name_id(p), name_id(c), 0, 0) for p, c in CLASSES)
table = "".join(name + "\0" for name in names).encode()
segments = [
    table + bytes(-len(table) % 8),
    classes,
    bytes(8) + b"".join(string_blocks),
    bytes(24) + b"".join(objects),
    bytes(8) + b"".join(blocks),
    bytes(8),
]
ends = (40 + np.cumsum([len(segment) for segment in segments])).tolist()
index = words(2, len(names), *ends, 0, 0) + b"".join(segments)
defaults = cells(*[record()] * (len(CLASSES) + 1))
wrapper = cells(numbers(np.c_[list(index)], "u1"), element(14, b""), *heap, defaults)
subsystem = b"\0\1IM" + bytes(4) + record(MCOS=opaque("", "FileWrapper__", wrapper))
body = b"".join(opaque(name, "ss", value) for name, value in variables.items())
with open("objects.mat", "wb") as out:
    out.write(b"MATLAB 5.0 MAT-file".ljust(116) + struct.pack("<Q", 128 + len(body)) + b"\0\1IM")
    out.write(body + numbers(list(subsystem), "u1"))
