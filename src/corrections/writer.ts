/** The skill that a commit's trailer, or a line of a PR's body, names as the writer: `Skill: release-notes`. */
export const writerIn = (text: string | null | undefined): string | undefined =>
  /^(?:[-*] )?\*{0,2}Skill(?::\*{0,2}|\*\*:) {1,3}`?\/?([\w.-]{1,64}(?::[\w.-]{1,64})?)`?[ \t\r]*$/im.exec(
    text ?? "",
  )?.[1];
