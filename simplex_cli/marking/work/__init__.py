"""Marks written work, tableau by tableau, with follow-through.

`sheet` says which number is which; `setups` and `opening` find the first tableau's meaning; `steps`
finds the pivot that explains each next one; `legality` judges it; `marking` runs the whole.
"""
