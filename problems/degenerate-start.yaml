name: A pivot that does not move
description: >
  The first basis has a variable at zero, so the first pivot changes the basis and leaves the
  point where it is.
maximize: x2
subject_to:
  - -x1 + x2 + x3 = 0
  - x1 + x4 = 2
answer:
  status: optimal
  objective: 2
  values: {x1: 2, x2: 2, x3: 0, x4: 0}
