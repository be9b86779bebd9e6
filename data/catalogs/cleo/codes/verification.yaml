formatVersion: 1
codes:
  - code: E_INVALID_AGENT
    summary: "`cleo verify` does not know that agent name."
    causes:
      - A person's or model's name was given in place of a role such as `coder`.
    exitCodes: [43]
    verdict: fix-first
    why: Only a fixed list of roles is accepted.
    steps:
      - text: Take a role from the help.
        command: cleo verify --help
    example: |-
      {"_meta":{"format":"json","version":"0.75.0","command":"update","timestamp":"2026-01-27T10:00:00Z"},"success":false,"error":{"code":"E_INVALID_AGENT","message":"Invalid agent name: bob","exitCode":43}}
    commonMessages:
      - "Invalid agent name: {agent}"
    aliases: [E_CLEO_INVALID_AGENT]
    keywords: [verify agent role]
    versions: [bash, current]
    related: [E_INVALID_GATE]
    sources:
      - title: scripts/verify.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/verify.sh

  - code: E_INVALID_GATE
    summary: "`cleo verify` has no gate of that name."
    brief: true
    exitCodes: [42]
    verdict: fix-first
    steps:
      - text: Take a name from the help.
        command: cleo verify --help
    commonMessages:
      - "Invalid gate name: {gate}. Valid gates: {value}"
    aliases: [E_CLEO_INVALID_GATE]
    versions: [bash, current]
    sources:
      - title: scripts/verify.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/scripts/verify.sh

  - code: E_SELF_APPROVAL
    summary: The agent that did the work may not also approve it.
    brief: true
    exitCodes: [70]
    verdict: fix-first
    steps:
      - text: See who worked on it, and use another agent.
        command: cleo show <id>
    versions: [bash]
    retired: {}
    sources:
      - title: lib/verification.sh
        url: https://github.com/kryptobaseddev/cleo/blob/1e5de65cb/lib/verification.sh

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
