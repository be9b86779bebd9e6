formatVersion: 1
codes:
  - code: E_OVERRIDE_CAP_EXCEEDED
    summary: This session has used up its owner overrides, and more need a waiver.
    brief: true
    verdict: fix-first
    steps:
      - text: Review the session.
        command: cleo session status
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_OVERRIDE_FORBIDDEN_AGENT_ROLE
    summary: The owner override is closed to agents in this role.
    brief: true
    verdict: stop
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_OVERRIDE_NEEDS_TTY
    summary: The owner override needs a person at a terminal.
    brief: true
    verdict: fix-first
    steps:
      - text: Have the owner run the command.
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_OVERRIDE_RATE_LIMIT
    summary: The limit on owner overrides in one session has been reached.
    brief: true
    verdict: stop
    steps:
      - text: Review the session.
        command: cleo session status
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts

  - code: E_OVERRIDE_TOKEN_INVALID
    summary: The token for the owner override is absent or wrong.
    brief: true
    verdict: fix-first
    steps:
      - text: Have the owner authenticate the override.
    versions: [current]
    sources:
      - title: packages/contracts/src/branch-lock.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/contracts/src/branch-lock.ts
