"""The English words for the problem, its tableaux and its verdict."""

CATALOGUE = {
    "decimal-separator": ".",
    "rounded": (
        "The sign {mark} marks a value that is rounded for display. The arithmetic is exact."
    ),
    "page.previous": "Previous",
    "page.next": "Next",
    "page.all": "Show all",
    "page.step": "Step",
    "and": "{most} and {last}",
    "more": "{count} more",
    "steps-left-out": "The next {count} steps are left out. {flag} shows them.",
    # The problem
    "problem": "Problem",
    "sense.max": "maximise",
    "sense.min": "minimise",
    "subject-to": "subject to",
    "free": "{variables} free",
    "integer": "{variables} integer",
    "no-limit": "(no limit)",
    # Its standard form
    "form": "Standard form",
    "form.already": "The problem is in standard form already: equations, over variables {sign}.",
    "form.sense.max": "To minimise {own} is to maximise {negated}.",
    "form.sense.min": "To maximise {own} is to minimise {negated}.",
    "form.replaced": "{bound}, so {forward} takes its place. To go back, {inverse}.",
    "form.split": "{variable} is free, so two columns take its place. To go back, {inverse}.",
    "form.vacuous": "{row} has no finite limit, so it needs no row.",
    "form.range": "{row} is a range, so it becomes {rows}. Their prices add up to its price.",
    "form.equality": (
        "{row} is an equality, so it becomes {rows}. Their prices add up to its price."
    ),
    "form.row-bound": "{row} limits one variable, so it becomes the bound {bound}.",
    "form.implicit": "The upper bounds need no rows: the ratio test keeps them.",
    "form.turned": (
        "{rows} are multiplied by {minus_one}, to read {relation}."
        " Their prices change sign on the way back."
    ),
    "form.turned.one": (
        "{rows} is multiplied by {minus_one}, to read {relation}."
        " Its price changes sign on the way back."
    ),
    "form.bound": "The bound {bound} becomes the row {row}.",
    "form.negated": (
        "{rows} are multiplied by {minus_one}, since their right-hand sides are negative."
        " Their prices change sign on the way back."
    ),
    "form.negated.one": (
        "{rows} is multiplied by {minus_one}, since its right-hand side is negative."
        " Its price changes sign on the way back."
    ),
    "form.slack": "Each {relation} row gains a slack, the room left under its limit: {variables}.",
    "form.slack.one": "{rows} gains the slack {variables}, the room left under its limit.",
    "form.surplus": "Each {relation} row loses a surplus, its excess over its limit: {variables}.",
    "form.surplus.one": "{rows} loses the surplus {variables}, its excess over its limit.",
    # The phases
    "method.two-phase": "Simplex method",
    "method.auxiliary": "Simplex method",
    "method.big-m": "Big-M method",
    "method.dual": "Dual simplex method",
    "method.bounded": "Simplex method with bounded variables",
    "phase.artificial": "Phase 1",
    "phase.dual": "Dual phase 1",
    "phase.own": "Phase 2",
    "start.artificial": (
        "{rows} have no column to start on, so they get the artificial variables {variables}."
    ),
    "start.artificial.one": (
        "{rows} has no column to start on, so it gets the artificial variable {variables}."
    ),
    "start.all": "No basis is evident, so every row gets an artificial variable: {variables}.",
    "start.x0": (
        "A right-hand side is negative, so one auxiliary variable, {variable}, is taken from"
        " every row."
    ),
    "start.phase-one.min": "Phase 1 minimises {objective}.",
    "start.phase-one.max": "Phase 1 maximises {objective}.",
    "start.big-m.max": (
        "Each unit of an artificial takes {M} from {objective}, where {M} is larger than any"
        " number."
    ),
    "start.big-m.min": (
        "Each unit of an artificial adds {M} to {objective}, where {M} is larger than any number."
    ),
    "start.own": "Each row starts on its slack or unit column, whatever its right-hand side.",
    "start.given": "The run starts from the basis {basis}.",
    "start.resting": "{variables} start at their upper bounds.",
    "start.resting.one": "{variables} starts at its upper bound.",
    "start.bounded": (
        "The last two rows show where each nonbasic variable sits, at 0 or at its upper bound {u}."
    ),
    "start.dual": (
        "The next tableau is not feasible, since {outside}. But no column improves the objective,"
        " and dual"
        " pivots keep that so while they make it feasible."
    ),
    "start.dual@dictionary": (
        "The next dictionary is not feasible, since {outside}. But no variable improves the"
        " objective, and dual pivots keep that so while they make it feasible."
    ),
    "start.dual@revised": (
        "The next basis is not feasible, since {outside}. But no column improves the objective, and"
        " dual pivots keep that so while they make it feasible."
    ),
    "start.bounded@dictionary": (
        "A nonbasic variable is at 0, unless it is shown at its upper bound."
    ),
    "start.lent.max": (
        "The basis is not feasible, since {outside}, and dual pivots cannot work on {own} as its "
        "row stands. So for now they maximise {objective}, which no column improves."
    ),
    "start.lent.min": (
        "The basis is not feasible, since {outside}, and dual pivots cannot work on {own} as its"
        " row stands. So for now they minimise {objective}, which no column improves."
    ),
    "start.after.artificial": (
        "The artificial columns go, and {objective} comes back, written in the nonbasic variables."
    ),
    "start.after.dual": "{objective} comes back, written in the nonbasic variables.",
    "start.redundant": "{rows} follow from the other rows, so they are dropped.",
    "start.redundant.one": "{rows} follows from the other rows, so it is dropped.",
    "legend.tableau": "Row {row} holds {entries}, with the value of {value} in the corner.",
    "legend.tableau@condensed": (
        "Only the nonbasic columns are shown, and a pivot exchanges a row's name with a column's."
        " Row {row} holds {entries}, with the value of {value} in the corner."
    ),
    "legend.tableau@cj-zj": (
        "Row {z_j} weighs each column by the basic costs {c_B}, and has the value of {value} in "
        "the corner."
    ),
    "legend.headings": "The columns {head} belong to {variables}, in that order.",
    "legend.dictionary": "Each basic variable, and {objective}, is written in the nonbasic ones.",
    "legend.revised": (
        "{B} holds the basic columns, and {y} the multipliers. A column's reduced cost is"
        " {reduced}."
        " Each pivot has an eta matrix {E}, and the next inverse is {product}."
    ),
    "start.asked": "The given pivots come first, and the rest follow {rule}.",
    "start.rule": "The pivots follow {rule}.",
    "rule.dantzig": "Dantzig's rule",
    "rule.bland": "Bland's rule",
    "rule.lexicographic": "the lexicographic rule",
    "rule.greatest": "the greatest-improvement rule",
    "rule.steepest": "the steepest-edge rule",
    # A tableau
    "tableau": "Tableau {number}",
    "tableau@dictionary": "Dictionary {number}",
    "step": "tableau {number}",
    "step@dictionary": "dictionary {number}",
    "step@revised": "iteration {number}",
    "step.opening": "Tableau {number}",
    "step.opening@dictionary": "Dictionary {number}",
    "step.opening@revised": "Iteration {number}",
    "tableau.number.plain": "row",
    "tableau.number.parenthesised": "eq.",
    "tableau.row-letter": "R",
    "tableau.headed": "{heading} ({variable})",
    "dictionary.ratio": "{variable}: {ratio}",
    "dictionary.ratios": "Ratios: {ratios}",
    "dictionary.bounds": "Bounds: {bounds}",
    "dictionary.resting": "At the upper bound: {resting}",
    "dictionary.resting.so": "At the upper bound: {resting}; so {values}",
    "ratio.none@dictionary": "no limit",
    "tableau.basis": "basis",
    "tableau.rhs": "rhs",
    "tableau.value": "value",
    "tableau.upper": "upper",
    "tableau.at": "at",
    "tableau.ratio": "ratio",
    "ratio.none": "none: entry {sign}",
    "ratio.least": "min",
    "ratio.least-tied": "min, tie",
    "ratio.tied": "tie",
    "ratio.no-limit": "no limit",
    "ratio.falls": "{ratio}, down to 0",
    "ratio.rises": "{ratio}, up to {bound}",
    "ratio.own": "{ratio}, its own range",
    "revised.title": "Iteration {number}.",
    "revised.basis": "{title} The basis is {basis}, and {value}.",
    "revised.empty": "{title} The basis is empty, and {value}.",
    "revised.nonbasic": "nonbasic",
    "revised.row": "row {name}",
    # Why this pivot
    "negative": "negative",
    "positive": "positive",
    "enters.dantzig": "{variable} enters: {entry} is the most {improving} entry of row {row}.",
    "enters.dantzig.m": (
        "{variable} enters: {entry} is the most {improving} entry of row {row}, with the multiples"
        " of {M} compared first."
    ),
    "enters.dantzig.bounded": (
        "{variable} enters: {entry} is the largest in size of the entries of row {row} that"
        " improve, being {improving} at 0 or {worsening} at an upper bound."
    ),
    "enters.bland": "{variable} enters: {entry} is the first {improving} entry of row {row}.",
    "enters.bland.m": (
        "{variable} enters: {entry} is the first entry of row {row} whose multiple of {M} is"
        " {improving}."
    ),
    "enters.bland.bounded": (
        "{variable} enters: {entry} is the first entry of row {row} that improves, being"
        " {improving} at 0 or {worsening} at an upper bound."
    ),
    "enters.steepest.m": "{variable} enters: its edge is the steepest for the multiple of {M}.",
    "enters.falling": "It falls from its upper bound.",
    "enters.fixed": "A column whose two bounds are equal does not count: it cannot move.",
    "enters.greatest": ("{variable} enters: its pivot improves {objective} the most, by {score}."),
    "enters.steepest": "{variable} enters: its edge is the steepest, with squared slope {score}.",
    "enters.unlimited": "{variable} enters: it can improve {objective} the most.",
    "enters.tied": "It ties with {others}, but it comes first among the variables.",
    "enters.barred": "Artificial columns do not count: once out, they stay out.",
    "leaves": "{variable} leaves: {ratio} is the smallest ratio.",
    "leaves.row": (
        "{variable} leaves: it ties with {others} at ratio {ratio}, and its row is higher."
    ),
    "leaves.index": (
        "{variable} leaves: it ties with {others} at ratio {ratio}, and it comes first among"
        " the variables."
    ),
    "leaves.lexicographic": (
        "{variable} leaves: it ties with {others} at ratio {ratio}, and its row, divided by its"
        " entry, is lexicographically the smallest on the columns of the basis that the rule began"
        " from."
    ),
    "leaves.x0": (
        "{variable} leaves: it ties with {others} at ratio {ratio}, and goes as soon as it can."
    ),
    "leaves.upper": "It leaves at its upper bound.",
    "flips.up": (
        "No limit is smaller than its own range, {ratio}. So {variable} flips to its upper bound,"
        " and the basis stays."
    ),
    "flips.down": (
        "No limit is smaller than its own range, {ratio}. So {variable} flips to 0, and the basis"
        " stays."
    ),
    "dual.leaves": "{variable} leaves: {value} is the most negative right-hand side.",
    "dual.leaves.bounded": "{variable} leaves: with {outside}, it is the farthest out of bounds.",
    "dual.leaves.bland": "{variable} leaves: at {value}, it is the first negative variable.",
    "dual.leaves.bland.bounded": (
        "{variable} leaves: with {outside}, it is the first out of bounds."
    ),
    "dual.enters": (
        "{variable} enters: {ratio} is the smallest ratio, in size, of row {row} to a negative"
        " entry of the leaving row."
    ),
    "dual.enters.bounded": (
        "{variable} enters: {ratio} is the smallest ratio, in size, of row {row} to an entry that"
        " can bring the leaving variable back."
    ),
    "dual.stalls": "The objective does not change.",
    "stalls": "The point does not move.",
    "forced.asked": "As given, {entering} enters and {leaving} leaves.",
    "forced.flip": "As given, {entering} flips to its other bound.",
    "forced.off-test": "The ratio test would not choose this.",
    "forced.x0": (
        "{entering} enters and {leaving} leaves, on the most negative row: that makes every"
        " right-hand side nonnegative."
    ),
    "forced.artificial": (
        "The artificial {leaving} is still basic, at zero, so it is pivoted out: {entering} enters"
        " on the first nonzero entry of its row."
    ),
    "repeats": "This is the basis of {start} again, after {count} pivots.",
    "switches": "Bland's rule takes over from here.",
    # Why no pivot
    "stop.optimal": "No entry of row {row} is {improving}, so this tableau is optimal.",
    "stop.optimal.bounded": (
        "No entry of row {row} is {improving} at 0 or {worsening} at an upper bound, so this"
        " tableau is optimal."
    ),
    "stop.lost": "This basis is not feasible: {outside}.",
    "stop.no-entering": "No entry of its row is negative, so nothing can enter and raise it to 0.",
    "stop.no-entering.bounded": "No column can bring it back within its bounds.",
    "stop.infeasible.m": (
        "No column improves the multiple of {M}, so no other gain matters. Yet {values}: the"
        " artificials cannot all reach 0."
    ),
    "stop.unbounded.bounded": "No bound limits it, so nothing leaves and nothing stops it.",
    "stop.feasible.dual": "Every basic variable is within its bounds, so the dual phase 1 ends.",
    "stop.feasible.artificial": "{value}, so the point is feasible and phase 1 ends.",
    "stop.infeasible.min": "No column can lower {objective} any further, and {value}.",
    "stop.infeasible.max": "No column can raise {objective} any further, and {value}.",
    "stop.unbounded": "No entry of its column is positive, so nothing leaves and nothing stops it.",
    "stop.cycling": "The rule would go round for ever.",
    "stop.limit": "The next pivot would pass the limit, so the run stops here.",
    "substitutes": "Then {equation} is substituted, so that every nonbasic variable is at 0.",
    # The same, where the columns change places or the signs are those of a dictionary
    "enters.bland@condensed": (
        "{variable} enters: with {entry}, it is the first variable whose entry in row {row} is "
        "{improving}."
    ),
    "enters.bland.m@condensed": (
        "{variable} enters: with {entry}, it is the first variable whose multiple of {M} is "
        "{improving}."
    ),
    "enters.bland.bounded@condensed": (
        "{variable} enters: with {entry}, it is the first variable that improves, being "
        "{improving} at 0 or {worsening} at an upper bound."
    ),
    "enters.dantzig@dictionary": (
        "{variable} enters: {entry} is the most {improving} coefficient in {row}."
    ),
    "enters.dantzig.m@dictionary": (
        "{variable} enters: {entry} is the most {improving} coefficient in {row}, with the "
        "multiples of {M} compared first."
    ),
    "enters.bland@dictionary": (
        "{variable} enters: {entry} is the first {improving} coefficient in {row}."
    ),
    "enters.bland.m@dictionary": (
        "{variable} enters: {entry} is the first coefficient in {row} whose multiple of {M} is"
        " {improving}."
    ),
    "enters.dantzig.bounded@dictionary": (
        "{variable} enters: {entry} is the largest coefficient in {row} that improves, being"
        " {improving} at 0 or {worsening} at an upper bound."
    ),
    "enters.bland.bounded@dictionary": (
        "{variable} enters: {entry} is the first coefficient in {row} that improves, being"
        " {improving} at 0 or {worsening} at an upper bound."
    ),
    "dual.leaves@dictionary": "{variable} leaves: {value} is the most negative constant.",
    "dual.enters@dictionary": (
        "{variable} enters: {ratio} is the smallest ratio, in size, of a coefficient in {row} to "
        "a positive coefficient of the leaving row."
    ),
    "dual.enters.bounded@dictionary": (
        "{variable} enters: {ratio} is the smallest ratio, in size, of a coefficient in {row} to"
        " one that can bring the leaving variable back."
    ),
    "forced.x0@dictionary": (
        "{entering} enters and {leaving} leaves, on the most negative row: that makes every "
        "constant nonnegative."
    ),
    "stop.optimal@dictionary": (
        "No coefficient in {row} is {improving}, so this dictionary is optimal."
    ),
    "stop.optimal.bounded@dictionary": (
        "No coefficient in {row} is {improving} at 0 or {worsening} at an upper bound, so this"
        " dictionary is optimal."
    ),
    "stop.no-entering@dictionary": (
        "No coefficient of its row is positive, so nothing can enter and raise it to 0."
    ),
    "stop.unbounded@dictionary": (
        "No basic variable falls as it rises, so nothing leaves and nothing stops it."
    ),
    "unbounded.column@dictionary": "lowers no basic variable",
    "unbounded.max@dictionary": (
        "In {step}, {variable} improves {objective} and {why}. So {objective} rises without end"
        " along this ray, for {parameter}."
    ),
    "unbounded.min@dictionary": (
        "In {step}, {variable} improves {objective} and {why}. So {objective} falls without end"
        " along this ray, for {parameter}."
    ),
    "degenerate.basis@dictionary": "{variables} are basic at zero in the last dictionary.",
    "degenerate.basis.one@dictionary": "{variables} is basic at zero in the last dictionary.",
    "degenerate.bounded@dictionary": "{variables} are basic at a bound in the last dictionary.",
    "degenerate.bounded.one@dictionary": "{variables} is basic at a bound in the last dictionary.",
    "cycling.tableau@dictionary": "dictionary",
    "degenerate.pivot@dictionary": "{entering} for {leaving} (dictionary {number})",
    "last-tableau@dictionary": "The last dictionary",
    "stop.optimal@revised": "No entry of row {row} is {improving}, so this basis is optimal.",
    "stop.optimal.bounded@revised": (
        "No entry of row {row} is {improving} at 0 or {worsening} at an upper bound, so this basis"
        " is optimal."
    ),
    "degenerate.basis@revised": "{variables} are basic at zero in the last iteration.",
    "degenerate.basis.one@revised": "{variables} is basic at zero in the last iteration.",
    "degenerate.bounded@revised": "{variables} are basic at a bound in the last iteration.",
    "degenerate.bounded.one@revised": "{variables} is basic at a bound in the last iteration.",
    "degenerate.pivot@revised": "{entering} for {leaving} (iteration {number})",
    "cycling.tableau@revised": "iteration",
    # The full explanation
    "full.solution": "The basic solution is {point}, with {value}.",
    "full.improves.max": "raises",
    "full.improves.min": "lowers",
    "full.gain": (
        "The entry {entry} means that each unit of {variable} {improves} {objective} by {gain}."
    ),
    "full.gain@dictionary": "Each unit of {variable} {improves} {objective} by {gain}.",
    "full.gain.falling": (
        "The entry {entry} means that each unit taken from {variable} {improves} {objective} by"
        " {gain}."
    ),
    "full.gain.falling@dictionary": (
        "Each unit taken from {variable} {improves} {objective} by {gain}."
    ),
    "full.gained": "The step {improves} {objective} by {gain}.",
    "full.for": "{value} for {variable}",
    "full.only": "No other variable could enter.",
    "full.lost.dantzig": "The gain per unit is only {others}.",
    "full.lost.bland": "{others} would improve the objective too, but come later.",
    "full.lost.bland.one": "{others} would improve the objective too, but comes later.",
    "full.lost.greatest": "The gain over a whole step would be only {others}.",
    "full.lost.steepest": "The squared slope of the edge is only {others}.",
    "full.row": "the row of {variable}",
    "full.ratios": (
        "As {variable} rises, the other nonbasic variables stay at 0, and no basic variable may"
        " become negative:"
    ),
    "full.limit": "From {row}, {kept}, so {limit}.",
    "full.limit@dictionary": "We need {kept}, so {limit}.",
    "full.rises": "From {row}, {value}, which only rises and sets no limit.",
    "full.rises@dictionary": "We have {value}, which only rises and sets no limit.",
    "full.still": "{variables} do not change, and set no limit.",
    "full.still.one": "{variables} does not change, and sets no limit.",
    "full.tightest": "The tightest limit is {limit}, where {variables} reach 0.",
    "full.tightest.one": "The tightest limit is {limit}, where {variables} reaches 0.",
    "full.endless": "So {variable} can rise for ever.",
    "full.cases.rising": "Let {variable} rise from {start} by {theta}. Three things can stop it:",
    "full.cases.falling": "Let {variable} fall from {start} by {theta}. Three things can stop it:",
    "full.case.own": "It reaches its other bound. {limit}",
    "full.own": "We need {kept}, so {limit}.",
    "full.own.none": "But {variable} has no upper bound.",
    "full.case.zero": "A basic variable falls to 0. {limit}",
    "full.case.zero.none": "Here none falls.",
    "full.case.upper": "A basic variable rises to its upper bound. {limit}",
    "full.case.upper.none": "Here none that has one rises.",
    "full.cases.least": "The step is the least of the three cases: {least}.",
    "full.dual.nearer": "The values {others} are out of bounds too, but by less.",
    "full.dual.nearer.one": "The value {others} is out of bounds too, but by less.",
    "full.dual.later": "The values {others} are out of bounds too, but those variables come later.",
    "full.dual.later.one": (
        "The value {others} is out of bounds too, but that variable comes later."
    ),
    "full.dual.row": "The leaving row reads {equation}.",
    "full.dual.up": "Only {variables} can raise {variable} to {bound}.",
    "full.dual.down": "Only {variables} can lower {variable} to {bound}.",
    "full.dual.up.none": "No variable that may enter can raise {variable}.",
    "full.dual.down.none": "No variable that may enter can lower {variable}.",
    "full.dual.adds": (
        "The pivot will add {theta} times {row} to row {costs}, where no entry may change sign:"
    ),
    "full.dual.subtracts": (
        "The pivot will subtract {theta} times {row} from row {costs}, where no entry may change"
        " sign:"
    ),
    "full.dual.adds@dictionary": (
        "The pivot will add {theta} times the coefficients in {row} to those in {costs}, none of"
        " which may change sign:"
    ),
    "full.dual.subtracts@dictionary": (
        "The pivot will subtract {theta} times the coefficients in {row} from those in {costs},"
        " none of which may change sign:"
    ),
    "full.dual.limit": "For {variable}, {kept}, so {limit}.",
    "full.dual.tightest": (
        "The tightest limit is {limit}, where the reduced cost of {variable} reaches 0, as it must"
        " for a basic variable."
    ),
    "full.eta": (
        "Column {number} of the eta matrix is the entering column divided by {negated}, with "
        "{inverse} in place of the pivot {pivot}."
    ),
    "operations.under": "{entry} under {variable}",
    "operations.priced-out": (
        "Written straight from the objective, row {row} has {entries}. These are basic columns, so"
        " they are cleared first:"
    ),
    "operations.priced-out.one": (
        "Written straight from the objective, row {row} has {entries}. That is a basic column, so"
        " it is cleared first:"
    ),
    "operations.why": (
        "Dividing {row} by {pivot} makes the pivot 1, and the new {row} then clears the rest of its"
        " column:"
    ),
    "operations.why.unit": "The pivot is 1 already, so {row} clears the rest of its column:",
    "operations.why.dictionary": (
        "The leaving row is solved for {variable}, which is then replaced in every other row:"
    ),
    "operations.none": (
        "The pivot is 1 and the rest of its column is 0, so no row operation is needed."
    ),
    "operations.after": "After {operation}",
    "operations.solve": "Row {row} gives {equation}.",
    "operations.put": "Row {row} becomes {worked}.",
    "operations.put.m": "The multiple of {M} becomes {worked}.",
    "operations.corner": (
        "The corner holds {objective} itself, so there the operation takes the opposite sign."
    ),
    "operations.exchange": (
        "Then {leaving} takes the column of {entering}, with {inverse} in place of the pivot, and"
        " the other old entries divided by {negated}."
    ),
    "operations.costs": (
        "The cost beside {row} becomes {cost}, and the rows {z_j} and {last} are worked out afresh."
    ),
    "operations.inverse": (
        "Made on the rows of {inverse}, these operations give the next inverse, just as the eta"
        " matrix does."
    ),
    "values.flip": "The basis stays, and the values change:",
    "values.pivot": (
        "With a variable at its upper bound, the new values come from the step, and not from the"
        " row operations:"
    ),
    "values.rest": "The row operations give the other columns:",
    "values.new": "{variable} becomes {value}.",
    "values.substituted": (
        "The substitution takes {bound} times the column of {variable} from the values, and then"
        " changes the signs in that column."
    ),
    "unique.strict": (
        "Every nonbasic variable that could move has a nonzero reduced cost, so any move would make"
        " {objective} worse."
    ),
    "unique.idle": (
        "The reduced costs of {variables} are zero, so {objective} does not depend on these"
        " nonbasic variables."
    ),
    "unique.idle.one": (
        "The reduced cost of {variables} is zero, so {objective} does not depend on this nonbasic"
        " variable."
    ),
    "unique.room": "Here the rows leave room for a move that keeps the objective as it is.",
    "unique.held": "But {variables} must stay where they are, or {objective} would get worse.",
    "unique.held.one": "But {variables} must stay where it is, or {objective} would get worse.",
    "unique.why": "And no other move is possible:",
    "unique.halves": "Raising {first} and {second} together does not change {difference}.",
    "unique.rows": "By the rows of {rows} taken together, any move would keep {equation}.",
    "unique.rows.one": "By the row of {rows}, any move would keep {equation}.",
    "unique.pinned": "Since {bounds}, that keeps {variables} from moving.",
    "unique.capped": "Since {bounds}, that means {capped}.",
    # Verdicts
    "verdict.optimal": "Optimal",
    "verdict.unbounded": "Unbounded",
    "verdict.infeasible": "Infeasible",
    "verdict.cycling": "Cycling",
    "verdict.limit": "Stopped at the pivot limit",
    "optimal.max": "The maximum is {objective}, at {point}.",
    "optimal.min": "The minimum is {objective}, at {point}.",
    "optimal.constant": "There is no variable, and {objective}.",
    "optimal.relaxed": "This is the relaxation's verdict: the integer conditions are ignored.",
    "optimal.unique": "No other point is optimal.",
    "optimal.second": (
        "It is not unique: {point} is optimal too, as is every point between the two."
    ),
    "optimal.ray": "It is not unique: every point of this ray is optimal, for {parameter}.",
    "prices.constraint": "constraint",
    "prices.value": "value",
    "prices.slack": "slack",
    "prices.price": "price",
    "prices.meaning": "A price is the change in {objective} per unit of the right-hand side.",
    "prices.one-sided": (
        "Here other prices may be valid too, and the rate may differ between a rise and a fall."
    ),
    "degenerate": "Degenerate:",
    "degenerate.basis": "{variables} are basic at zero in the last tableau.",
    "degenerate.basis.one": "{variables} is basic at zero in the last tableau.",
    "degenerate.bounded": "{variables} are basic at a bound in the last tableau.",
    "degenerate.bounded.one": "{variables} is basic at a bound in the last tableau.",
    "degenerate.pivots": "{count} pivots did not move the point: {pivots}.",
    "degenerate.pivots.one": "1 pivot did not move the point: {pivots}.",
    "degenerate.pivot": "{entering} for {leaving} (tableau {number})",
    "cycle.escaped": (
        "The run met a cycle of {count} pivots at {start}, and left it by Bland's rule."
    ),
    "unbounded.column": "has no positive entry",
    "unbounded.bounded": "meets no bound",
    "unbounded.max": (
        "In {step}, column {variable} improves {objective} and {why}. So {objective} rises without"
        " end along this ray, for {parameter}."
    ),
    "unbounded.min": (
        "In {step}, column {variable} improves {objective} and {why}. So {objective} falls without"
        " end along this ray, for {parameter}."
    ),
    "infeasible.rows": (
        "No point meets all the constraints. Any point that did would meet this sum:"
    ),
    "infeasible.rows.one": "No point meets all the constraints. Any that did would meet this one:",
    "infeasible.sum": "sum",
    "infeasible.absurd": "That is false, whatever the variables are.",
    "infeasible.bounds": "But with {bounds}, the left side is at least {least}.",
    "infeasible.crossed": (
        "No point is feasible: {item} must be at least {lower} and at most {upper}."
    ),
    "cycling": (
        "{again} repeats the basis of {start}. Under {rule} these {count} bases follow one another"
        " for ever, and the point never moves."
    ),
    "cycling.dual": (
        "{again} repeats the basis of {start}. Under {rule} these {count} bases follow one another"
        " for ever, and none of them is feasible."
    ),
    "cycling.tableau": "tableau",
    "cycling.fault": "This is the rule's fault, and says nothing of the optimum.",
    "cycling.talk": (
        "Run again with {bland}, which cannot cycle, or with {switch} to change rules where the"
        " cycle closes."
    ),
    "limit": "There is no verdict after {count} pivots. Raise {option} to go on.",
    "limit.one": "There is no verdict after 1 pivot. Raise {option} to go on.",
    "proved.optimal": "Proved: the point is feasible, and the prices show that none is better.",
    "proved.unbounded": "Proved: the whole ray is feasible, and it improves the objective.",
    "proved.infeasible": "Proved: the contradiction was checked against the problem as read.",
    # --fast
    "fast.size": "It has {variables} and {constraints}.",
    "fast.variables": "{count} variables",
    "fast.variables.one": "1 variable",
    "fast.constraints": "{count} constraints",
    "fast.constraints.one": "1 constraint",
    "fast.integers": "{count} of the variables are integers.",
    "fast.integers.one": "One of the variables is an integer.",
    "fast.all-integer": "All the variables are integers.",
    "fast.unstated": "{option} writes it out as it was read.",
    "fast.point": "{point} (every other variable is 0)",
    "fast.prices": "Every other price is 0.",
    "fast.ray.max": "{objective} rises without end along this ray, for {parameter}:",
    "fast.ray.min": "{objective} falls without end along this ray, for {parameter}:",
    "fast.no-prices": "Every price is 0.",
    "fast.ray.zeros": "Every other variable stays at 0.",
    "fast.about": "In decimals, {value}.",
    "fast.decimals": "{option} shows all the long fractions below as decimals.",
    "proved.fast.optimal": (
        "Proved: the point is feasible, and an exact bound on each branch of the search shows that"
        " no integer point is better."
    ),
    "proved.fast.infeasible": "Proved: each branch of the search ends in an exact contradiction.",
    # Examples and styles
    "styles.style": "style",
    "styles.use": "Use one with {use}. To make your own, edit the file that {show} prints.",
    "examples.example": "example",
    "examples.title": "what it shows",
    "examples.use": "Print one with {show}, and solve it with {solve}.",
    "examples.homework": "An assignment file for simplex generate",
}
