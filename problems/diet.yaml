name: The cheapest diet, by two phases
description: >
  Choose the servings of three foods that meet a day's needs at the lowest cost. Eating nothing
  meets no need, so phase 1 must find a first diet.
minimize: cost = 3 oats + 6 milk + 5 beans
subject_to:
  - energy: 4 oats + 2 milk + 3 beans >= 20
  - protein: oats + 2 milk + 3 beans >= 14
  - calcium: 3 milk + beans >= 6
answer:
  status: optimal
  objective: 198/7
  values: {oats: 2, milk: 6/7, beans: 24/7}
