const NOUNS = new Set(
  `access account adapter address admin agent alert alias answer app architecture area argument array asset attribute
audit backend background backup batch behavior benefit block blog body branch browser bug button cache case category
certificate challenge chapter chart class client cluster code column command community concept config console
content context control cost course credential dashboard data database date dependency design detail developer
device diagram directive directory disk domain driver editor email endpoint engine entry error event example feature
field file flag flow folder font footer form format framework frontend goal graph group guide guideline header
health help history hook host image index input instance interface issue item job key knowledge label language layer
layout lesson level library license lifecycle limit line link list log logic machine member memory menu message
metadata method metric middleware mode model module name network node note number object operator order output
overview package page panel parameter password path pattern performance pipeline platform plugin policy port post
practice prerequisite problem procedure process product profile project prompt property provider proxy query
question queue recipe record reference region relationship release report repository request resource response
result role root route rule runtime sample schema scope screen script secret security server service setting setup
site size source state status step storage strategy string structure style summary support syntax system tab table
tag target task team template term text theme time tip token tool topic traffic tutorial type unit usage user value
variable version view volume way website window workflow workspace`.split(/\s+/),
);

const ADJECTIVES = `
advanced alternative automatic available base basic best common core current custom default different dynamic
external final first free full further future general global internal known latest local main manual more multiple
native new next official other own primary private public quick remote simple single specific standard static`;

/** Verbs that start an instruction or the heading of a task. */
export const VERBS = new Set(
  `add apply build call change check choose click clone configure connect convert copy create customize debug define
delete deploy disable download edit enable enter explore export fetch find generate get handle implement import include
initialize install integrate learn load make manage migrate modify monitor move open pass prepare publish read register
remove render replace restart restore retrieve review run save search select send set share specify start stop store test
troubleshoot try understand uninstall update upgrade upload use validate verify work write`.split(/\s+/),
);

/** Words that title case leaves in lower case. */
export const MINOR_WORDS = new Set(
  "a an and as at but by for from in into nor of off on onto or out over per the to up via vs with".split(" "),
);

const GRAMMAR = `about after all are before between can do does how is it its my not our should that this what when where
which why will without you your`;

const ORDINARY = new Set([...`${ADJECTIVES} ${GRAMMAR}`.trim().split(/\s+/), ...NOUNS, ...VERBS, ...MINOR_WORDS]);

const singulars = (word: string): string[] => [
  word,
  word.replace(/s$/, ""),
  word.replace(/es$/, ""),
  word.replace(/ies$/, "y"),
];

export const isCommonNoun = (word: string): boolean => singulars(word).some((form) => NOUNS.has(form));

/** Whether a word in lower case is everyday English, and so unlikely to be a name. */
export const isOrdinary = (word: string): boolean =>
  singulars(word).some((form) => ORDINARY.has(form)) ||
  /^[a-z]{3,}(?:ing|[st]ions?|ments?|ity|ities|ness|[ae]nces?|able|ally|ed)$/.test(word);

/** The verb whose `-ing` form a word is, if it is a known one. */
export function verbOf(gerund: string): string | undefined {
  const stem = gerund.toLowerCase().replace(/ing$/, "");
  return stem.length < gerund.length
    ? [stem, `${stem}e`, stem.slice(0, -1)].find((verb) => VERBS.has(verb))
    : undefined;
}
