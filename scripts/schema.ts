// Writes the JSON Schema of .github/codify.yml, for editors.
import { writeFileSync } from "node:fs";
import { z } from "zod";
import { settingsSchema } from "../src/settings/schema.js";

const schema = { ...z.toJSONSchema(settingsSchema, { io: "input" }), title: "Codify settings" };
writeFileSync(new URL("../codify.schema.json", import.meta.url), `${JSON.stringify(schema, null, 2)}\n`);
