const NOUNS_AND_ADJECTIVES = `
access account adapter address admin advanced agent alert alias alternative answer app architecture area argument array
asset attribute audit automatic available backend background backup base basic batch behavior benefit best block blog
body branch browser bug button cache case category certificate challenge chapter chart class client cluster code column
command common community concept config console content context control core cost course credential current custom
dashboard data database date default dependency design detail developer device diagram different directive directory
disk domain driver dynamic editor email endpoint engine entry error event example external feature field file final
first flag flow folder font footer form format framework free frontend full further future general global goal graph
group guide guideline header health help history hook host image index input instance interface internal issue item job
key knowledge known label language latest layer layout lesson level library license lifecycle limit line link list local
log logic machine main manual member memory menu message metadata method metric middleware mode model module more
multiple name native network new next node note number object official operator order other output overview own package
page panel parameter password path pattern performance pipeline platform plugin policy port post practice prerequisite
primary private problem procedure process product profile project prompt property provider proxy public query question
queue quick recipe record reference region relationship release remote report repository request resource response
result role root route rule runtime sample schema scope screen script secret security server service setting setup simple
single site size source specific standard state static status step storage strategy string structure style summary
support syntax system tab table tag target task team template term text theme time tip token tool topic traffic tutorial
type unit usage user value variable version view volume way website window workflow workspace`;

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

const ORDINARY = new Set([...`${NOUNS_AND_ADJECTIVES} ${GRAMMAR}`.trim().split(/\s+/), ...VERBS, ...MINOR_WORDS]);

/** Whether a word in lower case is everyday English, and so unlikely to be a name. */
export const isOrdinary = (word: string): boolean =>
  [word, word.replace(/s$/, ""), word.replace(/es$/, ""), word.replace(/ies$/, "y")].some((form) =>
    ORDINARY.has(form),
  ) || /^[a-z]{3,}(?:ing|[st]ions?|ments?|ity|ities|ness|[ae]nces?|able|ally|ed)$/.test(word);

/** The verb whose `-ing` form a word is, if it is a known one. */
export function verbOf(gerund: string): string | undefined {
  const stem = gerund.toLowerCase().replace(/ing$/, "");
  return stem.length < gerund.length
    ? [stem, `${stem}e`, stem.slice(0, -1)].find((verb) => VERBS.has(verb))
    : undefined;
}
