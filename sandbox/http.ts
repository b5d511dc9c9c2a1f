import type { z } from "zod";
import { CAPS } from "./caps.js";

export interface Answer {
  status: number;
  /** A Buffer is sent as it is, anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
}

export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
    private readonly more: { errors?: unknown[]; headers?: Answer["headers"] } = {},
  ) {
    super(message);
  }

  get answer(): Answer {
    const { status, message, more } = this;
    const body = {
      message,
      errors: more.errors,
      documentation_url: "https://docs.github.com/rest",
      status: `${status}`,
    };
    return { status, body, headers: more.headers };
  }
}

export const ok = (body: unknown): Answer => ({ status: 200, body });

export const created = (body: unknown): Answer => ({ status: 201, body });

export const NO_CONTENT: Answer = { status: 204 };

export const invalid = (resource: string, message: string, field?: string): ApiError =>
  new ApiError(422, "Validation Failed", { errors: [{ resource, code: "custom", field, message }] });

export function found<T>(value: T | undefined): T {
  if (value === undefined) throw new ApiError(404, "Not Found");
  return value;
}

export function parseBody<T>(schema: z.ZodType<T>, body: unknown): T {
  const result = schema.safeParse(body);
  if (result.success) return result.data;
  const errors = result.error.issues.map(({ path, message }) => ({ code: "custom", field: path.join("."), message }));
  throw new ApiError(422, "Validation Failed", { errors });
}

/** The items that `page` and `per_page` ask for, and the Link header that leads to the others. */
export function pageOf<T>(url: URL, all: readonly T[], usual = 30) {
  const asked = (name: string) => Math.max(0, Math.floor(Number(url.searchParams.get(name))));
  const size = Math.min(asked("per_page"), CAPS.page) || usual;
  const page = asked("page") || 1;
  const last = Math.ceil(all.length / size);
  const pages = { ...(page > 1 && { prev: page - 1, first: 1 }), ...(page < last && { next: page + 1, last }) };
  const links = Object.entries(pages).map(([rel, number]) => {
    const target = new URL(url);
    target.searchParams.set("page", `${number}`);
    return `<${target}>; rel="${rel}"`;
  });
  const headers = links.length > 0 ? { link: links.join(", ") } : undefined;
  return { items: all.slice((page - 1) * size, page * size), headers, page };
}

export async function paged<T>(url: URL, all: readonly T[], toJson: (item: T) => unknown): Promise<Answer> {
  const { items, headers } = pageOf(url, all);
  return { status: 200, body: await Promise.all(items.map(toJson)), headers };
}
