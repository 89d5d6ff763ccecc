"""The French messages about reading exercise sheets."""

MESSAGES = {
    "`{}` has two readings: of the last variable, or of all": (
        "`{}` a deux lectures\u00a0: pour la dernière variable, ou pour toutes"
    ),
    "name the variables, as in `x, y integer`": "nommez les variables, comme dans `x, y entiers`",
    "it is not clear which indices are meant": "on ne sait pas de quels indices il s'agit",
    "write them as in `j = 1, 2`": "écrivez-les comme dans `j = 1, 2`",
    "this has two readings: one limit for each variable, or all limits for all": (
        "il y a deux lectures\u00a0: une borne par variable, ou toutes les bornes pour toutes"
    ),
    "give each variable a line of its own, such as `0 <= x <= 4`": (
        "écrivez une ligne par variable, comme `0 <= x <= 4`"
    ),
    "`{}` stands on the sign line, but is not a known condition": (
        "`{}` figure sur la ligne des signes, mais n'est pas une condition connue"
    ),
    "write `integer`, `binary` or `free` in full": (
        "écrivez `entier`, `binaire` ou `libre` en toutes lettres"
    ),
    "{} may be a constraint, but it stands apart from the rest": (
        "{} est peut-être une contrainte, mais se trouve à l'écart des autres"
    ),
    "{} comes after the problem, and does not change it": (
        "{} vient après le problème, et ne le modifie pas"
    ),
    "{} may state a condition, which the problem does not have": (
        "{} énonce peut-être une condition qui manque au problème"
    ),
    "{} holds a relation that cannot be read": "{} contient une relation illisible",
    "{} may be a condition, but it is not in algebra": (
        "{} est peut-être une condition, mais n'est pas sous forme algébrique"
    ),
    "{} makes no variable an integer": "{} ne rend aucune variable entière",
    "`{}` is called a parameter, but it has no value": (
        "`{}` est présenté comme un paramètre, mais n'a pas de valeur"
    ),
    "give it one with --set, or use `simplex parametric` with --parameter": (
        "donnez-lui-en une avec --set, ou utilisez `simplex parametric` avec --parameter"
    ),
    "read as prose: {}": "ceci est lu comme du texte\u00a0: {}",
    "part of the problem is a picture": "une partie du problème est une image",
    "type what it shows": "saisissez ce qu'elle montre",
    "the LaTeX command `{}` is not known": "la commande LaTeX `{}` est inconnue",
    "define it with \\newcommand, or write plain algebra": (
        "définissez-la avec \\newcommand, ou écrivez la formule en clair"
    ),
    "choose with --goal max or --goal min": "choisissez avec --goal max ou --goal min",
    "no sense is stated, so the dictionary is maximised": (
        "aucun sens n'est indiqué\u00a0: l'objectif du dictionnaire est donc maximisé"
    ),
    "nothing says whether to maximise or minimise this": (
        "rien n'indique s'il faut maximiser ou minimiser"
    ),
    "the words round this speak of both a maximum and a minimum": (
        "le texte voisin parle à la fois d'un maximum et d'un minimum"
    ),
    "this table may hold costs to minimise, or gains to maximise": (
        "ce tableau peut contenir des coûts à minimiser, ou des gains à maximiser"
    ),
    "this asks both to maximise and to minimise": (
        "il est demandé à la fois de maximiser et de minimiser"
    ),
    "a sign stands before the sense": "un signe précède le max ou le min",
    "remove it, and negate the optimum": "retirez-le, et prenez l'opposé de l'optimum",
    "`{}` may change the objective": "`{}` modifie peut-être l'objectif",
    "write it all in algebra": "écrivez tout sous forme algébrique",
    "{} is read as a limit on a parameter, with < and > as <= and >=": (
        "{} se lit comme une borne sur un paramètre, en prenant < et > pour <= et >="
    ),
    "{} is read as a limit on a parameter": "{} se lit comme une borne sur un paramètre",
    "this is not applied: {}; write it into the problem, or use --range": (
        "ceci n'est pas appliqué\u00a0: {:more}\u00a0; écrivez-le dans le problème, ou utilisez "
        "--range"
    ),
    "write every term and row out, with its numbers": (
        "écrivez tous les termes et toutes les contraintes, avec leurs nombres"
    ),
    "these dots stand for terms or rows that are not given": (
        "ces points de suspension remplacent des termes ou des contraintes qui ne sont pas donnés"
    ),
    "a sum sign stands for terms that are not given": (
        "un signe somme remplace des termes qui ne sont pas donnés"
    ),
    "`~` marks text that is struck out, or a number that is not exact": (
        "`~` marque un texte barré, ou un nombre approché"
    ),
    "remove it": "supprimez cet élément",
    "this set is not one that is read": "cet ensemble n'est pas reconnu",
    "give limits, and `integer` if that is meant": (
        "donnez des bornes, et ajoutez `entier` s'il y a lieu"
    ),
    "a recurring decimal is not read": "un développement décimal périodique n'est pas lu",
    "write it as a fraction": "écrivez une fraction",
    "this cell does not fit its column": "cette case ne convient pas à sa colonne",
    "give coefficients, a relation and a number": (
        "donnez des coefficients, un signe de comparaison et un nombre"
    ),
    "a product is not linear": "un produit n'est pas linéaire",
    "a root is not an exact fraction": "une racine n'est pas une fraction exacte",
    "write it as a fraction or a decimal": "écrivez une fraction ou un nombre décimal",
    "this matrix does not fit the vectors beside it, or holds letters": (
        "cette matrice ne s'accorde pas avec les vecteurs voisins, ou contient des lettres"
    ),
    "the file does not say which character stands here": (
        "le fichier n'indique pas quel caractère se trouve ici"
    ),
    "type the problem": "saisissez le problème",
    "names that differ only in case or in `_` are one: {}": (
        "les noms qui ne diffèrent que par la casse ou par `_` sont confondus\u00a0: {:as}"
    ),
    "`×{}` has two readings: times {}, or x{}": "`×{}` a deux lectures\u00a0: fois {}, ou x{}",
    "write the letter x, or multiply the numbers out": (
        "écrivez la lettre x, ou effectuez le produit"
    ),
    "{} is not a row or a condition": "{} n'est ni une contrainte ni une condition",
    "`{}` is said to be both free and >= 0": "`{}` est déclarée à la fois libre et >= 0",
    "keep one of them": "gardez l'une des deux conditions",
    "this row has no variable": "cette contrainte n'a pas de variable",
    "write a variable as a letter: x1": "désignez une variable par une lettre\u00a0: x1",
    "`{}` is no variable of the problem, and `{}` has no sign": (
        "`{}` n'est pas une variable du problème, et `{}` n'a pas de signe"
    ),
    "name the problem's own variables here": "utilisez ici les variables du problème",
    "the limit on `{}` is read as one on each of its kind": (
        "la borne sur `{}` est appliquée à chacune de ses composantes"
    ),
    "{} is read as a condition": "{} se lit comme une condition",
    "the sign line leaves out {}: read as slack, so >= 0": (
        "la ligne des signes omet {:more}\u00a0: on y voit des variables d'écart, donc >= 0"
    ),
    "no sign is stated for {}, so >= 0 is assumed": (
        "aucun signe n'est indiqué pour {:more}\u00a0: on suppose >= 0"
    ),
    "the sign line leaves out {}: read as free, not as >= 0": (
        "la ligne des signes omet {:more}\u00a0: le signe reste donc libre, et l'on ne suppose pas "
        ">= 0"
    ),
    "the system states no sign for {}: read as free, not as >= 0": (
        "le système n'indique pas le signe de {:more}\u00a0: il reste donc libre, et l'on ne "
        "suppose pas >= 0"
    ),
    "no objective is stated, so it is 0: this tests feasibility": (
        "aucun objectif n'est indiqué\u00a0: il vaut donc 0, ce qui revient à chercher une "
        "solution réalisable"
    ),
    "this is over the limit of {} problems, systems and tables in a file": (
        "la limite de {} problèmes, systèmes et tableaux par fichier est dépassée"
    ),
    "save the exercise in a file of its own": "enregistrez l'exercice dans un fichier à part",
    "this is its exercise's first problem; for others use {}": (
        "c'est le premier problème de son exercice\u00a0; pour les autres, utilisez {}"
    ),
    "{} is not an objective in algebra, with rows beside it": (
        "{} n'est pas un objectif sous forme algébrique, accompagné de contraintes"
    ),
    "give only costs, with a last column `Supply` and a last row `Demand`": (
        "ne donnez que les coûts, avec une dernière colonne `Offre` et une dernière ligne `Demande`"
    ),
    "this table is not laid out as a transport table": (
        "ce tableau n'est pas disposé comme un tableau de transport"
    ),
    "no problem is stated in algebra": "aucun problème n'est énoncé sous forme algébrique",
    "{}; or {}": "{+}\u00a0; sinon, {+}",
    "{}, and pictures are not read": "{+}, et les images ne sont pas lues",
    "the file is empty, but for comments or code": (
        "le fichier ne contient que des commentaires ou du code"
    ),
    "state it as in `max 3 x + 2 y`, and then each constraint as in `x + y <= 4`": (
        "écrivez l'objectif comme `max 3 x + 2 y`, puis chaque contrainte comme `x + y <= 4`"
    ),
    "write a game in YAML, as in `game: {payoffs: [[3, -1], [-2, 4]]}`": (
        "écrivez un jeu en YAML, comme `game: {payoffs: [[3, -1], [-2, 4]]}`"
    ),
    "this is a general form, with a sum sign or letters in place of its numbers": (
        "c'est une forme générale, avec un signe somme ou des lettres à la place des nombres"
    ),
    "give them, as in `where A = ...`, or write the rows out": (
        "donnez-les, comme dans `où A = ...`, ou écrivez chaque contrainte"
    ),
    "the objective has no rows, and {} is not read as one": (
        "l'objectif n'a pas de contraintes, et {} ne se lit pas comme une contrainte"
    ),
    "{} may be the objective, but it is not read as one": (
        "{} est peut-être l'objectif, mais ne se lit pas comme tel"
    ),
    "for a bullet, remove it; for a minus, remove the space after it": (
        "si c'est une puce, retirez-la\u00a0; si c'est un signe moins, retirez l'espace qui le suit"
    ),
    "this dash has two readings: a bullet, or a minus": (
        "ce tiret a deux lectures\u00a0: une puce, ou un signe moins"
    ),
    "this has two readings: the row's number, or a coefficient": (
        "il y a deux lectures\u00a0: le numéro de la contrainte, ou un coefficient"
    ),
    "write a row's number as in `(2)`": "écrivez le numéro d'une contrainte sous la forme `(2)`",
    "{} has two readings: a row, or another's boundary": (
        "{} a deux lectures\u00a0: une contrainte, ou la frontière d'une autre"
    ),
    "remove one of the two": "retirez l'une des deux",
    "{} has two readings: the row's label, or part of its sum": (
        "{} a deux lectures\u00a0: l'étiquette de la contrainte, ou une partie de sa somme"
    ),
    "remove the dash before a label": "retirez le tiret qui précède l'étiquette",
    "{} has two readings: a product, or a number and a label": (
        "{} a deux lectures\u00a0: un produit, ou un nombre suivi d'une étiquette"
    ),
    "multiply it out, or put a space before the label": (
        "effectuez le produit, ou mettez une espace avant l'étiquette"
    ),
    "state it in algebra under the rows, as in `x <= 4` or `x, y integer`, or remove it": (
        "écrivez-la sous les contraintes, comme `x <= 4` ou `x, y entiers`, ou retirez-la"
    ),
    "give each problem its own rows, one problem under the other": (
        "donnez à chaque problème ses propres contraintes, et placez les problèmes l'un sous "
        "l'autre"
    ),
    "this is a second objective": "c'est un deuxième objectif",
    "{} may be the top of a fraction in the line below": (
        "{} est peut-être le numérateur d'une fraction de la ligne suivante"
    ),
    "write each fraction as in `1/2 x`": "écrivez chaque fraction comme dans `1/2 x`",
    "`{}` is not a number": "`{}` n'est pas un nombre",
    "write one such as -0.5 or 2/3": "écrivez par exemple -0.5 ou 2/3",
    "this row holds c_j - z_j, so its corner has two readings: z, or -z": (
        "cette ligne contient les c_j - z_j, donc son coin a deux lectures\u00a0: z, ou -z"
    ),
    "label the row `-z`, with minus the value in its corner": (
        "intitulez la ligne `-z`, avec l'opposé de la valeur dans le coin"
    ),
    "row {} is read as z_j - c_j": "la ligne {} est lue comme z_j - c_j",
    "the objective's row has two readings: z_j - c_j and z, or their negatives": (
        "la ligne de l'objectif a deux lectures\u00a0: z_j - c_j et z, ou leurs opposés"
    ),
    "label it `zj-cj` for the first, or `-z` for the second": (
        "intitulez-la `zj-cj` dans le premier cas, ou `-z` dans le second"
    ),
    "an amount cannot be negative": "une quantité ne peut pas être négative",
    "give 0 or more": "donnez un nombre positif ou nul",
    "this row has {} amounts, but the table has {} columns of costs": (
        "cette ligne a {} quantités, mais le tableau a {} colonnes de coûts"
    ),
    "give one for each column": "donnez une valeur par colonne",
    "{} may state a condition that the table does not hold": (
        "{} énonce peut-être une condition qui manque au tableau"
    ),
    'put it in the table, with "-" for a forbidden cell, or remove it': (
        'reportez-la dans le tableau, avec "-" pour une case interdite, ou retirez-la'
    ),
    "only the table is read, and no number of {}": "seul le tableau est lu, et aucun nombre de {}",
    "this row has {} entries, but the first has {}": (
        "cette ligne a {} cases, mais la première en a {}"
    ),
    'give every cell, with "-" for a forbidden one': (
        'remplissez chaque case, avec "-" pour une case interdite'
    ),
    "this table has two readings: a game's payoffs, or an assignment's costs": (
        "ce tableau a deux lectures\u00a0: les gains d'un jeu, ou les coûts d'une affectation"
    ),
    "{}; or say that it is an assignment problem": (
        "{+}\u00a0; sinon, précisez qu'il s'agit d'un problème d'affectation"
    ),
    "{} may put a cost on what is not shipped": (
        "{} attribue peut-être un coût à ce qui n'est pas expédié"
    ),
    "add the dummy's costs to the table, or write it as YAML with `penalty:`": (
        "ajoutez au tableau les coûts de la ligne ou de la colonne fictive, ou écrivez-le en YAML "
        "avec `penalty:`"
    ),
    "{} may ask for integers, but not every amount is one": (
        "{} demande peut-être des valeurs entières, mais les quantités ne le sont pas toutes"
    ),
    "give whole supplies and demands, or remove it": (
        "donnez des offres et des demandes entières, ou retirez cette phrase"
    ),
    "write it as `x1, ..., x4`, or list every variable": (
        "écrivez `x1, ..., x4`, ou énumérez toutes les variables"
    ),
    "it is not clear which variables these dots stand for": (
        "on ne sait pas quelles variables ces points de suspension remplacent"
    ),
    "give it, as in `where A = ...`, or write the rows out": (
        "donnez-la, comme dans `où A = ...`, ou écrivez chaque contrainte"
    ),
    "the matrix `{}` is not given in numbers": (
        "les coefficients de la matrice `{}` ne sont pas donnés"
    ),
    "a coefficient must be a number; name a variable on the sign line": (
        "un coefficient doit être un nombre\u00a0; une variable se déclare sur la ligne des signes"
    ),
    "`{}` is in no row, and neither is any other variable of the objective": (
        "`{}` ne figure dans aucune contrainte, pas plus que les autres variables de l'objectif"
    ),
    "use the same names in both; a power is not linear": (
        "utilisez les mêmes noms partout\u00a0; une puissance n'est pas linéaire"
    ),
    "`{}` has two readings: the end of this row, or the start of the sign line": (
        "`{}` a deux lectures\u00a0: la fin de cette contrainte, ou le début de la ligne des signes"
    ),
    "put the sign line on a line of its own": (
        "écrivez les conditions de signe sur une ligne à part"
    ),
    "`{}` has two readings: the objective, or a variable": (
        "`{}` a deux lectures\u00a0: l'objectif, ou une variable"
    ),
    "rename the objective, or write its terms out in the constraint": (
        "renommez l'objectif, ou écrivez ses termes dans la contrainte"
    ),
    "`{}` stands for any of several variables": "`{}` peut désigner plusieurs variables",
    "write every row out": "écrivez chaque contrainte",
    "`{}` has two readings: a number that is not given, or a variable": (
        "`{}` a deux lectures\u00a0: un nombre qui n'est pas donné, ou une variable"
    ),
    "write its value, name it on the sign line, or remove it if it is a unit": (
        "écrivez sa valeur, ajoutez ce nom à la ligne des signes, ou retirez-le si c'est une unité"
    ),
}
