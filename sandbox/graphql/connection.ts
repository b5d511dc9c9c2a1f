import { GraphQLError } from "graphql";
import { CAPS } from "../caps.js";

type Items<T> = (most: number) => Promise<readonly T[]> | readonly T[];

/** GitHub refuses the nodes of a list whose length is not given. */
export function connection<T>(items: Items<T>, toNode: (item: T) => unknown) {
  return ({ first }: { first?: number }) => ({
    totalCount: async () => (await items(Number.POSITIVE_INFINITY)).length,
    async nodes() {
      if (!first || first > CAPS.page) {
        const extensions = { type: first ? "EXCESSIVE_PAGINATION" : "MISSING_PAGINATION_BOUNDARIES" };
        throw new GraphQLError(`You must provide a \`first\` value of at most ${CAPS.page}.`, { extensions });
      }
      return (await items(first)).slice(0, first).map(toNode);
    },
  });
}
