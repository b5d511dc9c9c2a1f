import { type Model } from "../learners/model/model.js";
type Env = Record<string, string | undefined>;
/** Off unless CODIFY_MODEL is set. No other variable, and no file of a repository, can choose the endpoint or the key. */
export declare function modelFromEnv(env: Env): Promise<Model | undefined>;
export {};
