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
      - text: In the bash version, list what is wrong.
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
    summary: A research entry's `needs_followup` names tasks that do not exist.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: Check each ID, then correct or remove those that fail.
        command: cleo exists <task-id>
    messages:
      - 'needs_followup contains non-existent tasks: {ids}'
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
    sources:
      - title: lib/research-manifest.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/research-manifest.sh

  - code: E_INVALID_STATE
    summary: The task, phase or release has a status that does not allow this action.
    brief: true
    details: |
      It exits 2 from `archive` in the bash CLEO and 6 from `release open` in the current one.
    exitCodes: [2, 6]
    otherExitCodes:
      - exit: 1
        when: the current CLI receives the failure without an exit number
    verdict: fix-first
    steps:
      - text: See the task's status. Only done or cancelled tasks can be archived, and neither can be cancelled.
        command: cleo show <id>
    cases:
      - title: the release has not been planned
        message:
          - No releases row
        steps:
          - text: Plan it before opening it.
            command: cleo release plan <version> --epic <epic-id>
      - title: a release is at another stage
        message:
          - release
        steps:
          - text: See how far the release has got.
            command: cleo release show <version>
      - title: a phase has the wrong status
        message:
          - phases
        steps:
          - text: 'Check the statuses: a phase goes from pending to active to completed.'
            command: cleo phase list
    messages:
      - 'Task {id} is not archivable (status: {status})'
      - No releases row for version '{version}'; run cleo release plan first
      - releases.status for '{version}' is '{status}'; expected 'planned'
      - Cannot cancel a release in '{status}' state. Use 'release rollback' instead.
      - 'Cannot cascade-cancel {id}: {detail}'
      - 'Cannot convert sticky note with status: {status}'
    commonMessages:
      - Cannot cancel a completed task
      - Task is already cancelled
    versions: [bash, current]
    sources:
      - title: scripts/archive.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/archive.sh
      - title: packages/core/src/release/open.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/release/open.ts
      - title: packages/core/src/tasks/engine-wrap.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/engine-wrap.ts
      - title: packages/core/src/pipeline/engine-ops.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/pipeline/engine-ops.ts

  - code: E_VALIDATION
    summary: A value, or the change it would make, breaks one of CLEO's rules for tasks and their data.
    details: |
      This is the current CLEO's general code for a refused `add` or `update`, where it usually appears as `E_CLEO_VALIDATION`. The bash CLEO uses it only for malformed research-manifest entries and metrics.
    causes:
      - A status, priority, type, size or label is not in the accepted form.
      - The title is longer than 200 characters.
      - The chosen parent is finished, or cannot hold this type of task.
      - The update would move a task back to an earlier pipeline stage.
    exitCodes: [6]
    verdict: fix-first
    why: The rule is applied to the same values on every run.
    steps:
      - text: Change the value that the message names. The command's help lists what each flag takes.
        command: cleo <subcommand> --help
      - text: If the message is about stored data rather than your arguments, check the project.
        command: cleo doctor
    cases:
      - title: the task was marked done along with other changes
        message:
          - must use complete flow
        steps:
          - text: Make the other changes first, without `--status`.
          - text: Then finish the task.
            command: cleo complete <task-id>
      - title: the parent is already finished
        message:
          - Cannot file new work under
        steps:
          - text: Choose a parent that is still open.
            command: cleo list --type epic
          - text: Or bring the finished parent back first.
            command: cleo restore task <parent-id>
      - title: a subtask has no parent
        message:
          - Subtask tasks require a parent
        steps:
          - text: Repeat the command with `--parent` and the ID of the task it belongs to.
      - title: the title is too long
        message:
          - 200 characters or less
        steps:
          - text: Cut the title to 200 characters and put the rest in `--description`.
      - title: a label is malformed
        message:
          - Invalid label format
        steps:
          - text: Use lower-case letters, digits, hyphens and full stops, such as `needs-review` or `v1.2.0`.
      - title: the pipeline stage would move backwards
        message:
          - cannot move backward
        steps:
          - text: Leave `--pipeline-stage` out, or name a later stage. Check where the task stands.
            command: cleo show <task-id>
      - title: a stored file is not valid JSON
        message:
          - 'Invalid JSON in:'
        steps:
          - text: Find the fault in the file that the message names, and repair it.
            command: jq empty <path>
          - text: If it cannot be repaired, see which backups exist.
            command: cleo backup list
    example: |
      {"success":false,"error":{"code":6,"message":"Task title must be 200 characters or less","codeName":"E_VALIDATION"},"meta":{"operation":"tasks.add","requestId":"3f6c1a52-8d0e-4b7a-9c21-5e4d7a90b1f3","duration_ms":4,"timestamp":"2026-08-20T10:00:00.000Z"}}
    messages:
      - status=done must use complete flow; do not combine with other update fields
      - Subtask tasks require a parent - specify with --parent
      - "Cannot file new work under {parent-id}: its status is '{status}' (terminal). {detail}"
      - 'Cannot add child under {parent-id}: it is a {type} with its own free-text acceptance criteria{detail}'
      - "Invalid parent type for {type}: parent {parent-id} has type '{parent-type}'."
      - "Invalid label format: '{label}' (must be lowercase alphanumeric with hyphens/periods, or a task ID like T9813)"
      - "Invalid dependency ID format: '{value}' (must be T### format)"
      - 'Invalid phase format: {phase} (must be lowercase alphanumeric with hyphens)'
      - 'Invalid priority: {priority} (must be {allowed} or numeric 1-9)'
      - 'Invalid pipeline stage: "{stage}". Valid stages: {stages}'
      - 'Pipeline stage transition rejected: cannot move backward from {detail}'
      - pivot requires a non-empty --reason; silent context switches are not allowed
      - REQ-ID "{req}" already exists on task {task-id}
      - 'Task T{number} is already active with status: {status}'
      - 'Cycle detected in task dependencies. Tasks in cycle: {tasks}'
    commonMessages:
      - Task title must be 200 characters or less
      - 'Invalid status: {status} (must be {allowed})'
      - 'Invalid numeric priority: {priority} (must be 1-9)'
      - 'Invalid task type: {type} (must be {allowed})'
      - 'Invalid size: {size} (must be {allowed})'
      - 'Invalid JSON in: {path}'
      - 'Validation failed before write: {path}'
      - 'Invalid manifest entry: {detail}'
      - Invalid JSON metrics input
    keywords: [task rejected, title too long, bad priority, invalid label]
    versions: [bash, current]
    related: [E_VALIDATION_FAILED, E_VALIDATION_SCHEMA, E_INVALID_INPUT]
    sources:
      - title: packages/core/src/tasks/add.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/add.ts
      - title: packages/core/src/tasks/update.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/update.ts
      - title: packages/core/src/tasks/pipeline-stage.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/pipeline-stage.ts
      - title: packages/core/src/store/json.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/store/json.ts
      - title: lib/research-manifest.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/research-manifest.sh

  - code: E_VALIDATION_FAILED
    summary: A check on the input, the settings or a release about to ship did not pass.
    brief: true
    exitCodes: [6]
    otherExitCodes:
      - exit: 54
        when: it comes from `cleo release ship` in the bash CLEO
    verdict: fix-first
    steps:
      - text: Correct the field that failed. The current CLEO lists the faults of JSON input in `details.errors`.
    cases:
      - title: the tests stopped a release
        message:
          - Tests failed
        steps:
          - text: Run the tests yourself, since shipping hides their output.
            command: ./tests/run-all-tests.sh
      - title: another check stopped a release
        message:
          - Release validation failed
          - Schema validation failed
          - in changelog
        verdict: check-first
        why: Shipping may already have changed the changelog and the version file.
        steps:
          - text: Look at `CHANGELOG.md` and `VERSION`, which are written before the checks run.
            command: git diff -- CHANGELOG.md VERSION
          - text: Check the task data (bash CLEO).
            command: cleo validate
    messages:
      - 'tasks.add failed: validation'
      - 'tasks.add-batch failed: validation'
      - No input provided. Pass --params <json>, --file <path>, or pipe JSON to stdin.
    commonMessages:
      - Release validation failed
      - Schema validation failed
      - Tests failed
      - Invalid task ID in changelog
      - Config validation failed after reset
      - Rename produced invalid JSON
    versions: [bash, current]
    related: [E_VALIDATION]
    sources:
      - title: scripts/config.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/config.sh
      - title: scripts/release.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/release.sh
      - title: packages/cleo/src/cli/commands/add.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/cleo/src/cli/commands/add.ts
      - title: packages/cleo/src/cli/commands/add-batch.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/cleo/src/cli/commands/add-batch.ts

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
