name: Whole data, a fractional optimum
description: >
  Every coefficient is an integer, yet the optimal vertex is not.
maximize: x1 - x2
subject_to:
  - x1 + x2 <= 4
  - 3 x1 + 5 x2 >= 15
answer:
  status: optimal
  objective: 1
  values: {x1: 5/2, x2: 3/2}
