import { expect, test } from "vitest";
import { symbolsOf } from "../../graph-model/index.ts";
import { drawnLayers, layersOf, withAttribute } from "../../language/index.ts";
import { projectOf } from "../support/scripts.ts";

const SCRIPT = `layeredimage ada:
    always "ada_body"
    group face auto:
        attribute calm default
    group extras multiple prefix "with":
        attribute hat "hat.png"
        attribute scarf
    attribute tears if_not "happy"
`;
const { statement } = symbolsOf(projectOf(SCRIPT).live.story).images.get("ada");
const layers = layersOf(statement, ["ada_face_calm", "ada_face_happy", "bo_face_sad"]);

test.each([
  ["", "ada_body ada_face_calm"],
  ["happy", "ada_body ada_face_happy"],
  ["tears", "ada_body ada_face_calm ada_tears"],
  ["tears happy", "ada_body ada_face_happy"],
  ["with_scarf with_hat", "ada_body ada_face_calm hat.png ada_extras_scarf"],
])("ada %s is drawn from %s", (attributes, images) => {
  const drawn = drawnLayers(layers, attributes.split(" ").filter(Boolean));
  expect(drawn.map(({ image }) => image).join(" ")).toBe(images);
});

test("an attribute takes the place of its own group's only", () => {
  expect(withAttribute(layers, ["calm", "with_hat"], "happy")).toEqual(["with_hat", "happy"]);
  expect(withAttribute(layers, ["with_hat"], "with_scarf")).toEqual(["with_hat", "with_scarf"]);
});
