import { z } from "zod";
import * as field from "./field-types.ts";

const step = z.strictObject({
  text: field.prose.describe("What to do, and when to choose it."),
  command: field.prose
    .optional()
    .describe("A shell command. A <placeholder> is filled from the template slot or context key of the same name."),
  risky: z.boolean().optional().describe("The command destroys data or overrides a safeguard."),
});

const specialCase = z
  .strictObject({
    title: field.prose.describe("The situation, worded to follow 'When'."),
    message: field.oneOrMany(field.prose).optional().describe("Applies when the message contains one of these."),
    when: field.condition.optional().describe("Applies when the envelope passes these tests."),
    verdict: field.verdict.optional(),
    why: field.prose.optional(),
    steps: z.array(step).default([]).describe("Given in place of the entry's own steps."),
  })
  .refine((value) => value.message || value.when, "needs `message` or `when`");

export const entrySchema = z.strictObject({
  code: field.code.describe("The code exactly as the tool prints it."),
  title: field.prose.optional().describe("A name for a code that is only a number."),
  summary: field.prose.describe("What it means, in one sentence."),
  brief: z.boolean().default(false).describe("Marks a short entry that is not a full guide."),
  details: field.markdown.optional().describe("Further explanation, in Markdown."),
  causes: z.array(field.prose).default([]).describe("The usual causes, most common first."),
  exitCodes: field.oneOrMany(field.exitCode).default([]).describe("The exit codes that it normally comes with."),
  otherExitCodes: z
    .array(z.strictObject({ exit: field.exitCode, when: field.prose }))
    .default([])
    .describe("Exit codes under another mode or version."),
  httpStatus: field.oneOrMany(field.httpStatus).default([]),
  verdict: field.verdict.default("unknown").describe("Whether running it again can help."),
  why: field.prose.optional().describe("The reason for the verdict."),
  retryAfterMs: z.int().min(0).optional().describe("The wait to use when the output names none."),
  backoff: field.prose.optional().describe("How to space further tries."),
  steps: z.array(step).default([]).describe("Recovery steps, in order."),
  cases: z.array(specialCase).default([]).describe("Advice for particular situations. The first that fits is used."),
  example: field.output.optional().describe("Output that decodes to this entry."),
  messages: z.array(field.template).default([]).describe("Message templates that no other program prints."),
  commonMessages: z
    .array(field.template)
    .default([])
    .describe("Templates that other programs print too. They count only with other evidence of the tool."),
  aliases: z.array(field.code).default([]).describe("Other names for the same failure."),
  keywords: z.array(field.prose).default([]).describe("Symptoms in plain words, for search."),
  versions: z.array(field.id).default([]).describe("Ids from the catalog's `versions`."),
  retired: z
    .strictObject({ note: field.prose.optional(), replacedBy: field.oneOrMany(field.code).default([]) })
    .optional()
    .describe("Set when the tool no longer prints the code."),
  discrepancy: field.prose.optional().describe("Where the specification and the tool disagree."),
  topic: field.id.optional().describe("Links entries for the same failure in other catalogs, such as not-found."),
  related: z.array(field.code).default([]).describe("Codes of this catalog, or catalog/code for another."),
  endpoints: z.array(field.prose).default([]).describe("Endpoints that return it, such as GET /api/tasks."),
  sources: z.array(field.source).default([]),
});

export const codesFileSchema = z.strictObject({
  formatVersion: field.formatVersion,
  codes: z.array(entrySchema),
});

export type EntryData = z.output<typeof entrySchema>;
export type EntryInput = z.input<typeof entrySchema>;
export type CatalogStep = z.output<typeof step>;
