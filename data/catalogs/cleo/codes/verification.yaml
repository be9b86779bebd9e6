formatVersion: 1
codes:
  - code: E_INVALID_AGENT
    summary: The agent named for a verification gate is not a role that CLEO accepts.
    causes:
      - "`--agent` was given a person's or a model's name rather than a role."
      - The role is misspelt or capitalised, such as `tester` or `QA`.
      - The role is not the one assigned to that gate (current CLEO).
    exitCodes: [43]
    verdict: fix-first
    why: The list of roles is fixed.
    steps:
      - text: Use `planner`, `coder`, `testing`, `qa`, `cleanup`, `security` or `docs`.
        command: cleo verify <task-id> --gate <gate> --agent coder
      - text: In the bash CLEO `--agent` is optional, so you can also leave it out.
        command: cleo verify <task-id> --gate <gate>
    cases:
      - title: the gate belongs to another role
        message:
          - not authorized for gate
        steps:
          - text: Pass the role that the message gives after `expected`.
    example: |
      {"$schema":"https://cleo-dev.com/schemas/v1/error.schema.json","_meta":{"format":"json","version":"0.75.0","command":"verify","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_INVALID_AGENT","message":"Invalid agent name: reviewer","exitCode":43,"recoverable":true,"suggestion":null}}
    messages:
      - 'Agent "{agent}" is not authorized for gate "{gate}" (expected: {expected})'
    commonMessages:
      - 'Invalid agent name: {agent}'
    aliases: [E_CLEO_INVALID_AGENT]
    keywords: [verify --agent, allowed agent names, sign off]
    versions: [bash, current]
    related: [E_INVALID_GATE, E_SELF_APPROVAL]
    sources:
      - title: scripts/verify.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/verify.sh
      - title: lib/verification.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/verification.sh
      - title: packages/core/src/validation/operation-gate-validators.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/validation/operation-gate-validators.ts

  - code: E_INVALID_GATE
    summary: The verification gate has a name that CLEO does not know.
    brief: true
    exitCodes: [42]
    verdict: fix-first
    steps:
      - text: Use `implemented`, `testsPassed`, `qaPassed`, `cleanupDone`, `securityPassed` or `documented`, in that letter case. See the task's gates.
        command: cleo verify <task-id>
    messages:
      - 'Invalid gate name: {gate}. Valid gates: {gates}'
      - 'Invalid workflow gate name: {gate}'
    commonMessages:
      - 'Invalid gate name: {gate}'
    aliases: [E_CLEO_INVALID_GATE]
    versions: [bash, current]
    related: [E_INVALID_AGENT]
    sources:
      - title: scripts/verify.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/verify.sh
      - title: lib/verification.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/verification.sh
      - title: packages/core/src/validation/operation-gate-validators.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/validation/operation-gate-validators.ts

  - code: E_SELF_APPROVAL
    summary: An agent tried to verify or complete a task that it had itself created, validated or tested.
    brief: true
    details: |
      The check runs when `lifecycle.enforce` is true, and takes the agent from `CLEO_AGENT_ID`. v0.75.0 prints only the text of the message, even in JSON mode. In the current CLEO, exit 70 means that Nexus is not initialised.
    exitCodes: [70]
    verdict: fix-first
    steps:
      - text: Hand the step to a different agent. The task records who has done what.
        command: cleo show <task-id> --json
    messages:
      - 'Cannot validate your own work (agent: {agent})'
      - 'Validator cannot also be tester (agent: {agent})'
      - 'Tester cannot create tasks for own testing (agent: {agent})'
    versions: [bash]
    retired:
      note: Only the bash CLEO has this code.
      replacedBy:
        - E_CIRCULAR_VALIDATION
    sources:
      - title: lib/verification.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/verification.sh
      - title: scripts/verify.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/verify.sh

  - code: E_AC_COVERAGE_INCOMPLETE
    summary: The task cannot be completed until each acceptance criterion has evidence.
    brief: true
    exitCodes: [108]
    verdict: fix-first
    steps:
      - text: See its criteria.
        command: cleo show <id>
    commonMessages:
      - --waive-ac requires --waive-reason "<text>" — the reason is the audit anchor.
      - "Task {id} cannot complete — {length} acceptance criterion/criteria have no evidence bindings: {offender-list}.{unresolved-hint}"
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_AC_LOCKED
    summary: The task is past planning, so changing its acceptance criteria needs a reason.
    brief: true
    exitCodes: [48]
    verdict: fix-first
    steps:
      - text: See its stage.
        command: cleo show <id>
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_EVIDENCE_INSUFFICIENT
    summary: The evidence recorded for a task does not satisfy the gate.
    brief: true
    exitCodes: [83]
    verdict: fix-first
    steps:
      - text: Look at its verification.
        command: cleo verify <id>
    versions: [current]
    sources:
      - title: packages/contracts/src/exit-codes.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/exit-codes.ts

  - code: E_GATE_DEPENDENCY
    summary: Verification gates are set in order, and an earlier one is still open.
    brief: true
    exitCodes: [45]
    verdict: fix-first
    steps:
      - text: See which have passed.
        command: cleo verify <id>
    aliases: [E_CLEO_GATE_DEPENDENCY]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_GATE_UPDATE_FAILED
    summary: Saving a verification gate failed.
    brief: true
    exitCodes: [41]
    verdict: check-first
    steps:
      - text: See what it holds now.
        command: cleo verify <id>
    aliases: [E_CLEO_GATE_UPDATE_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_INTERNAL_AC_COVERAGE_INCOMPLETE
    summary: "The generated name for exit 108: an acceptance criterion has no evidence."
    brief: true
    exitCodes: [108]
    verdict: fix-first
    steps:
      - text: See the task's criteria.
        command: cleo show <id>
    versions: [current]
    sources:
      - title: packages/core/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/errors.ts

  - code: E_INTERNAL_AC_LOCKED
    summary: "The generated name for exit 48: the acceptance criteria are frozen at this stage."
    brief: true
    exitCodes: [48]
    verdict: fix-first
    steps:
      - text: See the task's stage.
        command: cleo show <id>
    versions: [current]
    sources:
      - title: packages/core/src/errors.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/errors.ts

  - code: E_MAX_ROUNDS_EXCEEDED
    summary: The task has failed verification as often as is allowed, and needs a person.
    brief: true
    exitCodes: [44]
    verdict: stop
    steps:
      - text: Read its verification record.
        command: cleo verify <id>
    commonMessages:
      - Task {id} exceeded verification max rounds ({value})
    aliases: [E_CLEO_MAX_ROUNDS_EXCEEDED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_ROUND_MISMATCH
    summary: The verification round given is not the one that the task is in.
    brief: true
    exitCodes: [47]
    verdict: fix-first
    steps:
      - text: See its round.
        command: cleo verify <id>
    aliases: [E_CLEO_ROUND_MISMATCH]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_SHARED_EVIDENCE_FLAG_REQUIRED
    summary: The same evidence backs several tasks, which must be confirmed by a flag.
    brief: true
    verdict: fix-first
    steps:
      - text: Find the flag in the help.
        command: cleo verify --help
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_VERIFICATION_INIT_FAILED
    summary: Creating the task's verification record failed.
    brief: true
    exitCodes: [40]
    verdict: unknown
    steps:
      - text: See what it holds now.
        command: cleo verify <id>
    commonMessages:
      - Task {id} is missing verification metadata
    aliases: [E_CLEO_VERIFICATION_INIT_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_VERIFICATION_LOCKED
    summary: This task's verification can no longer be changed.
    brief: true
    exitCodes: [46]
    verdict: stop
    steps:
      - text: Read it as it stands.
        command: cleo verify <id>
    aliases: [E_CLEO_VERIFICATION_LOCKED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
