name: The Klee-Minty cube
description: >
  Dantzig's rule visits all eight corners of this squashed cube, though the last is next to the
  first. In n dimensions it takes 2^n - 1 pivots.
maximize: 100 x1 + 10 x2 + x3
subject_to:
  - x1 <= 1
  - 20 x1 + x2 <= 100
  - 200 x1 + 20 x2 + x3 <= 10000
answer:
  status: optimal
  objective: 10000
  values: {x1: 0, x2: 0, x3: 10000}
