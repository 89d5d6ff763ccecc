"""Marks written work tableau by tableau, so that a slip is counted once and then followed through.

`runs` finds the tableaux that belong together, and `work_marker` follows them. For each tableau,
`parsed_tableau` says which number is which, `pivot_guesses` finds the pivot that made it,
`legality` judges that pivot, and `tableau_comparison` finds the wrong cells.
"""
