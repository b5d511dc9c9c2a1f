export { freePort } from "../../src/app/free-port.js";
