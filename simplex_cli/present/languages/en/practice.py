"""The English words of `practice`."""

CATALOGUE = {
    "practice.word.optimal": "optimal, optimum",
    "practice.word.unbounded": "unbounded",
    "practice.word.infeasible": "infeasible",
    "practice.word.feasible": "feasible, phase 2",
    "practice.word.hint": "hint, h",
    "practice.word.undo": "undo, u, back",
    "practice.word.skip": "skip",
    "practice.word.help": "help",
    "practice.word.quit": "quit, q, exit",
    "practice.entering": "entering",
    "practice.leaving": "leaving",
    "practice.seed": "This problem is made up; {option} gives it again.",
    "practice.intro": (
        "Name the variables of each pivot, or call the verdict: {optimal}, {unbounded} or "
        "{infeasible}. You may also type {hint}, {undo}, {help} or {quit}."
    ),
    "practice.free": "Any legal pivot passes.",
    "practice.rule": "Follow {rule}.",
    "practice.tie.row": "On a ratio tie, the topmost row leaves.",
    "practice.tie.index": "On a ratio tie, the first variable leaves.",
    "practice.help.pivots": (
        "Name the entering variable and then the leaving one, on one line or on two. In a dual "
        "pivot the leaving one comes first."
    ),
    "practice.help.verdicts": (
        "When the tableau shows the verdict, type {optimal}, {unbounded} or {infeasible}. To end "
        "phase 1, type {feasible}."
    ),
    "practice.help.commands": (
        "{hint} says more each time, {undo} takes back your last choice, and {quit} stops. If a "
        "variable has the name of a command, put ! before the command."
    ),
    "practice.phase-one.min": "Phase 1 minimises {objective}. Type {feasible} once that is 0.",
    "practice.phase-one.max": "Phase 1 maximises {objective}. Type {feasible} once that is 0.",
    "practice.phase-one.over": (
        "Right: every artificial is 0, so phase 1 is over. The problem's own objective is still "
        "to be optimised."
    ),
    "practice.bounded": (
        "To send the entering variable to its other bound, name it as the leaving one too."
    ),
    "practice.pivoted": "Right: {entering} enters and {leaving} leaves.",
    "practice.flipped": "Right: {entering} crosses to its other bound, and the basis stays.",
    "practice.right": "Right.",
    "practice.no": "No",
    "practice.fault": "{no}: {finding}",
    "practice.hint": "Hint {grade} of {grades}: {hint}",
    "practice.unknown": (
        "{word} is neither a variable of this tableau nor a command; {help} lists the commands."
    ),
    "practice.unknown.near": (
        "{word} is neither a variable of this tableau nor a command. Did you mean {near}?"
    ),
    "practice.one-or-two": "Name one variable, or the two of a pivot.",
    "practice.no-undo": "There is nothing to undo.",
    "practice.no-skip": (
        "Only a table's first plan, its potentials and its reductions can be skipped. {hint} leads"
        " to the answer."
    ),
    "practice.repeats": (
        "This is the basis of tableau {start} again. The same choices would go round for ever; "
        "Bland's rule never does."
    ),
    "practice.repeats.bound": (
        "This is the basis of tableau {start} again, so any legal pivot now passes. Bland's rule "
        "never cycles."
    ),
    "practice.counts": "Pivots: {moves}. Mistakes: {mistakes}. Hints: {hints}.",
    "hint.entering": "look in the objective's row for a variable that would improve it.",
    "hint.entering.among": "the objective improves with {variables}; the rule takes one of them.",
    "hint.entering.how": (
        "a variable that rises improves the objective if its entry there is {improving}."
    ),
    "hint.leaving.how": (
        "for each variable that moves towards a bound, divide its distance from that bound by its"
        " entry in the entering column. Take the smallest ratio, even if it is 0."
    ),
    "hint.leaving": "as the entering variable moves, which variable reaches a bound first?",
    "hint.leaving.among": "the step is limited by {variables}; take the smallest ratio.",
    "hint.dual-leaving": "the basis is not feasible, so look at the values of the basic variables.",
    "hint.dual-leaving.among": "a bound is broken by {variables}; the rule takes one of them.",
    "hint.dual-leaving.how": "a variable may leave if it is negative, or above its upper bound.",
    "hint.dual-entering.how": (
        "the sign of each entry in that row shows which way its variable moves the leaving one."
    ),
    "hint.dual-entering": (
        "look in the leaving row for a variable that would bring it back towards its bound."
    ),
    "hint.dual-entering.among": (
        "for {variables}, divide the reduced cost by the row's entry; take the smallest in size."
    ),
    "hint.x0": (
        "one pivot makes every row feasible: the auxiliary variable enters, on the most negative "
        "row."
    ),
    "hint.phase-one": "look at the value of phase 1's objective.",
    "hint.take": "take {variables}.",
    "hint.sees.optimal": "the basis is feasible, and no variable improves the objective.",
    "hint.sees.unbounded": "a variable improves the objective, and nothing limits it.",
    "hint.sees.infeasible": "an artificial is still positive, and no variable can lower their sum.",
    "hint.sees.stuck-row": "a row is out of bounds, and no variable can mend it.",
    "hint.sees.feasible": "every artificial is 0.",
    "hint.call.optimal": "type {optimal}.",
    "hint.call.unbounded": "type {unbounded}.",
    "hint.call.infeasible": "type {infeasible}.",
    "hint.call.feasible": "type {feasible}.",
    # Why a choice is wrong. None of these may tell what the right one is.
    "why.is-basic": "{subject} is basic already, so it cannot enter.",
    "why.not-basic": "{subject} is not basic, so it cannot leave.",
    "why.barred": "{subject} is an artificial, which never returns to the basis.",
    "why.no-room": "{subject} has equal bounds, so it cannot move.",
    "why.entering-sign": "bringing in {found} would make the objective worse.",
    "why.entering-level": "bringing in {found} would leave the objective as it is.",
    "why.idle-ray": (
        "nothing limits {subject}, so it gives no pivot; nor does it show the problem to be"
        " unbounded."
    ),
    "why.zero-pivot": "the entry in row {subject}, column {found} is 0, which cannot be a pivot.",
    "why.negative-pivot": (
        "the row of {found} takes no part in the ratio test. With an entry of that sign, {found}"
        " does not move towards a bound as the entering variable moves."
    ),
    "why.not-least": (
        "the ratio of {found} is {step}, which is not the smallest. A step that long would take"
        " another variable past its bound."
    ),
    "why.x0-first": "the basis is not feasible yet, and {found} is not there to make it so.",
    "why.x0-row": "if {found} left, some basic variable would still be negative.",
    "why.infeasible-start": (
        "the basis is not feasible, and this pivot does not help to make it so."
    ),
    "why.dual-leaving": "{found} is within its bounds, so a dual pivot has no reason to remove it.",
    "why.dual-sign": "{found} would take the leaving variable further from its bound.",
    "why.dual-ratio": "if {found} entered, some other reduced cost would get the wrong sign.",
    "why.rule-entering": "{found} could enter, but it is not the choice of {rule}.",
    "why.rule-dual": "{found} could leave, but it is not the choice of {rule}.",
    "why.rule-leaving": (
        "{found} could leave, but the ratios tie, and the prescribed tie-break goes against it."
    ),
    "why.stops": "some variable would still improve the objective.",
    "why.stops-phase-one": "phase 1 only finds a feasible basis.",
    "why.stops-infeasible": "some basic variable is still out of bounds.",
    "why.no-phase-one": "there is no phase 1 with artificials to end here.",
    "why.still-artificial": "not every artificial is 0, so this point is not feasible.",
    "why.no-ray": (
        "that takes an improving variable that nothing limits, and this tableau has none."
    ),
    "why.ray-too-soon": "only a feasible tableau with the problem's own objective can show that.",
    "why.not-stuck": "this point is not feasible, but a pivot may still lead to one that is.",
    "why.is-feasible": "this tableau's own point is feasible.",
    # Transport and assignment tables
    "table.intro": (
        "You make each step. You may also type {hint}, {undo}, {skip}, {help} or {quit}."
    ),
    "table.free": "Any legal move passes.",
    "table.rule.best": "The cell with the best reduced cost must enter.",
    "table.rule.bland": "The first cell that improves the total must enter, reading row by row.",
    "table.rule.tie": "If several cells could leave, the first does.",
    "table.help": (
        "{hint} says more each time, {undo} takes back your last answer, and {quit} stops. {skip}"
        " does the rest of the first plan, of the potentials or of the reductions for you."
    ),
    "table.counts.plans": "Exchanges: {moves}. Mistakes: {mistakes}. Hints: {hints}.",
    "table.counts.matrices": "Steps: {moves}. Mistakes: {mistakes}. Hints: {hints}.",
    "table.row": "row",
    "table.column": "column",
    "table.prompt.cell": "cell",
    "table.prompt.amount": "amount",
    "table.prompt.line": "cross out",
    "table.prompt.entering": "entering",
    "table.prompt.loop": "loop",
    "table.prompt.theta": "theta",
    "table.prompt.leaving": "leaving",
    "table.prompt.row-minima": "row minima",
    "table.prompt.column-minima": "column minima",
    "table.prompt.cover": "lines",
    "table.prompt.uncovered": "least uncovered",
    "table.prompt.assignment": "zeros",
    "table.ask.cell": (
        "{start}. Name each cell by its row and its column, with their names or their numbers. Its"
        " amount may follow on the same line."
    ),
    "table.ask.amount": "How much goes into {cell}?",
    "table.ask.line": (
        "Cross out only one of them, so that a later cell gets a basic 0. Name the row or the"
        " column."
    ),
    "table.ask.potential": (
        "Now find the potentials. The first is yours to choose, and is usually 0. Answer each"
        " prompt, or give several at once, as in {one} or {side}."
    ),
    "table.ask.entering": (
        "Name the cell that enters, or call the verdict: {optimal} or {infeasible}."
    ),
    "table.ask.loop": (
        "Name the other cells at which the loop of {cell} turns, on one line or on several."
    ),
    "table.ask.theta": "How much, {theta}, goes round the loop?",
    "table.ask.leaving": "Which cell leaves the basis?",
    "table.ask.row-minima": "Give the number to take from each row, from the top down.",
    "table.ask.column-minima": "Give the number to take from each column, from left to right.",
    "table.ask.cover": (
        "Cover every zero with as few lines as you can, typed as in {lines}. If the zeros hold a"
        " whole assignment, type {optimal}."
    ),
    "table.ask.uncovered": (
        "Which number is taken from the uncovered entries, and added where two lines cross?"
    ),
    "table.ask.assignment": "Name a zero in each row and each column, by its row and its column.",
    "table.both-spent": "That uses up both the row and the column.",
    "table.enters": "The reduced cost of {cell} is {reduced}.",
    "table.partly": "The first part is right.",
    "table.nothing-new": "You have given that already.",
    "table.unread.near": "{word} is not understood. Did you mean {near}?",
    "table.unread.cell": (
        "{word} is not one cell of this table. Give a row and then a column, by name or by number."
    ),
    "table.unread.cells": (
        "{word} is not a list of this table's cells. For each, give a row and then a column, by"
        " name or by number."
    ),
    "table.unread.lines": (
        "{word} does not name rows or columns of this table. Write them as in {lines}."
    ),
    "table.unread.figure": "{word} is not a number; {help} repeats the question.",
    "table.unread.figures": "{word} is not a list of {count} numbers.",
    "table.unread.potentials": (
        "{word} is not understood. Give a number, or write potentials as in {one} or {side}; {skip}"
        " fills them in."
    ),
    "table.why.crossed-out": "{line} is crossed out, so {cell} is not open.",
    "table.why.northwest": "there is still an open cell above {cell}, or to its left.",
    "table.why.least-cost": "{cell} has the {unit} {value}, and another open cell does better.",
    "table.why.best-of-line": "{cell} is the best open cell of neither its row nor its column.",
    "table.why.vogel": (
        "{cell} is the best cell of a line, but that line's penalty is not the largest."
    ),
    "table.why.negative": "an amount cannot be negative.",
    "table.why.amount.low": "with {value}, neither the row nor the column is used up.",
    "table.why.amount.high": "{value} is more than the row or the column has left.",
    "table.why.one-line": "with two lines crossed out at once, the basis would be one cell short.",
    "table.why.other-line": "{line} does not hold the cell that you have just filled.",
    "table.why.first-potential": (
        "any first potential would work, but please choose a whole number."
    ),
    "table.why.potential": (
        "with {potential} at {value}, {equation} cannot hold on every basic cell."
    ),
    "table.why.is-basic": "{cell} is basic already, so it cannot enter.",
    "table.why.worsens": (
        "the reduced cost of {cell} is {value}, so each unit sent there makes the total worse."
    ),
    "table.why.level": "the reduced cost of {cell} is 0, so it would leave the total as it is.",
    "table.why.not-first": "{cell} improves the total, but it is not the first cell that does.",
    "table.why.not-steepest": (
        "{cell} improves the total, but its reduced cost, {value}, is not the best."
    ),
    "table.why.empty-corner": "{cell} is empty, and the loop may turn only at basic cells.",
    "table.why.diagonal": (
        "{cell} is in neither the row nor the column of {other}, the corner before it."
    ),
    "table.why.no-turn": "from {other} to {cell} the loop would not turn. Name only its corners.",
    "table.why.dead-end": (
        "if the loop turned at {cell}, it could not get back to the entering cell."
    ),
    "table.why.theta.low": (
        "after moving {value}, no cell of the loop has fallen to 0, so more can be moved."
    ),
    "table.why.theta.high": "moving {value} would make a shipment negative.",
    "table.why.off-loop": "{cell} is not a corner of the loop, so it does not change.",
    "table.why.gains": "{cell} is a corner that gains, so it cannot leave.",
    "table.why.not-emptied": "{cell} would still hold {value}, so it stays basic.",
    "table.why.tie": (
        "{cell} falls to 0, but so does another, and the prescribed tie-break goes against it."
    ),
    "table.why.unbounded": "no cell can hold more than its row has, so the total is bounded.",
    "table.why.feasible": "this method has no phase 1 to end.",
    "table.why.no-plan": "the first plan is not finished yet.",
    "table.why.optimal.allowed": (
        "some empty cell has a reduced cost that would still improve the total."
    ),
    "table.why.optimal.forbidden": "this plan uses a forbidden cell.",
    "table.why.infeasible.allowed": (
        "this plan meets every supply and demand with allowed cells alone."
    ),
    "table.why.infeasible.forbidden": (
        "this plan uses a forbidden cell, but an exchange may still empty it."
    ),
    "table.why.least.high": "taking {value} from {line} would leave a negative entry.",
    "table.why.least.low": "taking {value} from {line} would leave it without a zero.",
    "table.why.bare-zero": "these lines leave a zero uncovered.",
    "table.why.many-lines": "these lines cover every zero, but fewer would do.",
    "table.why.uncovered.high": "taking {value} would make an uncovered entry negative.",
    "table.why.uncovered.low": "taking {value} would make no new zero.",
    "table.why.not-zero": "{cell} is not a zero.",
    "table.why.shared-line": "{cell} shares a row or a column with {other}.",
    "table.why.stranded": "with {cell} taken, the other rows cannot all get a zero of their own.",
    "table.why.matrix.optimal": "the zeros do not yet hold one for each row and each column.",
    "table.why.matrix.negative": "zeros prove nothing while some entry is negative.",
    "table.why.matrix.verdict": (
        "only the last assignment can show that, by using a forbidden cell or not."
    ),
    "table.hint.answer": "type {answer}.",
    "table.hint.northwest": "take the top left cell of those still open.",
    "table.hint.least-cost": "take the open cell with the {best}.",
    "table.hint.vogel": (
        "a line's penalty is the gap between its two best open cells. In the line with the largest,"
        " take the cell with the {best}."
    ),
    "table.hint.cell.more": "look in {line}.",
    "table.hint.amount": "a cell gets as much as it can.",
    "table.hint.amount.more": (
        "take the smaller of what {line} has left and what {second} still needs."
    ),
    "table.hint.line": "either line of the cell that you have just filled will do.",
    "table.hint.first-potential": (
        "there is one unknown more than there are equations, so one potential is free."
    ),
    "table.hint.potential": (
        "{equation} holds on each basic cell. Find one where the other potential is known."
    ),
    "table.hint.potential.more": "use {cell}, whose {unit} is {value}.",
    "table.hint.entering": (
        "work out {difference} in each empty cell. A cell improves the total if that is"
        " {improving}."
    ),
    "table.hint.stepping-stone": (
        "send one unit round each empty cell's loop. A cell improves the total if the change is"
        " {improving}."
    ),
    "table.hint.entering.more": "here are the reduced costs, in parentheses.",
    "table.hint.loop": (
        "go along a row and a column by turns, turn only at basic cells, and come back to the"
        " start."
    ),
    "table.hint.loop.more": (
        "the loop has {value} corners, with the entering cell. It may pass over other cells."
    ),
    "table.hint.theta": "move as much as you can without making a shipment negative.",
    "table.hint.theta.more": "the cells that lose are {cells}.",
    "table.hint.leaving": "a cell leaves when its shipment falls to 0.",
    "table.hint.leaving.more": "look for a corner marked {minus} that holds {value}.",
    "table.hint.row-minima": "take from each row as much as leaves no entry negative.",
    "table.hint.column-minima": (
        "take from each column as much as leaves no entry negative. That may be 0."
    ),
    "table.hint.cover": (
        "choose as many zeros as you can, no two in a row or a column. Each needs a line of its"
        " own."
    ),
    "table.hint.cover.more": "the fewest lines that will do is {value}.",
    "table.hint.uncovered": (
        "look only at the entries that no line covers, and make a new zero among them."
    ),
    "table.hint.assignment": "start with a row or a column that has only one zero left.",
}
