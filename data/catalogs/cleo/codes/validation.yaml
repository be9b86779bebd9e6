formatVersion: 1
codes:
  - code: E_VALIDATION_SCHEMA
    summary: A data file or a change to it breaks CLEO's structural rules.
    causes:
      - "`todo.json` was edited by hand or merged badly."
      - The change would make two tasks depend on each other.
      - A file to import is not valid JSON.
    exitCodes: [1, 2, 6]
    verdict: fix-first
    why: The same data fails the same check.
    steps:
      - text: List what is wrong.
        command: cleo validate
      - text: Let CLEO repair what it can. It cannot repair broken JSON syntax.
        command: cleo validate --fix
    cases:
      - title: the change would create a dependency cycle
        message: [circular]
        steps:
          - text: See what the task depends on, and drop the link that points back.
            command: cleo deps <id>
      - title: the file is not valid JSON
        message: [invalid json, not valid json]
        steps:
          - text: Find the line at which it breaks.
            command: jq empty <file>
          - text: If it is `todo.json` and cannot be mended, choose a backup to restore.
            command: cleo backup --list
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"validate","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_VALIDATION_SCHEMA","message":"Cannot update task: would create circular dependency","exitCode":6}}
    messages:
      - "Cannot update task: would create circular dependency"
      - Session note too long (max 1000 characters)
      - Invalid export format (expected 'cleo-export', got '{format}')
    commonMessages:
      - Invalid JSON syntax
      - "Generated invalid JSON: {temp-file}"
      - "{name} has invalid JSON syntax"
      - Backup validation failed with {value} errors
      - Export package validation failed
      - "Export file is not valid JSON: {file}"
      - Rename produced invalid JSON
    keywords: [corrupt todo.json, broken json, dependency cycle]
    versions: [spec, bash, current]
    discrepancy: The specification gives exit 5 for failed validation and 6 for a missing task. CLEO mostly exits 6 here.
    topic: corrupt-data
    related: [E_VALIDATION_CHECKSUM, E_CIRCULAR_REFERENCE]
    sources:
      - title: scripts/archive.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/archive.sh

  - code: E_VALIDATION_CHECKSUM
    summary: The checksum stored in `todo.json` does not match its tasks.
    causes:
      - Something other than CLEO, such as an editor or a merge, changed the file.
    verdict: fix-first
    why: The checksum stays stale until it is rewritten.
    steps:
      - text: Check that the tasks themselves are sound.
        command: cleo validate
      - text: If the edit was meant, store a new checksum.
        command: cleo validate --fix
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"validate","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_VALIDATION_CHECKSUM","message":"Checksum mismatch","exitCode":1}}
    keywords: [edited by hand]
    versions: [spec, bash]
    retired: {}
    discrepancy: The specification lists this code, but v0.75.0 never prints it. The example is therefore made up.
    related: [E_CHECKSUM_MISMATCH]
    sources:
      - title: lib/error-json.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/error-json.sh

  - code: E_VALIDATION_REQUIRED
    summary: Something that the operation depends on is absent from the data.
    causes:
      - An export's filters match no task.
      - An import names a phase that this project lacks.
    exitCodes: [6]
    verdict: fix-first
    why: The same selection or file is still incomplete.
    steps:
      - text: For an export, try the filters on a plain list first.
        command: cleo list
      - text: For an import, compare its phases with the project's.
        command: cleo phase list
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"validate","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_VALIDATION_REQUIRED","message":"No tasks match selection criteria","exitCode":6}}
    messages:
      - Updated todo.json has invalid JSON
      - Cannot complete phase '{slug}' - {incomplete-count} incomplete task(s) pending
    commonMessages:
      - No tasks match selection criteria
      - "Phase '{phase}' not found in target. Valid phases: {valid-phases}"
      - Export package contains no tasks
      - Conflicts detected (use --on-conflict to resolve)
      - Cannot advance - {critical-count} critical task(s) remain in phase '{current}'
      - "Cannot set status to active: only ONE active task allowed (current: {current-active})"
    keywords: [required field]
    versions: [spec, bash]
    retired: {}
    related: [E_INPUT_MISSING]
    sources:
      - title: scripts/export-tasks.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/export-tasks.sh

  - code: E_INVALID_FOLLOWUP
    summary: A research record names a follow-up task that is not in the project.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: Check each ID.
        command: cleo exists <id>
    versions: [bash]
    retired: {}
    sources:
      - title: lib/research-manifest.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/research-manifest.sh

  - code: E_INVALID_STATE
    summary: The record's current status rules out this action.
    brief: true
    exitCodes: [2, 6]
    verdict: fix-first
    steps:
      - text: Check the status.
        command: cleo show <id>
    commonMessages:
      - "Task {cascade-from} is not archivable (status: {root-status})"
    versions: [bash, current]
    sources:
      - title: scripts/archive.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/archive.sh

  - code: E_VALIDATION
    summary: A value was rejected by one of CLEO's rules; the message names it.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: Correct that value.
        command: cleo <command> --help
    versions: [bash, current]
    sources:
      - title: lib/compliance-check.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/compliance-check.sh

  - code: E_VALIDATION_FAILED
    summary: A check on the settings, a release or other data did not pass.
    brief: true
    exitCodes: [6, 54]
    verdict: fix-first
    steps:
      - text: Fix what the message names, then repeat the command.
    commonMessages:
      - Config validation failed after reset
      - Tests failed
      - Schema validation failed
      - Invalid task ID in changelog
      - Release validation failed
    versions: [bash, current]
    sources:
      - title: scripts/config.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/config.sh

  - code: E_CANON_VIOLATION
    summary: Documents were added where the project's rules do not allow them.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: Move the files that the message lists.
    versions: [current]
    sources:
      - title: packages/cleo/src/dispatch/adapters/cli.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/cleo/src/dispatch/adapters/cli.ts

  - code: E_DECISION_VALIDATOR_FAILED
    summary: The automatic review had too little confidence in a decision to store it.
    brief: true
    exitCodes: [106]
    verdict: fix-first
    steps:
      - text: Address the review's objections, then store it again.
    versions: [current]
    sources:
      - title: packages/contracts/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/errors.ts

  - code: E_VALIDATION_ERROR
    summary: "The name for exit 6: a value or the stored data failed validation."
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: Correct what the message names. If it is the stored data, check it.
        command: cleo check coherence
    messages:
      - "Invalid label format: '{trimmed}' (must be lowercase alphanumeric with hyphens/periods, or a task ID like T9813)"
      - "Invalid phase format: {phase} (must be lowercase alphanumeric with hyphens)"
      - "Invalid dependency ID format: '{trimmed}' (must be T### format)"
      - Subtask tasks require a parent - specify with --parent
    commonMessages:
      - Task title must be 200 characters or less
      - "Invalid status: {status} (must be {join})"
      - "Invalid numeric priority: {priority} (must be 1-9)"
      - "Invalid priority: {priority} (must be {join} or numeric 1-9)"
      - "Invalid task type: {type} (must be {join})"
      - "Invalid size: {size} (must be {join})"
      - "Invalid parent type for {task-type}: parent {parent-id} has type '{type}'."
      - status=done must use complete flow; do not combine with other update fields
      - Relation edge {index} is missing source taskId/from
      - Relation edge {index} is missing target relatedId/to
      - "Relation edge {index} has invalid relation type: {type-missing}"
      - Relation edge {index} requires a reason or batch reasonWaiver
      - relations/edges must be a non-empty array
      - 'Invalid pipeline stage: "{stage}". Valid stages: {join}'
      - '{env-key} must be a positive integer (milliseconds), got "{raw}".'
      - "{env-key} must be greater than zero, got {parsed}."
      - REQ-ID "{req}" already exists on task {id}
      - "--gate value is not valid JSON: {raw}"
      - "Gate JSON failed schema validation: {issues}"
      - Duplicate acceptance criterion id
      - Duplicate acceptance criterion source_key
    aliases: [E_CLEO_VALIDATION]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
