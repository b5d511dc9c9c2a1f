import type { Finding } from "./finding.js";

const escapeData = (text: string) => text.replaceAll("%", "%25").replaceAll("\r", "%0D").replaceAll("\n", "%0A");
const escapeProperty = (text: string) => escapeData(text).replaceAll(":", "%3A").replaceAll(",", "%2C");

export const describeFinding = ({ message, found, suggestion }: Finding): string =>
  `${message} Found "${found}"${suggestion === null ? "" : suggestion ? `, try "${suggestion}"` : ", try removing it"}.`;

/** One workflow command, whatever the path and the text hold. */
export function annotation(finding: Finding): string {
  const { path, line, column, rule } = finding;
  const title = escapeProperty(`Codify ${rule}`);
  return `::warning file=${escapeProperty(path)},line=${line},col=${column},title=${title}::${escapeData(describeFinding(finding))}`;
}
