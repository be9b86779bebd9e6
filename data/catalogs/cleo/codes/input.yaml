formatVersion: 1
codes:
  - code: E_INPUT_MISSING
    summary: The command lacks an argument or flag that it needs.
    causes:
      - "`cleo complete` was run without notes."
      - "`cleo add` was run without a description, which the settings require."
      - No task ID was given, or nothing to update.
    exitCodes: [1, 2, 6, 64]
    verdict: fix-first
    why: The command line itself is incomplete.
    steps:
      - text: Add what the message names. The command's help lists its flags.
        command: cleo <command> --help
    cases:
      - title: completion notes are missing
        message: [completion notes]
        steps:
          - text: Say what was done.
            command: cleo complete <id> --notes <text>
      - title: the description is missing
        message: [description is required]
        steps:
          - text: Add one.
            command: cleo add <title> --description <text>
      - title: nothing was given to update
        message: [no updates specified]
        steps:
          - text: Add a flag for the field to change, such as `--priority`.
            command: cleo update --help
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_INPUT_MISSING","message":"Task ID is required","exitCode":2}}
    messages:
      - "Description is required (config: validation.requireDescription=true)"
      - Completion notes required. Use --notes 'description' or --skip-notes to bypass.
      - "Phase slug required. Usage: cleo phase set <slug>"
      - "Phase slug required. Usage: cleo phase start <slug>"
      - "Phase slug required. Usage: cleo phase complete <slug>"
      - "Phase slug required. Usage: cleo phase delete <slug> --reassign-to <phase> --force"
      - "Both old and new phase names required. Usage: cleo phase rename <old> <new>"
      - "Phase slug required. Usage: cleo phases show <phase>"
    commonMessages:
      - Task ID required
      - No updates specified
      - Search query required
      - Config path required
      - Both path and value are required
      - Task ID is required
      - TodoWrite state file required
      - --id requires a value
      - --field requires a value
      - --status requires a value
      - --limit requires a number
      - --threshold requires a value (0-1)
      - --format requires a value
      - Note text required
      - Action text required
      - Export file is required
      - Label cannot be empty
      - "'show' requires a label argument"
      - Log ID required
      - Action required
      - Description required
      - Missing arguments for 'file' command
      - Phase slug required
      - Phase deletion requires --force flag for safety
      - "Required: from-task, to-task, type"
      - --reason is required for reopening tasks
      - No action specified
      - Skill name required
      - Agent ID required for installation
      - At least one task ID is required
    keywords: [forgot argument, description required, completion notes]
    versions: [spec, bash]
    retired:
      replacedBy: [E_INVALID_INPUT]
    topic: missing-input
    related: [E_INPUT_INVALID, E_MISSING_ARGUMENT]
    sources:
      - title: scripts/add-task.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/add-task.sh

  - code: E_INPUT_INVALID
    summary: An argument has a value that the command does not accept.
    causes:
      - A flag or subcommand is misspelled.
      - The value breaks a rule of the hierarchy, such as an epic with a parent.
    exitCodes: [1, 2, 6, 64]
    verdict: fix-first
    why: The same value is rejected each time.
    steps:
      - text: Compare the value in the message with the command's help.
        command: cleo <command> --help
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_INPUT_INVALID","message":"Epic tasks cannot have a parent - they must be root-level","exitCode":2}}
    messages:
      - Epic tasks cannot have a parent - they must be root-level
      - Subtask tasks require a parent - specify with --parent
      - "Invalid parent ID format: {parent-id} (must be T### format)"
      - "Invalid phase format: {phase} (must be lowercase alphanumeric with hyphens)"
      - "Invalid label format: {label} (must be lowercase alphanumeric with hyphens/periods)"
      - "Invalid status: {status} (must be pending|active|blocked)"
      - Data version newer than schema in {file} - upgrade cleo
      - "Invalid task type: {new-type} (must be epic|task|subtask)"
    commonMessages:
      - "Invalid task ID format: {id}"
      - --only-labels and --exclude-labels cannot be used together
      - "Invalid category: {filter-category}"
      - "Invalid relevance: {filter-relevance}"
      - "Unknown section: {section}"
      - --period must be a positive integer
      - "Invalid format: {format}"
      - "Invalid children strategy: {children-strategy} (must be block|orphan|cascade)"
      - Cascade deletion is disabled in configuration
      - "Reason must be 5-300 characters (provided: {reason})"
      - "Cascade limit must be a number: {cascade-limit}"
      - "Cascade would delete {total-affected} tasks (limit: {cascade-limit})"
      - "Unknown argument: {value}"
      - Multiple task IDs provided
      - "Unknown format: {format}"
      - "Unexpected argument: {value}"
      - Invalid JSON in {todowrite-input}
      - Multiple queries provided
      - "Invalid status: {status-filter}"
      - "Limit must be a positive integer: {limit}"
      - "Unknown command: {command}"
      - --days must be a positive integer
      - --since must be in YYYY-MM-DD format
      - --until must be in YYYY-MM-DD format
      - "Invalid --on-conflict mode: {mode} (must be duplicate|rename|skip|fail)"
      - "Invalid --on-missing-dep mode: {mode} (must be strip|placeholder|fail)"
      - "Invalid subcommand: {value}"
      - --include-archive (--all) and --archive-only (--archived) cannot be used together
      - "Invalid verification status: {value}"
      - "Invalid task type: {task-type-filter}"
      - "Invalid action: {action}"
      - "Invalid actor: {actor}"
      - "Invalid file type: {file-type}"
      - Data version ({current-version}) newer than schema ({expected-version})
      - Data version ({current-version}) is newer than schema ({expected-version})
      - Major version upgrade detected
      - Major version upgrade detected (e.g., 0.x → 2.x)
      - Incompatible version - manual intervention required
      - "Invalid JSON in backup: {filename}"
      - Validation failed after rollback
      - --count must be a positive integer
      - Invalid phase name '{new-name}'
      - "Unknown flag: {value}. Valid flags: --reassign-to, --force"
      - "Invalid format: {format} (must be text or json)"
      - "Invalid relationship type: {rel-type}"
      - "Invalid method: {method}"
      - Cannot reopen to 'done' status
      - "Invalid backup type: {backup-type}"
      - "Size mismatch after migration: {source-size} != {target-size}"
      - Migration validation failed for {source-path}
      - "Invalid period: {period}"
      - Cannot restore task as 'done' - use a different status or leave as default
      - --status and --preserve-status cannot be used together
      - "Invalid size: {new-size} (must be small|medium|large)"
      - Task cannot be its own parent
    keywords: [bad flag, wrong value]
    versions: [spec, bash]
    retired:
      replacedBy: [E_INVALID_INPUT]
    topic: invalid-input
    related: [E_INPUT_MISSING, E_INVALID_INPUT]
    sources:
      - title: scripts/add-task.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/add-task.sh

  - code: E_INPUT_FORMAT
    summary: A flag that takes JSON was given text that does not parse.
    causes:
      - The shell removed the double quotes from JSON passed to `cleo log`.
    exitCodes: [6]
    verdict: fix-first
    why: The same text fails to parse.
    steps:
      - text: Put the whole value in single quotes, and test it.
        command: echo <json> | jq .
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_INPUT_FORMAT","message":"Invalid JSON for --details","exitCode":6}}
    commonMessages:
      - Invalid JSON for --{value}
    keywords: [malformed json argument]
    versions: [spec, bash]
    retired: {}
    topic: invalid-json
    related: [E_INPUT_INVALID]
    sources:
      - title: scripts/log.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/log.sh

  - code: E_INVALID_INPUT
    summary: An argument is missing, or has a value that the command rejects.
    causes:
      - A flag or subcommand is misspelled.
      - A required ID, such as the epic's, was left out.
    exitCodes: [2]
    verdict: fix-first
    why: The command line itself is wrong.
    steps:
      - text: Compare the message with the command's help.
        command: cleo <command> --help
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_INVALID_INPUT","message":"Epic ID required. Usage: cleo orchestrator next --epic <id>","exitCode":2}}
    messages:
      - "Version required. Usage: cleo release create <version>"
      - "Version required. Usage: cleo release plan <version> --tasks T001,T002"
      - "Version required. Usage: cleo release ship <version>"
      - "Version required. Usage: cleo release show <version>"
      - "Version required. Usage: cleo release changelog <version>"
      - "Invalid scope format: {scope-str}. Use TYPE:ID (e.g., epic:T001)"
      - "Session ID required. Use: cleo session resume <session-id> or --last"
      - "Session ID required. Use: cleo session close <session-id>"
      - "Session ID required. Use: cleo session archive <session-id> or --all-ended"
      - "Session ID required. Use: cleo session show <session-id>"
      - "Session ID required. Use: cleo session switch <session-id>"
    commonMessages:
      - Subcommand required
      - Cannot use --orphans and --stale together
      - "Invalid task ID format: {id}"
      - Task title is required
      - "Invalid parent ID format: {parent-id}"
      - Search query, --id, or at least one filter (--status, --kind, --urgent, --label, --parent) is required
      - Task ID is required
      - Can only start pending phases. Phase '{slug}' has status '{status}'
      - Can only complete active phases. Phase '{slug}' has status '{status}'
      - Invalid phase name '{new-name}'
      - Phase deletion requires --force flag for safety
      - sessionId, taskId, decision, and rationale are required
      - protocolType is required
      - assumption is required
      - "confidence must be one of: high, medium, low"
      - Project path required
      - Project name or hash required
      - Project root path required
      - projectId required
      - newPath required
      - newName required
      - "Unknown stage: {stage}"
      - "Invalid stage: {target-stage}. Valid stages: {join}"
      - "Invalid stage: {stage}"
      - "Invalid status: {status}. Valid: {join}"
      - gateName is required for passGate
    aliases: [E_CLEO_INVALID_INPUT]
    keywords: [bad arguments, unknown option]
    versions: [bash, current]
    related: [E_INPUT_INVALID]
    sources:
      - title: scripts/orchestrator.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/orchestrator.sh

  - code: E_MISSING_ARGUMENT
    summary: A `cleo research` subcommand lacks one of its arguments.
    causes:
      - "`research link` needs both a task ID and a research ID."
    exitCodes: [2]
    verdict: fix-first
    why: The command line itself is incomplete.
    steps:
      - text: Follow the `usage` field of the error, or the help.
        command: cleo research --help
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_MISSING_ARGUMENT","message":"Task ID required","exitCode":2}}
    commonMessages: [Task ID required]
    keywords: [research link]
    versions: [bash]
    retired: {}
    related: [E_INPUT_MISSING]
    sources:
      - title: scripts/research.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/research.sh

  - code: E_INVALID_STRATEGY
    summary: The strategy is unknown; for `--children`, the bash version takes `block`, `cascade` or `orphan`.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Compare it with the help.
        command: cleo delete --help
    versions: [bash, current]
    sources:
      - title: lib/deletion-strategy.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/deletion-strategy.sh

  - code: E_MISSING_TASK_ID
    summary: The operation needs a task ID and got none.
    brief: true
    verdict: fix-first
    steps:
      - text: Find the ID.
        command: cleo list
    versions: [bash, current]
    sources:
      - title: lib/delete-preview.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/delete-preview.sh

  - code: E_DISCLOSURE_UNKNOWN_FIELD
    summary: A field named for expansion is not in the response.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Remove or correct that field name.
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json

  - code: E_FIELD_CONFLICT
    summary: "`--field` and `--fields` were used together."
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Keep one of them.
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json

  - code: E_FORMAT_CONFLICT
    summary: The flags ask for both human and JSON output.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Keep one of them.
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json

  - code: E_INVALID_OPERATION
    summary: CLEO has no such domain and operation.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: List the operations.
        command: cleo ops
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_INVALID_PIPELINE_STAGE
    summary: The pipeline has no stage of that name.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: See the epic's stages.
        command: cleo lifecycle show <epic-id>
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_INVALID_SEVERITY_VALUE
    summary: "`--severity` has a value outside the allowed levels."
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: Take one from the help.
        command: cleo add --help
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_MISSING_PARAMS
    summary: Required parameters of the operation are absent.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Look up the operation.
        command: cleo ops
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_MVI_BUDGET_EXCEEDED
    summary: The reply does not fit the caller's budget.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Ask for fewer records or fields, or raise the budget.
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json

  - code: E_PARSE_ERROR
    summary: CLEO could not parse a value or file that it was given.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: Correct the input that the message names.
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_TEMPLATE_ERROR
    summary: Filling in a template failed.
    brief: true
    exitCodes: [2]
    verdict: fix-first
    steps:
      - text: List the templates.
        command: cleo templates list
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
