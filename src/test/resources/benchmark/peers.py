"""The peers' side of the benchmarks. Each function prints the seconds that one unit of its work takes."""
import ctypes
import json
import struct
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

THICKNESS = np.array([2.0, 3, 5, 8, 0])
VS = np.array([180.0, 240, 320, 420, 600])
DENSITY = np.array([1800.0, 1850, 1900, 1950, 2000])
FREQUENCIES = np.linspace(5, 60, 30)


def median_seconds(work, times, warm=1):
    seconds = []
    for _ in range(warm + times):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return float(np.median(seconds[warm:]))


def su(traces, fields):
    """Seismic Unix traces. fields(i) gives (format, byte, value) for trace i's header."""
    out = bytearray()
    for i, trace in enumerate(traces):
        header = bytearray(240)
        for form, byte, value in [("i", 0, i + 1), ("H", 114, len(trace))] + fields(i):
            struct.pack_into("<" + form, header, byte, value)
        out += header + np.asarray(trace, "<f4").tobytes()
    return bytes(out)


def segyio_mapped(path):
    return segyio_read(path, mapped=True)


def segyio_read(path, mapped=False):
    import segyio

    def read():
        with segyio.open(path, ignore_geometry=True) as file:
            if mapped:
                file.mmap()
            for byte in (9, 41, 45, 71, 73, 77, 81, 85):
                file.attributes(byte)[:]
            for first in range(0, file.tracecount, 120):
                file.trace.raw[first:first + 120]

    return median_seconds(read, 5)


def suphasevel(program):
    noise = np.random.default_rng(1).normal(size=(24, 2000))
    shot = su(noise, lambda i: [("h", 28, 1), ("i", 36, 10 + 2 * i), ("H", 116, 1000)])
    command = [program, "fv=100", "dv=2", "nv=400", "fmax=100", "norm=1"]
    return median_seconds(lambda: subprocess.run(command, input=shot, capture_output=True, check=True), 9)


def surf96(library):
    routine = ctypes.CDLL(library).surfdisp96_
    layers = [np.resize(values / 1e3, 100).astype("f4") for values in (THICKNESS, 2 * VS, VS, DENSITY)]
    periods, velocities = np.resize(1 / FREQUENCIES[::-1], 60), np.zeros(60)
    address = lambda array: ctypes.c_void_p(array.ctypes.data)
    # Five layers, a flat earth, Rayleigh waves, one mode, phase velocity, 30 periods.
    switches = [ctypes.byref(ctypes.c_int(n)) for n in (5, 0, 2, 1, 0, 30)]
    arguments = [*map(address, layers), *switches, address(periods), address(velocities), ctypes.byref(ctypes.c_int())]
    seconds = median_seconds(lambda: [routine(*arguments) for _ in range(2000)], 5) / 2000
    assert 0.17 < velocities[0] < 0.2
    return seconds


def evodcinv(folder):
    sys.path.insert(0, folder)
    from disba import PhaseDispersion
    from evodcinv import Curve, EarthModel, Layer

    curve = PhaseDispersion(THICKNESS / 1e3, VS / 500, VS / 1e3, DENSITY / 1e3)(1 / FREQUENCIES[::-1])
    model = EarthModel()
    for thickness, vs in zip(np.maximum(THICKNESS, 1) / 1e3, VS / 1e3):
        model.add(Layer([0.7 * thickness, 1.3 * thickness], [0.7 * vs, 1.3 * vs], 1 / 3))
    model.configure(optimizer_args={"popsize": 100, "maxiter": 200, "workers": 1, "seed": 1})
    return median_seconds(lambda: model.invert([Curve(curve.period, curve.velocity)]), 1)


def fdelmodc(program, folder):
    """Seconds for each cell and time step, its absorbing edges counted: 640 × 220 cells, 4000 steps."""
    grid = lambda i: [("h", 28, 130), ("i", 80, i), ("f", 180, 1), ("f", 188, 1), ("i", 204, 600)]
    for name, value in (("cp", 800), ("cs", 400), ("den", 2000)):
        Path(folder, name + ".su").write_bytes(su(np.full((600, 200), value), grid))
    phase = (np.pi * 20 * (np.arange(4096) * 5e-4 - 0.06)) ** 2
    wavelet = su([(1 - 2 * phase) * np.exp(-phase)], lambda i: [("h", 28, 1), ("H", 116, 500), ("i", 204, 1)])
    Path(folder, "src.su").write_bytes(wavelet)
    command = [program, *(f"file_{name}={name}.su" for name in ("cp", "cs", "den", "src", "rcv")),
               *"ischeme=4 Qp=30 Qs=30 fw=20 fmax=50 src_type=7 xsrc=100 zsrc=0 tmod=2 dtrcv=0.002".split(),
               *"xrcv1=100 xrcv2=194 dxrcv=2 zrcv1=0 zrcv2=0 top=1 left=4 right=4 bottom=4 npml=20".split()]
    run = lambda: subprocess.run(command, cwd=folder, capture_output=True, check=True)
    return median_seconds(run, 3, 0) / (640 * 220 * 4000)


def attenuation(path, record):
    """The sums of the attenuation flow with the options of one of its runs, and none of its checks, errors or report."""
    start = time.perf_counter()
    options = {step["id"].split(":")[0]: step["options"] for step in json.loads(Path(record).read_text())["steps"]}
    band, pair, spacing = options["transform"], options["pair"], options["bin"]["spacing"]
    samples, channels, interval, station = 2048, 120, 0.002, 2
    layout = np.dtype({"names": ["source", "receiver", "samples"], "formats": [">i4", ">i4", (">f4", samples)],
                       "offsets": [72, 80, 240], "itemsize": 240 + 4 * samples})
    shots = np.memmap(path, layout, "r", 3600).reshape(-1, channels)
    wanted = np.arange(band["fmin"], band["fmax"] + band["fstep"] / 2, band["fstep"])
    triangles = np.maximum(0, 1 - abs(np.fft.rfftfreq(samples, interval)[:, None] - wanted) / band["fstep"])
    triangles = triangles[:np.flatnonzero(triangles.any(1))[-1] + 1].astype("f4")
    lags = int(pair["maxSpacing"] / station)
    first = shots["receiver"][0].min()
    bins = int((shots["receiver"][-1].max() - first) / spacing) + 2
    sums, counts = np.zeros((2, lags, bins, len(wanted))), np.zeros((2, lags, bins))
    for shot in shots:
        offset = shot["receiver"] - shot["source"]
        spectrum = np.fft.rfft(shot["samples"])[:, :len(triangles)]
        logs = 0.5 * np.log((abs(spectrum) ** 2).astype("f4") @ triangles * abs(offset)[:, None])
        for way, side in enumerate((offset, -offset)):
            order = np.flatnonzero((side >= pair["minOffset"]) & (side <= pair["maxOffset"]))[::1 - 2 * way]
            x, own = shot["receiver"][order] - first, logs[order]
            for lag in range(1, lags + 1):
                cell = np.rint((x[lag:] + x[:-lag]) / 2 / spacing).astype(int)
                starts = np.flatnonzero(np.diff(cell, prepend=-1))
                sums[way, lag - 1, cell[starts]] += np.add.reduceat(own[lag:] - own[:-lag], starts)
                counts[way, lag - 1, cell[starts]] += np.diff(starts, append=len(cell))
    distance = station * np.arange(1, lags + 1)[:, None, None]
    alpha = -(sums / np.maximum(1, counts)[..., None] * distance).sum(1) / (distance ** 2).sum()
    np.savetxt(Path(record).with_name("numpy.csv"), alpha.reshape(-1, len(wanted)), "%.6g", ",")
    assert np.median(alpha) > 0
    return time.perf_counter() - start


print(globals()[sys.argv[1]](*sys.argv[2:]))
