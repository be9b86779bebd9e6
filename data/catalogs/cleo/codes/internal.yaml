formatVersion: 1
codes:
  - code: E_CLI_UNCAUGHT
    summary: CLEO crashed with an exception that it does not handle.
    brief: true
    exitCodes: [1]
    verdict: check-first
    steps:
      - text: Check the project's health before you repeat a write.
        command: cleo doctor
    versions: [current]
    sources:
      - title: packages/cleo/src/cli/index.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/cleo/src/cli/index.ts

  - code: E_INTERNAL
    summary: CLEO's label for a failure that it did not classify, which is often not a bug.
    brief: true
    exitCodes: [1]
    verdict: unknown
    steps:
      - text: Read the message first, then check the project's health.
        command: cleo doctor
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts

  - code: E_INTERNAL_UNEXPECTED
    summary: An unplanned fault occurred while answering.
    brief: true
    exitCodes: [1]
    verdict: check-first
    steps:
      - text: Check the project's health before you repeat a write.
        command: cleo doctor
    versions: [current]
    sources:
      - title: packages/lafs/schemas/v1/error-registry.json
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/lafs/schemas/v1/error-registry.json

  - code: E_LAFS_VIOLATION
    summary: CLEO built a reply that fails its own envelope check, which is a bug in CLEO.
    brief: true
    exitCodes: [104]
    verdict: check-first
    steps:
      - text: Check the project's health before you repeat a write.
        command: cleo doctor
    versions: [current]
    sources:
      - title: packages/cleo/src/cli/renderers/lafs-validator.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/cleo/src/cli/renderers/lafs-validator.ts

  - code: E_NO_HANDLER
    summary: The request names a domain that CLEO does not serve.
    brief: true
    exitCodes: [1]
    verdict: fix-first
    steps:
      - text: List the operations.
        command: cleo ops
    versions: [current]
    sources:
      - title: packages/runtime/src/gateway/engine-error.ts
        url: https://github.com/kryptobaseddev/cleo/blob/77fb47e04/packages/runtime/src/gateway/engine-error.ts
