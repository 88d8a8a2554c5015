/** Laravel pluralizes with Doctrine's inflector. Its exceptions hold for a whole word only, not for `_`-joined parts. */
const UNCOUNTABLE = new Set(
  `
  advice aircraft amoyese art audio baggage bison borghese bream buffalo butter cantus carp cattle chassis
  clothing coal cod coitus compensation congoese coreopsis cotton data deer djinn education eland elk emoji
  equipment evidence faroese feedback fish flounder flour foochowese food furniture genevese genoese gilbertese
  gold homework hottentotese impatience information jedi kin kiplingese knowledge kongoese leather love lucchese
  luggage mackerel maltese management media metadata money moose music nankingese nexus niasese nutrition
  offspring oil patience pekingese people piedmontese pistoiese plankton pokemon police polish portuguese progress
  rain recommended related research rice salmon sand sarawakese shavese sheep silk soap spam staff sugar swine
  talent toothpaste traffic travel trivia trout tuna us vermontese vinegar weather wenchowese wheat whiting
  wildebeest wood wool yengeese`
    .trim()
    .split(/\s+/),
);

const IRREGULAR = new Map(
  `
  atlas:atlases blouse:blouses cafe:cafes chateau:chateaux niveau:niveaux canvas:canvases curriculum:curricula
  domino:dominoes echo:echoes gas:gases genus:genera goose:geese graffito:graffiti hippopotamus:hippopotami
  human:humans iris:irises larva:larvae leaf:leaves lens:lenses loaf:loaves memorandum:memoranda motto:mottoes
  mythos:mythoi numen:numina passerby:passersby penis:penises plateau:plateaux safe:safes thief:thieves
  tooth:teeth tornado:tornadoes trilby:trilbys turf:turfs`
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

/** The first ending that matches is replaced. */
const ENDINGS: [RegExp, string][] = [
  [/(?<=\w)(ware|media)$/, "$1"],
  [/quiz$/, "quizzes"],
  [/^ox$/, "oxen"],
  [/([ml])ouse$/, "$1ice"],
  [/(matr|vert|ind)[ie]x$/, "$1ices"],
  [/([^aeiouy]|qu)y$/, "$1ies"],
  [/gulf$/, "gulfs"],
  [/([^f])fe$|([lr])f$/, "$1$2ves"],
  [/(s|ax|test)is$/, "$1es"],
  [/([ti])um$|(tax|criteri)on$/, "$1$2a"],
  [/person$/, "people"],
  [/man$/, "men"],
  [/child$/, "children"],
  [/foot$/, "feet"],
  [/(alumn|bacill|cact|foc|fung|nucle|radi|stimul|syllab|termin|vir)us$/, "$1i"],
  [/(x|ch|ss|sh|us|alias|buffalo|hero|potato|tomato|volcano)$/, "$1es"],
  [/s?$/, "s"],
];

/** `Str::plural()`, for a word in lower case. */
export function plural(word: string): string {
  if (UNCOUNTABLE.has(word) || !/[^\W_]$/.test(word)) return word;
  const [ending = "", replacement = ""] = ENDINGS.find(([pattern]) => pattern.test(word)) ?? [];
  return IRREGULAR.get(word) ?? word.replace(ending, replacement);
}

/** Pluralizes the last word of a class name. */
export const pluralStudly = (name: string): string =>
  name.replace(/[A-Z]?[^A-Z]*$/, (word) => word.charAt(0) + plural(word.toLowerCase()).slice(1));

export const snake = (text: string): string =>
  text
    .replace(/\s+(.?)/g, (_, letter: string) => letter.toUpperCase())
    .replace(/(?<=.)(?=[A-Z])/g, "_")
    .toLowerCase();
