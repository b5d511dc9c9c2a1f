// Long words of technical writing. `stem/,s,ed` stands for the stem with each ending, here the first one empty.
const WORDS = `
ability absolute accept/,s,ed,able access/,ed,ible accessibility accommodate according/,ly account/,s achiev/e,ed
across actually adapter/,s addition/,al,ally address/,es administrator/,s advanced advantage/,s against algorithm/,s
already alternative/,s,ly although always analysis animation/,s another anything anywhere appear/,s application/,s
appropriate/,ly architecture argument/,s assign/,ed,ment associat/e,ed asynchronous/,ly attribute/,s
authenticat/e,ed,ion authorization automatic/,ally availab/le,ility background because before beginning behavior/,s
benefit/,s between boolean browser/,s building business calculat/e,ed,ion callback/,s capabilit/y,ies categor/y,ies
certificate/,s challenge/,s changes character/,s children collection/,s column/,s combination command/,s comment/,s
communicat/e,ion community comparison compatib/le,ility complet/e,ed,ely component/,s concept/,s condition/,s,al
configur/e,ed,es,ing,ation,ations connect/,s,ed,ing,ion,ions consider consistent/,ly container/,s contain/,s,ing
content/,s continu/e,ous contribut/e,ing,ion convenient convention/,s correct/,ly corresponding creating credential/,s
current/,ly customiz/e,ed,ation dashboard/,s database/,s default/,s defining definite/,ly definition/,s demonstrate/,s
dependenc/y,ies depending deploy/,ed,ing deployment/,s deprecated describe/,s,d description/,s destination
detail/,s,ed determine/,s,d develop/,er,ers,ing,ment differen/t,ce,ces,tly direct/,ly,ive,ives,ory,ories disabled
display/,s,ed distribut/ed,ion document/,s,ation download/,s,ed dynamic/,ally easily efficient/,ly element/,s
embedding/,s enabled encrypt/,ed,ion endpoint/,s environment/,s equivalent especially essential everything exactly
example/,s exception/,s execut/e,ed,ion existing expected experience experiment/,al explanation explicit/,ly
export/,ed expression/,s extension/,s external feature/,s finally flexib/le,ility following format/,s,ted,ting
framework/,s frequent/,ly function/,s,ality further generat/e,ed,es,ing,ion guarantee/,d handling hierarchy however
identif/y,ier immediate/,ly implement/,s,ed,ation important import/,ed,ing includ/e,ed,es,ing independent/,ly
indicate/,s individual information infrastructure initial/,ize,ized install/,ed,ing,ation instance/,s instead
instruction/,s integrat/e,ion,ions interact/,ive,ion interface/,s internal introduc/e,ed,tion knowledge language/,s
learning length librar/y,ies location/,s machine/,s maintain maintenance management manual/,ly maximum mechanism
message/,s metadata method/,s middleware migrat/e,ing,ion minimum modif/y,ied multiple namespace/,s navigat/e,ion
necessar/y,ily network/,s notification/,s object/,s occur/,red,rence official operation/,s operator/,s
optimiz/e,ed,ation option/,s,al,ally organization/,s original otherwise overrid/e,den,ing package/,s parallel
parameter/,s particular password/,s pattern/,s performance permission/,s persistent platform/,s possib/le,ility
practice/,s prefer/,red,ence prerequisite/,s previous/,ly privilege/,s probably problem/,s procedure/,s
process/,es,ed,ing production programmatically project/,s propert/y,ies protocol/,s provid/e,ed,es,er,ing published
question/,s receiv/e,ed,es recommend/,s,ed redirect/,s,ed reference/,s,d register/,ed relationship/,s relative
release/,s,d relevant remember render/,ed,ing replace/,d,ment repositor/,y,ies represent/,s,ation request/,s,ed
require/,d,s,ment,ments resource/,s respective/,ly response/,s responsible result/,s retriev/e,ed,al return/,s,ed,ing
running scenario/,s script/,s section/,s security select/,ed,ion separat/e,ed,ely sequence service/,s setting/,s
several should significant similar/,ly software solution/,s something sometimes specif/ic,ically,ied,ies,y standard
statement/,s storage strateg/y,ies structure/,s,d subscription/,s success/,ful,fully suggest/,ed,ion support/,s,ed
syntax system/,s template/,s temporary terminal therefore threshold transaction/,s transform/,ation transition/,s
troubleshooting tutorial/,s typical/,ly understand/,ing unfortunately unique unnecessary updat/ed,ing upgrad/e,ing
usually validat/e,ion variable/,s various version/,s visualiz/e,ation website/,s whether without workflow/,s writing`;

// Real words that are one slip away from a word above.
const REAL = `
adaptors addressees adopters alterative alteratives analyses anther bowser bowsers browses categorise changs commends
compete competed crating dependences descried descries eternal exiting fallowing fellowing guarantied handing imparted
imparting instal instillation instilled instilling larning leaning locution locutions massages minium overrode
passibility passible patten pattens patters pervious perviously precessed precesses precessing relace relaced
releasees retuned retuning scrips sittings strategise stricture strictured strictures suctions transection
transections`;

const SHORTEST = 6;
// A shorter word that loses or changes a letter too often makes another word.
const SHORTEST_FOR_ANY_SLIP = 8;

function addSlips(word: string, typos: Map<string, string>): void {
  for (let at = 1; at < word.length - 1; at++) {
    const head = word.slice(0, at);
    const letter = word.charAt(at);
    const next = word.charAt(at + 1);
    const tail = word.slice(at + 2);
    typos.set(head + next + letter + tail, word);
    typos.set(head + letter + letter + next + tail, word);
    if (letter === next || word.length >= SHORTEST_FOR_ANY_SLIP - 1) typos.set(head + next + tail, word);
    if (word.length < SHORTEST_FOR_ANY_SLIP || !"aeiou".includes(letter)) continue;
    for (const vowel of "aeiou") typos.set(head + vowel + next + tail, word);
  }
}

function listTypos(): Map<string, string> {
  const words = WORDS.trim()
    .split(/\s+/)
    .flatMap((entry) => {
      const [stem = "", endings = ""] = entry.split("/");
      return endings.split(",").map((ending) => stem + ending);
    });
  const typos = new Map<string, string>();
  for (const word of words) if (word.length >= SHORTEST) addSlips(word, typos);
  for (const word of [...words, ...REAL.trim().split(/\s+/)]) typos.delete(word);
  return typos;
}

let typos: Map<string, string> | undefined;

/** The common word that this one, in lower case, misses by one slip: two letters swapped, or one doubled or lost. */
export function wordMeantBy(word: string): string | undefined {
  typos ??= listTypos();
  return typos.get(word);
}
