formatVersion: 1
codes:
  - code: E_ADAPTER_HOOK_FAILED
    summary: A hook of an AI provider's adapter failed.
    brief: true
    exitCodes: [97]
    verdict: unknown
    steps:
      - text: Check the adapters.
        command: cleo adapter health
    aliases: [E_CLEO_ADAPTER_HOOK_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_ADAPTER_INIT_FAILED
    summary: An AI provider's adapter failed to initialise.
    brief: true
    exitCodes: [96]
    verdict: fix-first
    steps:
      - text: Check the adapters.
        command: cleo adapter health
    aliases: [E_CLEO_ADAPTER_INIT_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_ADAPTER_INSTALL_FAILED
    summary: Installing an AI provider's adapter failed.
    brief: true
    exitCodes: [99]
    verdict: check-first
    steps:
      - text: Check the adapters.
        command: cleo adapter health
    aliases: [E_CLEO_ADAPTER_INSTALL_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_ADAPTER_NOT_FOUND
    summary: No adapter matches that provider.
    brief: true
    exitCodes: [95]
    verdict: fix-first
    steps:
      - text: List those that exist.
        command: cleo adapter list
    aliases: [E_CLEO_ADAPTER_NOT_FOUND]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_ADAPTER_SPAWN_FAILED
    summary: An adapter could not start the provider's program.
    brief: true
    exitCodes: [98]
    verdict: fix-first
    steps:
      - text: Check the adapters.
        command: cleo adapter health
    aliases: [E_CLEO_ADAPTER_SPAWN_FAILED]
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
