name: A long path, in matrix form
description: >
  Dantzig's rule takes 15 pivots to an optimum that is one pivot from the start.
sense: max
c: [1, 1, 1, 1, 1]
A:
  - [1, 0, 0, 0, 0]
  - [2, 1, 0, 0, 0]
  - [2, 2, 1, 0, 0]
  - [2, 2, 2, 1, 0]
  - [2, 2, 2, 2, 1]
b: [1, 3, 9, 27, 81]
answer:
  status: optimal
  objective: 81
  values: [0, 0, 0, 0, 81]
