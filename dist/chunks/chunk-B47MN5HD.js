import { createRequire as bundleRequire } from "node:module";
const require = bundleRequire(import.meta.url);

// src/days.ts
var DAY = 864e5;
var dayOf = (time) => time.toISOString().slice(0, 10);
var daysBefore = (time, days) => dayOf(new Date(time.getTime() - days * DAY));

export {
  dayOf,
  daysBefore
};
