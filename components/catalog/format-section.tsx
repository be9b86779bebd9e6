import type { ReactNode } from "react";
import type { Format } from "@/lib/catalog/model";
import { schemaPath } from "@/lib/site/paths";
import { schemaFields } from "@/lib/site/schema-fields";
import { Example } from "../example";
import { Table } from "../ui/table";
import { prose } from "../ui/text";

export function FormatSection({ format, basePath }: { format: Format; basePath: string }): ReactNode {
  const fields = format.kind === "json" && format.schema ? schemaFields(format.schema) : undefined;
  const rows = fields?.map(({ path, type, required, description }) => [
    prose(`\`${path}\``),
    type,
    required ? "Yes" : "No",
    prose(description),
  ]);
  return (
    <div className="space-y-3 pb-4">
      <h3 className="font-semibold">{format.name}</h3>
      {format.summary && <p>{prose(format.summary)}</p>}
      {rows && <Table label={format.name} head={["Field", "Type", "Required", "Meaning"]} rows={rows} />}
      {rows && (
        <p>
          <a className="link text-sm" download href={basePath + schemaPath(format)}>
            Download the JSON Schema
          </a>
        </p>
      )}
      {format.example && <Example output={format.example} basePath={basePath} />}
    </div>
  );
}
