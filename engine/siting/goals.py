"""The five goals of choosing sites, each handed to the solver that suits it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..text import tr
from .centre import keeping, solve_centre
from .cover import CoverProblem, SideRows, cheapest_cover, most_cover
from .median import MedianProblem, Swaps, completed, solve_median
from .proof import Clock, Proof
from .sites import Goal, Question


@dataclass(frozen=True)
class Choice:
    sites: np.ndarray
    proof: Proof


def choose_sites(question: Question, clock: Clock, start: np.ndarray | None = None) -> Choice:
    """The best plan found in the time. Demand that no site reaches is left out of every goal."""
    question.check()
    question = question.merged()
    if question.goal == Goal.ALL_WITHIN:
        return _all_within(question, clock)
    if question.goal == Goal.MOST_WITHIN:
        return _most_within(question, clock, start)
    if question.goal == Goal.WORST:
        return _least_worst(question, clock, start)
    return _least_mean(question, clock, start)


def _least_mean(question: Question, clock: Clock, start: np.ndarray | None) -> Choice:
    q = np.array(question.q if question.goal == Goal.EXPECTED else [1.0])
    if len(q) > question.count:
        raise InputError(
            tr(
                "Shares are given for the {ranks} nearest sites, but only {count} are chosen. "
                "Give fewer shares, or raise COUNT.",
                ranks=len(q),
                count=question.count,
            )
        )
    problem = question.as_median(q)
    plan, value, bound = solve_median(problem, clock, start)
    plan = _without_idle_moves(problem, plan)
    costs = np.sort(problem.cost.take(plan, axis=1), axis=1)[:, : len(q)].astype(float)
    reached = np.isfinite(costs)
    served = float(problem.weight @ (reached @ q)) / float(q.sum())
    if not served:
        raise InputError(tr("No plan has enough sites in reach of any demand for these shares."))
    mean = float(problem.weight @ (np.where(reached, costs, 0) @ q)) / served
    return Choice(np.sort(plan), Proof(mean, max(mean - (value - bound) / served, 0.0)))


def _without_idle_moves(problem: MedianProblem, plan: np.ndarray) -> np.ndarray:
    """Take back each move of an existing station that gains nothing."""
    closed = np.setdiff1d(np.flatnonzero(problem.existing), plan)
    if not len(closed):
        return plan
    sites = np.concatenate([plan, closed])
    swaps = Swaps(problem.among(sites), np.arange(len(plan)), Clock(math.inf))
    for site in range(len(plan), len(sites)):
        change = np.where(problem.existing[sites[swaps.plan]], np.inf, swaps.changes()[:, site])
        if change.min() <= 1e-13 * swaps.value:
            swaps.swap(int(change.argmin()), site)
    return sites[swaps.plan]


def _most_within(question: Question, clock: Clock, start: np.ndarray | None) -> Choice:
    problem = CoverProblem(
        question.reach(), 1.0 * ~question.existing, weight=question.weight, side=keeping(question)
    )
    found = most_cover(
        problem,
        count=question.count,
        time_limit_s=0.95 * clock.left_s(),
        progress=clock,
        start=start,
    )
    plan = _topped_up(question, found.chosen, clock)
    weight = float(question.weight[question.within(question.service(plan).cost)].sum())
    bound = weight if found.proof.proved else max(found.proof.bound, weight)
    return Choice(plan, Proof(weight, bound))


def _all_within(question: Question, clock: Clock) -> Choice:
    """Existing stations are free. Where new sites all cost the same, a move saves one of them."""
    existing, price, side = question.existing, question.site_cost, keeping(question)
    cost, credit = np.where(existing, 0.0, price), 0.0
    movable = question.existing_count > 0 and question.moves_save
    if movable:
        cost = np.full(len(price), price[-1])
        credit = float(cost[existing].sum())
        least = np.array([question.keep, question.existing_count])
        side = SideRows(np.array([existing, existing | True]) * 1.0, least, np.full(2, np.inf))
    problem = CoverProblem(
        question.reach(), cost, side=side, tie_cost=1.0 * ~existing if movable else None
    )
    found = cheapest_cover(problem, time_limit_s=clock.left_s(), progress=clock)
    plan = found.chosen if movable else np.union1d(found.chosen, np.flatnonzero(existing))
    return Choice(plan, Proof(max(found.cost - credit, 0.0), max(found.proof.bound - credit, 0.0)))


def _least_worst(question: Question, clock: Clock, start: np.ndarray | None) -> Choice:
    first = np.flatnonzero(question.existing) if start is None else start
    plan = completed(question.as_median(np.ones(1)), first, np.random.default_rng(0))
    if (question.service(plan).site < 0).any():
        # Reach as much as so few sites can, and make the best of that.
        least = question.weight[question.weight > 0].min(initial=1.0)
        weight = np.maximum(question.weight, 1e-3 * least)
        anywhere = replace(question, limit=math.inf, weight=weight)
        plan = _most_within(anywhere, clock.part(0.5), None).sites
        reached = question.service(plan).site >= 0
        question = replace(question, cost=question.cost[reached], weight=question.weight[reached])
    plan, bound = solve_centre(question, plan, clock.part(0.95))
    plan = _topped_up(question, plan, clock)
    worst = question.service(plan).worst
    return Choice(plan, Proof(worst, min(bound, worst)))


def _topped_up(question: Question, plan: np.ndarray, clock: Clock) -> np.ndarray:
    """Spend the sites that the goal does not need: keep existing ones, then cut the mean cost."""
    closed = question.closed_by(plan)
    plan = np.concatenate([plan, closed[: question.count - len(plan)]])
    if len(plan) < question.count:
        problem = question.as_median(np.ones(1))
        swaps = Swaps(problem, completed(problem, plan, np.random.default_rng(0)), clock)
        plan = swaps.descend(locked=len(plan))
    return np.sort(plan)
