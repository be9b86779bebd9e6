formatVersion: 1
codes:
  - code: E_CIRCULAR_VALIDATION
    summary: An agent may not validate work that it produced itself.
    brief: true
    exitCodes: [77, 82]
    verdict: fix-first
    steps:
      - text: See who worked on it, and use another agent.
        command: cleo show <id>
    aliases: [E_CLEO_CIRCULAR_VALIDATION]
    versions: [bash, current]
    discrepancy: Exits 75 to 79 are lifecycle failures in v0.75.0. The current CLEO uses them for Nexus, and 80 to 84 for lifecycle failures.
    sources:
      - title: lib/lifecycle.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/lifecycle.sh

  - code: E_LIFECYCLE_GATE_FAILED
    summary: The work cannot enter this pipeline stage until the stages before it are complete.
    brief: true
    exitCodes: [75, 80]
    verdict: fix-first
    steps:
      - text: See where the task stands.
        command: cleo show <id>
    messages:
      - Epic {id} cannot complete without direct evidence atoms or verified children
    aliases: [E_CLEO_LIFECYCLE_GATE]
    versions: [bash, current]
    discrepancy: Exits 75 to 79 are lifecycle failures in v0.75.0. The current CLEO uses them for Nexus, and 80 to 84 for lifecycle failures.
    sources:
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
