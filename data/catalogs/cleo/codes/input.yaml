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
    summary: The command was called without an argument it needs, or with a value it does not accept.
    details: |
      The current CLEO often names the internal parameter rather than the flag: `taskId is required` means that the task ID is missing from the command line. In the bash CLEO most commands use `E_INPUT_MISSING` or `E_INPUT_INVALID` instead; this code comes from `orchestrator`, `release`, `session` and `verify`.
    causes:
      - A task, epic or session ID was left out, perhaps because a shell variable was empty.
      - An ID lacks its `T` prefix, or a scope is not written as `TYPE:ID`.
      - A gate, stage or subcommand name is not one of those allowed.
      - Two flags that exclude each other were given together.
    exitCodes: [2]
    verdict: fix-first
    why: The same arguments are refused each time.
    steps:
      - text: Correct the argument that the message names. The command's help lists its arguments.
        command: cleo <subcommand> --help
    cases:
      - title: the task ID is malformed
        message:
          - Invalid task ID
          - Invalid parent ID
        steps:
          - text: Write the ID as a capital T and digits, such as `T042`. Search by title if you do not know it.
            command: cleo find <text>
      - title: the epic ID is missing
        message:
          - Epic ID required
          - epicId is required
        steps:
          - text: List the epics, then pass one in the position that the usage shows.
            command: cleo list --type epic
      - title: the session ID is missing
        message:
          - Session ID required
          - sessionId is required
        steps:
          - text: List the sessions, then pass the ID after the subcommand.
            command: cleo session list
      - title: the session scope is malformed
        message:
          - Invalid scope
        steps:
          - text: Give the scope as a type and an ID joined by a colon.
            command: cleo session start --scope epic:<epic-id> --name <session-name> --auto-focus
      - title: the verification gate is unknown
        message:
          - Invalid gate
        steps:
          - text: Use a gate that the message lists, in the same letter case, such as `implemented` or `testsPassed`.
      - title: the lifecycle stage is unknown
        message:
          - Unknown stage
          - Invalid stage
        steps:
          - text: Use one of `research`, `consensus`, `architecture_decision`, `specification`, `decomposition`, `implementation`, `validation`, `testing` and `release`.
      - title: a search has nothing to look for
        message:
          - Search query
        steps:
          - text: Give some text, or a filter such as `--status`.
            command: cleo find <text>
    example: |
      {"success":false,"error":{"code":2,"message":"Invalid task ID format: 42","codeName":"E_INVALID_INPUT"},"meta":{"operation":"tasks.show","requestId":"3f6c1a52-8d0e-4b7a-9c21-5e4d7a90b1f3","duration_ms":4,"timestamp":"2026-08-20T10:00:00.000Z"}}
    messages:
      - 'Epic ID required. Usage: cleo orchestrator {detail}'
      - 'Task ID required. Usage: cleo orchestrator {detail}'
      - 'Task IDs required. Usage: cleo orchestrator {detail}'
      - 'Version required. Usage: cleo release {detail}'
      - 'Session ID required. Use: cleo session {detail}'
      - 'Invalid scope format: {scope}. Use TYPE:ID (e.g., epic:T001)'
      - Cannot use --orphans and --stale together
      - Search query, --id, or at least one filter ({filters}) is required
      - 'Invalid query syntax: {query}. Expected: T001, project:T001, .:T001, or *:T001'
      - 'Invalid gate: {gate}. Valid: implemented, testsPassed, {detail}'
      - 'Invalid stage: {stage}. Valid stages: research, consensus, {detail}'
      - 'Task T{number} is not an epic (type: {type})'
      - Task T{number} is not a saga (type={type})
      - Task T{number} has type='{type}', expected type='{expected}'
      - Wave {wave} not found for epic {epic-id}
      - --saga, --epic, or --tasks is required
      - --saga, --epic, and --tasks are mutually exclusive — pass exactly one scope selector
      - "Unknown entry ID format: '{entry-id}'. Expected prefix D-, P-, L-, or O-"
      - Either stage or epicId (with an active pipeline stage) is required
    commonMessages:
      - taskId is required
      - epicId is required
      - sessionId is required
      - sagaId is required
      - phaseId is required
      - entryId is required
      - query is required
      - version is required
      - taskId, stage, and reason are required
      - 'Invalid task ID format: {value}'
      - 'Invalid parent ID format: {value}'
      - 'Unknown stage: {stage}'
      - 'Missing required parameter: {parameter}'
      - Session '{session-id}' is archived and cannot be resumed
      - Subcommand required
      - 'Unknown subcommand: {name}'
      - 'Unknown option: {option}'
    aliases: [E_CLEO_INVALID_INPUT]
    keywords: [wrong flag, usage error, taskId is required, bad option]
    versions: [bash, current]
    topic: invalid-input
    related: [E_INPUT_INVALID, E_INPUT_MISSING, E_VALIDATION]
    sources:
      - title: scripts/orchestrator.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/orchestrator.sh
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh
      - title: scripts/session.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/session.sh
      - title: packages/core/src/tasks/show.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/show.ts
      - title: packages/core/src/tasks/find.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/find.ts
      - title: packages/core/src/validation/engine-ops.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/validation/engine-ops.ts

  - code: E_MISSING_ARGUMENT
    summary: '`cleo research link` needs both a task ID and a research ID, and one was left out.'
    causes:
      - Only one of the two IDs was given.
      - A shell variable meant to hold an ID was empty.
    exitCodes: [2]
    verdict: fix-first
    why: The command stops before it reads or changes anything.
    steps:
      - text: Find the research entry's ID.
        command: cleo research list
      - text: Pass both, the task first. The current CLEO takes them in the opposite order.
        command: cleo research link <task-id> <research-id>
    example: |
      {"_meta":{"format":"json","command":"research","subcommand":"link","command_version":"1.0.0","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_MISSING_ARGUMENT","message":"Research ID required","usage":"cleo research link <task-id> <research-id>"}}
    commonMessages:
      - Task ID required
      - Task ID required.
      - Research ID required
      - Research ID required.
    keywords: [attach research to a task, link usage]
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
    related: [E_INPUT_MISSING, E_RESEARCH_NOT_FOUND]
    sources:
      - title: scripts/research.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/research.sh
      - title: packages/cleo/src/cli/commands/research.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/cleo/src/cli/commands/research.ts

  - code: E_INVALID_STRATEGY
    summary: The way of handling a cancelled task's children is not one that CLEO knows.
    brief: true
    exitCodes: [2]
    otherExitCodes:
      - exit: 1
        when: the current CLI receives the failure without an exit number
    verdict: fix-first
    steps:
      - text: Give `--children` one of `block`, `cascade` and `reparent` (the last with `--to`). The bash CLEO has `orphan` in place of `reparent`.
        command: cleo cancel --help
    messages:
      - 'Unknown child handling strategy: {strategy}'
    versions: [bash, current]
    related: [E_HAS_CHILDREN]
    sources:
      - title: lib/deletion-strategy.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/deletion-strategy.sh
      - title: packages/core/src/tasks/engine-wrap.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/engine-wrap.ts

  - code: E_MISSING_TASK_ID
    summary: The library function that previews a deletion was called with an empty task ID.
    brief: true
    verdict: fix-first
    steps:
      - text: Find the ID and pass it.
        command: cleo find <text>
    commonMessages:
      - Task ID is required
    versions: [bash, current]
    sources:
      - title: lib/delete-preview.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/delete-preview.sh
      - title: packages/core/src/tasks/delete-preview.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/delete-preview.ts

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
