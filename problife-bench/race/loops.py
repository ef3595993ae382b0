"""The formula on a torus as hand-tuned Numba loops."""
from collections.abc import Callable
from typing import Any

import numpy as np
from numba import njit

Row = Any
fast = njit(fastmath=True, inline="always")
SURVIVE = (.1, .2, .9, .9, .3, .2, .1, .05, .02)
BIRTH = (.01, .05, .1, .8, .1, .05, .2, .03, .04)


@fast
def pair(a: float, b: float) -> tuple[float, ...]:
    both, neither = a * b, (1 - a) * (1 - b)
    return neither, 1 - neither - both, both


@fast
def triple(row: Row, x: int) -> tuple[float, ...]:
    (p0, p1, p2), m = pair(row[x + 1], row[x + 3]), row[x + 2]
    return p0 * (1 - m), p1 * (1 - m) + p0 * m, p2 * (1 - m) + p1 * m, p2 * m


@fast
def quad(a: float, b: float, c: float, d: float) -> tuple[float, ...]:
    (p0, p1, p2), (q0, q1, q2) = pair(a, b), pair(c, d)
    return p0 * q0, p0 * q1 + p1 * q0, p0 * q2 + p1 * q1 + p2 * q0, p1 * q2 + p2 * q1


@fast
def two_or_three(k0: float, k1: float, k2: float, k3: float,
                 n0: float, n1: float, n2: float, n3: float, me: float) -> float:
    return (k0 * n2 + k1 * n1 + k2 * n0) * me * .97 + (k0 * n3 + k1 * n2 + k2 * n1 + k3 * n0) * (.95 + me * .02)


@fast
def paper(r0: Row, r1: Row, r2: Row, r3: Row, r4: Row, x: int) -> float:
    (h0, h1, h2, h3), (n0, n1, n2, n3), (p0, p1, p2) = triple(r1, x), triple(r3, x), pair(r2[x + 1], r2[x + 3])
    return two_or_three(h0 * p0, h1 * p0 + h0 * p1, h2 * p0 + h1 * p1 + h0 * p2, h3 * p0 + h2 * p1 + h1 * p2,
                        n0, n1, n2, n3, r2[x + 2])


@fast
def knights(r0: Row, r1: Row, r2: Row, r3: Row, r4: Row, x: int) -> float:
    k0, k1, k2, k3 = quad(r0[x + 1], r0[x + 3], r1[x], r1[x + 4])
    n0, n1, n2, n3 = quad(r4[x + 1], r4[x + 3], r3[x], r3[x + 4])
    return two_or_three(k0, k1, k2, k3, n0, n1, n2, n3, r2[x + 2])


@fast
def weight(n: int, me: float) -> float:
    return BIRTH[n] + me * (SURVIVE[n] - BIRTH[n])


@fast
def all_counts(r0: Row, r1: Row, r2: Row, r3: Row, r4: Row, x: int) -> float:
    (h0, h1, h2, h3), (n0, n1, n2, n3), (p0, p1, p2) = triple(r1, x), triple(r3, x), pair(r2[x + 1], r2[x + 3])
    me = r2[x + 2]
    w0, w1, w2, w3, w4 = weight(0, me), weight(1, me), weight(2, me), weight(3, me), weight(4, me)
    w5, w6, w7, w8 = weight(5, me), weight(6, me), weight(7, me), weight(8, me)
    return (h0 * p0 * (n0 * w0 + n1 * w1 + n2 * w2 + n3 * w3)
            + (h1 * p0 + h0 * p1) * (n0 * w1 + n1 * w2 + n2 * w3 + n3 * w4)
            + (h2 * p0 + h1 * p1 + h0 * p2) * (n0 * w2 + n1 * w3 + n2 * w4 + n3 * w5)
            + (h3 * p0 + h2 * p1 + h1 * p2) * (n0 * w3 + n1 * w4 + n2 * w5 + n3 * w6)
            + (h3 * p1 + h2 * p2) * (n0 * w4 + n1 * w5 + n2 * w6 + n3 * w7)
            + h3 * p2 * (n0 * w5 + n1 * w6 + n2 * w7 + n3 * w8))


def evolver(cell: Callable[..., float]) -> Callable[[Row, int], float]:
    @njit(fastmath=True)
    def evolve(a: Row, generations: int) -> float:
        b, n = np.empty_like(a), len(a) - 4
        for _ in range(generations):
            for e in range(2):
                a[e], a[n + 2 + e] = a[n + e], a[2 + e]
            for y in range(n + 4):
                a[y, 0], a[y, 1], a[y, n + 2], a[y, n + 3] = a[y, n], a[y, n + 1], a[y, 2], a[y, 3]
            for y in range(n):
                r0, r1, r2, r3, r4, out = a[y], a[y + 1], a[y + 2], a[y + 3], a[y + 4], b[y + 2]
                for x in range(n):
                    out[x + 2] = cell(r0, r1, r2, r3, r4, x)
            a, b = b, a
        return a[4, 3]
    return evolve
