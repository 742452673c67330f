import { type ImageLayer, memoized, type StatementOf, stringValue } from "../graph-model/index.ts";
import { parseLayers } from "../importer/index.ts";

/** One picture of a layered image. */
export interface Layer {
  /** Null for a layer that is always drawn. */
  readonly attribute: string | null;
  readonly group: string | null;
  /** Whether the attributes of its group exclude each other. */
  readonly isExclusive: boolean;
  readonly isDefault: boolean;
  /** The name or the path of its picture. Null if it has none, or Python makes it. */
  readonly image: string | null;
  /** Whether `image` comes from the names of the image, the group and the attribute. */
  readonly isImplied: boolean;
  /** Lists of attributes of which all, any or none must be shown. */
  readonly needs: Readonly<Record<"all" | "any" | "not", readonly string[]>>;
}

/** A group that takes every image whose name begins in a certain way. */
interface AutoGroup extends Layer {
  readonly start: string;
  readonly prefix: string;
}

type Properties = ImageLayer["properties"];

const textOf = (source: string | undefined): string =>
  source ? (stringValue(source) ?? source) : "";

const wordsOf = (source = ""): string[] => source.match(/[\p{L}\p{N}_-]+/gu) ?? [];

const needsOf = (properties: Properties): Layer["needs"] => ({
  all: wordsOf(properties.if_all),
  any: wordsOf(properties.if_any),
  not: wordsOf(properties.if_not),
});

/** The layers as they are written, from back to front. Of an `if`, only the `else` is known. */
export const declaredLayers = memoized(({ name, body }: StatementOf<"layeredimage">) => {
  const layers: (Layer | AutoGroup)[] = [];
  const read = (holder: ImageLayer, path: readonly string[]): void => {
    const isGroup = holder.kind === "group";
    for (const layer of holder.layers) {
      if (!("layers" in layer)) continue;
      const properties = { ...(isGroup && holder.properties), ...layer.properties };
      const owner = layer.kind === "group" ? layer : isGroup ? holder : null;
      const prefix = properties.prefix ? `${textOf(properties.prefix)}_` : "";
      const variant = textOf(layer.properties.variant) || [];
      const common = {
        group: owner?.name ?? null,
        isExclusive: owner !== null && owner.name !== "multiple" && !properties.multiple,
        isDefault: properties.default !== undefined && properties.default !== "False",
        needs: needsOf(properties),
        image: stringValue(layer.image ?? ""),
        isImplied: false,
      };
      if (layer.kind === "group") {
        const own = [path, layer.name === "multiple" ? [] : layer.name, variant].flat();
        read(layer, own);
        if (properties.auto)
          layers.push({ ...common, attribute: null, start: `${own.join("_")}_`, prefix });
      } else if (layer.kind === "attribute") {
        const isImplied = !layer.image && !layer.atl && !properties.null;
        const image = isImplied ? [path, variant, layer.name].flat().join("_") : common.image;
        layers.push({ ...common, attribute: prefix + layer.name, image, isImplied });
      } else if (layer.kind === "always" || layer.kind === "else")
        layers.push({ ...common, attribute: null });
    }
  };
  const image = parseLayers("image", "", body);
  read(image, name);
  return { layers, properties: image.properties };
});

/** Every layer, with those that `auto` groups find among some images' names. */
export function layersOf(
  statement: StatementOf<"layeredimage">,
  images: readonly string[],
): Layer[] {
  const { layers, properties } = declaredLayers(statement);
  const format = stringValue(properties.image_format ?? "");
  const formatted = (image: string | null): string | null =>
    image && format
      ? format.replaceAll("{name}", statement.name.join(" ")).replaceAll("{image}", () => image)
      : image;
  return layers.flatMap((layer): Layer[] => {
    if (!("start" in layer)) return [{ ...layer, image: formatted(layer.image) }];
    const isListed = (attribute: string): boolean =>
      layers.some((other) => other.group === layer.group && other.attribute === attribute);
    return images
      .filter((image) => image.startsWith(layer.start) && !image.includes(" "))
      .map((image) => {
        const attribute = layer.prefix + image.slice(layer.start.length);
        return { ...layer, image, attribute };
      })
      .filter(({ attribute }) => !isListed(attribute));
  });
}

/** Some attributes with one more, and without those that it excludes. */
export function withAttribute(
  layers: readonly Layer[],
  attributes: readonly string[],
  added: string,
): string[] {
  const groupsOf = (attribute: string): (string | null)[] =>
    layers.flatMap((one) => (one.attribute === attribute && one.isExclusive ? [one.group] : []));
  const taken = groupsOf(added);
  const stays = (attribute: string): boolean =>
    attribute.replace(/^-/, "") !== added &&
    !groupsOf(attribute).some((group) => taken.includes(group));
  return [...attributes.filter(stays), added];
}

/** The layers that are drawn with some attributes. */
export function drawnLayers(layers: readonly Layer[], attributes: readonly string[]): Layer[] {
  const defaults = layers.flatMap((one) => (one.isDefault && one.attribute) || []);
  const shown = attributes.reduce((all, one) => withAttribute(layers, all, one), defaults);
  const isShown = (attribute: string): boolean => shown.includes(attribute);
  return layers.filter(
    ({ attribute, needs }) =>
      (attribute === null || isShown(attribute)) &&
      needs.all.every(isShown) &&
      !needs.not.some(isShown) &&
      (needs.any.length === 0 || needs.any.some(isShown)),
  );
}
