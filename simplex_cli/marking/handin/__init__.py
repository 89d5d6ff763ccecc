"""Marks a whole hand-in, and accounts for all that it holds.

`work` picks the exercise's tableaux from the page, and `standing` says where they lead; `extent`
finds the sentences that conclude; `conclusion` and `verdict` make an answer of them; `reading` runs
the whole, and `grading` gives the mark.
"""
