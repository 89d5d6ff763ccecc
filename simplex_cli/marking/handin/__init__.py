"""Marks a whole hand-in, and accounts for all that it holds.

`grading` gives the mark to what `parsed_handin` has read: the work (`marked_work`), and the
sentences that conclude it (`conclusion_finder`), which make the `stated_answer`.
"""
