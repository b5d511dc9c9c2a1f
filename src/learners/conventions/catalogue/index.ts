import type { Convention } from "../convention.js";
import { LINKS } from "./links.js";
import { VOICE } from "./voice.js";

export const CATALOGUE: Convention[] = [...LINKS, ...VOICE];
