import { expect, test } from "vitest";
import { renameImage } from "../../codegen/index.ts";
import { projectOf } from "../support/scripts.ts";

const scriptOf = (tag: string) => `define a = Character("ann", image="${tag}")
image side ${tag} = LayeredImageProxy("${tag}")
image ${tag}_hat = "#f00"
layeredimage ${tag}:
    always "${tag}_base"
    group face auto
    group outfit:
        attribute coat default
    attribute hat
label start:
    show ${tag} glad hat
    show annex behind ${tag}
    a sad "I am ann."
    hide ${tag}
`;

const filesOf = (tag: string) =>
  ["base", "face_glad", "face_sad", "outfit_coat"].map((layer) => `images/${tag}_${layer}.png`);

test("a layered image takes along its uses, its side image and the layers that it finds by name", () => {
  const { project, run, risks, text } = projectOf(scriptOf("ann"), [
    ...filesOf("ann"),
    "images/annex.png",
  ]);
  const rename = (draft) => renameImage(draft, "ann", "bea");
  expect(risks(rename)).toEqual([]);
  run(rename);
  // The base is named in the script, so its file can stay.
  expect(text()).toBe(scriptOf("bea").replace("bea_base", "ann_base"));
  expect(project.assetPaths().sort()).toEqual([
    "images/ann_base.png",
    "images/annex.png",
    ...filesOf("bea").slice(1),
  ]);
});

test.each([
  ['    image_format "art/{image}.png"\n', "bea", "its own way to find its layers"],
  ["", "Bea", "lower case"],
])("one whose layers could not follow is refused", (property, name, reason) => {
  const script = `layeredimage ann:\n${property}    attribute hat\n`;
  const { project, run, text } = projectOf(script, ["images/ann_hat.png"]);
  expect(() => run((draft) => renameImage(draft, "ann", name))).toThrow(reason);
  expect([text(), ...project.assetPaths()]).toEqual([script, "images/ann_hat.png"]);
});
