"""Counts the faults of shape in curves fitted to airfoils of chord 1, listed from the trailing edge."""
import json
import re
import sys
from pathlib import Path

import numpy as np
from scipy.interpolate import BSpline, make_interp_spline
from scipy.spatial import cKDTree

STEPS = 20_000
PAIR = re.compile(r"\s*([-+.\deE]+)\s+([-+.\deE]+)\s*$")


class Outline:
    """A curve as complex numbers, sampled evenly within each span."""

    def __init__(self, spline):
        breaks = np.unique(spline.t[spline.k:-spline.k])
        spans = len(breaks) - 1
        t = np.interp(np.linspace(0, spans, spans * max(20, STEPS // spans) + 1), range(spans + 1), breaks)
        (top, weight), (top1, weight1), (top2, weight2) = (
            (value[:, 0] + 1j * value[:, 1], value[:, 2]) for value in (spline(t, order) for order in range(3)))
        self.z = top / weight
        velocity = (top1 - weight1 * self.z) / weight
        acceleration = (top2 - 2 * weight1 * velocity - weight2 * self.z) / weight
        curvature = (acceleration / velocity).imag / abs(velocity)
        self.inflections = sign_changes(curvature[abs(curvature) > 0.1])
        self.speed_ratio = abs(velocity).max() / abs(velocity).min()
        self.at_ends = np.array([abs(side[:np.argmax(abs(z - z[0]) > 0.01) + 1]).max()
                                 for side, z in ((curvature, self.z), (curvature[::-1], self.z[::-1]))])

    def offsets(self, z):
        """The distances of points from the polyline, signed by their side."""
        nearest = cKDTree(np.c_[self.z.real, self.z.imag]).query(np.c_[z.real, z.imag])[1]
        start = np.minimum(nearest, len(self.z) - 2)
        edge = self.z[start + 1] - self.z[start]
        return ((z - self.z[start]) / edge).imag * abs(edge)


def sign_changes(values):
    return np.count_nonzero(np.diff(values > 0))


def thinnest(z):
    """The least thickness of the rear half, which is negative where the sides cross."""
    nose = z.real.argmin()
    first, second = z[:nose][::-1], z[nose:]
    x = np.r_[first.real, second.real]
    x = x[(x > 0.5) & (x <= min(first.real.max(), second.real.max()))]
    thickness = np.subtract(*(np.interp(x, np.maximum.accumulate(side.real), side.imag) for side in (first, second)))
    return (thickness if thickness.sum() > 0 else -thickness).min()


def read_points(file):
    pairs = [PAIR.match(line) for line in file.read_text(encoding="latin-1").splitlines()[1:]]
    z = np.array([complex(float(pair[1]), float(pair[2])) for pair in pairs if pair])
    return z[np.r_[True, np.diff(z) != 0]]


def faults(z, record):
    controls = np.array(record["points"])[:, :2]
    weights = np.array(record.get("weights") or [1.0] * len(controls))
    ours = Outline(BSpline(record["knots"], np.c_[controls * weights[:, None], weights], record["degree"]))
    sites = np.r_[0, np.cumsum(np.sqrt(abs(np.diff(z))))]
    plain = Outline(make_interp_spline(sites, np.c_[z.real, z.imag, np.ones(len(z))]))
    chords = np.diff(z)
    turning = 2 * np.angle(chords[1:] / chords[:-1]) / (abs(chords[1:]) + abs(chords[:-1]))
    in_points = sign_changes(turning[abs(turning) > 1e-9])
    usual_at_ends = np.maximum(plain.at_ends, [max(1, *abs(turning[:3])), max(1, *abs(turning[-3:]))])
    symmetric = abs(z - z[::-1].conjugate()).max() < 1e-9
    return {
        "Symmetric points, lopsided curve": symmetric and abs(ours.offsets(ours.z.conjugate())).max() > 1e-6,
        "More inflections than the points": ours.inflections > in_points,
        "More than both the points and the plain cubic": ours.inflections > max(in_points, plain.inflections),
        "A hook at an end": (ours.at_ends > 10 * usual_at_ends).any(),
        "Very uneven speed": ours.speed_ratio > max(50, 2 * plain.speed_ratio),
        "The sides cross": thinnest(z) > -1e-9 and thinnest(ours.z) < -1e-6,
        "A control point far out": cKDTree(np.c_[ours.z.real, ours.z.imag]).query(controls)[0].max() > 0.4,
    }


def main(folder, results):
    rows, shares = [], []
    for file in sorted(Path(folder).glob("*.dat")):
        result = Path(results) / (file.stem + ".json")
        if result.exists():
            z, record = read_points(file), json.loads(result.read_text())["curves"][0]
            rows.append(faults(z, record))
            shares.append(len(record["points"]) / len(z))
    print(f"| Of {len(rows)} airfoils | |\n|---|--:|")
    for name in rows[0]:
        print(f"| {name} | {sum(bool(row[name]) for row in rows)} |")
    print(f"| Control points per point | {np.exp(np.mean(np.log(shares))):.2f} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
