// Writes docs/conventions.md from the catalogue: npx tsx scripts/conventions.ts
import { writeFileSync } from "node:fs";
import { renderCatalogue } from "./render-catalogue.js";

writeFileSync(new URL("../docs/conventions.md", import.meta.url), renderCatalogue());
