const words = (list: string): Set<string> => new Set(list.split(" "));

const ENGLISH = words(
  "the and of to is are you your for with that this it be can will from not or by at have has if when which how what " +
    "we our use using should must there they their these then than into about more",
);

// Frequent words of other languages in the Latin script, none of them a word of English.
const OTHER = words(
  "de la el los las que en un una es por para con del se su al como más este esta puedes " +
    "le les des du et est une pour dans vous votre avec sur ce cette qui ne pas au aux " +
    "der das und ist ein eine einen sie zu den von nicht auf für im wird werden kann oder dem " +
    "um uma não você da em seu sua na ao il di che della sono questo gli " +
    "het een van je voor niet zijn och att är av og til ikke się nie jest że oraz jak " +
    "bir ve bu için ile yang dan untuk dengan ini dari anda và của các là một",
);

// Enough to tell a language, so that a long page costs no more than a short one.
const SAMPLE_WORDS = 200;

/** False only when the words show another language: a heading or a list of names counts as English. */
export function isEnglish(prose: string): boolean {
  let [english, other, count] = [0, 0, 0];
  for (const [word] of prose.matchAll(/[A-Za-z\u00c0-\u1fff\u3040-\ud7ff]+/g)) {
    const lower = word.toLowerCase();
    if (ENGLISH.has(lower)) english++;
    else if (OTHER.has(lower)) other++;
    // Scripts with no spaces pack many words into one run. An accent alone may be a name or a loan word.
    else if (/[\u0370-\u1dff\u3040-\ud7ff]/.test(word)) other += Math.ceil(word.length / 6);
    else if (/[^a-z]/.test(lower)) other += 0.5;
    if (++count === SAMPLE_WORDS) break;
  }
  return other < 1 || english > other;
}

// Codes that are also common folder names (`id`, `it`, `no`, `cs`) count only with a region.
const LOCALE =
  /(?:^|[/.])(?:(?:ar|bn|de|es|fa|fr|he|hi|hu|ja|ko|nl|pl|pt|ru|sv|th|tr|vi|zh)(?:[-_][a-z]{2,4})?|(?:cs|da|fi|id|it|nb|uk)[-_](?:cz|dk|fi|id|it|no|ua))(?:\/|\.\w+$)/i;

/** Whether a path names a language other than English, as `docs/fr/intro.md` and `intro.zh-cn.md` do. */
export const isTranslation = (path: string): boolean => LOCALE.test(path);
