import { expect, test } from "vitest";
import { SearchIndex } from "../../src/text/search.js";

test("an index gives the same scores whatever it was asked before", () => {
  const items = ["Link to pages by path", "Give a table a heading", "A heading has no link", "Name the image", ""];
  const make = () => new SearchIndex(items, { text: { text: (item) => item } });
  const used = make();
  for (const query of ["link", "table heading", "link", "", "image path", "pages", "heading link name"])
    expect(used.search(query)).toEqual(make().search(query));
  expect(used.search("heading link")[0]).toMatchObject({ item: "A heading has no link", shared: ["heading", "link"] });
});
