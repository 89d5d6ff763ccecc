name: One machine, three products
description: >
  A machine runs 45 hours a week and makes 50, 25 or 75 units an hour. Each product has a profit
  per unit and a ceiling on its sales.
maximize: 4 p1 + 12 p2 + 3 p3
subject_to:
  - hours: p1/50 + p2/25 + p3/75 <= 45
  - p1 <= 1000
  - p2 <= 500
  - p3 <= 1500
answer:
  status: optimal
  objective: 11500
  values: {p1: 250, p2: 500, p3: 1500}
  duals: {hours: 200, c2: 0, c3: 4, c4: 1/3}
