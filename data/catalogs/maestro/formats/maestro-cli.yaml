formatVersion: 1
id: maestro-cli
name: Maestro CLI JSON
kind: json
summary: What the CLI prints with `--json`.
priority: 10
unknownCode: ignore
match:
  /success: false
  /error:
    type: string
fields:
  code: /error
  message: /message
  httpStatus: /details/status
  hints: /suggestion
  context: /details
example: |-
  {"success":false,"error":"resource_not_found","message":"Task with id 'task_9' not found"}
schema: maestro-cli.schema.json
