formatVersion: 1
codes:
  - code: E_CIRCULAR_VALIDATION
    summary: One agent would fill more than one of the roles of creator, validator and tester on the same task.
    brief: true
    details: |
      Exits 75 to 79 were lifecycle failures in the bash CLEO, and this one was 77. They are Nexus failures now, with 77 meaning a failed Nexus query, and this failure has moved to 82.
    exitCodes: [82]
    otherExitCodes:
      - exit: 77
        when: it comes from the bash CLEO
    verdict: fix-first
    steps:
      - text: Have a different agent validate or test it. The task records who has done what.
        command: cleo show <task-id>
    messages:
      - 'Release blocked: same agent created and validated ({agent})'
      - 'Release blocked: tester must be different from creator and validator'
      - 'Cannot validate your own work (agent: {agent})'
      - 'Validator cannot also be tester (agent: {agent})'
      - 'Tester cannot create tasks for own testing (agent: {agent})'
    aliases: [E_CLEO_CIRCULAR_VALIDATION]
    versions: [bash, current]
    related: [E_SELF_APPROVAL, E_LIFECYCLE_GATE_FAILED, E_NEXUS_QUERY_FAILED]
    sources:
      - title: lib/lifecycle.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/lifecycle.sh
      - title: packages/core/src/validation/verification.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/validation/verification.ts

  - code: E_LIFECYCLE_GATE_FAILED
    summary: The task or epic cannot move on because an earlier stage or a required verification gate is outstanding.
    details: |
      The number depends on the version. Exits 75 to 79 were lifecycle failures in the bash CLEO, and this one was 75. They are Nexus failures now, with 75 meaning a corrupt Nexus registry, and this failure has moved to 80.
    causes:
      - '`cleo complete` ran in strict lifecycle mode before all the required gates had passed.'
      - A stage was started or completed ahead of the stages it depends on.
      - An epic has neither evidence of its own nor a full set of verified children.
    exitCodes: [80]
    otherExitCodes:
      - exit: 75
        when: it comes from the bash CLEO
      - exit: 1
        when: the current CLI receives the failure without an exit number
    verdict: fix-first
    why: The gate stays shut until the missing stage or evidence is recorded.
    steps:
      - text: For a task, see which gates are missing (current CLEO).
        command: cleo verify <task-id> --explain
      - text: For an epic, see which stages are unfinished (current CLEO).
        command: cleo lifecycle show <epic-id>
    cases:
      - title: a task has gates that have not passed
        message:
          - failed verification gates
        steps:
          - text: See what each gate still needs.
            command: cleo verify <task-id> --explain
          - text: Record each missing gate with its evidence, such as `commit:SHA` or `files:PATHS`, then complete the task.
            command: cleo verify <task-id> --gate <gate> --evidence <evidence>
      - title: an epic has no evidence
        message:
          - direct evidence atoms
        steps:
          - text: Find the children that are not yet done and verified.
            command: cleo list --parent <epic-id>
          - text: Or give the epic evidence of its own.
            command: cleo verify <epic-id> --gate implemented --evidence <evidence>
      - title: earlier stages are unfinished
        message:
          - prerequisites
        steps:
          - text: See the state of each stage.
            command: cleo lifecycle show <epic-id>
          - text: Mark each missing stage complete, in order, once its work is done.
            command: cleo lifecycle complete <epic-id> <stage>
          - text: If a stage does not apply, skip it and say why.
            command: cleo lifecycle skip <epic-id> <stage> --reason <reason>
      - title: a release check of the bash CLEO failed
        message:
          - Release requires
        steps:
          - text: Compare the task's `verification`, `validatedBy` and `testedBy` with what the message asks for.
            command: cleo show <task-id> --json
    example: |
      {"success":false,"error":{"code":80,"message":"Task T214 failed verification gates: testsPassed, qaPassed","codeName":"E_CLEO_LIFECYCLE_GATE","fix":"Set required verification gates before completion: implemented, testsPassed, qaPassed"},"meta":{"operation":"tasks.complete","requestId":"3f6c1a52-8d0e-4b7a-9c21-5e4d7a90b1f3","duration_ms":4,"timestamp":"2026-08-20T10:00:00.000Z"}}
    messages:
      - 'Task {task-id} failed verification gates: {gates}'
      - Epic {epic-id} cannot complete without direct evidence atoms or verified children
      - 'SPAWN BLOCKED: Lifecycle prerequisites not met. Missing: {stages}'
      - 'Lifecycle gate failed: missing prerequisites [{stages}]'
      - "Release requires lifecycle state 'testing' (current: {state})"
      - Release requires verification object
      - Release requires verification.gates.{gate}=true
      - Release requires validatedBy field
      - Release requires testedBy field
    aliases: [E_CLEO_LIFECYCLE_GATE]
    keywords: [cannot complete task, spawn blocked, prerequisites not met, strict mode]
    versions: [bash, current]
    related: [E_GATE_DEPENDENCY, E_LIFECYCLE_TRANSITION_INVALID, E_EVIDENCE_INSUFFICIENT, E_NEXUS_REGISTRY_CORRUPT]
    sources:
      - title: packages/core/src/tasks/complete.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tasks/complete.ts
      - title: packages/core/src/lifecycle/index.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/lifecycle/index.ts
      - title: lib/lifecycle.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/lifecycle.sh

  - code: E_AUDIT_MISSING
    summary: Required audit data is absent from the record.
    brief: true
    exitCodes: [81]
    verdict: fix-first
    steps:
      - text: Read its history.
        command: cleo lifecycle history <id>
    aliases: [E_CLEO_AUDIT_MISSING]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_IVTR_INCOMPLETE
    summary: The task's implement, validate, test and release cycle is unfinished.
    brief: true
    exitCodes: [83]
    verdict: fix-first
    steps:
      - text: Check its cycle.
        command: cleo orchestrate ivtr <id> --status
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_LIFECYCLE_SCOPE_DENIED
    summary: A session scoped to part of an epic may not move the whole epic's pipeline.
    brief: true
    exitCodes: [34]
    verdict: fix-first
    steps:
      - text: Check the session's scope.
        command: cleo session status
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_LIFECYCLE_TRANSITION_INVALID
    summary: That stage cannot follow the current one.
    brief: true
    exitCodes: [83]
    verdict: fix-first
    steps:
      - text: See the epic's stages.
        command: cleo lifecycle show <epic-id>
    commonMessages:
      - Stage '{stage}' is already completed
      - Cannot complete stage '{stage}' from status '{previous-status}'
      - Cannot skip stage '{stage}' - already completed
      - "Invalid status transition from {status} to {status}: {reason}"
      - Stage {stage} cannot be skipped
      - "Cannot skip {stage}: already completed"
      - Stage {validated-stage} is already completed. Use force=true to resume completed stages.
    aliases: [E_CLEO_LIFECYCLE_INVALID]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_PROVENANCE_REQUIRED
    summary: The work has no record of its origin, and this project requires one.
    brief: true
    exitCodes: [84]
    verdict: fix-first
    steps:
      - text: Run the provenance check.
        command: cleo check provenance
    aliases: [E_CLEO_PROVENANCE_REQUIRED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
