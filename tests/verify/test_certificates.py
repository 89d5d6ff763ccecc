"""The verifier accepts true certificates and rejects each kind of tampering."""

from fractions import Fraction

import pytest

from simplex_cli import ProofError, parse
from simplex_cli.methods import certificates
from simplex_cli.methods.solve import solve_lp
from simplex_cli.model.procedure import Procedure
from simplex_cli.model.solution import CrossedLimits, Optimum, Uniqueness
from simplex_cli.verify.certificates import verify, verify_second_optimum
from tests.support.problems import load_example


def exact(**numbers):
    return {name: Fraction(number) for name, number in numbers.items()}


@pytest.mark.parametrize(
    ("name", "change", "fault"),
    [
        ("slack-form", {"objective": Fraction(29)}, "does not give the objective"),
        ("slack-form", {"values": exact(x1=9, x2=1, x3=0)}, "c3 is above"),
        ("slack-form", {"values": exact(x1=8, x2=6, x3=-1)}, "x3 is below"),
        ("slack-form", {"values": exact(x1=9, x2=0, x3=0), "objective": 27}, "leave room"),
        ("slack-form", {"values": exact(x1=8, x2=4)}, "one value for each"),
        ("slack-form", {"values": {"x1": 8.0, "x2": 4.0, "x3": 0.0}}, "not exact"),
        ("slack-form", {"duals": exact(c1=0, c2=1, c3=1)}, "leave room"),
        ("slack-form", {"duals": exact(c1=-1, c2=1, c3=1)}, "c1 has the wrong sign"),
        ("slack-form", {"duals": exact(c1=0, c2=0, c3="7/9")}, "x2 has the wrong sign"),
        ("slack-form", {"duals": exact(c2="1/6", c3="2/3")}, "one weight for each"),
        ("diet", {"duals": exact(energy="-4/7", protein="-5/7", calcium="-8/7")}, "wrong sign"),
        ("unbounded-later", {"direction": exact(x1=1, x2=1)}, "c1 stops the ray"),
        ("unbounded-later", {"direction": exact(x1=0, x2=0)}, "does not improve"),
        ("unbounded-later", {"direction": exact(x1=-2, x2=-1)}, "x1 stops the ray"),
        ("unbounded-later", {"foot": exact(x1=0, x2=9)}, "c1 is above"),
        ("infeasible", {"weights": exact(steel=1, hours=1, order=3)}, "wrong sign"),
        ("infeasible", {"limit": Fraction(-4)}, "not the one shown"),
        (
            "infeasible",
            {"weights": exact(steel=0, hours=0, order=0), "limit": Fraction(0)},
            "can be met",
        ),
    ],
)
def test_a_tampered_certificate_is_rejected(name, change, fault):
    problem = load_example(name)
    certificate = solve_lp(problem, Procedure()).certificate
    with pytest.raises(ProofError, match=fault):
        verify(problem, certificate._replace(**change))


def test_limits_that_do_not_cross_prove_nothing():
    problem = parse("max: x\nbounds: [1 <= x <= 2]")
    [x] = problem.variables
    with pytest.raises(ProofError, match="do not cross"):
        verify(problem, CrossedLimits(x))
    with pytest.raises(ProofError, match="not in the problem"):
        verify(problem, CrossedLimits(x._replace(lower=Fraction(3))))


@pytest.mark.parametrize(
    ("found", "fault"),
    [
        (Uniqueness(exact(x=1, y=0)), "is the first"),
        (Uniqueness(exact(x=0, y=5)), "does not give the objective"),
        (Uniqueness(exact(x=1, y=1), exact(x=0, y=0)), "no direction"),
        (Uniqueness(exact(x=1, y=1), exact(x=0, y=-1)), "stops the ray"),
    ],
)
def test_a_false_second_optimum_is_rejected(found, fault):
    problem = parse("max: x + 0 y\nconstraints: [x <= 1]")
    with pytest.raises(ProofError, match=fault):
        verify_second_optimum(problem, Optimum(Fraction(1), exact(x=1, y=0), exact(c1=1)), found)


def test_a_failed_proof_prints_no_result(simplex, monkeypatch):
    honest = certificates.read_optimum
    monkeypatch.setattr(
        certificates, "read_optimum", lambda *a: honest(*a)._replace(objective=Fraction(2))
    )
    done = simplex("solve", "-", "--steps", input="max: x\nconstraints: [x <= 1]")
    assert (done.exit_code, done.stdout) == (4, "")
    assert "failed its proof" in done.stderr
