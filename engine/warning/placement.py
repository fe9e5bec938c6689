"""The cheapest sirens for a target share, or the most warned within a budget."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError, TooLargeError
from ..progress import SILENT, Progress, Stage
from ..siting.cover import (
    CoverPlan,
    CoverProblem,
    build_order,
    cheapest_cover,
    met_demand,
    most_cover,
)
from ..siting.proof import Proof
from ..sound.field import SoundField
from ..sound.sirens import Siren, SirenType
from ..sound.warning import Criteria, Verdict, check_warning
from ..text import tr
from .sites import Sites
from .stretch import Stretcher
from .survey import Findings, Offer, Surveyor

MAX_PAIRS = 30_000_000
MAX_OPTIONS = 500_000
FEWEST_MADE_SITES = 50
FURTHER_SIRENS = 10

SiteMaker = Callable[[float, int], Sites]
"""Makes sites from the longest reach in metres and the most sites that may be offered."""


@dataclass(frozen=True)
class Demand:
    """Places where people are. Those of no weight are only protected from too much sound."""

    xy: np.ndarray
    weight: np.ndarray
    criteria: Criteria
    insisted: np.ndarray | None = None
    """Places that must be warned though they have no weight, when the target is everything."""


@dataclass(frozen=True)
class Goal:
    target_share: float = 0.95
    budget: float | None = None
    """If given, it replaces the target."""
    sirens_heard: int = 1

    @property
    def everything(self) -> bool:
        return self.budget is None and self.target_share >= 1


@dataclass(frozen=True)
class Step:
    """A siren, with the cost and the share of all up to and including it."""

    siren: Siren
    site: int
    cost: float
    total_cost: float
    share: float


@dataclass(frozen=True)
class Unreachable:
    """Places that no plan from these sites can warn."""

    index: np.ndarray
    best_db: np.ndarray
    """A required level that could be met; minus infinity if no site is within reach at all."""
    admitting_db: np.ndarray
    """An upper limit that would admit a siren that warns the place; infinite if none would."""


@dataclass(frozen=True)
class SirenPlan:
    steps: list[Step]
    """In the order of building."""
    further: list[Step]
    """What more money would buy."""
    share_before: float
    verdict: Verdict
    """The warning check of the existing sirens followed by the new ones."""
    met_before: np.ndarray
    met: np.ndarray
    """Whether each place hears as many sirens as the goal asks."""
    target_met: bool
    proof: Proof
    unreachable: Unreachable
    sites: Sites
    option_count: int
    too_loud_count: int

    @property
    def cost(self) -> float:
        return self.steps[-1].total_cost if self.steps else 0.0

    @property
    def share(self) -> float:
        return self.steps[-1].share if self.steps else self.share_before


def place_sirens(
    field: SoundField,
    demand: Demand,
    types: Sequence[SirenType],
    sites: Sites | SiteMaker,
    goal: Goal,
    *,
    existing: Sequence[Siren] = (),
    most_sites: int = 1000,
    azimuth_step_deg: float = 30.0,
    time_limit_s: float = 60.0,
    progress: Progress = SILENT,
) -> SirenPlan:
    total = float(demand.weight.sum())
    if not total > 0:
        raise InputError(tr("There is nobody to warn: every weight is zero or NULL."))
    wanted = demand.weight > 0
    if goal.everything and demand.insisted is not None:
        wanted |= demand.insisted
    surveyor = Surveyor(field, demand.xy, demand.criteria, wanted)
    offer = _offer(surveyor, types, sites, most_sites, azimuth_step_deg, Stage(progress, 0.0, 0.03))
    findings = surveyor.survey(offer, Stage(progress, 0.03, 0.3))
    heard = surveyor.heard(existing, Stage(progress, 0.3, 0.32))
    problem = cover_problem(offer, findings, demand.weight, wanted, goal.sirens_heard - heard)
    solved = _solve(problem, goal, time_limit_s, Stage(progress, 0.32, 0.92))

    stretcher = Stretcher(problem, solved.chosen)
    if not goal.everything:
        stretcher.swap(Stage(progress, 0.92, 0.94))
    met_before, met = met_demand(problem, []), met_demand(problem, stretcher.chosen)
    steps = [
        _step(offer, problem, option, cost, weight / total)
        for option, cost, weight in zip(*build_order(problem, stretcher.chosen))
    ]
    steps = [replace(s, siren=replace(s.siren, name=n)) for s, n in zip(steps, _names(existing))]
    sirens = [*existing, *(step.siren for step in steps)]
    cost = steps[-1].total_cost if steps else 0.0
    return SirenPlan(
        steps=steps,
        further=_further(offer, problem, stretcher, cost, Stage(progress, 0.94, 0.95)),
        share_before=float(demand.weight[met_before].sum()) / total,
        verdict=check_warning(
            field, sirens, demand.xy, demand.criteria, Stage(progress, 0.95, 0.98)
        ),
        met_before=met_before,
        met=met,
        target_met=solved.target_met,
        proof=_restated(solved.proof, goal, cost, float(demand.weight[met].sum())),
        unreachable=_explain(
            surveyor, offer, findings, solved, existing, goal, Stage(progress, 0.98, 1.0)
        ),
        sites=offer.sites,
        option_count=len(findings.too_loud),
        too_loud_count=int(findings.too_loud.sum()),
    )


def cover_problem(
    offer: Offer, findings: Findings, weight: np.ndarray, wanted: np.ndarray, need: np.ndarray
) -> CoverProblem:
    """A place has a row for each scenario, so sirens on opposite sides can share the work."""
    row_demand = np.repeat(np.arange(len(weight)), len(need) // len(weight))
    return CoverProblem(
        findings.gives,
        offer.costs(),
        need=np.maximum(need, 0) * wanted[row_demand],
        row_demand=row_demand,
        weight=weight,
        group=np.repeat(offer.sites.groups(), len(offer.variants)),
    )


def _offer(
    surveyor: Surveyor,
    types: Sequence[SirenType],
    sites: Sites | SiteMaker,
    most_sites: int,
    step_deg: float,
    progress: Progress,
) -> Offer:
    """Sites that are made are thinned to fit the memory; sites that are given must fit."""
    reach_m = max(surveyor.reach_m(kind) for kind in types)
    offer = Offer(sites(reach_m, most_sites) if callable(sites) else sites, types, step_deg)
    by_pairs = MAX_PAIRS / max(surveyor.pairs_per_site(offer, progress), 1)
    fit = int(min(by_pairs, MAX_OPTIONS / len(offer.variants)))
    if len(offer.sites) <= fit:
        return offer
    if callable(sites) and fit >= FEWEST_MADE_SITES:
        return replace(offer, sites=sites(reach_m, fit))
    raise TooLargeError(
        tr(
            "{sites:,} sites with {variants:,} types and directions each are too many for "
            "{places:,} places in {scenarios} weather scenarios; {fit:,} sites would fit. Offer "
            "fewer sites or types, a wider step of azimuth, or coarser demand.",
            sites=len(offer.sites),
            variants=len(offer.variants),
            places=len(surveyor.places),
            scenarios=surveyor.scenarios,
            fit=fit,
        )
    )


def _solve(problem: CoverProblem, goal: Goal, time_limit_s: float, progress: Progress) -> CoverPlan:
    if goal.budget is not None:
        return most_cover(problem, goal.budget, time_limit_s=time_limit_s, progress=progress)
    target = None if goal.everything else goal.target_share * float(problem.weights().sum())
    return cheapest_cover(problem, target, time_limit_s=time_limit_s, progress=progress)


def _restated(proof: Proof, goal: Goal, cost: float, weight: float) -> Proof:
    """The solver's proof for the plan as it stands after the swaps."""
    value = cost if goal.budget is None else weight
    if proof.proved or math.isclose(value, proof.bound, rel_tol=1e-9):
        return Proof(value, value)
    return Proof(value, proof.bound)


def _names(existing: Sequence[Siren]) -> Iterator[str]:
    taken = {siren.name for siren in existing}
    names = (tr("New {number}", number=number) for number in itertools.count(1))
    return (name for name in names if name not in taken)


def _step(
    offer: Offer, problem: CoverProblem, option: int, total_cost: float, share: float
) -> Step:
    site, cost = int(option) // len(offer.variants), float(problem.cost[option])
    return Step(offer.siren(int(option)), site, cost, float(total_cost), float(share))


def _further(
    offer: Offer, problem: CoverProblem, stretcher: Stretcher, cost: float, progress: Progress
) -> list[Step]:
    steps = []
    for done in range(FURTHER_SIRENS):
        progress.update(done / FURTHER_SIRENS)
        option = stretcher.add_next()
        if option is None:
            break
        cost += problem.cost[option]
        share = stretcher.met_weight / problem.weights().sum()
        steps.append(_step(offer, problem, option, cost, share))
    return steps


def _explain(
    surveyor: Surveyor,
    offer: Offer,
    findings: Findings,
    solved: CoverPlan,
    existing: Sequence[Siren],
    goal: Goal,
    progress: Progress,
) -> Unreachable:
    index = np.flatnonzero(solved.unmeetable)
    if not len(index):
        return Unreachable(index, np.empty(0), np.empty(0))
    best_db = surveyor.best_db(
        index, offer, findings.too_loud, existing, goal.sirens_heard, progress
    )
    return Unreachable(index, best_db, findings.admitting_db[index])
