"""How the unit cube falls on the page, what a solid hides, and the side to look from.

These floats only draw. write/html/turn.js repeats `project`, `fit` and `is_hidden`.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, product
from math import cos, dist, inf, radians, sin
from typing import NamedTuple, TypeVar

from simplex_cli.document.figure import Camera, Vector3

_Spot = tuple[float, float]
_Item = TypeVar("_Item")
# A point must lie this deep behind a wall, so that one on the wall is not hidden by it.
_DEPTH = 1e-9
# In degrees. From the usual side, the first axis comes forwards and the second goes right.
_USUAL_TURN, _USUAL_TILT = 30, 20
_TURNS, _TILTS = range(-172, 181, 8), (-16, 12, 20, 28, 38)
# Only so many points and edges are judged, to bound the time.
_MOST_JUDGED = 28


class Subject(NamedTuple):
    """What a viewpoint is judged by."""

    points: Sequence[Vector3]
    edges: Sequence[tuple[Vector3, Vector3]]
    walls: Sequence[Vector3]
    # The normals of the planes that are drawn. None should be seen edge on.
    normals: Sequence[Vector3]
    # Each of these points should be in sight, and is worth so much.
    wanted: Sequence[tuple[Vector3, float]]


def find_eye(camera: Camera) -> Vector3:
    turn, tilt = camera[:2]
    return cos(turn) * cos(tilt), sin(turn) * cos(tilt), sin(tilt)


def measure_facing(normal: Vector3, eye: Vector3) -> float:
    return normal[0] * eye[0] + normal[1] * eye[1] + normal[2] * eye[2]


def project(camera: Camera, point: Vector3) -> _Spot:
    (turn, tilt, scale, left, bottom), (x, y, z) = camera, point
    across = y * cos(turn) - x * sin(turn)
    up = z * cos(tilt) - (x * cos(turn) + y * sin(turn)) * sin(tilt)
    return left + scale * across, bottom + scale * up


def fit(camera: Camera, points: Sequence[Vector3], width: int, height: int) -> Camera:
    """Scales and centres the points, to fill a frame."""
    xs, ys = zip(*(project(Camera(*camera[:2]), point) for point in points), strict=True)
    scale = min(width / (max(xs) - min(xs)), height / (max(ys) - min(ys)))
    x, y = (width - scale * (min(xs) + max(xs))) / 2, (height - scale * (min(ys) + max(ys))) / 2
    return camera._replace(scale=scale, x=x, y=y)


def is_hidden(point: Vector3, eye: Vector3, walls: Sequence[Vector3]) -> bool:
    """Whether some point + t * eye, with t > 0, lies within every wall."""
    (x, y, z), (u, v, w), first, last = point, eye, 0.0, inf
    for a, b, c, d in walls:
        room, rate = d - _DEPTH - a * x - b * y - c * z, a * u + b * v + c * w
        if rate > 0:
            last = min(last, room / rate)
        elif rate < 0:
            first = max(first, room / rate)
        if first >= last or (not rate and room <= 0):
            return False
    return bool(walls)


def choose_camera(subject: Subject) -> Camera:
    subject = Subject(
        _thin(subject.points), _thin(subject.edges), subject.walls, _thin(subject.normals),
        _thin(subject.wanted),
    )  # fmt: skip
    # Each test of a solid with many faces is slow, and one side of it is much like the next.
    turns = _TURNS if len(subject.walls) < 40 else _TURNS[1::3]
    least, best = inf, (_USUAL_TURN, _USUAL_TILT)
    for view in product(turns, _TILTS):
        total = 0.0
        for fault in _list_faults(subject, *view):
            # No fault is negative, so most views are beaten after their first few.
            if (total := total + fault) >= least:
                break
        else:
            least, best = total, view
    return Camera(*map(radians, best))


def _thin(items: Sequence[_Item]) -> Sequence[_Item]:
    return items[:: 1 + len(items) // _MOST_JUDGED]


def _list_faults(subject: Subject, turn: int, tilt: int) -> Iterator[float]:
    camera = Camera(radians(turn), radians(tilt))
    eye, spots = find_eye(camera), [project(camera, point) for point in subject.points]
    yield min(abs(turn - _USUAL_TURN), 120) / 40 + abs(tilt - _USUAL_TILT) / 24
    # A view from below is easily taken for one from above, turned inside out.
    yield 3 * (tilt < 0)
    yield from (worth for point, worth in subject.wanted if is_hidden(point, eye, subject.walls))
    for normal in subject.normals:
        yield 2 * _fall_short(abs(measure_facing(normal, eye)), 0.25)
    # Points that are apart in space should be apart on the page, and clear of other edges.
    for (p, a), (q, b) in combinations(zip(subject.points, spots, strict=True), 2):
        yield 3 * _fall_short(dist(a, b), min(0.12, dist(p, q) / 2))
    for ends in subject.edges:
        start, end = (project(camera, point) for point in ends)
        for point, spot in zip(subject.points, spots, strict=True):
            # The detour by way of a point is small only if it is near the edge.
            if (detour := dist(start, spot) + dist(spot, end) - dist(start, end)) < 0.006:
                in_space = dist(ends[0], point) + dist(point, ends[1]) - dist(*ends)
                yield _fall_short(detour, 0.006) if in_space > 0.02 else 0


def _fall_short(value: float, enough: float) -> float:
    return 1 - value / enough if value < enough else 0
