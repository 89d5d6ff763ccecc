# Problems of kinds that have misled other solvers. The values come from an exact solver and z3,
# in agreement. `cycle` is [first tableau, length] under Dantzig's rule with ties by row.
alternative-optima-behind-zero-steps:
  status: optimal
  objective: 1
  unique: false
artificial-basic-at-zero:
  status: optimal
  objective: -1
  unique: true
  values: {x1: 1, x2: 0}
artificial-basic-dependent-rows:
  status: optimal
  objective: 1/2
  unique: true
  values: {x1: 1/2, x2: 0, x3: 1/2, x4: 0, x5: 1}
big-m-too-small:
  status: optimal
  objective: 1000000000000
  unique: true
  values: {x1: 1, x2: 0}
cycling-after-lead-in:
  status: optimal
  objective: 101
  unique: true
  values: {x1: 1, x2: 0, x3: 1, x4: 0, x5: 1}
  cycle: [1, 6]
cycling-chvatal:
  status: optimal
  objective: 1
  unique: true
  values: {x1: 1, x2: 0, x3: 1, x4: 0}
  cycle: [0, 6]
cycling-dual-simplex-beale:
  status: optimal
  objective: 5/4
  unique: true
  values: {x1: 0, x2: 3/2, x3: 5/4}
cycling-hall-mckinnon:
  status: unbounded
cycling-hall-mckinnon-rows-swapped:
  status: unbounded
  cycle: [0, 6]
cycling-kuhn:
  status: optimal
  objective: -2
  unique: false
cycling-sierksma:
  status: unbounded
cycling-yudin-golshtein:
  status: optimal
  objective: 1/2
  unique: true
  values: {x1: 0, x2: 0, x3: 1/2, x4: 0}
fixed-variable-and-bound-flip:
  status: optimal
  objective: 30
  unique: true
  values: {x1: 4, x2: 3, x3: 2, x4: 2}
float-infeasible-by-1e-9:
  status: infeasible
float-rows-scaled-up:
  status: optimal
  objective: 2
  unique: true
  values: {x1: 2, x2: 0}
float-tenths-sum:
  status: optimal
  objective: 3/10
  unique: true
  values: {x1: 1/10, x2: 1/5}
free-variable-assumed-nonnegative:
  status: optimal
  objective: 0
  unique: true
  values: {x1: 0, x2: -1}
free-variables-negative-rhs:
  status: optimal
  objective: 2
  unique: true
  values: {x1: 12/11, x2: 9/11, x3: -8/11}
infeasible-with-improving-ray:
  status: infeasible
negative-lower-bound:
  status: optimal
  objective: -22
  unique: true
  values: {x1: 10, x2: -3}
negative-rhs-infeasible:
  status: infeasible
no-constraints-unbounded:
  status: unbounded
phase-one-loops-on-infeasible:
  status: infeasible
ratio-zero-must-count:
  status: optimal
  objective: 1/2
  unique: true
  values: {x1: 1/2, x2: 1/2}
redundant-equality-row:
  status: optimal
  objective: 19/5
  unique: false
same-basis-is-no-cycle:
  status: optimal
  objective: 1
sensitivity-degenerate-prices:
  status: optimal
  objective: 8
  unique: true
  values: {x1: 1, x2: 1}
sensitivity-ge-row-in-max:
  status: optimal
  objective: 6650
  unique: true
  values: {x1: 0, x2: 400, x3: 150, x4: 400}
sensitivity-slack-row-range:
  status: optimal
  objective: 81/2
  unique: true
  values: {x1: 0, x2: 9/2, x3: 0}
stalling-false-bland-rule:
  status: optimal
  objective: -107/2
  unique: true
  values: {x1: 0, x2: 0, x3: 19, x4: 16/3, x5: 29/3}
unbounded-optimal-face:
  status: optimal
  objective: 10
  unique: false
unique-despite-zero-reduced-cost:
  status: optimal
  objective: 1
  unique: true
  values: {x1: 1, x2: 0}
zero-row-harmless:
  status: optimal
  objective: 3
  unique: true
  values: {x1: 3, x2: 0, x3: 0}
zero-row-infeasible:
  status: infeasible
