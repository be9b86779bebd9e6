formatVersion: 1
id: cleo
name: CLEO
summary: A task manager for coding agents, run as `cleo` or `ct`.
homepage: https://github.com/kryptobaseddev/cleo
programs: [cleo, ct]
claimsCodes: likely
versions:
  - id: spec
    name: Error schema 1.0.0
  - id: bash
    name: v0.75.0 (bash)
  - id: current
    name: 2026.8.9
structuredOutput: "The current CLEO prints JSON on stdout unless you pass `--human`. In v0.75.0, add `--json`: inside a project the default is text, which never shows a code, and some commands print text even with the flag. `CLEO_VERBOSE=1` gives the full `context`."
guide:
  - title: Fix, alternatives and context
    body: "`fix` is the one command most likely to help. `alternatives` lists others, each with an `action` that says when to choose it. Either may hold `<placeholders>`, the `ct` alias, or a sentence in place of a command. `context` holds the values behind the failure, such as `parentId` and `maxDepth`."
  - title: Recoverable does not mean retry
    body: "`recoverable: true` says that you can put it right. Running the same command unchanged usually fails again."
  - title: Where CLEO departs from its schema
    body: |-
      - It prints many codes beyond the 45 that the schema lists.
      - Some bash commands build their envelope by hand, and leave out `exitCode` or `_meta.version`.
      - The current CLEO has `meta` for `_meta`, puts the exit code in `error.code` and the name in `error.codeName`. One failure can have two names, such as `E_NOT_FOUND` and `E_CLEO_NOT_FOUND`.
      - In v0.75.0, a plain line above the envelope often holds the real cause, and a failed `validate` can print `success: true` with `valid: false`.
exitTables:
  - id: current
    title: CLEO 2026.8.9
    rows:
      - exit: 0
        name: SUCCESS
        meaning: Success.
      - exit: 1
        name: GENERAL_ERROR
        meaning: A failure that no other exit code fits.
        code: E_GENERAL_ERROR
      - exit: 2
        name: INVALID_INPUT
        meaning: An argument is missing, or has a value that the command rejects.
        code: E_INVALID_INPUT
      - exit: 3
        name: FILE_ERROR
        meaning: A read or write of a CLEO file failed.
        code: E_FILE_ERROR
      - exit: 4
        name: NOT_FOUND
        meaning: The task or other record that the message names does not exist.
        code: E_NOT_FOUND
      - exit: 5
        name: DEPENDENCY_ERROR
        meaning: A program or service that the command needs is not available.
        code: E_DEPENDENCY_ERROR
      - exit: 6
        name: VALIDATION_ERROR
        meaning: A value or the stored data failed validation.
        code: E_VALIDATION_ERROR
      - exit: 7
        name: LOCK_TIMEOUT
        meaning: CLEO stopped waiting for a lock that another process holds.
        code: E_LOCK_TIMEOUT
      - exit: 8
        name: CONFIG_ERROR
        meaning: The settings are invalid, or have this feature turned off.
        code: E_CONFIG_ERROR
      - exit: 10
        name: PARENT_NOT_FOUND
        meaning: The task given as the parent is not in the live list.
        code: E_PARENT_NOT_FOUND
      - exit: 11
        name: DEPTH_EXCEEDED
        meaning: "The task would sit deeper than CLEO allows, which by default is three levels: epic, task, subtask."
        code: E_DEPTH_EXCEEDED
      - exit: 12
        name: SIBLING_LIMIT
        meaning: The parent already has as many children as the settings allow.
        code: E_SIBLING_LIMIT
      - exit: 13
        name: INVALID_PARENT_TYPE
        meaning: The parent is a kind of task that cannot hold this child.
        code: E_INVALID_PARENT_TYPE
      - exit: 14
        name: CIRCULAR_REFERENCE
        meaning: The change would close a loop, so that a task comes before or above itself.
        code: E_CIRCULAR_REFERENCE
      - exit: 15
        name: ORPHAN_DETECTED
        meaning: A task names a parent that no longer exists.
        code: E_ORPHAN_DETECTED
      - exit: 16
        name: HAS_CHILDREN
        meaning: The task has children, and CLEO was not told what to do with them.
        code: E_HAS_CHILDREN
      - exit: 17
        name: TASK_COMPLETED
        meaning: The task is done, and this action applies only to open tasks.
        code: E_TASK_COMPLETED
      - exit: 18
        name: CASCADE_FAILED
        meaning: A change to a task and all below it failed part of the way through.
        code: E_CASCADE_FAILED
      - exit: 19
        name: HAS_DEPENDENTS
        meaning: The task cannot be removed while others depend on it.
        code: E_HAS_DEPENDENTS
      - exit: 20
        name: CHECKSUM_MISMATCH
        meaning: The data has changed since its checksum was stored.
        code: E_CHECKSUM_MISMATCH
      - exit: 21
        name: CONCURRENT_MODIFICATION
        meaning: Another process wrote the same data while this command was running.
        code: E_CONCURRENT_MODIFICATION
      - exit: 22
        name: ID_COLLISION
        meaning: The ID that CLEO chose for a new task is already in use.
        code: E_ID_COLLISION
      - exit: 30
        name: SESSION_EXISTS
        meaning: A session is already running for this scope.
        code: E_SESSION_EXISTS
      - exit: 31
        name: SESSION_NOT_FOUND
        meaning: No session has that ID.
        code: E_SESSION_NOT_FOUND
      - exit: 32
        name: SCOPE_CONFLICT
        meaning: Another running session already covers some of these tasks.
        code: E_SCOPE_CONFLICT
      - exit: 33
        name: SCOPE_INVALID
        meaning: The scope is not of the form `type:id`, or holds no tasks.
        code: E_SCOPE_INVALID
      - exit: 34
        name: TASK_NOT_IN_SCOPE
        meaning: The task is outside the part of the project that the session covers.
        code: E_TASK_NOT_IN_SCOPE
      - exit: 35
        name: TASK_CLAIMED
        meaning: Another session is already working on this task.
        code: E_TASK_CLAIMED
      - exit: 36
        name: SESSION_REQUIRED
        meaning: This project accepts changes only inside a running session.
        code: E_SESSION_REQUIRED
      - exit: 37
        name: SESSION_CLOSE_BLOCKED
        meaning: A session closes for good only when every task in its scope is done.
        code: E_SESSION_CLOSE_BLOCKED
      - exit: 38
        name: ACTIVE_TASK_REQUIRED
        meaning: The command needs a task in progress, and there is none.
        code: E_ACTIVE_TASK_REQUIRED
      - exit: 39
        name: NOTES_REQUIRED
        meaning: The action must come with a written note.
        code: E_NOTES_REQUIRED
      - exit: 40
        name: VERIFICATION_INIT_FAILED
        meaning: Creating the task's verification record failed.
        code: E_VERIFICATION_INIT_FAILED
      - exit: 41
        name: GATE_UPDATE_FAILED
        meaning: Saving a verification gate failed.
        code: E_GATE_UPDATE_FAILED
      - exit: 42
        name: INVALID_GATE
        meaning: "`cleo verify` has no gate of that name."
        code: E_INVALID_GATE
      - exit: 43
        name: INVALID_AGENT
        meaning: "`cleo verify` does not know that agent name."
        code: E_INVALID_AGENT
      - exit: 44
        name: MAX_ROUNDS_EXCEEDED
        meaning: The task has failed verification as often as is allowed, and needs a person.
        code: E_MAX_ROUNDS_EXCEEDED
      - exit: 45
        name: GATE_DEPENDENCY
        meaning: Verification gates are set in order, and an earlier one is still open.
        code: E_GATE_DEPENDENCY
      - exit: 46
        name: VERIFICATION_LOCKED
        meaning: This task's verification can no longer be changed.
        code: E_VERIFICATION_LOCKED
      - exit: 47
        name: ROUND_MISMATCH
        meaning: The verification round given is not the one that the task is in.
        code: E_ROUND_MISMATCH
      - exit: 48
        name: AC_LOCKED
        meaning: The task is past planning, so changing its acceptance criteria needs a reason.
        code: E_AC_LOCKED
      - exit: 49
        name: EPIC_HAS_PENDING_CHILDREN
        meaning: The epic still has open children, so it cannot be completed.
        code: E_INTERNAL_EPIC_HAS_PENDING_CHILDREN
      - exit: 50
        name: CONTEXT_WARNING
        meaning: "The agent's context is filling up: level one of four."
        code: E_CONTEXT_WARNING
      - exit: 51
        name: CONTEXT_CAUTION
        meaning: "The agent's context is filling up: level two of four."
        code: E_CONTEXT_CAUTION
      - exit: 52
        name: CONTEXT_CRITICAL
        meaning: "The agent's context is nearly full: level three of four."
        code: E_CONTEXT_CRITICAL
      - exit: 53
        name: CONTEXT_EMERGENCY
        meaning: The agent's context is at its last level, and work should stop.
        code: E_CONTEXT_EMERGENCY
      - exit: 54
        name: CONTEXT_STALE
        meaning: CLEO has no recent reading of the agent's context.
        code: E_CONTEXT_STALE
      - exit: 60
        name: PROTOCOL_MISSING
        meaning: The protocol block that every subagent must carry is absent.
        code: E_PROTOCOL_MISSING
      - exit: 61
        name: INVALID_RETURN_MESSAGE
        meaning: The subagent did not end with the fixed message that the protocol asks for.
        code: E_INVALID_RETURN_MESSAGE
      - exit: 62
        name: MANIFEST_ENTRY_MISSING
        meaning: The manifest has no record of the subagent's work.
        code: E_MANIFEST_ENTRY_MISSING
      - exit: 63
        name: SPAWN_VALIDATION_FAILED
        meaning: The task is not ready to be handed to a subagent.
        code: E_SPAWN_VALIDATION_FAILED
      - exit: 64
        name: AUTONOMOUS_BOUNDARY
        meaning: The agent has reached a decision that it may not take alone.
        code: E_AUTONOMOUS_BOUNDARY
      - exit: 65
        name: HANDOFF_REQUIRED
        meaning: The session cannot stop without a handoff.
        code: E_HANDOFF_REQUIRED
      - exit: 66
        name: RESUME_FAILED
        meaning: The orchestrator could not continue from the earlier session.
        code: E_RESUME_FAILED
      - exit: 67
        name: CONCURRENT_SESSION
        meaning: A second session is active in this scope.
        code: E_CONCURRENT_SESSION
      - exit: 68
        name: THIN_AGENT_VIOLATION
        meaning: Only orchestrators may spawn agents, and a worker tried to.
        code: E_THIN_AGENT_VIOLATION
      - exit: 69
        name: ATOMICITY_VIOLATION
        meaning: A worker was refused a task that lists no files, or too many.
        code: E_ATOMICITY_VIOLATION
      - exit: 70
        name: NEXUS_NOT_INITIALIZED
        meaning: Nexus, the registry of projects, is not set up on this machine.
        code: E_NEXUS_NOT_INITIALIZED
      - exit: 71
        name: NEXUS_PROJECT_NOT_FOUND
        meaning: Nexus knows no project of that name.
        code: E_NEXUS_PROJECT_NOT_FOUND
      - exit: 72
        name: NEXUS_PERMISSION_DENIED
        meaning: The other project is registered with too little access for this.
        code: E_NEXUS_PERMISSION_DENIED
      - exit: 73
        name: NEXUS_INVALID_SYNTAX
        meaning: The reference is not of the form `project:T001`.
        code: E_NEXUS_INVALID_SYNTAX
      - exit: 74
        name: NEXUS_SYNC_FAILED
        meaning: Nexus could not update its copy of a project's data.
        code: E_NEXUS_SYNC_FAILED
      - exit: 75
        name: NEXUS_REGISTRY_CORRUPT
        meaning: Nexus cannot read its registry.
        code: E_NEXUS_REGISTRY_CORRUPT
      - exit: 76
        name: NEXUS_PROJECT_EXISTS
        meaning: Nexus has this project registered already.
        code: E_NEXUS_PROJECT_EXISTS
      - exit: 77
        name: NEXUS_QUERY_FAILED
        meaning: A query across projects failed.
        code: E_NEXUS_QUERY_FAILED
      - exit: 78
        name: NEXUS_GRAPH_ERROR
        meaning: Nexus failed on the dependency graph between projects.
        code: E_NEXUS_GRAPH_ERROR
      - exit: 79
        name: NEXUS_IMPACT_CRITICAL
        meaning: Nexus rates the effect of this code change as critical.
        code: E_CLEO_NEXUS_IMPACT_CRITICAL
      - exit: 80
        name: LIFECYCLE_GATE_FAILED
        meaning: The work cannot enter this pipeline stage until the stages before it are complete.
        code: E_LIFECYCLE_GATE_FAILED
      - exit: 81
        name: AUDIT_MISSING
        meaning: Required audit data is absent from the record.
        code: E_AUDIT_MISSING
      - exit: 82
        name: CIRCULAR_VALIDATION
        meaning: An agent may not validate work that it produced itself.
        code: E_CIRCULAR_VALIDATION
      - exit: 83
        name: LIFECYCLE_TRANSITION_INVALID
        meaning: That stage cannot follow the current one.
        code: E_LIFECYCLE_TRANSITION_INVALID
      - exit: 84
        name: PROVENANCE_REQUIRED
        meaning: The work has no record of its origin, and this project requires one.
        code: E_PROVENANCE_REQUIRED
      - exit: 85
        name: ARTIFACT_TYPE_UNKNOWN
        meaning: The release settings name an artifact type that CLEO cannot handle.
        code: E_ARTIFACT_TYPE_UNKNOWN
      - exit: 86
        name: ARTIFACT_VALIDATION_FAILED
        meaning: An artifact failed the checks that come before publishing.
        code: E_ARTIFACT_VALIDATION_FAILED
      - exit: 87
        name: ARTIFACT_BUILD_FAILED
        meaning: The build step of a release failed.
        code: E_ARTIFACT_BUILD_FAILED
      - exit: 88
        name: ARTIFACT_PUBLISH_FAILED
        meaning: Publishing a release artifact failed, perhaps after others went out.
        code: E_ARTIFACT_PUBLISH_FAILED
      - exit: 89
        name: ARTIFACT_ROLLBACK_FAILED
        meaning: A published artifact could not be withdrawn.
        code: E_ARTIFACT_ROLLBACK_FAILED
      - exit: 90
        name: PROVENANCE_CONFIG_INVALID
        meaning: The settings for signing releases are invalid.
        code: E_PROVENANCE_CONFIG_INVALID
      - exit: 91
        name: SIGNING_KEY_MISSING
        meaning: Signing is on, but CLEO found no key.
        code: E_SIGNING_KEY_MISSING
      - exit: 92
        name: SIGNATURE_INVALID
        meaning: The artifact's signature is wrong, so it should not be trusted.
        code: E_SIGNATURE_INVALID
      - exit: 93
        name: DIGEST_MISMATCH
        meaning: The artifact is not the one whose digest was recorded, so it should not be trusted.
        code: E_DIGEST_MISMATCH
      - exit: 94
        name: ATTESTATION_INVALID
        meaning: The attestation of a build could not be verified.
        code: E_ATTESTATION_INVALID
      - exit: 95
        name: ADAPTER_NOT_FOUND
        meaning: No adapter matches that provider.
        code: E_ADAPTER_NOT_FOUND
      - exit: 96
        name: ADAPTER_INIT_FAILED
        meaning: An AI provider's adapter failed to initialise.
        code: E_ADAPTER_INIT_FAILED
      - exit: 97
        name: ADAPTER_HOOK_FAILED
        meaning: A hook of an AI provider's adapter failed.
        code: E_ADAPTER_HOOK_FAILED
      - exit: 98
        name: ADAPTER_SPAWN_FAILED
        meaning: An adapter could not start the provider's program.
        code: E_ADAPTER_SPAWN_FAILED
      - exit: 99
        name: ADAPTER_INSTALL_FAILED
        meaning: Installing an AI provider's adapter failed.
        code: E_ADAPTER_INSTALL_FAILED
      - exit: 100
        name: NO_DATA
        meaning: The query was valid, and matched nothing.
        code: E_NO_DATA
      - exit: 101
        name: ALREADY_EXISTS
        meaning: The thing to be created, such as a link between two tasks, exists, so nothing was added.
        code: E_ALREADY_EXISTS
      - exit: 102
        name: NO_CHANGE
        meaning: The command had nothing to change, which scripts can treat as success.
        code: E_NO_CHANGE
      - exit: 103
        name: TESTS_SKIPPED
        meaning: "A notice rather than a failure: the step finished with its tests skipped."
        code: E_TESTS_SKIPPED
      - exit: 104
        name: LAFS_VIOLATION
        meaning: CLEO built a reply that fails its own envelope check, which is a bug in CLEO.
        code: E_LAFS_VIOLATION
      - exit: 105
        name: DUPLICATE_TASK_LIKELY
        meaning: The task was not added, because an open task is very like it.
        code: E_INTERNAL_DUPLICATE_TASK_LIKELY
      - exit: 106
        name: DECISION_VALIDATOR_FAILED
        meaning: The automatic review had too little confidence in a decision to store it.
        code: E_DECISION_VALIDATOR_FAILED
      - exit: 107
        name: LEAD_BYPASS_DETECTED
        meaning: A lead's session cannot end after completing tasks that it should have delegated.
        code: E_LEAD_BYPASS_DETECTED
      - exit: 108
        name: AC_COVERAGE_INCOMPLETE
        meaning: The task cannot be completed until each acceptance criterion has evidence.
        code: E_AC_COVERAGE_INCOMPLETE
      - exit: 109
        name: CANCELLED_CHILD_NO_WAIVER
        meaning: Completing this parent needs a waiver for each child that was cancelled.
        code: E_INTERNAL_CANCELLED_CHILD_NO_WAIVER
      - exit: 127
        meaning: The subcommand does not exist.
  - id: bash
    title: CLEO v0.75.0
    note: An unknown subcommand exits 1. Exits 75 to 79 have other meanings in the current CLEO.
    rows:
      - exit: 0
        name: SUCCESS
        meaning: Success.
      - exit: 1
        name: GENERAL_ERROR
        meaning: A failure that no other exit code fits.
      - exit: 2
        name: INVALID_INPUT
        meaning: An argument is missing, or has a value that the command rejects.
      - exit: 3
        name: FILE_ERROR
        meaning: A read or write of a CLEO file failed.
      - exit: 4
        name: NOT_FOUND
        meaning: The task or other record that the message names does not exist.
      - exit: 5
        name: DEPENDENCY_ERROR
        meaning: A program or service that the command needs is not available.
      - exit: 6
        name: VALIDATION_ERROR
        meaning: A value or the stored data failed validation.
      - exit: 7
        name: LOCK_TIMEOUT
        meaning: CLEO stopped waiting for a lock that another process holds.
      - exit: 8
        name: CONFIG_ERROR
        meaning: The settings are invalid, or have this feature turned off.
      - exit: 10
        name: PARENT_NOT_FOUND
        meaning: The task given as the parent is not in the live list.
      - exit: 11
        name: DEPTH_EXCEEDED
        meaning: "The task would sit deeper than CLEO allows, which by default is three levels: epic, task, subtask."
      - exit: 12
        name: SIBLING_LIMIT
        meaning: The parent already has as many children as the settings allow.
      - exit: 13
        name: INVALID_PARENT_TYPE
        meaning: The parent is a kind of task that cannot hold this child.
      - exit: 14
        name: CIRCULAR_REFERENCE
        meaning: The change would close a loop, so that a task comes before or above itself.
      - exit: 15
        name: ORPHAN_DETECTED
        meaning: A task names a parent that no longer exists.
      - exit: 16
        name: HAS_CHILDREN
        meaning: The task has children, and CLEO was not told what to do with them.
      - exit: 17
        name: TASK_COMPLETED
        meaning: The task is done, and this action applies only to open tasks.
      - exit: 18
        name: CASCADE_FAILED
        meaning: A change to a task and all below it failed part of the way through.
      - exit: 19
        name: HAS_DEPENDENTS
        meaning: The task cannot be removed while others depend on it.
      - exit: 20
        name: CHECKSUM_MISMATCH
        meaning: The data has changed since its checksum was stored.
      - exit: 21
        name: CONCURRENT_MODIFICATION
        meaning: Another process wrote the same data while this command was running.
      - exit: 22
        name: ID_COLLISION
        meaning: The ID that CLEO chose for a new task is already in use.
      - exit: 30
        name: SESSION_EXISTS
        meaning: A session is already running for this scope.
      - exit: 31
        name: SESSION_NOT_FOUND
        meaning: No session has that ID.
      - exit: 32
        name: SCOPE_CONFLICT
        meaning: Another running session already covers some of these tasks.
      - exit: 33
        name: SCOPE_INVALID
        meaning: The scope is not of the form `type:id`, or holds no tasks.
      - exit: 34
        name: TASK_NOT_IN_SCOPE
        meaning: The task is outside the part of the project that the session covers.
      - exit: 35
        name: TASK_CLAIMED
        meaning: Another session is already working on this task.
      - exit: 36
        name: SESSION_REQUIRED
        meaning: This project accepts changes only inside a running session.
      - exit: 37
        name: SESSION_CLOSE_BLOCKED
        meaning: A session closes for good only when every task in its scope is done.
      - exit: 38
        name: FOCUS_REQUIRED
        meaning: A session has to start with one task in focus.
      - exit: 39
        name: NOTES_REQUIRED
        meaning: The action must come with a written note.
      - exit: 40
        name: VERIFICATION_INIT_FAILED
        meaning: Creating the task's verification record failed.
      - exit: 41
        name: GATE_UPDATE_FAILED
        meaning: Saving a verification gate failed.
      - exit: 42
        name: INVALID_GATE
        meaning: "`cleo verify` has no gate of that name."
      - exit: 43
        name: INVALID_AGENT
        meaning: "`cleo verify` does not know that agent name."
      - exit: 44
        name: MAX_ROUNDS_EXCEEDED
        meaning: The task has failed verification as often as is allowed, and needs a person.
      - exit: 45
        name: GATE_DEPENDENCY
        meaning: Verification gates are set in order, and an earlier one is still open.
      - exit: 46
        name: VERIFICATION_LOCKED
        meaning: This task's verification can no longer be changed.
      - exit: 47
        name: ROUND_MISMATCH
        meaning: The verification round given is not the one that the task is in.
      - exit: 50
        name: CONTEXT_WARNING
        meaning: "The agent's context is filling up: level one of four."
      - exit: 51
        name: CONTEXT_CAUTION
        meaning: "The agent's context is filling up: level two of four."
      - exit: 52
        name: CONTEXT_CRITICAL
        meaning: "The agent's context is nearly full: level three of four."
      - exit: 53
        name: CONTEXT_EMERGENCY
        meaning: The agent's context is at its last level, and work should stop.
      - exit: 54
        name: CONTEXT_STALE
        meaning: CLEO has no recent reading of the agent's context.
      - exit: 60
        name: PROTOCOL_MISSING
        meaning: The protocol block that every subagent must carry is absent.
      - exit: 61
        name: INVALID_RETURN_MESSAGE
        meaning: The subagent did not end with the fixed message that the protocol asks for.
      - exit: 62
        name: MANIFEST_ENTRY_MISSING
        meaning: The manifest has no record of the subagent's work.
      - exit: 63
        name: SPAWN_VALIDATION_FAILED
        meaning: The task is not ready to be handed to a subagent.
      - exit: 64
        name: AUTONOMOUS_BOUNDARY
        meaning: The agent has reached a decision that it may not take alone.
      - exit: 65
        name: HANDOFF_REQUIRED
        meaning: The session cannot stop without a handoff.
      - exit: 66
        name: RESUME_FAILED
        meaning: The orchestrator could not continue from the earlier session.
      - exit: 67
        name: CONCURRENT_SESSION
        meaning: A second session is active in this scope.
      - exit: 75
        name: LIFECYCLE_GATE_FAILED
        meaning: The work cannot enter this pipeline stage until the stages before it are complete.
      - exit: 76
        name: AUDIT_MISSING
        meaning: Required audit data is absent from the record.
      - exit: 77
        name: CIRCULAR_VALIDATION
        meaning: An agent may not validate work that it produced itself.
      - exit: 78
        name: LIFECYCLE_TRANSITION_INVALID
        meaning: That stage cannot follow the current one.
      - exit: 79
        name: PROVENANCE_REQUIRED
        meaning: The work has no record of its origin, and this project requires one.
      - exit: 100
        name: NO_DATA
        meaning: The query was valid, and matched nothing.
      - exit: 101
        name: ALREADY_EXISTS
        meaning: The thing to be created, such as a link between two tasks, exists, so nothing was added.
      - exit: 102
        name: NO_CHANGE
        meaning: The command had nothing to change, which scripts can treat as success.
  - id: bash-commands
    title: CLEO v0.75.0, by command
    rows:
      - exit: 50
        name: RELEASE_NOT_FOUND
        meaning: "`cleo release`: CLEO has no release with that version."
      - exit: 51
        name: RELEASE_EXISTS
        meaning: "`cleo release`: That version has a release already."
      - exit: 52
        name: RELEASE_LOCKED
        meaning: "`cleo release`: A shipped release cannot be changed."
      - exit: 53
        name: INVALID_VERSION
        meaning: "`cleo release`: The release version is not in semver form, such as `v0.65.0`."
      - exit: 54
        name: VALIDATION_FAILED
        meaning: "`cleo release`: A check on the settings, a release or other data did not pass."
      - exit: 55
        name: VERSION_BUMP_FAILED
        meaning: "`cleo release`: Shipping failed while updating the `VERSION` file."
      - exit: 56
        name: TAG_CREATION_FAILED
        meaning: "`cleo release`: Shipping failed while creating or pushing the Git tag."
      - exit: 57
        name: CHANGELOG_GENERATION_FAILED
        meaning: "`cleo release`: Shipping stopped because `CHANGELOG.md` or this version's entry in it is absent or empty."
      - exit: 58
        name: TAG_EXISTS
        meaning: "`cleo release`: Git already has a tag for this version."
      - exit: 50
        name: DOCTOR_WARNING
        meaning: "`cleo doctor`: It has warnings."
      - exit: 51
        name: DOCTOR_ISSUE
        meaning: "`cleo doctor`: It found faults."
      - exit: 52
        name: DOCTOR_CRITICAL
        meaning: "`cleo doctor`: It found critical faults."
      - exit: 100
        name: DOCTOR_NO_CONFIG
        meaning: "`cleo doctor`: There is no configuration to check."
      - exit: 12
        name: VERIFY_FAILED
        meaning: "`cleo backup`: The backup failed verification."
  - id: spec
    title: As the specification has them
    rows:
      - exit: 1
        meaning: Any failure.
      - exit: 2
        meaning: Wrong arguments.
      - exit: 3
        meaning: A missing file. CLEO uses 3 for any file failure, and often 4 for a missing one.
      - exit: 4
        meaning: Denied permission. In CLEO, 4 means not found.
      - exit: 5
        meaning: Failed validation. In CLEO, 5 means a missing dependency.
      - exit: 6
        meaning: A missing task. In CLEO, 6 means failed validation.
      - exit: 10
        meaning: A session error. In CLEO, 10 means a missing parent.
      - exit: 127
        meaning: An unknown command. True only of the current CLEO.
sources:
  - title: kryptobaseddev/cleo at v0.75.0 and 2026.8.9
    url: https://github.com/kryptobaseddev/cleo
credit: Model-written from CLEO's source and error schema (MIT, CLEO Contributors).
categories:
  - id: task
    name: Task
  - id: file
    name: File
  - id: validation
    name: Validation
  - id: input
    name: Input
  - id: dependency
    name: Dependency
  - id: phase
    name: Phase
  - id: session
    name: Session
  - id: general
    name: General
  - id: setup
    name: Setup
  - id: hierarchy
    name: Hierarchy
  - id: concurrency
    name: Concurrency
  - id: lookup
    name: Lookup
  - id: verification
    name: Verification
  - id: release
    name: Release
  - id: status
    name: Status
  - id: orchestration
    name: Orchestration
  - id: lifecycle
    name: Lifecycle
  - id: config
    name: Config
  - id: adapter
    name: Adapter
  - id: provenance
    name: Provenance
  - id: worktree
    name: Worktree
  - id: nexus
    name: Nexus
  - id: internal
    name: Internal
  - id: context
    name: Context
  - id: override
    name: Override
  - id: transient
    name: Transient
  - id: transport
    name: Transport
  - id: tool
    name: Tool
