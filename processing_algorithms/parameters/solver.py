"""The Solver group: the time limit, and the objective, bound and gap that come back."""

from __future__ import annotations

from ...engine.siting.proof import Proof
from ...engine.text import tr
from ..run import Run
from . import declare
from .declare import Declaration


def declare_solver(*, advanced: bool = False) -> list[Declaration]:
    return [
        declare.number(
            "TIME_LIMIT",
            tr("Time limit (seconds)"),
            tr(
                "How long to search, not counting the time to read the inputs. The search stops "
                "sooner when its plan is proved best, and always returns the best plan so far."
            ),
            60,
            minimum=0,
            advanced=advanced,
        ),
        declare.number_output("OBJECTIVE", tr("Value of the plan")),
        declare.number_output("BOUND", tr("Value that no plan can beat")),
        declare.number_output("GAP", tr("Gap between the two (0 is proved best)")),
    ]


def time_limit_s(run: Run) -> float:
    return run.number("TIME_LIMIT")


def proof_text(proof: Proof) -> str:
    """One sentence for a verdict."""
    if proof.proved:
        return tr("The plan is proved to be the best among the candidates considered.")
    return tr(
        "The best plan from the candidates considered is within {gap:.3g} % of this one.",
        gap=100 * proof.gap,
    )


def report_proof(run: Run, proof: Proof, measure: str) -> dict[str, float]:
    """Log how good the plan is, and return the outputs. ``measure`` names the objective."""
    run.info(
        tr(
            "Objective, {measure}: {objective:,.8g}. Bound: {bound:,.8g}. Gap: {gap:.3g} %.",
            measure=measure,
            objective=proof.objective,
            bound=proof.bound,
            gap=100 * proof.gap,
        )
    )
    run.info(proof_text(proof))
    if not proof.proved:
        say = run.warn if proof.gap > 0.1 else run.info
        say(
            tr(
                "The search stopped at its time limit with a gap of {gap:.3g} %. A longer one "
                "(TIME_LIMIT) may find a better plan or narrow the gap.",
                gap=100 * proof.gap,
            )
        )
    return {"OBJECTIVE": proof.objective, "BOUND": proof.bound, "GAP": proof.gap}
