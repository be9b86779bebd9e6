formatVersion: 1
codes:
  - code: E_CONTEXT_CAUTION
    summary: "The agent's context is filling up: level two of four."
    brief: true
    exitCodes: [51]
    verdict: unknown
    steps:
      - text: See how much is used.
        command: cleo context status
    aliases: [E_CLEO_CONTEXT_CAUTION]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_CONTEXT_CRITICAL
    summary: "The agent's context is nearly full: level three of four."
    brief: true
    exitCodes: [52]
    verdict: fix-first
    steps:
      - text: See how much is used, and finish the current step.
        command: cleo context status
    aliases: [E_CLEO_CONTEXT_CRITICAL]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_CONTEXT_EMERGENCY
    summary: The agent's context is at its last level, and work should stop.
    brief: true
    exitCodes: [53]
    verdict: stop
    steps:
      - text: Stop with a handover.
        command: cleo safestop --reason <why>
    aliases: [E_CLEO_CONTEXT_EMERGENCY]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_CONTEXT_MISSING
    summary: Context that the request must carry is absent.
    brief: true
    exitCodes: [6]
    verdict: fix-first
    steps:
      - text: Add the fields that the message names.
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json

  - code: E_CONTEXT_STALE
    summary: CLEO has no recent reading of the agent's context.
    brief: true
    exitCodes: [7, 54]
    verdict: retry
    steps:
      - text: Check for a fresh one.
        command: cleo context status
    aliases: [E_CLEO_CONTEXT_STALE]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_CONTEXT_WARNING
    summary: "The agent's context is filling up: level one of four."
    brief: true
    exitCodes: [50]
    verdict: unknown
    steps:
      - text: See how much is used.
        command: cleo context status
    aliases: [E_CLEO_CONTEXT_WARNING]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
