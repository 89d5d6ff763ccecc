"""The words that bear on a problem, as one lexicon for each language.

A lexicon gives each meaning its phrases, with commas between them. `entier(|s)` stands for `entier`
and `entiers`. Case, accents, spaces, dots and hyphens do not count, so `s.t.` is `st`. But a word
in capitals is an abbreviation, and does not count in lower case.

    max, min          the sense
    most, least       give it only beside a `profit` or a `cost`
    optimise          speaks of an objective without giving its sense
    subject_to        opens the rows wherever it stands
    constraints       heads the rows, or labels one
    objective         labels the objective
    <=, >=, or_equal  a relation in words; `or_equal` follows `<` or `>`
    integer, binary, natural, nonnegative, nonpositive, free, real, continuous
                      what may be said of a variable
    everyday          such a word that is common in other senses too
    plural            such a word that speaks of several variables
    integer_problem   calls the whole problem integer; `discipline` only names the subject
    fractional        with a negation, may ask for integers
    allowed           beside `nonpositive`, may free the variables
    mixed, relaxation qualify those
    and, filler, variables, every, for_all
                      may stand in a condition and add nothing to it
    parameter         says that the name beside it is no variable
    negation, hedge   negates or restricts what stands by it
    forbidden         closes a route of a transport table
    limit, must       mark a sentence that may state a condition
    several           a number in words, which may be such a limit
    scale             changes the number before it
    exercise, question_heading, solution
                      open a part of a sheet
    continued, note   mark a heading that opens no part, and a remark that holds for the problem
    retraction        may take back a part of a student's model
    exercises         marks an instruction for several of them
    question, what_if ask for something; the second, about a changed problem
    working, derived  belong to a solution; the second, to another form of the problem
    supply, demand, transport, assignment, profit, cost, basis, rhs, ratio
                      head the parts of a table, or say what it is
    end               closes a solver's listing

Those are `WORDS`. `EXPORTS` holds what platforms and students call things, where a language has it.

    student, name, first, last, email, id, participant
                      head a column that says who; the last, Moodle's number in one assignment
    exercise, answer, status, objective, values
                      head a column of an answer; the first, beside the `exercise` of WORDS
    attempt, started, finished, state
                      head a column that says which attempt counts
    ignore, marks     head a column of no use here; the second may be followed by a number
    response, your    stand before a question's number, and before any header
    summary           opens a row that is no student's
    submitted, unfinished
                      begin the state of an attempt
    blank, attachments
                      stand before a blank's number, and before an essay's files
    months            begin the twelve names, in order
    stock, piece      name anyone's file; the second, one that holds only part of the work
    wrapper           names a folder that is no student's
    number            may stand between `exercise` and its number
    hidden            is Moodle's word before a student's number
    grade, maximum, scale, changeable, team, feedback
                      head the columns of Moodle's grading worksheet; `no` marks a locked grade
    score, points, comment, reason
                      head the columns of a table of overrides

`ANSWERS` holds the words of a conclusion. Its phrases match word by word, so spaces count there.

    optimal, max, min, infeasible, unbounded, no_optimum, cycling
                      the verdicts; `feasible` and `bounded` are verdicts when they are negated
    unique, many, segment
                      how many optimal points there are; the first two, only beside a solution
    negation, none    `not` and `no`; `better` after `no solution` makes it no verdict
    suppose, would    what follows, or stands by it, is not asserted
    so, but           part the clauses of a sentence; the first opens a conclusion
    problem, region, elsewhere, tableau, dictionary
                      what a verdict may be said of; `elsewhere` is another problem or point
    answer, point, objective, value, price, ray, from, infinity, ratio
                      say what a number or a list is
    link, of, and, or, filler
                      may stand between those words and their number
    remark            marks a sentence about a tableau or the data, and not the result
    further           opens another question
    index, count      stand before a number that is a label, and after one that counts steps
    scale, limit      change the number before them, and after them
    bounds, rhs       label a tableau's row of bounds, and head its right-hand side

`RANGES` holds the words of a sensitivity analysis, which also match word by word.

    range, may, margin
                      say that limits are meant; `margin` makes `upper` an increase
    rise, fall, move, delta
                      a change, with or without its direction
    between, from, to, at_most, at_least, lower, upper, infinity
                      stand before an end, or are one
    rhs, cost, row, variable, first, second, third, fourth
                      say which number changes
    price, reduced, slack, slope, value, current
                      head the other columns of a report
    if                opens a what-if
    link, filler      may stand between those words and their number

`ROUTES` holds the words of work on a transport or assignment table.

    dummy             names the row or column that balances a table
    margin            begins the label of a row that is no source's
    total, other      a plan's total is called by the first, unless the second stands by it

`NODES` holds the words of branch and bound.

    node, parent      stand before a node's label, and head the column of its parent's
    bound, incumbent  name a node's value, and the best integer point so far
    upper, lower      say which bound it is
    pruned, empty     close a node; the second, as infeasible
    cut, other        speak of cutting planes, and of nodes that are not named

`MODELS` holds the single words of a request for a model, to which a linear program is the answer.

    formulate         asks for one by itself
    write, model      ask for one together
    given             shows that the sheet states the program instead
"""
