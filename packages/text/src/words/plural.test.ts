import { expect, test } from "vitest";
import { pluralOf } from "./plural.js";

test.each([
  ["a hard ch", "epoch/epochs, stomach/stomachs, monarch/monarchs, arch/arches, search/searches"],
  ["a doubled z", "quiz/quizzes, fez/fezzes, waltz/waltzes, buzz/buzzes"],
  ["old plurals", "child/children, person/people, woman/women, tooth/teeth, mouse/mice, ox/oxen"],
  ["-f and -fe", "leaf/leaves, shelf/shelves, knife/knives, life/lives, roof/roofs, safe/safes"],
  ["-o", "hero/heroes, potato/potatoes, photo/photos, repo/repos"],
  ["Greek and Latin", "analysis/analyses, axis/axes, criterion/criteria, vertex/vertices, index/indexes"],
  ["one form", "sheep/sheep, series/series, aircraft/aircraft, software/software, chassis/chassis"],
  [
    "compounds",
    "grandchild/grandchildren, fireman/firemen, sales person/sales people, rootChild/rootChildren",
  ],
  ["false compounds", "human/humans, German/Germans, box/boxes, blouse/blouses, mongoose/mongooses"],
  ["a first capital", "Box/Boxes, Child/Children, Person/People, City/Cities, iPhone/iPhones"],
  ["all capitals", "FILE/FILES, BOX/BOXES, CHILD/CHILDREN, KEY/KEYS, MATCH/MATCHES, LOG_ENTRY/LOG_ENTRIES"],
  ["more capitals", "STRING/STRINGS, COLUMN/COLUMNS, NIGHT/NIGHTS, OX/OXEN, CAFÉ/CAFÉS, OBJECT/OBJECTS"],
  ["capitals of an odd shape", "SPHERE/SPHERES, EXCERPT/EXCERPTS, TRIUMPH/TRIUMPHS, AX/AXES"],
  ["initialisms", "API/APIs, ID/IDs, PDF/PDFs, CPU/CPUs, TTY/TTYs, OS/OSes, userID/userIDs, MP3/MP3s"],
  ["names of Object's members", "constructor/constructors"],
])("knows %s", (_, list) => {
  const singulars = list.split(", ").map((pair) => pair.split("/")[0]);
  expect(singulars.map((singular) => `${singular}/${pluralOf(singular)}`).join(", ")).toBe(list);
});
