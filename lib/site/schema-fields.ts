import { isObject, type JsonObject } from "../catalog/model.ts";

export type SchemaField = { path: string; type: string; required: boolean; description: string };

function typeOf(schema: JsonObject): string {
  if ("const" in schema) return JSON.stringify(schema.const);
  if (Array.isArray(schema.enum) && schema.enum.length <= 10)
    return schema.enum.map((value) => JSON.stringify(value)).join(" | ");
  return [schema.type ?? "any"].flat().join(" | ");
}

/** A JSON Schema's fields as the rows of a table, each parent before its members. */
export function schemaFields(schema: JsonObject, parent = ""): SchemaField[] {
  const required = Array.isArray(schema.required) ? schema.required : [];
  return Object.entries(isObject(schema.properties) ? schema.properties : {}).flatMap(([name, member]) => {
    if (!isObject(member)) return [];
    const path = parent + name;
    const description = typeof member.description === "string" ? member.description : "";
    const inner = isObject(member.items) ? schemaFields(member.items, `${path}[].`) : schemaFields(member, `${path}.`);
    return [{ path, type: typeOf(member), required: required.includes(name), description }, ...inner];
  });
}
