"""The French words for the problem, its tableaux and its verdict."""

CATALOGUE = {
    "decimal-separator": ",",
    "rounded": (
        "Le signe {mark} indique une valeur arrondie à l'affichage\u00a0; les calculs restent"
        " exacts."
    ),
    "page.previous": "Précédent",
    "page.next": "Suivant",
    "page.all": "Tout afficher",
    "page.step": "Étape",
    "and": "{most} et {last}",
    "more": "{count} autres",
    "steps-left-out": "Les {count} étapes suivantes sont omises. {flag} les affiche.",
    # The problem
    "problem": "Problème",
    "sense.max": "maximiser",
    "sense.min": "minimiser",
    "subject-to": "sous les contraintes",
    "free": "{variables} de signe quelconque",
    "integer": "{variables} à valeurs entières",
    "no-limit": "(sans borne)",
    # Its standard form
    "form": "Forme standard",
    "form.already": (
        "Le problème est déjà sous forme standard\u00a0: contraintes d'égalité et variables {sign}."
    ),
    "form.sense.max": "Minimiser {own} revient à maximiser {negated}.",
    "form.sense.min": "Maximiser {own} revient à minimiser {negated}.",
    "form.replaced": "Comme {bound}, on pose {forward}, c'est-à-dire {inverse}.",
    "form.split": "{variable} étant de signe quelconque, on pose {inverse}.",
    "form.vacuous": "La contrainte {row} n'a aucune borne finie\u00a0: on l'omet.",
    "form.range": (
        "L'encadrement {row} se dédouble en {rows}\u00a0; son prix marginal est la somme des leurs."
    ),
    "form.equality": (
        "L'égalité {row} se dédouble en {rows}\u00a0; son prix marginal est la somme des leurs."
    ),
    "form.row-bound": (
        "La contrainte {row} ne porte que sur une variable\u00a0: elle devient la borne {bound}."
    ),
    "form.implicit": (
        "Les bornes supérieures restent implicites\u00a0: le test du ratio en tient compte."
    ),
    "form.turned": (
        "On multiplie les contraintes {rows} par {minus_one} pour les mettre sous la forme"
        " {relation}. Leurs prix marginaux changent de signe au retour au problème initial."
    ),
    "form.turned.one": (
        "On multiplie la contrainte {rows} par {minus_one} pour la mettre sous la forme {relation}."
        " Son prix marginal change de signe au retour au problème initial."
    ),
    "form.bound": "La borne {bound} devient la contrainte {row}.",
    "form.negated": (
        "On multiplie par {minus_one} les contraintes {rows}, dont le second membre est négatif."
        " Leurs prix marginaux changent de signe au retour au problème initial."
    ),
    "form.negated.one": (
        "On multiplie par {minus_one} la contrainte {rows}, dont le second membre est négatif. Son"
        " prix marginal change de signe au retour au problème initial."
    ),
    "form.slack": (
        "On ajoute à chaque contrainte {relation} une variable d'écart, qui mesure la marge"
        " restante\u00a0: {variables}."
    ),
    "form.slack.one": (
        "On ajoute à la contrainte {rows} la variable d'écart {variables}, qui mesure la marge"
        " restante."
    ),
    "form.surplus": (
        "On retranche de chaque contrainte {relation} une variable d'écart, qui mesure"
        " l'excédent\u00a0: {variables}."
    ),
    "form.surplus.one": (
        "On retranche de la contrainte {rows} la variable d'écart {variables}, qui mesure"
        " l'excédent."
    ),
    # The phases
    "method.two-phase": "Méthode du simplexe",
    "method.auxiliary": "Méthode du simplexe",
    "method.big-m": "Méthode du grand M",
    "method.dual": "Méthode duale du simplexe",
    "method.bounded": "Méthode du simplexe à variables bornées",
    "phase.artificial": "Phase 1",
    "phase.dual": "Phase 1 duale",
    "phase.own": "Phase 2",
    "start.artificial": (
        "Les contraintes {rows} ne fournissent pas de variable de base\u00a0: on y introduit les"
        " variables artificielles {variables}."
    ),
    "start.artificial.one": (
        "La contrainte {rows} ne fournit pas de variable de base\u00a0: on y introduit la variable"
        " artificielle {variables}."
    ),
    "start.all": (
        "Faute de base évidente, on introduit une variable artificielle par contrainte\u00a0:"
        " {variables}."
    ),
    "start.x0": (
        "Un second membre étant négatif, on retranche de chaque contrainte une même variable"
        " auxiliaire, {variable}."
    ),
    "start.phase-one.min": "La phase 1 consiste à minimiser {objective}.",
    "start.phase-one.max": "La phase 1 consiste à maximiser {objective}.",
    "start.big-m.max": (
        "On retranche de {objective} une pénalité {M} par unité de variable artificielle, {M} étant"
        " arbitrairement grand."
    ),
    "start.big-m.min": (
        "On ajoute à {objective} une pénalité {M} par unité de variable artificielle, {M} étant"
        " arbitrairement grand."
    ),
    "start.own": (
        "La base de départ est formée des variables d'écart ou des colonnes unitaires, quel que"
        " soit le signe des seconds membres."
    ),
    "start.given": "On part de la base formée de {basis}.",
    "start.resting": "Au départ, {variables} sont à leur borne supérieure.",
    "start.resting.one": "Au départ, {variables} est à sa borne supérieure.",
    "start.bounded": (
        "Les deux dernières lignes indiquent si chaque variable hors base est à 0 ou à sa borne"
        " supérieure {u}."
    ),
    "start.dual": (
        "La base qui suit n'est pas réalisable, car {outside}. En revanche, aucune variable"
        " n'améliore l'objectif\u00a0: les pivotages duaux conservent cette propriété tout en"
        " cherchant une base réalisable."
    ),
    "start.dual@dictionary": (
        "Le dictionnaire qui suit n'est pas réalisable, car {outside}. En revanche, aucune variable"
        " n'améliore l'objectif\u00a0: les pivotages duaux conservent cette propriété tout en"
        " cherchant une base réalisable."
    ),
    "start.dual@revised": (
        "La base qui suit n'est pas réalisable, car {outside}. En revanche, aucune variable"
        " n'améliore l'objectif\u00a0: les pivotages duaux conservent cette propriété tout en"
        " cherchant une base réalisable."
    ),
    "start.bounded@dictionary": (
        "Une variable hors base est nulle, sauf si elle est signalée à sa borne supérieure."
    ),
    "start.lent.max": (
        "La base n'est pas réalisable, car {outside}, et les coûts réduits de {own} ne permettent"
        " pas d'appliquer la méthode duale. On maximise donc provisoirement {objective}, qu'aucune"
        " variable n'améliore."
    ),
    "start.lent.min": (
        "La base n'est pas réalisable, car {outside}, et les coûts réduits de {own} ne permettent"
        " pas d'appliquer la méthode duale. On minimise donc provisoirement {objective}, qu'aucune"
        " variable n'améliore."
    ),
    "start.after.artificial": (
        "On supprime les variables artificielles et on reprend l'objectif {objective}, exprimé en"
        " fonction des variables hors base."
    ),
    "start.after.dual": (
        "On reprend l'objectif {objective}, exprimé en fonction des variables hors base."
    ),
    "start.redundant": "Les contraintes {rows} sont redondantes\u00a0: on les supprime.",
    "start.redundant.one": "La contrainte {rows} est redondante\u00a0: on la supprime.",
    "legend.tableau": (
        "La ligne {row} donne les coûts réduits {entries} et, au second membre, la valeur de"
        " {value}."
    ),
    "legend.tableau@condensed": (
        "Seules figurent les colonnes hors base\u00a0: à chaque pivotage, la variable entrante et"
        " la variable sortante échangent leurs places. La ligne {row} donne les coûts réduits"
        " {entries} et, au second membre, la valeur de {value}."
    ),
    "legend.tableau@cj-zj": (
        "La ligne {z_j} donne le produit de chaque colonne par les coûts de base {c_B} et, au"
        " second membre, la valeur de {value}."
    ),
    "legend.headings": "Les colonnes {head} correspondent, dans l'ordre, à {variables}.",
    "legend.dictionary": (
        "On exprime les variables de base et {objective} en fonction des variables hors base."
    ),
    "legend.revised": (
        "On note {B} la matrice de base et {y} le vecteur des multiplicateurs\u00a0; les coûts"
        " réduits sont {reduced}. À chaque pivotage correspond une matrice êta {E}, et le nouvel"
        " inverse est {product}."
    ),
    "start.asked": "On effectue d'abord les pivotages imposés, puis on applique {rule}.",
    "start.rule": "On applique {rule}.",
    "rule.dantzig": "la règle de Dantzig",
    "rule.bland": "la règle de Bland",
    "rule.lexicographic": "la règle lexicographique",
    "rule.greatest": "la règle de la plus grande amélioration",
    "rule.steepest": "la règle de la plus forte pente",
    # A tableau
    "tableau": "Tableau {number}",
    "tableau@dictionary": "Dictionnaire {number}",
    "step": "le tableau {number}",
    "step@dictionary": "le dictionnaire {number}",
    "step@revised": "l'itération {number}",
    "step.opening": "Le tableau {number}",
    "step.opening@dictionary": "Le dictionnaire {number}",
    "step.opening@revised": "L'itération {number}",
    "tableau.number.plain": "ligne",
    "tableau.number.parenthesised": "éq.",
    "tableau.row-letter": "L",
    "tableau.headed": "{variable} (colonne {heading})",
    "dictionary.ratio": "{variable}\u00a0: {ratio}",
    "dictionary.ratios": "Ratios\u00a0: {ratios}",
    "dictionary.bounds": "Bornes\u00a0: {bounds}",
    "dictionary.resting": "À la borne supérieure\u00a0: {resting}",
    "dictionary.resting.so": "À la borne supérieure\u00a0: {resting}\u00a0; d'où {values}",
    "ratio.none@dictionary": "pas de limite",
    "tableau.basis": "base",
    "tableau.rhs": "2d membre",
    "tableau.value": "valeur",
    "tableau.upper": "borne",
    "tableau.at": "état",
    "tableau.ratio": "ratio",
    "ratio.none": "aucun\u00a0: coef. {sign}",
    "ratio.least": "min",
    "ratio.least-tied": "min, ex aequo",
    "ratio.tied": "ex aequo",
    "ratio.no-limit": "pas de limite",
    "ratio.falls": "{ratio}, descend à 0",
    "ratio.rises": "{ratio}, monte à {bound}",
    "ratio.own": "{ratio}, sa propre borne",
    "revised.title": "Itération {number}.",
    "revised.basis": "{title} La base est ({basis}) et {value}.",
    "revised.empty": "{title} La base est vide et {value}.",
    "revised.nonbasic": "hors base",
    "revised.row": "ligne {name}",
    # Why this pivot. The two signs are masculine: they agree with « coefficient » or « terme ».
    "negative": "négatif",
    "positive": "positif",
    "enters.dantzig": (
        "Variable entrante\u00a0: {variable}, car {entry} est le coefficient le plus {improving} de"
        " la ligne {row}."
    ),
    "enters.dantzig.m": (
        "Variable entrante\u00a0: {variable}, car {entry} est le coefficient le plus {improving} de"
        " la ligne {row}, les termes en {M} étant comparés en premier."
    ),
    "enters.dantzig.bounded": (
        "Variable entrante\u00a0: {variable}, car {entry} est, en valeur absolue, le plus grand"
        " coefficient améliorant de la ligne {row} ({improving} pour une variable à 0, {worsening}"
        " pour une variable à sa borne supérieure)."
    ),
    "enters.bland": (
        "Variable entrante\u00a0: {variable}, car {entry} est le premier coefficient strictement"
        " {improving} de la ligne {row}."
    ),
    "enters.bland.m": (
        "Variable entrante\u00a0: {variable}, car {entry} est le premier coefficient de la ligne"
        " {row} dont le terme en {M} est {improving}."
    ),
    "enters.bland.bounded": (
        "Variable entrante\u00a0: {variable}, car {entry} est le premier coefficient améliorant de"
        " la ligne {row} ({improving} pour une variable à 0, {worsening} pour une variable à sa"
        " borne supérieure)."
    ),
    "enters.steepest.m": (
        "Variable entrante\u00a0: {variable}, dont l'arête a la plus forte pente pour le terme en"
        " {M}."
    ),
    "enters.falling": "Elle décroît à partir de sa borne supérieure.",
    "enters.fixed": (
        "Une variable dont les deux bornes sont égales est fixée\u00a0: elle ne peut pas entrer en"
        " base."
    ),
    "enters.greatest": (
        "Variable entrante\u00a0: {variable}, qui améliore le plus {objective} (gain de {score})."
    ),
    "enters.steepest": (
        "Variable entrante\u00a0: {variable}, dont l'arête a la plus forte pente (son carré vaut"
        " {score})."
    ),
    "enters.unlimited": (
        "Variable entrante\u00a0: {variable}, qui permet d'améliorer le plus {objective}."
    ),
    "enters.tied": (
        "Elle est ex aequo avec {others}, mais vient en premier dans l'ordre des variables."
    ),
    "enters.barred": (
        "On ignore les variables artificielles\u00a0: une fois sorties de la base, elles n'y"
        " reviennent pas."
    ),
    "leaves": "Variable sortante\u00a0: {variable}, car {ratio} est le plus petit ratio.",
    "leaves.row": (
        "Variable sortante\u00a0: {variable}, ex aequo avec {others} (ratio {ratio})\u00a0; on"
        " retient la ligne la plus haute."
    ),
    "leaves.index": (
        "Variable sortante\u00a0: {variable}, ex aequo avec {others} (ratio {ratio})\u00a0; on"
        " retient la première dans l'ordre des variables."
    ),
    "leaves.lexicographic": (
        "Variable sortante\u00a0: {variable}, ex aequo avec {others} (ratio {ratio})\u00a0; divisée"
        " par son coefficient dans la colonne entrante, sa ligne est la plus petite dans l'ordre"
        " lexicographique, sur les colonnes de la base d'où la règle est partie."
    ),
    "leaves.x0": (
        "Variable sortante\u00a0: {variable}, ex aequo avec {others} (ratio {ratio})\u00a0; on fait"
        " sortir la variable auxiliaire dès que possible."
    ),
    "leaves.upper": "Elle quitte la base à sa borne supérieure.",
    "flips.up": (
        "Aucun ratio n'est inférieur à {ratio}, la borne supérieure de {variable}\u00a0: elle passe"
        " à cette borne, sans changement de base."
    ),
    "flips.down": (
        "Aucun ratio n'est inférieur à {ratio}, la borne supérieure de {variable}\u00a0: elle"
        " revient à 0, sans changement de base."
    ),
    "dual.leaves": (
        "Variable sortante\u00a0: {variable}, car {value} est le second membre le plus négatif."
    ),
    "dual.leaves.bounded": (
        "Variable sortante\u00a0: {variable}, qui s'écarte le plus de ses bornes ({outside})."
    ),
    "dual.leaves.bland": (
        "Variable sortante\u00a0: {variable}, la première variable strictement négative (elle vaut"
        " {value})."
    ),
    "dual.leaves.bland.bounded": (
        "Variable sortante\u00a0: {variable}, la première variable hors de ses bornes ({outside})."
    ),
    "dual.enters": (
        "Variable entrante\u00a0: {variable}, car {ratio} est, en valeur absolue, le plus petit"
        " ratio entre la ligne {row} et les coefficients strictement négatifs de la ligne sortante."
    ),
    "dual.enters.bounded": (
        "Variable entrante\u00a0: {variable}, car {ratio} est, en valeur absolue, le plus petit"
        " ratio entre la ligne {row} et les coefficients qui permettent de ramener la variable"
        " sortante entre ses bornes."
    ),
    "dual.stalls": "La valeur de l'objectif ne change pas.",
    "stalls": "On reste sur le même sommet.",
    "forced.asked": "Pivotage imposé\u00a0: {entering} entre en base et {leaving} en sort.",
    "forced.flip": "Comme demandé, {entering} passe à son autre borne.",
    "forced.off-test": "Ce n'est pas le choix que donnerait le test du ratio.",
    "forced.x0": (
        "On fait entrer {entering} et sortir {leaving}, dont le second membre est le plus"
        " négatif\u00a0: tous les seconds membres deviennent ainsi positifs ou nuls."
    ),
    "forced.artificial": (
        "La variable artificielle {leaving} est nulle, mais encore en base. On la fait sortir au"
        " profit de {entering}, en pivotant sur le premier coefficient non nul de sa ligne."
    ),
    "repeats": "Après {count} pivotages, on retrouve la même base que dans {start}.",
    "switches": "On applique désormais la règle de Bland.",
    # Why no pivot. In French « positif » includes zero, hence « strictement ».
    "stop.optimal": (
        "Aucun coefficient de la ligne {row} n'est strictement {improving}\u00a0: ce tableau est"
        " optimal."
    ),
    "stop.optimal.bounded": (
        "Aucun coefficient de la ligne {row} n'est strictement {improving} pour une variable à 0,"
        " ni strictement {worsening} pour une variable à sa borne supérieure\u00a0: ce tableau est"
        " optimal."
    ),
    "stop.lost": "Cette base n'est pas réalisable\u00a0: {outside}.",
    "stop.no-entering": (
        "Sa ligne n'a aucun coefficient strictement négatif\u00a0: aucune variable entrante ne peut"
        " la ramener à 0."
    ),
    "stop.no-entering.bounded": "Aucune variable entrante ne peut la ramener entre ses bornes.",
    "stop.infeasible.m": (
        "Aucune variable n'améliore le terme en {M}, devant lequel tout autre gain est négligeable."
        " Or {values}\u00a0: on ne peut pas annuler toutes les variables artificielles."
    ),
    "stop.unbounded.bounded": (
        "Aucune borne ne la limite\u00a0: elle peut croître indéfiniment sans qu'aucune variable"
        " sorte de la base."
    ),
    "stop.feasible.dual": (
        "Toutes les variables de base respectent leurs bornes\u00a0: la phase 1 duale est terminée."
    ),
    "stop.feasible.artificial": (
        "Comme {value}, la solution est réalisable\u00a0: la phase 1 est terminée."
    ),
    "stop.infeasible.min": "On ne peut plus faire diminuer {objective}, et pourtant {value}.",
    "stop.infeasible.max": "On ne peut plus faire augmenter {objective}, et pourtant {value}.",
    "stop.unbounded": (
        "Elle n'a aucun coefficient strictement positif dans sa colonne\u00a0: elle peut croître"
        " indéfiniment sans qu'aucune variable sorte de la base."
    ),
    "stop.cycling": "L'algorithme cyclerait indéfiniment.",
    "stop.limit": "Le nombre maximal de pivotages est atteint\u00a0: on s'arrête ici.",
    "substitutes": (
        "On pose ensuite {equation}, afin que toutes les variables hors base soient nulles."
    ),
    # The same, where the columns change places or the signs are those of a dictionary
    "enters.bland@condensed": (
        "Variable entrante\u00a0: {variable}, la première variable dont le coefficient dans la"
        " ligne {row} est strictement {improving} ({entry})."
    ),
    "enters.bland.m@condensed": (
        "Variable entrante\u00a0: {variable}, la première variable dont le coefficient ({entry}) a"
        " un terme en {M} {improving}."
    ),
    "enters.bland.bounded@condensed": (
        "Variable entrante\u00a0: {variable}, la première variable dont le coefficient ({entry})"
        " est améliorant\u00a0: {improving} pour une variable à 0, {worsening} pour une variable à"
        " sa borne supérieure."
    ),
    "enters.dantzig@dictionary": (
        "Variable entrante\u00a0: {variable}, car {entry} est le coefficient le plus {improving}"
        " dans {row}."
    ),
    "enters.dantzig.m@dictionary": (
        "Variable entrante\u00a0: {variable}, car {entry} est le coefficient le plus {improving}"
        " dans {row}, les termes en {M} étant comparés en premier."
    ),
    "enters.bland@dictionary": (
        "Variable entrante\u00a0: {variable}, car {entry} est le premier coefficient strictement"
        " {improving} dans {row}."
    ),
    "enters.bland.m@dictionary": (
        "Variable entrante\u00a0: {variable}, car {entry} est le premier coefficient dans {row}"
        " dont le terme en {M} est {improving}."
    ),
    "enters.dantzig.bounded@dictionary": (
        "Variable entrante\u00a0: {variable}, car {entry} est, en valeur absolue, le plus grand"
        " coefficient améliorant dans {row} ({improving} pour une variable à 0, {worsening} pour"
        " une variable à sa borne supérieure)."
    ),
    "enters.bland.bounded@dictionary": (
        "Variable entrante\u00a0: {variable}, car {entry} est le premier coefficient améliorant"
        " dans {row} ({improving} pour une variable à 0, {worsening} pour une variable à sa borne"
        " supérieure)."
    ),
    "dual.leaves@dictionary": (
        "Variable sortante\u00a0: {variable}, car {value} est la constante la plus négative."
    ),
    "dual.enters@dictionary": (
        "Variable entrante\u00a0: {variable}, car {ratio} est, en valeur absolue, le plus petit"
        " ratio entre les coefficients de {row} et les coefficients strictement positifs de la"
        " ligne sortante."
    ),
    "dual.enters.bounded@dictionary": (
        "Variable entrante\u00a0: {variable}, car {ratio} est, en valeur absolue, le plus petit"
        " ratio entre les coefficients de {row} et ceux qui permettent de ramener la variable"
        " sortante entre ses bornes."
    ),
    "forced.x0@dictionary": (
        "On fait entrer {entering} et sortir {leaving}, dont la constante est la plus"
        " négative\u00a0: toutes les constantes deviennent ainsi positives ou nulles."
    ),
    "stop.optimal@dictionary": (
        "Aucun coefficient de {row} n'est strictement {improving}\u00a0: ce dictionnaire est"
        " optimal."
    ),
    "stop.optimal.bounded@dictionary": (
        "Aucun coefficient de {row} n'est strictement {improving} pour une variable à 0, ni"
        " strictement {worsening} pour une variable à sa borne supérieure\u00a0: ce dictionnaire"
        " est optimal."
    ),
    "stop.no-entering@dictionary": (
        "Sa ligne n'a aucun coefficient strictement positif\u00a0: aucune variable entrante ne peut"
        " la ramener à 0."
    ),
    "stop.unbounded@dictionary": (
        "Quand elle augmente, aucune variable de base ne diminue\u00a0: elle peut croître"
        " indéfiniment sans qu'aucune variable sorte de la base."
    ),
    "unbounded.column@dictionary": "ne fait diminuer aucune variable de base",
    "unbounded.max@dictionary": (
        "Dans {step}, {variable} améliore {objective} et {why}. L'objectif {objective} croît donc"
        " sans limite le long de la demi-droite suivante, où {parameter}."
    ),
    "unbounded.min@dictionary": (
        "Dans {step}, {variable} améliore {objective} et {why}. L'objectif {objective} décroît donc"
        " sans limite le long de la demi-droite suivante, où {parameter}."
    ),
    "degenerate.basis@dictionary": "{variables} sont nulles dans la base finale.",
    "degenerate.basis.one@dictionary": "{variables} est nulle dans la base finale.",
    "degenerate.bounded@dictionary": "{variables} sont à une de leurs bornes dans la base finale.",
    "degenerate.bounded.one@dictionary": "{variables} est à une de ses bornes dans la base finale.",
    "cycling.tableau@dictionary": "dictionnaire",
    "degenerate.pivot@dictionary": "{entering} remplace {leaving} (dictionnaire {number})",
    "last-tableau@dictionary": "Dictionnaire final",
    "stop.optimal@revised": (
        "Aucun coefficient de la ligne {row} n'est strictement {improving}\u00a0: cette base est"
        " optimale."
    ),
    "stop.optimal.bounded@revised": (
        "Aucun coefficient de la ligne {row} n'est strictement {improving} pour une variable à 0,"
        " ni strictement {worsening} pour une variable à sa borne supérieure\u00a0: cette base est"
        " optimale."
    ),
    "degenerate.basis@revised": "{variables} sont nulles dans la base finale.",
    "degenerate.basis.one@revised": "{variables} est nulle dans la base finale.",
    "degenerate.bounded@revised": "{variables} sont à une de leurs bornes dans la base finale.",
    "degenerate.bounded.one@revised": "{variables} est à une de ses bornes dans la base finale.",
    "degenerate.pivot@revised": "{entering} remplace {leaving} (itération {number})",
    "cycling.tableau@revised": "itération",
    # The full explanation
    "full.solution": "La solution de base est {point}, avec {value}.",
    "full.improves.max": "augmenter",
    "full.improves.min": "diminuer",
    "full.gain": (
        "Le coefficient {entry} signifie que chaque unité de {variable} fait {improves} {objective}"
        " de {gain}."
    ),
    "full.gain@dictionary": "Chaque unité de {variable} fait {improves} {objective} de {gain}.",
    "full.gain.falling": (
        "Le coefficient {entry} signifie que chaque unité retirée à {variable} fait {improves}"
        " {objective} de {gain}."
    ),
    "full.gain.falling@dictionary": (
        "Chaque unité retirée à {variable} fait {improves} {objective} de {gain}."
    ),
    "full.gained": "Ce pas fait {improves} {objective} de {gain}.",
    "full.for": "{value} pour {variable}",
    "full.only": "Aucune autre variable ne peut entrer en base.",
    "full.lost.dantzig": "L'objectif s'améliorerait moins vite, de {others}.",
    "full.lost.bland": (
        "{others} amélioreraient aussi l'objectif, mais viennent après dans l'ordre des variables."
    ),
    "full.lost.bland.one": (
        "{others} améliorerait aussi l'objectif, mais vient après dans l'ordre des variables."
    ),
    "full.lost.greatest": "Sur un pas complet, le gain ne serait que de {others}.",
    "full.lost.steepest": "Le carré de la pente de l'arête ne vaut que {others}.",
    "full.row": "la ligne de {variable}",
    "full.ratios": (
        "Quand {variable} augmente, les autres variables hors base restent nulles, et aucune"
        " variable de base ne doit devenir négative\u00a0:"
    ),
    "full.limit": "D'après {row}, {kept}, donc {limit}.",
    "full.limit@dictionary": "Il faut {kept}, donc {limit}.",
    "full.rises": "D'après {row}, {value}, qui ne fait que croître et n'impose aucune limite.",
    "full.rises@dictionary": "On a {value}, qui ne fait que croître et n'impose aucune limite.",
    "full.still": "{variables} ne varient pas et n'imposent aucune limite.",
    "full.still.one": "{variables} ne varie pas et n'impose aucune limite.",
    "full.tightest": (
        "La condition la plus restrictive est {limit}\u00a0: à l'égalité, {variables} s'annulent."
    ),
    "full.tightest.one": (
        "La condition la plus restrictive est {limit}\u00a0: à l'égalité, {variables} s'annule."
    ),
    "full.endless": "Ainsi, {variable} peut croître indéfiniment.",
    "full.cases.rising": (
        "On augmente {variable} de {theta} à partir de {start}. Trois cas peuvent limiter ce"
        " pas\u00a0:"
    ),
    "full.cases.falling": (
        "On diminue {variable} de {theta} à partir de {start}. Trois cas peuvent limiter ce"
        " pas\u00a0:"
    ),
    "full.case.own": "Elle atteint son autre borne. {limit}",
    "full.own": "Il faut {kept}, donc {limit}.",
    "full.own.none": "Or {variable} n'a pas de borne supérieure.",
    "full.case.zero": "Une variable de base descend à 0. {limit}",
    "full.case.zero.none": "Ici, aucune ne diminue.",
    "full.case.upper": "Une variable de base monte à sa borne supérieure. {limit}",
    "full.case.upper.none": "Ici, aucune variable bornée supérieurement n'augmente.",
    "full.cases.least": "Le pas est le minimum des trois cas\u00a0: {least}.",
    "full.dual.nearer": (
        "Les valeurs {others} sont aussi hors des bornes, mais s'en écartent moins."
    ),
    "full.dual.nearer.one": "La valeur {others} est aussi hors des bornes, mais s'en écarte moins.",
    "full.dual.later": (
        "Les valeurs {others} sont aussi hors des bornes, mais ces variables viennent après."
    ),
    "full.dual.later.one": (
        "La valeur {others} est aussi hors des bornes, mais cette variable vient après."
    ),
    "full.dual.row": "La ligne sortante s'écrit {equation}.",
    "full.dual.up": "Seules {variables} peuvent faire remonter {variable} à {bound}.",
    "full.dual.up.one": "Seule {variables} peut faire remonter {variable} à {bound}.",
    "full.dual.down": "Seules {variables} peuvent faire redescendre {variable} à {bound}.",
    "full.dual.down.one": "Seule {variables} peut faire redescendre {variable} à {bound}.",
    "full.dual.up.none": (
        "Aucune des variables autorisées à entrer ne peut faire remonter {variable}."
    ),
    "full.dual.down.none": (
        "Aucune des variables autorisées à entrer ne peut faire redescendre {variable}."
    ),
    "full.dual.adds": (
        "Le pivotage ajoutera {theta} fois {row} à la ligne {costs}, dont aucun coefficient ne doit"
        " changer de signe\u00a0:"
    ),
    "full.dual.subtracts": (
        "Le pivotage retranchera {theta} fois {row} de la ligne {costs}, dont aucun coefficient ne"
        " doit changer de signe\u00a0:"
    ),
    "full.dual.adds@dictionary": (
        "Le pivotage ajoutera {theta} fois les coefficients de {row} à ceux de {costs}, dont aucun"
        " ne doit changer de signe\u00a0:"
    ),
    "full.dual.subtracts@dictionary": (
        "Le pivotage retranchera {theta} fois les coefficients de {row} de ceux de {costs}, dont"
        " aucun ne doit changer de signe\u00a0:"
    ),
    "full.dual.limit": "Pour {variable}, {kept}, donc {limit}.",
    "full.dual.tightest": (
        "La condition la plus restrictive est {limit}\u00a0: à l'égalité, le coût réduit de"
        " {variable} s'annule, comme il se doit pour une variable de base."
    ),
    "full.eta": (
        "La colonne {number} de la matrice êta est la colonne entrante divisée par {negated}, avec"
        " {inverse} à la place du pivot {pivot}."
    ),
    "operations.under": "{entry} sous {variable}",
    "operations.priced-out": (
        "Écrite directement à partir de l'objectif, la ligne {row} contient {entries}. Comme ce"
        " sont des colonnes de base, on commence par y faire apparaître des zéros\u00a0:"
    ),
    "operations.priced-out.one": (
        "Écrite directement à partir de l'objectif, la ligne {row} contient {entries}. Comme c'est"
        " une colonne de base, on commence par y faire apparaître un zéro\u00a0:"
    ),
    "operations.why": (
        "On divise {row} par {pivot} pour ramener le pivot à 1, puis on s'en sert pour annuler le"
        " reste de sa colonne\u00a0:"
    ),
    "operations.why.unit": (
        "Le pivot vaut déjà 1\u00a0; on se sert de {row} pour annuler le reste de sa colonne\u00a0:"
    ),
    "operations.why.dictionary": (
        "On tire {variable} de la ligne sortante, puis on la remplace dans toutes les autres"
        " lignes\u00a0:"
    ),
    "operations.none": (
        "Le pivot vaut 1 et le reste de sa colonne est nul\u00a0: aucune opération sur les lignes"
        " n'est nécessaire."
    ),
    "operations.after": "Après {operation}",
    "operations.solve": "La ligne de {row} donne {equation}.",
    "operations.put": "La ligne de {row} devient {worked}.",
    "operations.put.m": "Le facteur de {M} devient {worked}.",
    "operations.corner": (
        "Le second membre de la ligne des coûts réduits donne {objective}\u00a0: l'opération s'y"
        " applique avec le signe opposé."
    ),
    "operations.exchange": (
        "Puis {leaving} prend la colonne de {entering}\u00a0: le pivot y est remplacé par"
        " {inverse}, et les autres coefficients d'origine sont divisés par {negated}."
    ),
    "operations.costs": (
        "Le coût en regard de {row} devient {cost}, et l'on recalcule les lignes {z_j} et {last}."
    ),
    "operations.inverse": (
        "Appliquées aux lignes de {inverse}, ces opérations donnent le nouvel inverse, tout comme"
        " la matrice êta."
    ),
    "values.flip": "La base reste la même, et les valeurs changent\u00a0:",
    "values.pivot": (
        "Une variable étant à sa borne supérieure, les nouvelles valeurs se déduisent du pas, et"
        " non des opérations sur les lignes\u00a0:"
    ),
    "values.rest": "Les opérations sur les lignes donnent les autres colonnes\u00a0:",
    "values.new": "{variable} passe à {value}.",
    "values.substituted": (
        "La substitution retranche des valeurs {bound} fois la colonne de {variable}, puis change"
        " les signes de cette colonne."
    ),
    "unique.strict": (
        "Toutes les variables hors base qui pourraient varier ont un coût réduit non nul\u00a0:"
        " tout déplacement dégraderait {objective}."
    ),
    "unique.idle": (
        "Les coûts réduits de {variables} sont nuls\u00a0: {objective} ne dépend pas de ces"
        " variables hors base."
    ),
    "unique.idle.one": (
        "Le coût réduit de {variables} est nul\u00a0: {objective} ne dépend pas de cette variable"
        " hors base."
    ),
    "unique.room": "Ici, les contraintes permettent un déplacement qui laisse l'objectif inchangé.",
    "unique.held": "En revanche, {variables} ne peuvent pas varier sans dégrader {objective}.",
    "unique.held.one": "En revanche, {variables} ne peut pas varier sans dégrader {objective}.",
    "unique.why": "Or aucun autre déplacement n'est possible\u00a0:",
    "unique.halves": "Augmenter à la fois {first} et {second} ne change pas {difference}.",
    "unique.rows": (
        "En combinant les lignes de {rows}, on aurait encore {equation} après un déplacement."
    ),
    "unique.rows.one": (
        "D'après la ligne de {rows}, on aurait encore {equation} après un déplacement."
    ),
    "unique.pinned": "Comme {bounds}, cela empêche {variables} de varier.",
    "unique.capped": "Comme {bounds}, cela impose {capped}.",
    # Verdicts
    "verdict.optimal": "Solution optimale",
    "verdict.unbounded": "Problème non borné",
    "verdict.infeasible": "Problème non réalisable",
    "verdict.cycling": "Cyclage",
    "verdict.limit": "Nombre maximal de pivotages atteint",
    "optimal.max": "Le maximum est {objective}, atteint en {point}.",
    "optimal.min": "Le minimum est {objective}, atteint en {point}.",
    "optimal.constant": "Le problème n'a aucune variable, et {objective}.",
    "optimal.relaxed": (
        "Ce résultat est celui de la relaxation continue\u00a0: les contraintes d'intégrité sont"
        " ignorées."
    ),
    "optimal.unique": "La solution optimale est unique.",
    "optimal.second": (
        "La solution optimale n'est pas unique\u00a0: le point {point} est optimal lui aussi, de"
        " même que tout le segment qui les joint."
    ),
    "optimal.ray": (
        "La solution optimale n'est pas unique\u00a0: tout point de la demi-droite suivante, où"
        " {parameter}, est optimal."
    ),
    "prices.constraint": "contrainte",
    "prices.value": "valeur",
    "prices.slack": "écart",
    "prices.price": "prix",
    "prices.meaning": (
        "Le prix marginal d'une contrainte est la variation de {objective} par unité de second"
        " membre."
    ),
    "prices.one-sided": (
        "Ici, d'autres prix peuvent convenir, et le taux n'est pas forcément le même à la hausse et"
        " à la baisse."
    ),
    "degenerate": "Cas dégénéré\u00a0:",
    "degenerate.basis": "{variables} sont nulles dans la base finale.",
    "degenerate.basis.one": "{variables} est nulle dans la base finale.",
    "degenerate.bounded": "{variables} sont à une de leurs bornes dans la base finale.",
    "degenerate.bounded.one": "{variables} est à une de ses bornes dans la base finale.",
    "degenerate.pivots": "{count} pivotages se font sans changer de sommet\u00a0: {pivots}.",
    "degenerate.pivots.one": "1 pivotage se fait sans changer de sommet\u00a0: {pivots}.",
    "degenerate.pivot": "{entering} remplace {leaving} (tableau {number})",
    "cycle.escaped": (
        "Un cycle de {count} pivotages commence avec {start}\u00a0; la règle de Bland a permis d'en"
        " sortir."
    ),
    "unbounded.column": "n'a aucun coefficient strictement positif dans sa colonne",
    "unbounded.bounded": "n'est limitée par aucune borne",
    "unbounded.max": (
        "Dans {step}, {variable} améliore {objective} et {why}. L'objectif {objective} croît donc"
        " sans limite le long de la demi-droite suivante, où {parameter}."
    ),
    "unbounded.min": (
        "Dans {step}, {variable} améliore {objective} et {why}. L'objectif {objective} décroît donc"
        " sans limite le long de la demi-droite suivante, où {parameter}."
    ),
    "infeasible.rows": (
        "Aucun point ne vérifie toutes les contraintes. En effet, un tel point vérifierait la somme"
        " suivante\u00a0:"
    ),
    "infeasible.rows.one": (
        "Aucun point ne vérifie toutes les contraintes. En effet, un tel point vérifierait en"
        " particulier\u00a0:"
    ),
    "infeasible.sum": "somme",
    "infeasible.absurd": "C'est impossible, quelles que soient les valeurs des variables.",
    "infeasible.bounds": (
        "Or, avec {bounds}, le premier membre vaut au moins {least}\u00a0: contradiction."
    ),
    "infeasible.crossed": (
        "Il n'y a pas de solution réalisable\u00a0: {item} devrait valoir au moins {lower} et au"
        " plus {upper}."
    ),
    "cycling": (
        "{again} a la même base que {start}. Avec {rule}, ces {count} bases se succèdent"
        " indéfiniment, sans que l'on change de sommet."
    ),
    "cycling.dual": (
        "{again} a la même base que {start}. Avec {rule}, ces {count} bases se succèdent"
        " indéfiniment, et aucune n'est réalisable."
    ),
    "cycling.tableau": "tableau",
    "cycling.fault": "Le cyclage tient à la règle de pivotage et ne dit rien de l'optimum.",
    "cycling.talk": (
        "Relancez le calcul avec {bland}, qui ne cycle jamais, ou avec {switch} pour changer de"
        " règle dès que le cycle se referme."
    ),
    "limit": "On ne peut pas conclure après {count} pivotages. Augmentez {option} pour poursuivre.",
    "limit.one": "On ne peut pas conclure après 1 pivotage. Augmentez {option} pour poursuivre.",
    "proved.optimal": (
        "Résultat démontré\u00a0: la solution est réalisable, et les prix marginaux prouvent qu'il"
        " n'en existe pas de meilleure."
    ),
    "proved.unbounded": (
        "Résultat démontré\u00a0: toute la demi-droite est réalisable, et l'objectif s'y améliore."
    ),
    "proved.infeasible": (
        "Résultat démontré\u00a0: la contradiction a été vérifiée sur le problème initial."
    ),
    # --fast
    "fast.size": "Il compte {variables} et {constraints}.",
    "fast.variables": "{count} variables",
    "fast.variables.one": "1 variable",
    "fast.constraints": "{count} contraintes",
    "fast.constraints.one": "1 contrainte",
    "fast.integers": "Parmi les variables, {count} sont entières.",
    "fast.integers.one": "Une des variables est entière.",
    "fast.all-integer": "Toutes les variables sont entières.",
    "fast.unstated": "{option} l'écrit tel qu'il a été lu.",
    "fast.point": "{point} (toute autre variable vaut 0)",
    "fast.prices": "Tout autre prix est nul.",
    "fast.ray.max": (
        "L'objectif {objective} croît sans limite sur la demi-droite suivante, où"
        " {parameter}\u00a0:"
    ),
    "fast.ray.min": (
        "L'objectif {objective} décroît sans limite sur la demi-droite suivante, où"
        " {parameter}\u00a0:"
    ),
    "fast.no-prices": "Tous les prix sont nuls.",
    "fast.ray.zeros": "Toute autre variable reste nulle.",
    "fast.about": "En écriture décimale, {value}.",
    "fast.decimals": "{option} affiche sous forme décimale les longues fractions qui suivent.",
    "proved.fast.optimal": (
        "Résultat démontré\u00a0: la solution est réalisable, et une borne exacte sur chaque"
        " branche de la recherche montre qu'aucun point entier n'est meilleur."
    ),
    "proved.fast.infeasible": (
        "Résultat démontré\u00a0: chaque branche de la recherche mène à une contradiction exacte."
    ),
    # Examples and styles
    "styles.style": "style",
    "styles.use": (
        "Choisissez un style avec {use}. Pour créer le vôtre, modifiez le fichier affiché par"
        " {show}."
    ),
    "examples.example": "exemple",
    "examples.title": "description",
    "examples.use": "Affichez un exemple avec {show}, et résolvez-le avec {solve}.",
    "examples.homework": "Un fichier de devoir pour simplex generate",
}
