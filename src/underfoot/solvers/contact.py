"""Contact that may lift off, and may yield at a limit.

An active-set method settles most problems in a few steps but can cycle. An interior-point method, slower but sure,
then finds the set, and the active-set method finishes the solution exactly.
"""

from dataclasses import replace
from functools import cached_property

import numpy as np

from underfoot.arrays import Floats, Indices
from underfoot.errors import NoEquilibrium
from underfoot.solvers.bedding import TOLERANCE, Bedding, Body, Loading, State, Superposition, Support
from underfoot.solvers.sparse import Singular
from underfoot.solvers.statics import check_statics

# The status of a contact point.
LIFTED = -1
BEDDED = 0
YIELDED = 1
_ROUGH = 1e-4  # tolerance while the set is still changing
_FORCE_SLACK = 1e-9  # of a point's typical force, by which it may pass a bound
_MOST_SETS = 25
_CREEPING_POINTS = 20  # more changes than this, which have not halved in three steps, are a creeping edge
_MOST_INTERIOR_STEPS = 80
_FIRST_GOAL = 1e-7  # the interior method's error at which its set is first tried
_LAST_GOAL = 1e-13
_TRACE = 1e-10  # of a point's stiffness
_TOWARD_BOUND = 0.99  # the share of the way to a bound that an interior step may go


class ContactSolver:
    """Keeps each contact force from `lowest`, which is never above zero, up to `limits`. Either may be infinite.

    In place of `lowest`, True lets every point lift off, and False none.
    """

    def __init__(self, body: Body, support: Support, areas: Floats, lowest: Floats | bool, limits: Floats) -> None:
        self._body = body
        self._support = support
        self._areas = areas
        self._lowest = lowest if isinstance(lowest, np.ndarray) else np.full(len(areas), 0.0 if lowest else -np.inf)
        self._highest = limits
        self._hard_won: Indices | None = None  # the last set on a sheet for which the interior method was needed

    @cached_property
    def full_contact(self) -> Superposition:
        """The linear problem, with no point lifted or yielded."""
        return Superposition(self._body, self._support)

    def solve(self, loading: Loading, guess: Indices | None = None, near: State | None = None) -> tuple[State, Indices]:
        """The solution, and whether each point has lifted, is bedded or has yielded. `near` goes with the `guess`."""
        if guess is not None and guess.any():
            solution = self._active_set(loading, near, guess)
            if solution:
                return solution
        try:
            state = self.full_contact.solve(loading)
        except Singular:
            raise NoEquilibrium("the equations are singular. Check the stiffnesses and their units.") from None
        bedded = np.full(len(self._areas), BEDDED)
        status = self._status(state, bedded)
        if not status.any():
            return self._clipped(state), status
        check_statics(self._body.modes, loading.resultant, self._lowest, self._highest)
        # The cases of one job touch in much the same places, and in the same places if their loads are in proportion.
        solution = None if self._hard_won is None else self._active_set(loading, state, self._hard_won)
        solution = solution or self._active_set(loading, state, status)
        if solution is None:
            solution = self._interior_point(loading, state)
            if solution and self._support.sheet:
                self._hard_won = solution[1]
        if solution is None:
            raise NoEquilibrium(
                "the area of contact did not settle, as happens on the point of overturning or of yielding everywhere."
            )
        return solution

    def _clipped(self, state: State) -> State:
        return replace(state, forces=np.clip(state.forces, self._lowest, self._highest))

    def _status(self, state: State, status: Indices) -> Indices:
        """Frees the points whose forces are out of bounds, and beds those that were freed wrongly."""
        slack = _FORCE_SLACK * self._areas * np.abs(state.forces).sum() / self._areas.sum()
        gaps = state.ground - state.movement(self._body)
        freed_wrongly = status * gaps > 10 * TOLERANCE * np.abs(state.ground).max()
        pulling = state.forces < self._lowest - slack
        overloaded = state.forces > self._highest + slack
        by_force = np.select([pulling, overloaded], [LIFTED, YIELDED])
        return np.where(status == BEDDED, by_force, np.where(freed_wrongly, BEDDED, status))

    def _bedding(self, status: Indices) -> Bedding:
        """Piles that have nearly all slipped may balance the loads at any tilt. A trace of stiffness then picks one."""
        slack = np.where(status == BEDDED, 0.0, np.inf)
        try:
            return Bedding(self._body, self._support, slack)
        except Singular:
            slipping = (status != BEDDED) & np.isfinite(self._lowest) & (self._lowest < 0)
            if not slipping.any():
                raise
            return Bedding(self._body, self._support, np.where(slipping, self._support.springs / _TRACE, slack))

    def _active_set(self, loading: Loading, state: State | None, status: Indices) -> tuple[State, Indices] | None:
        """Revises the points' status until it stands. Gives None if it cycles, or is slow."""
        seen: set[bytes] = set()
        changes = []
        while status.tobytes() not in seen and len(seen) < _MOST_SETS:
            seen.add(status.tobytes())
            try:
                bedding = self._bedding(status)
            except Singular:
                return None
            held = np.select([status == YIELDED, status == LIFTED], [self._highest, self._lowest])
            for tolerance in (_ROUGH, TOLERANCE) if self._support.distant else (TOLERANCE,):
                state = bedding.solve(loading, held, state, tolerance)
                revised = self._status(state, status)
                if not np.array_equal(revised, status):
                    break
            else:
                assert state is not None
                return self._clipped(state), status
            changes.append(int((revised != status).sum()))
            # An edge of contact that creeps by a row at a time is found sooner from the interior.
            if len(changes) > 5 and changes[-1] > max(_CREEPING_POINTS, changes[-4] / 2):
                return None
            status = revised
        return None

    def _interior_point(self, loading: Loading, state: State) -> tuple[State, Indices] | None:
        """Mehrotra's predictor and corrector. Each bound has a margin of force, and a gap that it multiplies."""
        bounds = [(1, self._lowest), (-1, self._highest)]
        signs = np.array([[sign] for sign, bound in bounds if np.isfinite(bound).any()])
        limits = np.array([bound for _, bound in bounds if np.isfinite(bound).any()])
        bounded = np.isfinite(limits)  # where a point has no such bound, its gap stays at zero
        typical = self._areas * np.abs(state.forces).sum() / self._areas.sum()
        movement = float(np.abs(state.ground).max())
        forces = np.minimum(typical, self._highest / 2)
        gaps = movement * bounded
        goal = _FIRST_GOAL
        unbalanced = 1.0
        for _ in range(_MOST_INTERIOR_STEPS):
            margins = np.where(bounded, signs * (forces - limits), typical)
            mean_gap = float((margins * gaps / typical)[bounded].mean())
            if max(mean_gap / movement, unbalanced) < goal:
                status = -(signs * (gaps / movement > margins / typical)).sum(axis=0)
                solution = self._active_set(loading, state, status)
                if solution:
                    return solution
                goal /= 100
                if goal < _LAST_GOAL:
                    break
            try:
                bedding = Bedding(self._body, self._support, (gaps / margins).sum(axis=0))
            except Singular:
                break
            aim = np.zeros(limits.shape)
            for _stage in ("predict", "correct"):
                pull = (signs * aim / margins + gaps / margins * forces).sum(axis=0)
                state = bedding.solve(replace(loading, offset=loading.offset - pull), near=state)
                margin_steps = signs * (state.forces - forces)
                gap_steps = (aim - gaps * margin_steps) / margins - gaps
                fastest_fall = -float(
                    min((margin_steps / margins)[bounded].min(), (gap_steps[bounded] / gaps[bounded]).min())
                )
                step = 1 / max(1.0, fastest_fall / _TOWARD_BOUND)
                products = (margins + step * margin_steps) * (gaps + step * gap_steps)
                next_gap = float((products / typical)[bounded].mean())
                aim = bounded * ((next_gap / mean_gap) ** 3 * mean_gap * typical - step * margin_steps * gap_steps)
            forces = forces + step * (state.forces - forces)
            gaps = gaps + step * gap_steps
            unbalanced *= 1 - step
        return None
