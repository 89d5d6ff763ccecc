name: A walk round a polygon
description: >
  With two variables the feasible region can be drawn, and each pivot follows one of its edges.
minimize: -3 x - 2 y
subject_to:
  - x + 2 y <= 26
  - -x + y <= 3
  - x - y <= 2
  - 2 x - y <= 10
answer:
  status: optimal
  objective: -222/5
  values: {x: 46/5, y: 42/5}
