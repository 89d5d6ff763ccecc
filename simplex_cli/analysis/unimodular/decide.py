"""Tries the tests that give the plainest reason first, and proves any counterexample."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from simplex_cli.analysis.unimodular.ghouila_houri import TooLargeError, find_unsignable
from simplex_cli.analysis.unimodular.partition import partition_rows
from simplex_cli.analysis.unimodular.sign_matrix import (
    SignMatrix,
    Submatrix,
    has_consecutive_ones,
    reduce_matrix,
)
from simplex_cli.model.errors import ProofError
from simplex_cli.model.problem import ONE, ZERO
from simplex_cli.model.unimodular import MAX_STEPS, NamedMatrix, Unimodularity, Witness


def decide_unimodularity(matrix: NamedMatrix, limit: int = MAX_STEPS) -> Unimodularity:
    for name, row in matrix.rows.items():
        for column, a in row.items():
            if a not in (1, -1):
                witness = prove_witness(matrix, [name], [column])
                return Unimodularity(matrix, False, "entry", witness=witness)
    signs = _read_signs(matrix)
    if signs.rows and (found := _decide_by_shape(matrix, signs)):
        return found
    core = reduce_matrix(signs)
    if not core.rows:
        return Unimodularity(matrix, True, "reduction")
    found = _decide_by_shape(matrix, core) or _decide_by_search(matrix, core, limit)
    if core == signs:
        return found
    return found._replace(core=_name_lines(matrix, Submatrix([*core.rows], [*core.columns]), False))


def _read_signs(matrix: NamedMatrix) -> SignMatrix:
    place = {name: j for j, name in enumerate(matrix.columns)}
    signs = SignMatrix({}, {j: {} for j in place.values()})
    for i, row in enumerate(matrix.rows.values()):
        signs.rows[i] = dict(sorted((place[name], a.numerator) for name, a in row.items()))
        for j, a in signs.rows[i].items():
            signs.columns[j][i] = a
    return signs


def _decide_by_shape(matrix: NamedMatrix, signs: SignMatrix) -> Unimodularity | None:
    ways = ((False, signs), (True, signs.transpose))
    for transposed, tested in ways:
        if all(len(column) <= 2 for column in tested.columns.values()):
            sides = partition_rows(tested)
            if isinstance(sides, Submatrix):
                witness = prove_witness(matrix, *_name_lines(matrix, sides, transposed))
                return Unimodularity(matrix, False, "cycle", transposed, witness=witness)
            names = matrix.columns if transposed else tuple(matrix.rows)
            one, other = (tuple(names[k] for k in sides if sides[k] == s) for s in (1, -1))
            return Unimodularity(matrix, True, "partition", transposed, partition=(one, other))
    for transposed, tested in ways:
        if has_consecutive_ones(tested):
            return Unimodularity(matrix, True, "consecutive", transposed)
    return None


def _decide_by_search(matrix: NamedMatrix, core: SignMatrix, limit: int) -> Unimodularity:
    transposed = len(core.columns) < len(core.rows)
    try:
        square = find_unsignable(core.transpose if transposed else core, limit)
    except TooLargeError:
        return Unimodularity(matrix, None, "exhaustive", transposed)
    witness = prove_witness(matrix, *_name_lines(matrix, square, transposed)) if square else None
    return Unimodularity(matrix, witness is None, "exhaustive", transposed, witness=witness)


def _name_lines(
    matrix: NamedMatrix, lines: Submatrix, transposed: bool
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    rows, columns = (lines.columns, lines.rows) if transposed else lines
    names = list(matrix.rows)
    return tuple(names[i] for i in sorted(rows)), tuple(matrix.columns[j] for j in sorted(columns))


def prove_witness(matrix: NamedMatrix, rows: Sequence[str], columns: Sequence[str]) -> Witness:
    """Takes the determinant from the matrix as it was read, sharing no code with the searches."""
    place = {name: j for j, name in enumerate(columns)}
    square = [{place[x]: a for x, a in matrix.rows[row].items() if x in place} for row in rows]
    value = _compute_determinant(square) if len(rows) == len(columns) else ZERO
    if value in (0, 1, -1):
        raise ProofError("the submatrix that was found does not refute total unimodularity")
    return Witness(tuple(rows), tuple(columns), value)


def _compute_determinant(square: Sequence[Mapping[int, Fraction]]) -> Fraction:
    """Elimination visits only the nonzero entries, so that a long cycle stays cheap."""
    rows, product = [dict(row) for row in square], ONE
    for j in range(len(rows)):
        holders = [i for i in range(j, len(rows)) if j in rows[i]]
        if not holders:
            return ZERO
        pivot = rows[holders[0]]
        for i in holders[1:]:
            factor = rows[i][j] / pivot[j]
            for k, a in pivot.items():
                if entry := rows[i].pop(k, ZERO) - factor * a:
                    rows[i][k] = entry
        rows[holders[0]], rows[j] = rows[j], pivot
        product *= pivot[j] if holders[0] == j else -pivot[j]
    return product
