import { type Table, table } from "./phrases.js";

/** Each stem with each pair of endings, British first. */
const inflect = (stems: string, endings: string): Table =>
  stems
    .split(/\s+/)
    .flatMap((stem) => table(endings).map(([british, american]): Table[number] => [stem + british, stem + american]));

/** Words whose British and American spellings differ, and are each wrong in the other. */
export const BRITISH_TO_AMERICAN: Table = [
  ...inflect(
    `apolog author capital categor central container custom deserial emphas final general initial local material maxim
    memor minim modern normal optim organ parameter personal priorit random real recogn sanit serial special stabil
    standard summar synchron token util virtual visual`,
    "ise>ize, ised>ized, ising>izing, isation>ization, isations>izations, isable>izable, iser>izer",
  ),
  ...inflect(
    "author categor custom initial minim normal optim organ priorit recogn serial summar synchron util visual",
    "ises>izes",
  ),
  ...inflect("anal", "yse>yze, ysed>yzed, ysing>yzing, yser>yzer"),
  ...inflect("behavi col fav flav hon lab neighb", "our>or, ours>ors, oured>ored, ouring>oring, oural>oral"),
  ...inflect("cancel label model travel signal tunnel level", "led>ed, ling>ing"),
  ...table(`favourite>favorite, favourites>favorites, colourful>colorful, neighbourhood>neighborhood, centre>center,
    centres>centers, centred>centered, fibre>fiber, catalogue>catalog, catalogues>catalogs, defence>defense, grey>gray,
    artefact>artifact, artefacts>artifacts, fulfil>fulfill, enrol>enroll, enrolment>enrollment, judgement>judgment`),
];

/** British spellings whose American form is also a British word, so that they cannot be turned around. */
export const ONLY_BRITISH: Table = table(`licence>license, licences>licenses, programme>program, programmes>programs,
  practise>practice, metre>meter, metres>meters, learnt>learned, spelt>spelled, focussed>focused`);
