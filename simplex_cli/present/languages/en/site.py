"""The English words of the web page. It is given every entry whose key starts with `site.`."""

CATALOGUE = {
    "site.name": "English",
    "site.language": "Language",
    "site.jobs": "What to do",
    "site.job.solve": "Solve",
    "site.job.practice": "Practise",
    "site.job.check": "Check my work",
    "site.results": "What to show",
    "site.job.steps": "Steps",
    "site.job.dual": "Dual",
    "site.job.ranges": "Ranges",
    "site.problem": "Problem",
    "site.problem.help": "Type algebra, or paste LaTeX, YAML or a solver's file.",
    "site.reading": "How it was read",
    "site.no-problem": "Type or paste a problem, or pick an example.",
    "site.go-to-error": "Go to the error",
    "site.pick": "Pick a problem",
    "site.exercises": "This course",
    "site.examples": "Examples",
    "site.example.two-pivots": "A first tableau",
    "site.example.production": "A production plan",
    "site.example.phase-one": "Two phases",
    "site.example.diet": "A diet at least cost",
    "site.example.unbounded": "An unbounded problem",
    "site.example.infeasible": "An infeasible problem",
    "site.example.many-optima": "Many optima",
    "site.example.degenerate-vertex": "A degenerate vertex",
    "site.example.beale": "Beale's cycle",
    "site.example.klee-minty": "The Klee-Minty cube",
    "site.example.two-cuts": "Integer variables",
    "site.example.transport-table": "A transport table",
    "site.example.assignment": "An assignment",
    "site.example.max-flow": "A maximum flow",
    "site.example.game": "A matrix game",
    "site.default": "Default",
    "site.exercise": "Exercise",
    "site.set": "Parameters, as in t=3",
    "site.goal": "Goal",
    "site.goal.max": "Maximise",
    "site.goal.min": "Minimise",
    "site.style": "Style",
    "site.method": "Method",
    "site.method.two-phase": "Two-phase",
    "site.method.big-m": "Big-M",
    "site.method.auxiliary": "Auxiliary problem",
    "site.method.dual": "Dual simplex",
    "site.method.bounded": "Bounded variables",
    "site.method.modi": "MODI (potentials)",
    "site.method.stepping-stone": "Stepping stone",
    "site.method.hungarian": "Hungarian",
    "site.method.network": "Network simplex",
    "site.method.dijkstra": "Dijkstra",
    "site.method.bellman-ford": "Bellman-Ford",
    "site.method.ford-fulkerson": "Ford-Fulkerson",
    "site.method.out-of-kilter": "Out-of-kilter",
    "site.method.affine-scaling": "Affine scaling",
    "site.method.karmarkar": "Karmarkar",
    "site.method.ellipsoid": "Ellipsoid",
    "site.rule": "Pivot rule",
    "site.rule.dantzig": "Dantzig",
    "site.rule.bland": "Bland",
    "site.rule.lexicographic": "Lexicographic",
    "site.rule.greatest": "Greatest improvement",
    "site.rule.steepest": "Steepest edge",
    "site.explain": "Explanations",
    "site.explain.none": "None",
    "site.explain.brief": "Brief",
    "site.explain.operations": "Row operations",
    "site.explain.full": "Full",
    "site.start": "First plan",
    "site.start.northwest": "North-west corner",
    "site.start.least-cost": "Least cost",
    "site.start.vogel": "Vogel",
    "site.integer": "Integers",
    "site.integer.branch": "Branch and bound",
    "site.integer.gomory": "Gomory cuts",
    "site.integer.mixed-gomory": "Mixed Gomory cuts",
    "site.integer.relax": "Relaxation only",
    "site.figure": (
        "The feasible region and the path of the pivots. A ring marks this step's point."
    ),
    "site.copy.latex": "Copy LaTeX",
    "site.copy.markdown": "Copy Markdown",
    "site.copy.link": "Copy link",
    "site.copied": "Copied.",
    "site.copy.yourself": (
        "The browser would not copy this. It is selected, so you can copy it yourself."
    ),
    "site.close": "Close",
    "site.print": "Print",
    "site.too-long": (
        "The later steps are too long for this page. The result is that of the whole run."
    ),
    "site.fresh": "New exercise",
    "site.invent": "Kind of new exercise",
    "site.invent.lp": "Linear program",
    "site.invent.transport": "Transport",
    "site.invent.assignment": "Assignment",
    "site.verdict": "Call the verdict",
    "site.optimal": "Optimal",
    "site.unbounded": "Unbounded",
    "site.infeasible": "Infeasible",
    "site.feasible": "Feasible",
    "site.hint": "Hint",
    "site.undo": "Undo",
    "site.skip": "Skip",
    "site.restart": "Start again",
    "site.type": "Type an answer",
    "site.send": "Answer",
    "site.earlier": "Your pivots so far",
    "site.work": "Your work",
    "site.work.help": (
        "Paste your tableaux and your conclusion, as plain text, Markdown or LaTeX, or from a"
        " spreadsheet."
    ),
    "site.loading": "Loading the solver",
    "site.working": "Working",
    "site.cancel": "Cancel",
    "site.cancelled": "The run was cancelled.",
    "site.retry": "Try again",
    "site.no-runtime": (
        "The solver could not be loaded. Check your connection, and that your browser is up to"
        " date and does not block WebAssembly. Your problem is not lost."
    ),
    "site.crashed": (
        "The solver has stopped, perhaps because the problem is too large for a browser."
    ),
    "site.unserved": (
        "This page needs JavaScript, and must be opened from a web server, not as a file. To"
        " preview it, run python3 -m http.server in its folder."
    ),
    "site.privacy": "Every result is exact. What you type stays in your browser.",
    "site.error": "Error",
    "site.error.at": "Error at line {line}, column {column}",
    "site.error.cause": "{label}: {cause}.",
    "site.error.fix": "Fix: {fix}.",
    "site.error.field": "On this page, the fields below take the place of such flags.",
    "site.error.flags": "Commands and flags such as these belong to the simplex command line.",
    "site.fault": (
        "This is a fault in simplex, not in your problem. Please report it, with the link."
    ),
    "site.note": "Note: {note}.",
    "own.correct": "Correct",
    "own.rounded": "Correct, with rounded numbers",
    "own.wrong": "Not right yet",
    "own.review": "Not marked",
    "own.review.more": (
        "Something that could change the mark was not understood. Write it more plainly, or ask"
        " your teacher."
    ),
    "own.steps-unmarked": "Only the results below were checked, and no step that leads to them.",
    "own.nodes-unmarked": "The tree and the result were checked, but no tableau inside a node.",
    "own.missing": "No work or answer was found",
    "own.unreadable": "This could not be read",
    # In practice on the page, one clicks what one would type in a terminal.
    "practice.cell": "row {row}, column {column}",
    "practice.flip": "send {column} to its other bound",
    "practice.intro@page": "Click the entry to pivot on, or call the verdict.",
    "practice.phase-one.min@page": (
        "Phase 1 minimises {objective}. Choose {feasible} once that is 0."
    ),
    "practice.phase-one.max@page": (
        "Phase 1 maximises {objective}. Choose {feasible} once that is 0."
    ),
    "practice.bounded@page": (
        "To send a variable to its other bound, click its heading, or in a dictionary its term in"
        " the objective."
    ),
    "hint.call.optimal@page": "choose {optimal}.",
    "hint.call.unbounded@page": "choose {unbounded}.",
    "hint.call.infeasible@page": "choose {infeasible}.",
    "hint.call.feasible@page": "choose {feasible}.",
    "table.ask.cover@page": (
        "Cover every zero with as few lines as you can. Click their headings, and then send your"
        " answer. If the zeros hold a whole assignment, choose {optimal}."
    ),
    "table.intro@page": "You make each step. Click to name a cell or a line, and type any number.",
}
