formatVersion: 1
codes:
  - code: E_TOOL_EXECUTION_ERROR
    summary: A tool that an agent called threw an error.
    brief: true
    verdict: unknown
    versions: [current]
    sources:
      - title: packages/core/src/tools/dispatch.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tools/dispatch.ts

  - code: E_TOOL_GUARD_DENIED
    summary: The tool guard does not allow this call by an agent.
    brief: true
    verdict: stop
    versions: [current]
    sources:
      - title: packages/core/src/tools/dispatch.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tools/dispatch.ts

  - code: E_TOOL_INVALID_ARGS
    summary: The arguments of an agent's tool call fail the tool's schema.
    brief: true
    verdict: fix-first
    steps:
      - text: Correct the arguments that the message names.
    versions: [current]
    sources:
      - title: packages/core/src/tools/dispatch.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tools/dispatch.ts

  - code: E_TOOL_NOT_FOUND
    summary: The agent asked for a tool that does not exist.
    brief: true
    verdict: fix-first
    steps:
      - text: Use a name from the tools that it was offered.
    versions: [current]
    sources:
      - title: packages/core/src/tools/dispatch.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tools/dispatch.ts

  - code: E_TOOL_TIMEOUT
    summary: A tool call by an agent was stopped at its deadline.
    brief: true
    verdict: check-first
    steps:
      - text: Check what the tool had done before you call it again.
    versions: [current]
    sources:
      - title: packages/core/src/tools/dispatch.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/core/src/tools/dispatch.ts
