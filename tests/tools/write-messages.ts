// Writes the types of engine-runtime/machine/messages.ts as a Python stub. With --check it writes
// nothing, and fails if the stub is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  API,
  type Checker,
  ModuleKind,
  ScriptTarget,
  SymbolFlags,
  type Type,
  TypeFlags,
  type Symbol as TypeSymbol,
} from "typescript/sync";

const SOURCE = fileURLToPath(new URL("../../engine-runtime/machine/messages.ts", import.meta.url));
const STUB = fileURLToPath(
  new URL("../../engine-runtime/python/engine/messages.pyi", import.meta.url),
);
const HEADER = `# Written by \`npm run messages\` from machine/messages.ts. Do not edit.
# A tuple that comes from TypeScript is a list at run time.

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal, NotRequired, Protocol, TypedDict, overload
`;

/** Python implements these, so each becomes a table of functions that it must fill. */
const IMPLEMENTED = ["Operations", "Services"];
/** Python calls these by name, so each becomes one overloaded function. */
const CALLED = ["Queries", "Notifications"];
/** Messages that no function above mentions. */
const OTHERS = ["Transfer"];
/** TypeScript has one kind of number. Under these names it is an `int`, and otherwise a `float`. */
const INTEGERS = new Set([
  "line",
  "pick",
  "timer",
  "widget",
  "seed",
  "snapshot",
  "snapshots",
  "count",
]);
const PYTHON_KEYWORDS = new Set([
  "as",
  "async",
  "class",
  "def",
  "del",
  "from",
  "global",
  "in",
  "is",
  "pass",
  "with",
]);
const WIDTH = 100;

const pascalCase = (name: string): string =>
  name.replace(/(?:^|[\W_]+)(\w?)/g, (_, first) => first.toUpperCase());
const snakeCase = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** Where a type is used: the name to give it if it has none, and the field that holds it. */
interface Use {
  readonly name: string;
  readonly field: string;
}

class StubWriter {
  /** Python source, by the name that it defines. */
  readonly definitions = new Map<string, string>();
  private readonly names = new Map<number, string>();

  constructor(private readonly checker: Checker) {}

  table(name: string, type: Type): void {
    const fields = this.functionsOf(type).map(
      ({ key, parameters, result }) =>
        `    ${key}: Callable[[${parameters.map(({ python }) => python).join(", ")}], ${result}]`,
    );
    this.definitions.set(name, [`class ${name}(TypedDict):`, ...fields].join("\n"));
  }

  overloads(name: string, type: Type): void {
    const methods = this.functionsOf(type).map(({ key, parameters, result }) => {
      const typed = parameters.map(
        (parameter) => `${snakeCase(parameter.name)}: ${parameter.python}`,
      );
      const all = ["self", `_: Literal["${key}"]`, ...typed, "/"];
      return `    @overload\n    def __call__(${all.join(", ")}) -> ${result}: ...`;
    });
    this.definitions.set(name, [`class ${name}(Protocol):`, ...methods].join("\n"));
  }

  python(type: Type, use: Use): string {
    const known = this.names.get(type.id);
    if (known) return known;
    if (type.flags & TypeFlags.Unknown) return "Any";
    if (type.flags & (TypeFlags.Null | TypeFlags.Void)) return "None";
    if (type.flags & TypeFlags.String) return "str";
    if (type.flags & TypeFlags.Boolean) return "bool";
    if (type.flags & TypeFlags.Number) return INTEGERS.has(use.field) ? "int" : "float";
    if (type.isBooleanLiteralType()) return `Literal[${type.value ? "True" : "False"}]`;
    if (type.isLiteralType()) return `Literal[${JSON.stringify(type.value)}]`;
    if (!type.isUnionType() && !type.isObjectType() && !type.isIntersectionType())
      throw new Error(
        `${use.name} has the type ${this.checker.typeToString(type)}, which is not JSON.`,
      );
    const declared = this.declaredName(type);
    const isCollection = this.checker.isArrayLikeType(type) || type.getStringIndexType();
    if (!type.isUnionType() && !isCollection)
      return this.define(type, declared ?? use.name, (name) => this.typedDict(type, name));
    if (!declared) return this.alternatives(type, use).join(" | ");
    return this.define(type, declared, (name) => {
      const parts = this.alternatives(type, { name, field: "" });
      const line = `type ${name} = ${parts.join(" | ")}`;
      return line.length <= WIDTH ? line : `type ${name} = (\n    ${parts.join("\n    | ")}\n)`;
    });
  }

  private functionsOf(type: Type) {
    return type.getProperties().map((method) => {
      const [signature] = this.checker.getTypeOfSymbol(method).getCallSignatures();
      const name = pascalCase(method.name);
      const parameters = signature.getParameters().map((parameter) => ({
        name: parameter.name,
        python: this.pythonOf(parameter, name),
      }));
      const result = this.python(signature.getReturnType(), { name: `${name}Result`, field: "" });
      return { key: method.name, parameters, result };
    });
  }

  private pythonOf(symbol: TypeSymbol, owner: string): string {
    const use = { name: owner + pascalCase(symbol.name), field: symbol.name };
    return this.python(this.checker.getNonMissingTypeOfSymbol(symbol), use);
  }

  private declaredName(type: Type): string | undefined {
    if (type.getAliasTypeArguments().length > 0) return undefined;
    return (
      type.getAliasSymbol()?.name ??
      (type.isClassOrInterface() ? type.getSymbol()?.name : undefined)
    );
  }

  /** The name is registered first, since a type may contain itself. */
  private define(type: Type, name: string, write: (name: string) => string): string {
    if (this.definitions.has(name))
      throw new Error(`Two of the messages' types would be named ${name}.`);
    this.names.set(type.id, name);
    this.definitions.set(name, "");
    this.definitions.set(name, write(name));
    return name;
  }

  /** The members of a union. A collection is a union of one. */
  private alternatives(type: Type, use: Use): string[] {
    if (!type.isUnionType()) return [this.collection(type, use)];
    // The origin keeps `Shape | null` from being spread into every kind of shape.
    const origin = type.getOrigin();
    const members = (origin?.isUnionType() ? origin : type).getTypes();
    const needsTags = members.filter((member) => this.tagOf(member)).length > 1;
    const parts = members.map((member) =>
      this.python(member, { ...use, name: (needsTags ? this.tagOf(member) : "") + use.name }),
    );
    const literals = parts.flatMap((part) => /^Literal\[(.*)\]$/.exec(part)?.[1] ?? []);
    const isBool = literals.includes("True") && literals.includes("False");
    const rest = isBool
      ? literals.filter((value) => value !== "True" && value !== "False")
      : literals;
    return [
      ...parts.filter((part) => !part.startsWith("Literal[") && part !== "None"),
      ...(isBool ? ["bool"] : []),
      ...(rest.length > 0 ? [`Literal[${rest.join(", ")}]`] : []),
      ...parts.filter((part) => part === "None"),
    ];
  }

  /**
   * Tells a member of a union from the others: by its `kind` or `event`, or else by its first
   * field.
   */
  private tagOf(member: Type): string {
    if (!member.isObjectType() && !member.isIntersectionType()) return "";
    if (this.checker.isArrayLikeType(member)) return "";
    const tag = member.getProperty("kind") ?? member.getProperty("event");
    const type = tag && this.checker.getTypeOfSymbol(tag);
    const values = (type?.isUnionType() ? type.getTypes() : [type]).flatMap((value) =>
      value?.isStringLiteralType() ? [value.value] : [],
    );
    return pascalCase(values[0] ?? member.getProperties()[0]?.name ?? "");
  }

  private collection(type: Type, use: Use): string {
    const value = type.getStringIndexType();
    if (value) return `Mapping[str, ${this.python(value, use)}]`;
    const items = type.isTypeReference() ? this.checker.getTypeArguments(type) : [];
    if (!type.isTupleType()) return `Sequence[${this.python(items[0], use)}]`;
    const labels = type.getTarget().labeledElementDeclarations;
    const parts = items.map((item, index) => {
      const field = labels?.[index]?.resolve()?.name.text ?? use.field;
      return this.python(item, { ...use, field });
    });
    return `tuple[${parts.join(", ")}]`;
  }

  private interfacesIn(type: Type): readonly Type[] {
    if (type.isClassOrInterface()) return [type];
    const isReadonly = type.getAliasSymbol()?.name === "Readonly";
    const parts = type.isIntersectionType()
      ? type.getTypes()
      : isReadonly
        ? type.getAliasTypeArguments()
        : [];
    return parts.flatMap((part) => this.interfacesIn(part));
  }

  private typedDict(type: Type, name: string): string {
    const bases = type.isIntersectionType() ? this.interfacesIn(type) : (type.getBaseTypes() ?? []);
    const inherited = new Set(
      bases.flatMap((base) => base.getProperties().map((field) => field.name)),
    );
    const fields = type
      .getProperties()
      .filter((field) => !inherited.has(field.name))
      .map((field) => {
        const python = this.pythonOf(field, name);
        return {
          key: field.name,
          python: field.flags & SymbolFlags.Optional ? `NotRequired[${python}]` : python,
        };
      });
    if (fields.some(({ key }) => PYTHON_KEYWORDS.has(key))) {
      if (bases.length > 0)
        throw new Error(`${name} has a Python keyword as a field, so it cannot extend a type.`);
      const entries = fields.map(({ key, python }) => `    "${key}": ${python},\n`);
      return `${name} = TypedDict("${name}", {\n${entries.join("")}})`;
    }
    const baseNames = bases.map((base) => this.python(base, { name, field: "" }));
    const lines = fields.map(({ key, python }) => `    ${key}: ${python}`);
    return `class ${name}(${baseNames.join(", ") || "TypedDict"}):\n${lines.join("\n") || "    ..."}`;
  }
}

function stubText(api: API): string {
  const program = api.createProgram([SOURCE], {
    target: ScriptTarget.ES2023,
    module: ModuleKind.Preserve,
    strict: true,
    // So that an optional field's type comes without `undefined`.
    exactOptionalPropertyTypes: true,
  });
  const { checker } = program.getProject();
  const module = checker.getSymbolOfSourceFile(SOURCE);
  const typeNamed = (name: string): Type =>
    checker.getDeclaredTypeOfSymbol(checker.getMemberInModuleExports(module, name));
  const writer = new StubWriter(checker);
  for (const name of IMPLEMENTED) writer.table(name, typeNamed(name));
  for (const name of CALLED) writer.overloads(name, typeNamed(name));
  for (const name of OTHERS) writer.python(typeNamed(name), { name, field: "" });
  return `${[HEADER.trimEnd(), ...writer.definitions.values()].join("\n\n")}\n`;
}

const api = new API();
try {
  const text = stubText(api);
  if (!process.argv.includes("--check")) writeFileSync(STUB, text);
  else if (readFileSync(STUB, "utf8") !== text) {
    console.error(
      "engine-runtime/python/engine/messages.pyi is out of date. Run: npm run messages",
    );
    process.exitCode = 1;
  }
} finally {
  api.close();
}
